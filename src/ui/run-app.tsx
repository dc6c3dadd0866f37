import type { ReactElement } from 'react';
import type { TerminalSession } from '../terminal/session.js';
import { App } from './App.js';
import { runInSession } from './host/run-in-session.js';
import type { State } from './state.js';

export const appOf = (start: State): ReactElement => <App start={start} />;

export const runApp = (start: State, session: TerminalSession): Promise<void> => runInSession(appOf(start), session);

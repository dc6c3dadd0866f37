import type { ReadStream } from 'node:tty';
import { App } from './App.js';
import { runInTerminal } from './host/run-in-terminal.js';
import type { State } from './state.js';

export const runApp = (start: State, keyboard: ReadStream): Promise<void> =>
  runInTerminal(<App start={start} />, keyboard, process.stdout);

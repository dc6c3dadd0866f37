import type { ReadStream, WriteStream } from 'node:tty';
import type { ReactNode } from 'react';
import { Presenter } from '../../terminal/presenter.js';
import { TerminalSession } from '../../terminal/session.js';
import { REAL_CLOCK } from './clock.js';
import { type Mounted, mount } from './mount.js';

/** Shows an Ink app on the alternate screen until it exits. */
export async function runInTerminal(
  app: ReactNode,
  input: ReadStream,
  output: WriteStream & { fd: number },
): Promise<void> {
  const session = new TerminalSession(input, output);
  const presenter = new Presenter();
  let mounted: Mounted | undefined;
  try {
    session.open({
      input: (data) => mounted?.input(data),
      disturbed() {
        presenter.forget();
        mounted?.resize(session.size);
      },
    });
    mounted = mount(app, {
      size: session.size,
      clock: REAL_CLOCK,
      present(grid) {
        const bytes = presenter.frame(grid);
        if (bytes) session.write(bytes);
      },
    });
    await mounted.exited;
  } finally {
    session.close();
  }
}

import { writeSync } from 'node:fs';
import type { ReadStream, WriteStream } from 'node:tty';
import type { Size } from './cell-grid.js';

// The alternate screen, no cursor, no wrapping (so that the last cell cannot scroll), and reports of clicks and drags.
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?1002h\x1b[?1006h';
// CAN first abandons any sequence that was cut short.
const LEAVE = '\x18\x1b[?2026l\x1b[0m\x1b[?1006l\x1b[?1002l\x1b[?7h\x1b[?25h\x1b[?1049l';
const CTRL_Z = '\x1a';
const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

export interface SessionEvents {
  input(data: string): void;
  /** The terminal was resized or came back from suspension, and holds who knows what. */
  disturbed(): void;
}

/** Takes over a terminal, and gives it back however the process ends or pauses. */
export class TerminalSession {
  #entered = false;
  readonly #undo: (() => void)[] = [];

  constructor(
    private readonly input: ReadStream,
    private readonly output: WriteStream & { fd: number },
  ) {}

  get size(): Size {
    return { columns: this.output.columns || 80, rows: this.output.rows || 24 };
  }

  open(events: SessionEvents): void {
    const resume = (): void => {
      this.#enter();
      // A resize while we were stopped went unseen; this makes Node ask for the size.
      process.kill(process.pid, 'SIGWINCH');
      events.disturbed();
    };
    const suspend = (target: number): void => {
      this.#leave();
      process.off('SIGTSTP', onStopSignal);
      process.kill(target, 'SIGTSTP');
      process.on('SIGTSTP', onStopSignal);
      resume();
    };
    const onStopSignal = (): void => suspend(process.pid);
    const hasJobControl = process.platform !== 'win32';

    this.#listen(process, 'exit', () => this.#leave());
    // Before Node prints the error, which the alternate screen would take with it.
    this.#listen(process, 'uncaughtExceptionMonitor', () => this.#leave());
    for (const signal of FATAL_SIGNALS) this.#listen(process, signal, () => this.#dieOf(signal));
    if (hasJobControl) {
      this.#listen(process, 'SIGTSTP', onStopSignal);
      this.#listen(process, 'SIGCONT', resume);
    }
    this.#listen(this.output, 'resize', events.disturbed);
    this.#listen(this.input, 'end', () => this.#dieOf('SIGHUP'));
    this.#listen(this.input, 'error', () => this.#dieOf('SIGHUP'));
    this.#enter();
    this.input.setEncoding('utf8');
    this.#listen(this.input, 'data', (data: string) => {
      // Raw mode leaves Ctrl-Z to us. Like the terminal, stop the whole job, which may include npm.
      if (hasJobControl && data.includes(CTRL_Z)) suspend(0);
      events.input(data.replaceAll(CTRL_Z, ''));
    });
  }

  write(bytes: Uint8Array): void {
    if (this.#entered) this.output.write(bytes);
  }

  close(): void {
    this.#leave();
    for (const undo of this.#undo.splice(0)) undo();
    this.input.pause();
    this.input.unref();
  }

  #listen(emitter: NodeJS.EventEmitter, event: string, listener: (data: string) => void): void {
    emitter.on(event, listener);
    this.#undo.push(() => emitter.off(event, listener));
  }

  #dieOf(signal: NodeJS.Signals): void {
    this.close();
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }

  #enter(): void {
    if (this.#entered) return;
    this.input.setRawMode(true);
    this.#entered = true;
    this.output.write(ENTER);
  }

  #leave(): void {
    if (!this.#entered) return;
    this.#entered = false;
    try {
      writeSync(this.output.fd, LEAVE);
      this.input.setRawMode(false);
    } catch {
      // The terminal has gone, so there is nothing to restore.
    }
  }
}

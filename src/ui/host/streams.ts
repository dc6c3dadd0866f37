import { EventEmitter } from 'node:events';
import type { Size } from '../../terminal/cell-grid.js';

/** What Ink takes for its stdout. */
export class FrameStream extends EventEmitter {
  readonly isTTY = false;
  columns: number;
  rows: number;

  constructor(
    { columns, rows }: Size,
    private readonly onFrame: (text: string) => void,
  ) {
    super();
    this.columns = columns;
    this.rows = rows;
  }

  write(text: string): boolean {
    this.onFrame(text);
    return true;
  }
}

/** What Ink takes for its stdin. The real one stays with the session, which owns its modes. */
export class KeyStream extends EventEmitter {
  readonly isTTY = true;
  readonly #waiting: string[] = [];

  constructor() {
    super();
    // Keys typed before the app listens are not lost.
    this.on('newListener', (event) => event === 'readable' && queueMicrotask(() => this.emit('readable')));
  }

  send(data: string): void {
    if (data === '') return;
    this.#waiting.push(data);
    this.emit('readable');
  }

  read(): string | null {
    return this.#waiting.shift() ?? null;
  }

  setEncoding(): void {}
  setRawMode(): void {}
  ref(): void {}
  unref(): void {}
}

import { setImmediate } from 'node:timers/promises';
import type { ReactNode } from 'react';
import { CellGrid, type Size } from '../terminal/cell-grid.js';
import { type Display, FULL_DISPLAY } from '../terminal/display.js';
import { FakeClock } from '../ui/host/fake-clock.js';
import { type Mounted, mount } from '../ui/host/mount.js';
import { sequenceOf } from './key-sequences.js';

/** Ink takes one turn of the event loop to tell Escape from a sequence, and React one more for effects. */
async function settle(): Promise<void> {
  for (let turn = 0; turn < 3; turn++) await setImmediate();
}

/** An Ink app on an imaginary terminal, where time passes only in `advance`. */
export class Screen {
  readonly clock = new FakeClock();
  exited = false;
  readonly #mounted: Mounted;
  #failure: { error: unknown } | undefined;

  private constructor(app: ReactNode, size: Size, display: Display) {
    this.#mounted = mount(app, {
      size,
      clock: this.clock,
      display,
      sink: { ready: () => true, onReady() {}, present() {} },
    });
    this.#mounted.exited.then(
      () => (this.exited = true),
      (error) => (this.#failure = { error }),
    );
  }

  static async open(app: ReactNode, size: Size, display = FULL_DISPLAY): Promise<Screen> {
    const screen = new Screen(app, size, display);
    await screen.#settle();
    return screen;
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.type(sequenceOf(key));
  }

  /** Sends text all at once, as a paste does. */
  async type(text: string): Promise<void> {
    this.#mounted.input(text);
    await this.#settle();
  }

  async advance(milliseconds: number): Promise<void> {
    await this.clock.advance(milliseconds, settle);
    await this.#settle();
  }

  async resize(size: Size): Promise<void> {
    this.#mounted.resize(size);
    await this.#settle();
  }

  frame(): CellGrid {
    const { grid } = this.#mounted.compositor;
    const copy = new CellGrid(grid);
    copy.copyFrom(grid);
    return copy;
  }

  close(): void {
    this.#mounted.unmount();
  }

  async #settle(): Promise<void> {
    await settle();
    if (this.#failure) throw this.#failure.error;
    if (!this.exited) this.#mounted.compositor.compose();
  }
}

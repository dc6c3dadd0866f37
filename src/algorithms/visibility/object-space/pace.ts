/** The cost of some work, in comparisons of two boxes or plots of a pixel. */
export const PIECE_COST = 100;
const COST_BETWEEN_PAUSES = 20_000;

/** Says when a method should pause, and with what progress. */
export class Pace {
  #spent = 0;
  #share = 0;

  spend(cost: number): void {
    this.#spent += cost;
  }

  get due(): boolean {
    return this.#spent >= COST_BETWEEN_PAUSES;
  }

  /** The share to yield. Cuts add to the work, but progress never runs backwards. */
  pause(share: number): number {
    this.#spent = 0;
    this.#share = Math.max(this.#share, share);
    return this.#share;
  }
}

/** About a millisecond, in units of one pixel painted. */
const WORK_BETWEEN_PAUSES = 100_000;
/** What handling one triangle or box costs in those units. */
const ITEM = 100;

/** Tells a task when to pause. */
export class Pace {
  #work = 0;

  due(items = 1, pixels = 0): boolean {
    this.#work += ITEM * items + pixels;
    if (this.#work < WORK_BETWEEN_PAUSES) return false;
    this.#work = 0;
    return true;
  }
}

/** The share of a frame's progress that goes to building a tree. */
export const BUILDING = 0.8;

export const afterBuilding = (share: number): number => BUILDING + (1 - BUILDING) * Math.min(1, share);

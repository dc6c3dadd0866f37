/** In units of about one depth test or one edge moved. */
const WORK_BETWEEN_PAUSES = 4096;

/** Says when a method has worked long enough to pause. */
export class Pacer {
  #work = 0;

  due(work = 1): boolean {
    this.#work += work;
    if (this.#work < WORK_BETWEEN_PAUSES) return false;
    this.#work = 0;
    return true;
  }
}

import timers from 'node:timers';

/** Taken now, since fake timers replace these too. */
export const { setImmediate: realSetImmediate, clearImmediate: realClearImmediate } = timers;

/** Ink takes one turn of the event loop to tell Escape from a sequence, and React one more for effects. */
const FEWEST_TURNS = 3;
/** An app that is never idle must not hang its test. */
const MOST_TURNS = 500;

/** React keeps an immediate waiting for as long as it has work. */
const isBusy = (): boolean => process.getActiveResourcesInfo().includes('Immediate');

/** Waits for the renders and effects that are under way, and for those that they start. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < FEWEST_TURNS || (turn < MOST_TURNS && isBusy()); turn++)
    await new Promise((resolve) => realSetImmediate(resolve));
}

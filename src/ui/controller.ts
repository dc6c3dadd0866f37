import { bindingsIn } from './keymap.js';
import type { Workbench } from './workbench.js';

/** Does what a key means just now. `helpPages` is how many screens the help takes. */
export function pressKey(bench: Workbench, key: string, helpPages: number): 'quit' | undefined {
  bench.dispatch({ type: 'message', message: undefined });
  const { dialog } = bench.state;
  if (dialog && key !== 'ctrl+c') {
    const turnsPage = ['space', '?', 'down', 'right', 'pagedown'].includes(key) && dialog.page + 1 < helpPages;
    bench.dispatch({ type: 'dialog', dialog: turnsPage ? { ...dialog, page: dialog.page + 1 } : undefined });
    return undefined;
  }
  const binding = bindingsIn(bench.state).find(({ keys }) => keys.includes(key));
  const outcome = binding?.run(bench, binding.keys.indexOf(key));
  if (outcome === 'quit') return outcome;
  if (outcome) bench.dispatch(outcome);
  return undefined;
}

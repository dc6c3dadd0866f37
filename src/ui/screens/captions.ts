import { figureFamilyOf } from '../../algorithms/catalog.js';
import { triangleCount } from '../../raster/mesh.js';
import { grouped, plural } from '../../raster/notation.js';
import type { Pane } from '../../views/pane.js';
import type { Message, State } from '../state.js';
import { tabOf } from '../tabs.js';
import type { Heading } from './Panel.js';

export function sceneHeading({ desk: { scene, entry }, entries }: State): Heading {
  const siblings = entries.filter(tabOf(entry).holds);
  return {
    title: scene.title,
    detail:
      scene.kind === 'figure'
        ? figureFamilyOf(scene.family).describe(scene.figure)
        : plural(triangleCount(scene.mesh), 'triangle'),
    aside: `${siblings.indexOf(entry) + 1}/${siblings.length}`,
  };
}

/** The sentence under the canvas. */
export function noteOf({ message, desk }: State, { refusal, stepper }: Pane): Message {
  if (message) return message;
  if (refusal) return { text: `Not drawn: ${refusal}.`, tone: 'bad' };
  return { text: desk.position === null ? desk.scene.description : (stepper.step?.note ?? ''), tone: 'plain' };
}

export function timelineOf({ stepper: { trace, index } }: Pane): { share: number; caption: string } | undefined {
  if (!trace) return undefined;
  if (index === null) return { share: 1, caption: plural(trace.length, 'step') };
  const total = grouped(trace.length);
  return {
    share: index / Math.max(1, trace.length - 1),
    caption: `${grouped(index + 1).padStart(total.length)}/${total}`,
  };
}

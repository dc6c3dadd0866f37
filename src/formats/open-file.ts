import { basename } from 'node:path';
import { visibilityFamily } from '../algorithms/visibility/family.js';
import { DEFAULT_VIEW } from '../pipeline/options.js';
import { readBytes } from './files.js';
import { readObj } from './obj.js';
import type { Scene } from './scene.js';
import { readScene } from './scene-file.js';
import { decodeText } from './text.js';

/** Opens a scene file or a model. `model` says which it was. */
export async function openFile(path: string): Promise<{ scene: Scene; model: boolean }> {
  const bytes = readBytes(path);
  if (/\.json$/i.test(path) || /^\s*\{/.test(decodeText(bytes.subarray(0, 256)))) {
    return { scene: readScene(decodeText(bytes), path), model: false };
  }
  const scene: Scene = {
    kind: 'mesh',
    family: visibilityFamily.id,
    algorithm: visibilityFamily.defaultAlgorithm,
    title: basename(path),
    description: '',
    mesh: readObj(bytes, path),
    view: DEFAULT_VIEW,
  };
  return { scene, model: true };
}

import { basename } from 'node:path';
import { visibilityFamily } from '../algorithms/visibility/family.js';
import { DEFAULT_VIEW } from '../pipeline/options.js';
import { figureScene } from './figure-scene.js';
import { nameOfPath, readBytes } from './files.js';
import { readObj } from './models/obj.js';
import { looksLikeOutlines } from './outlines/detect.js';
import type { Scene } from './scene.js';
import { readScene } from './scene-file.js';
import { decodeText } from './text.js';

export interface OpenedFile {
  readonly scene: Scene;
  /** What the file turned out to be. The figure of `outlines` has not been through `admit`. */
  readonly source: 'scene' | 'outlines' | 'model';
  readonly warnings: readonly string[];
}

export async function openFile(path: string): Promise<OpenedFile> {
  const [bytes, name] = [readBytes(path), nameOfPath(path)];
  if (looksLikeOutlines(bytes, name)) {
    const { polygons, warnings } = await (await import('./outlines/read-outlines.js')).readOutlines(bytes, name);
    return {
      scene: figureScene(polygons.flat(2).length > 2 ? 'fill' : 'line', polygons, basename(name)),
      source: 'outlines',
      warnings,
    };
  }
  if (/\.json$/i.test(name) || /^\s*\{/.test(decodeText(bytes.subarray(0, 256)))) {
    return { scene: readScene(decodeText(bytes), name), source: 'scene', warnings: [] };
  }
  const mesh = readObj(bytes, name);
  const { id: family, defaultAlgorithm: algorithm } = visibilityFamily;
  const scene: Scene = {
    kind: 'mesh',
    family,
    algorithm,
    title: basename(name),
    description: '',
    mesh,
    view: DEFAULT_VIEW,
  };
  return { scene, source: 'model', warnings: mesh.warnings };
}

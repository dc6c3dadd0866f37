import {
  closeSync,
  fsyncSync,
  linkSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { InputError } from '../raster/input-error.js';
import { grouped } from '../raster/notation.js';

const MEBIBYTE = 2 ** 20;
export const MAX_FILE_BYTES = 1024 * MEBIBYTE;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EEXIST: 'is there already',
  EISDIR: 'is a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  ENAMETOOLONG: 'the name is too long',
};

/** A failure of the file system, in words that name the file. Other errors pass through. */
export function fileError(path: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  return code && syscall ? new InputError(`${path}: ${CAUSES[code] ?? `cannot ${syscall} (${code})`}`) : error;
}

export function isOnDisk(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

export const STDIN = '-';

export const nameOfPath = (path: string): string => (path === STDIN ? 'stdin' : path);

export function readBytes(path: string, limit = MAX_FILE_BYTES): Uint8Array {
  try {
    if (path === STDIN) return readFileSync(0);
    const { size } = statSync(path);
    if (size <= limit) return readFileSync(path);
    throw new InputError(
      `${path}: ${grouped(Math.ceil(size / MEBIBYTE))} MiB is past the limit of ${grouped(limit / MEBIBYTE)} MiB`,
    );
  } catch (error) {
    throw fileError(path, error);
  }
}

/** The file is either whole or untouched. Without `overwrite`, one that is there already is an error. */
export function writeAtomically(path: string, content: Uint8Array | Iterable<string>, overwrite = true): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    const file = openSync(temporary, 'wx');
    try {
      for (const piece of content instanceof Uint8Array ? [content] : content) writeFileSync(file, piece);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    if (overwrite) renameSync(temporary, path);
    else moveToNewName(temporary, path);
  } catch (error) {
    if (isOnDisk(temporary)) rmSync(temporary);
    throw fileError(path, error);
  }
}

/** Unlike a rename, a link fails if the name is taken. */
function moveToNewName(from: string, to: string): void {
  try {
    linkSync(from, to);
    rmSync(from);
  } catch (error) {
    // Some file systems have no links.
    if (isOnDisk(to)) throw error;
    renameSync(from, to);
  }
}

import { createRequire } from 'node:module';
import { join } from 'node:path';
import ownChalk from 'chalk';

type Chalk = Pick<typeof ownChalk, 'level'>;

function chalkSeenFrom(file: () => string): Chalk[] {
  try {
    const loaded = createRequire(file())('chalk');
    return [loaded.default ?? loaded];
  } catch {
    // A project need not have a chalk of its own, and a bundle has no files to look in.
    return [];
  }
}

/** Turns on true colour in our chalk, Ink's and the project's, which may be three copies. Returns how to undo it. */
export function forceTrueColor(): () => void {
  const copies = [
    ownChalk,
    ...chalkSeenFrom(() => createRequire(import.meta.url).resolve('ink')),
    ...chalkSeenFrom(() => join(process.cwd(), 'package.json')),
  ];
  const levels = new Map(copies.map((chalk) => [chalk, chalk.level]));
  for (const chalk of copies) chalk.level = 3;
  return () => {
    for (const [chalk, level] of levels) chalk.level = level;
  };
}

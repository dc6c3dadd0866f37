import Papa from 'papaparse';
import { MAX_POINTS } from '../../algorithms/limits.js';
import type { Point } from '../../raster/geometry.js';
import { InputError } from '../../raster/input-error.js';
import { plural } from '../../raster/notation.js';
import { scanPoints } from '../points.js';
import { lineAt } from '../text.js';
import { type Cell, cellValue, cellValues } from './cells.js';
import { checkPointCount, countMatches, type Outlines } from './outlines.js';

const DELIMITERS = ['\t', ';', ',', '|', ' '];
const LINES_ABOVE_DATA = 1000;
/** Enough of a line to tell what kind it is. */
const SAMPLE_LENGTH = 4096;
const COMMENT = /^[ \t]*(#|\/\/|%).*|(?<=[ \t])(#|\/\/)[^"\n\t;]*$/gm;
const BRACKETED_POINT = /[([{]\s*[-−–+]?[\d.][\d./e+-]*[\s,;]+[-−–+]?[\d.]/;
const columnNamed = (names: string) =>
  new RegExp(`^((pos|point|coord)[ _.-]?)?(${names})([ _-]?(coord\\w*|pos\\w*)|\\s*[([].*)?$`, 'i');
const AXES = [
  [columnNamed('x'), columnNamed('y')],
  [columnNamed('lon|lng|long|longitude|easting'), columnNamed('lat|latitude|northing')],
];

interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

interface Header {
  readonly index: number;
  readonly delimiter: string;
  readonly width: number;
  readonly columns: readonly number[];
}

const isNumeric = (cell: string): boolean => cellValue(cell) !== undefined;

/** The rows of `lines` from index `start`, without blank ones. A quoted cell may span lines. */
function rowsOf(lines: readonly string[], start: number, delimiter: string): Row[] {
  const tidy = (line: string) =>
    delimiter === ' ' ? line.trim().replace(/\s+/g, ' ') : line.replace(/([,;]) +"/g, '$1"');
  let next = start + 1;
  const { data } = Papa.parse<string[]>(lines.slice(start).map(tidy).join('\n'), { delimiter, newline: '\n' });
  return data.flatMap((raw) => {
    const line = next;
    next += raw.join('').split('\n').length;
    const cells = raw.map((cell) => cell.trim().replace(/^'(.*)'$/, '$1'));
    while (cells.at(-1) === '') cells.pop();
    return cells.length > 0 ? [{ cells, line }] : [];
  });
}

const cellsOf = (line: string, delimiter: string) =>
  rowsOf([line.slice(0, SAMPLE_LENGTH)], 0, delimiter)[0]?.cells ?? [];
const delimiterOf = (line: string) => DELIMITERS.find((each) => cellsOf(line, each).filter(Boolean).length > 1) ?? ' ';

/** Tells data, even with a mistake in it, from a title. */
function isData(line: string): boolean {
  if (BRACKETED_POINT.test(line.slice(0, SAMPLE_LENGTH))) return true;
  const delimiter = delimiterOf(line);
  const numeric = cellsOf(line, delimiter).filter(Boolean).map(isNumeric);
  if (delimiter !== ' ' && numeric.includes(true)) return true;
  return numeric.some((is, i) => is && (i === 0 || numeric[i - 1]));
}

function findHeader(lines: readonly string[], name: string): Header | undefined {
  for (const [index, line] of lines.slice(0, LINES_ABOVE_DATA).entries()) {
    for (const delimiter of DELIMITERS) {
      const cells = cellsOf(line, delimiter);
      // "Values of x and y" is a title.
      if (cells.some(isNumeric) || (delimiter === ' ' && cells.includes('and'))) continue;
      for (const axes of AXES) {
        const found = axes.map((axis) => cells.flatMap((cell, i) => (axis.test(cell) ? [i] : [])));
        if (found.some((columns) => columns.length === 0)) continue;
        if (found.flat().length > 2) throw new InputError(`${name}:${index + 1}: has more than one x or y column`);
        return { index, delimiter, width: cells.length, columns: found.flat() };
      }
    }
  }
  return undefined;
}

function pointsIn(rows: readonly Row[], columns: readonly number[], name: string): Point[] {
  checkPointCount(rows.length, name);
  const cells = rows.flatMap(({ cells, line }) =>
    columns.map((column, axis): Cell => {
      const text = cells[column];
      if (!text) throw new InputError(`${name}:${line}: this row has no ${'xy'[axis]}`);
      return { text, line };
    }),
  );
  const values = cellValues(cells, name);
  return rows.map((_, i) => [values[2 * i]!, values[2 * i + 1]!]);
}

function headedPoints(lines: readonly string[], { index, delimiter, width, columns }: Header, name: string): Point[] {
  const rows = rowsOf(lines, index + 1, delimiter);
  const wide = rows.find(({ cells }) => cells.length > width);
  if (wide) {
    throw new InputError(`${name}:${wide.line}: has ${plural(wide.cells.length, 'cell')}, but the header has ${width}`);
  }
  return pointsIn(rows, columns, name);
}

function typedPoints(lines: readonly string[], start: number, name: string): Point[] {
  const text = lines.slice(start).join('\n').replaceAll('"', ' ');
  const fault = (cause: string, offset: number) => new InputError(`${name}:${start + lineAt(text, offset)}: ${cause}`);
  const points: Point[] = [];
  for (const point of scanPoints(text, fault)) checkPointCount(points.push(point), name);
  return points;
}

function unheadedPoints(lines: readonly string[], start: number, name: string, warnings: string[]): Point[] {
  const first = lines[start]!;
  const alone = lines.slice(start + 1).every((line) => line.trim() === '');
  if (alone || /[([{=→>]/.test(first)) return typedPoints(lines, start, name);
  const delimiter = delimiterOf(first);
  const rows = rowsOf(lines, start, delimiter);
  const { cells, line } = rows[0]!;
  // Splitting "0,0 9,4" at its commas leaves "0 9" in one cell.
  if (cells.some((cell) => /^[-−+.\d]+\s+[-−+.\d]+$/.test(cell) && !isNumeric(cell))) {
    if (rows.some((row) => row.cells.length > 3)) return typedPoints(lines, start, name);
    throw new InputError(
      `${name}:${line}: could be two points, or one with decimal commas; put one point on each line, as 1.5, 2`,
    );
  }
  const columns = cells.flatMap((cell, i) => (isNumeric(cell) || cells.length === 2 ? [i] : []));
  const odd = columns.length === 2 ? rows.find((row) => row.cells.filter(isNumeric).length > 2) : rows[0];
  if (odd) {
    const count = plural(odd.cells.filter(isNumeric).length, 'number');
    throw new InputError(
      `${name}:${odd.line}: has ${count}, but a point has two; a header can name the x and y columns`,
    );
  }
  if (rows.every((row) => columns.every((column) => row.cells[column]?.includes(',')))) {
    warnings.push(`${name}:${line}: read the commas as decimal commas, with one point on each line`);
  }
  return pointsIn(rows, columns, name);
}

/** Reads one run of points from a table, or from text as it would be typed. */
export function readPointList(text: string, name: string): Outlines {
  // Refuses a huge file unparsed. The margin is for titles and for points that span lines.
  checkPointCount(countMatches(text, /^[^\n\d#]*\d/gm, 3 * MAX_POINTS + 1) / 3, name);
  const lines = text.replace(COMMENT, '').split('\n');
  const warnings: string[] = [];
  const start = lines.slice(0, LINES_ABOVE_DATA).findIndex(isData);
  // NumPy and gnuplot write the header as a comment, just above the data.
  const commented = text
    .split('\n', start + 1)
    .map((line, i) => (i === start - 1 ? line.replace(/^\s*[#%]\s*/, '') : ''));
  const inComment = findHeader(commented, name);
  const fits = inComment && cellsOf(lines[start]!, inComment.delimiter).length === inComment.width;
  const header = findHeader(lines, name) ?? (fits ? inComment : undefined);
  if (header && !BRACKETED_POINT.test(lines[start]?.slice(0, SAMPLE_LENGTH) ?? '')) {
    return { polygons: [[headedPoints(lines, header, name)]], warnings };
  }
  if (start < 0) return { polygons: [], warnings };
  const title = lines.slice(0, start).findIndex((line) => /[\p{L}\d]/u.test(line));
  if (title >= 0)
    warnings.push(`${name}:${title + 1}: skipped the text above the first point, which is on line ${start + 1}`);
  return { polygons: [[unheadedPoints(lines, start, name, warnings)]], warnings };
}

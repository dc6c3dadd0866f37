import { type Algorithm, type Outcome, ringsOf } from '../algorithms/algorithm.js';
import { PixelMap } from '../lab/pixel-map.js';
import type { Trace } from '../lab/trace.js';
import { grouped, plural, show, showPoint } from '../raster/notation.js';
import type { Step, Value } from '../raster/probe.js';
import { tableLines } from './tables.js';

type Steps = readonly Pick<Step, 'vars' | 'note'>[];
type Writer = (algorithm: Algorithm, steps: Steps | undefined, trace: Trace) => string[];

/** A row for every step. One that is not a row of the algorithm's own table has only its sentence. */
function sheetOf({ columns }: Algorithm, steps: Steps): { heading: string[]; rows: Value[][] } {
  const rows = steps.map(({ vars, note }, i) => [
    i + 1,
    ...columns.map((column) => (columns[0]! in vars ? (vars[column] ?? '') : '')),
    note,
  ]);
  return { heading: ['step', ...columns, 'note'], rows };
}

function outcomeLines(outcome: Outcome | undefined): string[] {
  if (outcome === undefined) return [];
  if (outcome === null || outcome.length === 0) return ['result: nothing'];
  return ringsOf(outcome).map((ring) => `result: ${ring.map(showPoint).join(' ')}`);
}

function summaryOf({ plots, length, counts, outcome }: Trace): string[] {
  const pixels = new PixelMap();
  plots.replay(pixels);
  const work = Object.entries(counts).map(([operation, times]) => `${operation}: ${grouped(times)}`);
  return [
    [`${plural(pixels.size, 'pixel')} in ${plural(length, 'step')}`, ...work].join('; '),
    ...outcomeLines(outcome),
  ];
}

export const traceTable: Writer = (algorithm, steps, trace) => {
  if (!steps) return summaryOf(trace);
  const { heading, rows } = sheetOf(algorithm, steps);
  return [...tableLines(heading, rows), '', ...summaryOf(trace)];
};

export const traceMarkdown: Writer = (algorithm, steps, trace) => {
  if (!steps) return summaryOf(trace).map((line) => `- ${line}`);
  const { heading, rows } = sheetOf(algorithm, steps);
  const line = (cells: readonly Value[]): string =>
    `| ${cells.map((cell) => show(cell).replace(/[\\|*_`[\]]|<(?! )/g, '\\$&')).join(' | ')} |`;
  const rules = heading.map((_, i) => (rows.some((row) => typeof row[i] === 'number') ? '---:' : '---'));
  return [line(heading), line(rules), ...rows.map(line)];
};

/** Numbers keep their full precision and a plain hyphen, so that a spreadsheet reads them as numbers. */
function csvField(value: Value): string {
  const text = String(value);
  return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const traceCsv: Writer = (algorithm, steps, trace) => {
  const { heading, rows } = steps
    ? sheetOf(algorithm, steps)
    : { heading: ['operation', 'count'], rows: Object.entries(trace.counts) };
  return [heading, ...rows].map((row) => row.map(csvField).join(','));
};

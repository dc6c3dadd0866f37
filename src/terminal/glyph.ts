import stringWidth from 'string-width';

// A glyph is what one cell holds: a code point, or the number given to a cluster of several.

/** The second cell of a wide character. */
export const WIDE_TAIL = 0;

const FIRST_CLUSTER = 0x110000;
const REPLACEMENT = 0xfffd;
const clusters: string[] = [];
const clusterGlyphs = new Map<string, number>();
let segmenter: Intl.Segmenter | undefined;

// Latin, Greek, punctuation, arrows, mathematics, box drawing and blocks: one code point a cell, no look-up needed.
const NARROW_TEXT =
  /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u0391-\u03c9\u2010-\u2027\u2070-\u209c\u2190-\u22ff\u2500-\u25fc]*$/;
const CONTROL = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Text with its control characters made visible and harmless. */
export const printable = (text: string): string => text.replace(CONTROL, String.fromCodePoint(REPLACEMENT));

function glyphOf(cluster: string): number {
  const first = cluster.codePointAt(0)!;
  if (String.fromCodePoint(first) === cluster) return first;
  let glyph = clusterGlyphs.get(cluster);
  if (glyph === undefined) {
    glyph = FIRST_CLUSTER + clusters.push(cluster) - 1;
    clusterGlyphs.set(cluster, glyph);
  }
  return glyph;
}

/** One glyph for each cell that the text takes. */
export function glyphsOf(text: string): number[] {
  const glyphs: number[] = [];
  if (NARROW_TEXT.test(text)) {
    for (let i = 0; i < text.length; i++) glyphs.push(text.charCodeAt(i));
    return glyphs;
  }
  segmenter ??= new Intl.Segmenter();
  for (const { segment } of segmenter.segment(printable(text))) {
    const width = stringWidth(segment);
    if (width > 0) glyphs.push(glyphOf(segment));
    if (width > 1) glyphs.push(WIDE_TAIL);
  }
  return glyphs;
}

export const widthOf = (text: string): number => (NARROW_TEXT.test(text) ? text.length : glyphsOf(text).length);

export function textOf(glyph: number): string {
  if (glyph === WIDE_TAIL) return '';
  return glyph < FIRST_CLUSTER ? String.fromCodePoint(glyph) : clusters[glyph - FIRST_CLUSTER]!;
}

/** The braille pattern with no dots. */
export const BRAILLE = 0x2800;

/** What each dot adds to `BRAILLE`, in reading order: two across and four down. */
export const BRAILLE_DOTS: readonly number[] = [1, 8, 2, 16, 4, 32, 64, 128];

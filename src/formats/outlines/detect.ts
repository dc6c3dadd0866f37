import { decodeText, narrowText } from '../text.js';

const SAMPLE_BYTES = 65_536;
const GEOJSON_TYPE = /"type"\s*:\s*"((Multi)?(Polygon|LineString|Point)|Feature|(Feature|Geometry)Collection)"/;
const MESH_TEXT = /^\s*(solid\s[\s\S]*?facet\s|ply\n)/;
const OBJ_LINE = /^[ \t]*(v([ \t]+[-+.\d]\S*){3}|f([ \t]+[-\d]\S*){3}|mtllib )/m;
const TWO_NUMBERS = /\d["']?[ \t\u00a0,;|]+["']?[-−–+.]{0,2}\d/;

const startOf = (text: string): string =>
  text.slice(0, SAMPLE_BYTES).replace(/^(\s|```.*|\/\/.*|\/\*[\s\S]*?\*\/)+/, '');

/** Which reader some text needs. Content decides, and the name where content could be either. */
export function syntaxOf(text: string, name: string): 'svg' | 'json' | 'text' {
  const start = startOf(text);
  if (/^<[?!a-z]/i.test(start)) return 'svg';
  if (/^(\{\s*("|\/[/*]|'?\w{3,}'?\s*:)|\[\s*(\[|\{\s*"))/.test(start)) return 'json';
  return /\.(geo)?json$/i.test(name) && /^[[{]/.test(start) ? 'json' : 'text';
}

/** Whether a file holds 2D points or shapes, rather than a scene or a model. It looks only at the two ends. */
export function looksLikeOutlines(bytes: Uint8Array, name: string): boolean {
  if (/\.(svg|geojson|csv|tsv)$/i.test(name)) return true;
  const head = decodeText(bytes.subarray(0, SAMPLE_BYTES));
  if (head.includes('\0')) return false;
  switch (syntaxOf(head, name)) {
    case 'svg':
      return /<(\w+:)?svg[\s>]/.test(head);
    case 'json':
      // Writers that sort their keys put "type" last.
      return (
        startOf(head).startsWith('[') || GEOJSON_TYPE.test(head + decodeText(narrowText(bytes).subarray(-SAMPLE_BYTES)))
      );
    case 'text':
      if (/\.(obj|stl|ply|gltf|glb)$/i.test(name) || MESH_TEXT.test(head) || OBJ_LINE.test(head)) return false;
      return TWO_NUMBERS.test(head.replace(/^#.*/gm, ''));
  }
}

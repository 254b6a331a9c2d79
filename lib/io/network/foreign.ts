/** Formats of networks that we do not read. Each would pass for a broken edge list, or worse, for a sound one. */

import { looksLikeJson } from "../json.ts";
import { linesOf } from "../lines.ts";
import { looksLikePython } from "./python.ts";

const DOT_COMMENTS = /^(?:\s|\/\/.*\n|#.*\n|\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/)*/;

/** Each format, with a pattern that the start of its files matches. */
const SIGNS: [format: string, sign: RegExp][] = [
  ["a PDF", /^%PDF-/],
  ["a UCINET DL", /^dl(?:[ \t,]+n[rcm]?\b|[ \t]*\n\s*(?:n[rcm]?\b|format|labels))/i],
  ["a MATPOWER", /^[ \t]*(?:function\s+mpc\b|mpc\.(?:version|baseMVA|bus|branch)\s*=)/m],
  ["a SWMM", /^[ \t]*\[CONDUITS\]/im],
  ["an EPANET", /^[ \t]*\[(?:TITLE|JUNCTIONS|PIPES|RESERVOIRS)\][ \t]*(?:;|$)/im],
  ["a PSS/E", /\bPSS.{0,3}E[- ]\d|END OF BUS DATA/],
  ["a PrefLib", /^# (?:NUMBER ALTERNATIVES|DATA TYPE):/m],
  ["a Cytoscape SIF", /^(?:[^\t\n]+[ \t](?:pp|pd|pr|rc|cr|gl|pm|mp|interacts with)[ \t][^\d\n].*(?:\n|$)){2}/],
  ["a LEDA", /^LEDA\.GRAPH$/m],
  ["a LEMON (LGF)", /^@(?:nodes|arcs|edges)\b/m],
  ["a GUESS (GDF)", /^(?:node|edge)def>/im],
  ["a NetDraw (VNA)", /^\*(?:node|tie) data/im],
  ["a Tulip", /^\(tlp\b/],
  ["a SteinLib", /^33D32945|^SECTION Graph/im],
  ["a TSPLIB", /^(?:NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION/m],
  ["a Visum", /^\$VISION\b/],
  ["an Emme", /^t (?:nodes|links)(?: init)?$/m],
  ["an AMPL data", /^(?:param|set)\b[^\n]{0,200}:=/m],
  ["a Mermaid", /^(?:graph|flowchart) (?:TD|TB|BT|LR|RL);?$/m],
  ["a graph6 or sparse6", /^(?:>>(?:di)?(?:graph|sparse)6<<|(?=.*[?@^`{}~])[:&]?[?-~]{2,}\s*$)/],
  ["a Trivial Graph Format (TGF)", /^(?:\d+(?: [^\d\n][^\n]*)?\n)+#\n/],
  [
    "a YAML",
    /^(?:%YAML|!!python|(?:---\n)?(?:#.*\n)*(?:[\w-]+:(?: .*)?\n)*(?:[\w-]+:\n +[\w-]+:| *- +[\w[{][^\n]*[:\]]))/,
  ],
];

/** JSON, likewise. */
const JSON_SIGNS: [format: string, sign: RegExp][] = [
  ["an Esri JSON", /"geometryType"\s*:\s*"esri/],
  ["an Overpass JSON", /"osm3s"\s*:\s*\{[^]*"elements"\s*:/],
  ["a Cytoscape CX", /^\[\s*\{\s*"(?:numberVerification|CXVersion)"/],
  ["a pandapower", /"_class"\s*:\s*"pandapowerNet"/],
];

/** XML, by its outermost element. */
const ROOTS = new Map([
  ["osm", "an OpenStreetMap XML"],
  ["kml", "a KML"],
  ["gpx", "a GPX"],
  ["network", "a MATSim or SNDlib"],
  ["net", "a SUMO"],
  ["graph", "an XGMML"],
  ["gxl", "a GXL"],
  ["mxfile", "a draw.io"],
  ["html", "an HTML"],
  ["svg", "an SVG"],
]);

/** The name of the outermost element of an XML file, without its namespace. */
export function rootOfXml(start: string): string | undefined {
  return /^<[?!\w]/.test(start)
    ? /<(?:\w+:)?(\w+)[\s/>]/.exec(start.replace(/<!--[^]*?(?:-->|$)/g, ""))?.[1]
    : undefined;
}

/** The format of a text, with its article, if it is one that we know and do not read. `start` is how it begins. */
export function foreignFormat(text: string, start: string): string | undefined {
  const head = start.slice(0, 5000);
  if (looksLikeJson(head) || looksLikePython(head)) return JSON_SIGNS.find(([, sign]) => sign.test(head))?.[0];
  const isDot = /^(?:strict\s+)?(?:di)?graph\b[^\n,;]*\s*\{/i.test(head.replace(DOT_COMMENTS, ""));
  if (isDot) return "a Graphviz";
  const format = ROOTS.get(rootOfXml(head) ?? "") ?? SIGNS.find(([, sign]) => sign.test(head))?.[0];
  if (format) return format;
  if (isLgl(head)) return "an LGL";
  return isMetis(text) ? "a METIS" : undefined;
}

/** In LGL, "# a" is followed by a line for each neighbour of a, perhaps with a weight. */
function isLgl(head: string): boolean {
  const lines = Array.from(linesOf(head), ({ text }) => text).slice(0, head.length < 5000 ? undefined : -1);
  const tails = lines.filter((text) => text.startsWith("#")).map((text) => /^# ?(\S+)$/.exec(text)?.[1]);
  const rows = lines.filter((text) => !text.startsWith("#")).map((text) => text.split(/\s+/));
  if (!lines[0]?.startsWith("#") || tails.includes(undefined) || rows.length === 0) return false;
  if (!rows.every((words) => words.length <= 2 && !/[,;|]/.test(words[0]) && !isNaN(Number(words[1] ?? 0)))) {
    return false;
  }
  const heads = new Set(rows.map(([name]) => name));
  return tails.length > 1 && (rows.every((words) => words.length === 1) || tails.some((tail) => heads.has(tail!)));
}

/** In METIS, "n m" and perhaps a code precede a line of neighbours for each vertex, so each edge comes twice. */
function isMetis(text: string): boolean {
  const header = /^(?:%.*\n){0,999}[ \t]*(\d+)[ \t]+(\d+)(?:[ \t]+([01]{1,3})(?:[ \t]+(\d+))?)?[ \t]*\n/.exec(text);
  if (!header) return false;
  const [hasSize, hasWeights, edgesHaveWeights] = Array.from((header[3] ?? "").padStart(3, "0"), Number);
  const skipped = hasSize + hasWeights * Number(header[4] ?? 1);
  const n = Number(header[1]);
  let u = 0;
  let ends = 0;
  let balance = 0; // Each edge adds a number from one end and takes it away from the other.
  for (const [line] of text.slice(header[0].length).matchAll(/^(?!%).*\n?/gm)) {
    u++;
    if (line.length > 1e6 || /[^\d\s]/.test(line)) return false;
    const numbers = (line.match(/\d+/g) ?? []).slice(skipped).map(Number);
    for (const v of numbers.filter((_, i) => !edgesHaveWeights || i % 2 === 0)) {
      if (u > n || v < 1 || v > n || v === u) return false;
      balance = (balance + Math.sign(v - u) * Math.imul(u * v, u + v)) | 0;
      ends++;
    }
  }
  return ends > 0 && ends === 2 * Number(header[2]) && balance === 0;
}

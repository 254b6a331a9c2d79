import type { Document } from "../content.ts";
import { looksLikeJson } from "../json.ts";
import { firstLines } from "../lines.ts";
import { DIMACS_COMMENT } from "./dimacs.ts";

/** A format of network files. `"edge-list"` covers SNAP's text, CSV and workbooks, and `"json"` is node-link JSON. */
export type NetworkFormat = "dimacs" | "edge-list" | "tntp" | "gml" | "graphml" | "json" | "matrix-market";

/** Formats that would pass for a broken edge list, with their first lines. */
const FOREIGN: [string, RegExp][] = [
  ["Graphviz", /^\s*(?:strict\s+)?(?:di)?graph\b[^\n,;]*\s*\{/i],
  ["Pajek", /^\s*\*(?:vertices|network)\b/i],
  ["PDF", /^%PDF-/],
];

/** Tells a network's format from how the file begins. */
export function detectNetworkFormat({ body, origin }: Document): NetworkFormat {
  if (typeof body !== "string") return "edge-list";
  const start = body.slice(0, 100_000).trimStart();
  if (/^%+MatrixMarket/i.test(start)) return "matrix-market";
  if (/^<(?:NUMBER OF|FIRST THRU|END OF METADATA)/im.test(start)) return "tntp";
  if (/^<(?:[?!]|(?:\w+:)?(?:graphml|gexf|html|svg)\b)/i.test(start)) return "graphml";
  if (looksLikeJson(start)) return "json";
  if (/^(?:(?:Creator|Version)\b.*\s|[ \t]*)graph\s*\[/im.test(start)) return "gml";
  if (/^p\s+[a-z]+\s+\d+\s+\d/.test(firstLines(body, 1, DIMACS_COMMENT)[0] ?? "")) return "dimacs";
  const foreign = FOREIGN.find(([, pattern]) => pattern.test(start.slice(0, 1000)));
  if (foreign) throw origin.error(`it is a ${foreign[0]} file; export the network as GraphML, GML or an edge list`);
  return "edge-list";
}

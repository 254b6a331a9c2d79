/** Tells a network's format, and loads its parser. */

import { checkOneOf, type Document } from "../../content.ts";
import { refuseForeign } from "../../formats.ts";
import { firstLines } from "../../lines.ts";
import type { Draft } from "../draft.ts";
import type { NetworkFormat, ReadNetworkOptions } from "../options.ts";

type Parser = (document: Document, options: ReadNetworkOptions) => Draft;

/** How the files of each format begin. */
const SIGNATURES: [NetworkFormat, RegExp][] = [
  ["matrix-market", /^%+MatrixMarket/i],
  ["json", /^(?:\/\/.*\s+|\/\*[^]*?\*\/\s*)*(?:\w+\()?(?:\{|\[\s*[[{(\]])/],
  ["tntp", /^<(?:NUMBER OF|FIRST THRU|END OF METADATA)/im],
  ["gexf", /^<[^]*?(?<![^<:])gexf[\s>]/],
  ["graphml", /^<(?:[?!]|(?:\w+:)?graphml|\w+ xmlns)/],
  ["gml", /^(?:(?:Creator|Version)\b.*\s|[ \t]*)graph\s*\[/im],
  ["pajek", /^(?:[%#].*\s+)*\*(?:vertices|network)\b/i],
  // NetworkX starts its adjacency lists with the program and the time. In the multiline kind, a dict follows one name.
  ["adjacency-list", /^#.*\n# GMT \w{3} \w{3} |^\S+ \d+\n\S+ \{/],
];

/** What OpenStreetMap and Overpass serve. */
const OPENSTREETMAP = /^(?:<\?.*\s*)?<osm[\s>]|"osm3s"\s*:|"elements"\s*:\s*\[\s*\{\s*"type"\s*:\s*"(?:node|way)"/;

const PARSERS: Record<NetworkFormat, () => Promise<Parser>> = {
  "edge-list": async () => (await import("./edge_list.ts")).readEdgeList,
  "adjacency-list": async () => (await import("./adjacency_list.ts")).readAdjacencyList,
  "matrix": async () => (await import("./matrix.ts")).readMatrix,
  "dimacs": async () => (await import("./dimacs.ts")).readDimacs,
  "tntp": async () => (await import("./tntp.ts")).readTntp,
  "gml": async () => (await import("./gml.ts")).readGml,
  "graphml": async () => (await import("./xml_graph.ts")).readGraphml,
  "gexf": async () => (await import("./xml_graph.ts")).readGexf,
  "pajek": async () => (await import("./pajek.ts")).readPajek,
  "json": async () => (await import("./json_graph.ts")).readJsonGraph,
  "geojson": async () => (await import("./geojson.ts")).readGeojson,
  "matrix-market": async () => (await import("./matrix_market.ts")).readMatrixMarket,
};

/** The format whose signature the file begins with. A file with none is an edge list. */
export function detectFormat(document: Document): NetworkFormat {
  const { body } = document;
  const text = typeof body === "string" ? body : "";
  const start = text.slice(0, 100_000).replace("\x1e", "").trimStart();
  const [format] = SIGNATURES.find(([, signature]) => signature.test(start)) ?? [];
  if (format === "json" && isGeojson(text)) return "geojson";
  if (format && OPENSTREETMAP.test(start)) {
    throw document.origin.unsupported("it is OpenStreetMap's own XML or JSON, which is not read; export it as GeoJSON");
  }
  if (format === "graphml" && !start.includes("graphml")) refuseForeign(document); // Other XML, such as KML.
  if (format) return format;
  if (/^p\s+[a-z]+\s+\d+\s+\d/.test(firstLines(text, 1, /^[c#]/)[0] ?? "")) return "dimacs";
  refuseForeign(document);
  return "edge-list";
}

/** An edge of node-link JSON may have a GeoJSON shape as an attribute. */
function isGeojson(text: string): boolean {
  if (/"type"\s*:\s*"(?:FeatureCollection|Topology)"/.test(text)) return true;
  const hasShape = /"type"\s*:\s*"(?:Feature|(?:Multi)?(?:LineString|Polygon))"/.test(text);
  return hasShape && !/"(?:edges|links|arcs)"\s*:\s*\[/.test(text);
}

export async function parse(format: NetworkFormat, document: Document, options: ReadNetworkOptions): Promise<Draft> {
  checkOneOf("format", format, Object.keys(PARSERS));
  return (await PARSERS[format]())(document, options);
}

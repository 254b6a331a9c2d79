import type { Document } from "../content.ts";
import { looksLikeJson } from "../json.ts";
import { firstLines } from "../lines.ts";
import { isMultiline } from "./adjacency_list.ts";
import { DIMACS_COMMENT } from "./dimacs.ts";
import { foreignFormat, rootOfXml } from "./foreign.ts";
import type { NetworkFormat } from "./options.ts";
import { looksLikePython } from "./python.ts";

/** Tells a network's format from how the file begins. */
export function detectNetworkFormat({ body, origin }: Document): NetworkFormat {
  if (typeof body !== "string") return "edge-list";
  const start = body.slice(0, 100_000).trimStart();
  const root = rootOfXml(start);
  if (/^%+MatrixMarket/i.test(start)) return "matrix-market";
  if (/^<(?:NUMBER OF|FIRST THRU|END OF METADATA)/im.test(start)) return "tntp";
  if (root === "graphml" || root === "gexf") return root;
  const isJson = looksLikeJson(start) || looksLikePython(start);
  const opensGraph = /^(?:(?:Creator|Version)\b.*\s|[ \t]*)graph\s*\[/im.test(start);
  if (opensGraph && !isJson && !/^[^[]*\{/.test(start)) return "gml";
  if (/^p\s+[a-z]+\s+\d+\s+\d/.test(firstLines(body, 1, DIMACS_COMMENT)[0] ?? "")) return "dimacs";
  if (/^\*(?:vertices|network)\b/i.test(firstLines(start, 1, /^[%#]/)[0] ?? "")) return "pajek";
  const foreign = foreignFormat(body, start);
  if (foreign) {
    throw origin.error(`it is ${foreign} file; export the network as GraphML, GML, GeoJSON or an edge list`);
  }
  if (isJson) return isGeojson(body, start) ? "geojson" : "json";
  if (/^<(?:[?!]|\w+ xmlns)/.test(start)) return "graphml"; // Its reader says what else the XML is.
  // NetworkX starts its adjacency lists with the program, the time and the graph's name.
  const isByNetworkx = /^#.*\n#\sGMT\s\w{3}\s\w{3}\s.*\n#/.test(start);
  return isByNetworkx || isMultiline(firstLines(start, 60)) ? "adjacency-list" : "edge-list";
}

/** An edge of node-link JSON may have a GeoJSON feature as an attribute. */
function isGeojson(text: string, start: string): boolean {
  if (/^\{\s*"type"\s*:\s*"(?:Feature|Topology|GeometryCollection|(?:Multi)?(?:LineString|Polygon))/.test(start)) {
    return true;
  }
  return /"type"\s*:\s*"Feature(?:Collection)?"/.test(text) && !/"(?:edges|links|arcs)"\s*:\s*\[/.test(text);
}

/** DIMACS: `p max n m`, then `n id s|t` for each terminal and `a from to capacity` for each arc. */

import { quote } from "../../../base/text.ts";
import type { Document } from "../../content.ts";
import { checkCount, withoutComments } from "../../lines.ts";
import { Numbers } from "../../numbers.ts";
import { type Draft, DraftBuilder, linesIn } from "../draft.ts";

const GRAPH = { title: "DIMACS graph", arc: "e FROM TO", value: "weight" };

/** The problems that describe a plain network: how each writes an arc, and what the arc's number is. */
const PROBLEMS = new Map([
  ["max", { title: "DIMACS max-flow", arc: "a FROM TO CAPACITY", value: "capacity" }],
  ["sp", { title: "DIMACS shortest-path", arc: "a FROM TO LENGTH", value: "length" }],
  ["edge", GRAPH],
  ["edges", GRAPH],
  ["col", GRAPH],
]);

export function readDimacs(document: Document): Draft {
  const { origin } = document;
  const numbers = new Numbers(origin);
  const lines = withoutComments(linesIn(document, "dimacs"), /^[c#]/);
  const header = lines.next().value;
  const [p, kind, ...sizes] = header?.text.split(/\s+/) ?? [];
  if (!header || p !== "p" || sizes.length < 2) throw origin.error('need "p max VERTICES ARCS" first', header?.line);
  const problem = PROBLEMS.get(kind);
  if (!problem) {
    const name = kind === "min" ? "a min-cost flow, whose supplies and costs have no meaning for a cut" : quote(kind);
    throw origin.unsupported(`its problem is ${name}; write it as "p max"`, header.line);
  }
  const [n, m] = sizes.slice(0, 2).map((size) => numbers.integer(size, "a count", header.line));

  const builder = new DraftBuilder(document);
  const terminals: Record<string, number[]> = { s: [], t: [] };
  const isGraph = problem === GRAPH;
  for (const { text, line } of lines) {
    const words = text.split(/\s+/);
    const vertex = (i: number): number => numbers.integer(words[i], "a vertex", line, 1, n);
    if (words[0] === problem.arc[0] && (words.length === 4 || (isGraph && words.length === 3))) {
      builder.addArc([vertex(1), vertex(2)], line, [[problem.value, words[3] ?? ""]]);
    } else if (words[0] === "n" && words.length === 3 && /^[st]$/.test(words[2])) {
      terminals[words[2]].push(vertex(1));
    } else if (words[0] === "n" && words.length === 3 && isGraph) {
      builder.addVertex(vertex(1), line, [["weight", words[2]]]);
    } else throw origin.error(`this line is ${quote(text)}, need "${problem.arc}", "n ID s" or "n ID t"`, line);
  }
  // Many graphs list each edge from both ends, and the header then counts either the lines or the edges.
  if (!isGraph || builder.size !== 2 * m) checkCount(origin, header.line, m, builder.size, "arc");
  return {
    ...builder.draft(problem.title, "field"),
    direction: isGraph ? "both" : "forward",
    isMirrored: isGraph,
    vertexCount: n,
    source: terminals.s,
    sink: terminals.t,
  };
}

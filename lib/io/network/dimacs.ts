/** DIMACS: `p max n m`, then `n id s|t` for each terminal and `a from to capacity` for each arc. */

import { quote } from "../../base/text.ts";
import { checkCount, checkLineCount, linesOf } from "../lines.ts";
import { Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type Columns, NetworkDraft } from "./draft.ts";

/** The problems that describe a plain network: each one's name, and how it writes an arc. */
const PROBLEMS = new Map([
  ["max", { title: "DIMACS max-flow", arc: "a FROM TO CAPACITY" }],
  ["sp", { title: "DIMACS shortest-path", arc: "a FROM TO LENGTH" }],
  ["edge", { title: "DIMACS graph", arc: "e FROM TO" }],
]);

export const DIMACS_COMMENT = /^(?:c|#)/;

export function readDimacs(text: string, origin: Origin, columns: Columns): NetworkDraft {
  checkLineCount(text, origin);
  const numbers = new Numbers(origin), lines = linesOf(text);
  let first = lines.next().value;
  while (first && DIMACS_COMMENT.test(first.text)) first = lines.next().value;
  const [p, kind, n, m = ""] = first?.text.split(/\s+/) ?? [], problem = PROBLEMS.get(kind);
  if (!first || p !== "p" || !m) throw origin.error('need "p max VERTICES ARCS" before anything else', first?.line);
  if (kind === "min") {
    throw origin.error(
      "it is a min-cost flow problem, whose supplies, costs and lower bounds have no meaning for a cut; " +
        'write it as "p max", or as lines of "from to capacity"',
      first.line,
    );
  }
  if (!problem) throw origin.error(`the problem is ${quote(kind)}, need "max"`, first.line);
  const valueName = problem.arc.split(" ")[3]?.toLowerCase(), wanted = columns.capacity?.toLowerCase() ?? "capacity";
  if (columns.capacity !== undefined && wanted !== valueName) {
    throw origin.error(`its arcs are "${problem.arc}", which has no ${quote(columns.capacity)} for \`capacity\``);
  }

  const draft = new NetworkDraft(problem.title), width = problem.arc.split(" ").length;
  const size = draft.vertexCount = numbers.integer(n, "the number of vertices", first.line);
  draft.undirected = kind === "edge";
  if (kind === "sp") draft.otherNumbers = ["length"];
  for (const { text, line } of lines) {
    if (DIMACS_COMMENT.test(text)) continue;
    const words = text.split(/\s+/), vertex = (i: number) => numbers.integer(words[i], "a vertex", line, 1, size);
    if (words[0] === problem.arc[0] && words.length === width) {
      draft.add(vertex(1), vertex(2), wanted === valueName ? words[3] : "", line);
    } else if (words[0] === "n" && words.length === 3 && /^[st]$/.test(words[2])) {
      (words[2] === "s" ? draft.sources : draft.sinks).push(vertex(1));
    } else throw origin.error(`this line is ${quote(text)}, need "${problem.arc}", "n ID s" or "n ID t"`, line);
  }
  checkCount(origin, first.line, numbers.integer(m, "the number of arcs", first.line), draft.arcs.length, "arc");
  return draft;
}

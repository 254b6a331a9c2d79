/** DIMACS: `p max n m`, then `n id s|t` for each terminal and `a from to capacity` for each arc. */

import { quote } from "../../base/text.ts";
import { checkCount, checkLineCount, type Line, linesOf } from "../lines.ts";
import { Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { NetworkDraft } from "./draft.ts";
import { mergeOpposites, shareBothWays } from "./opposites.ts";
import type { ReadNetworkOptions } from "./options.ts";

/** A kind of problem: its name, how it writes an arc, and what an arc's number is. */
interface DimacsProblem {
  title: string;
  arc: string;
  value: string;
}

interface DimacsHeader {
  problem: DimacsProblem;
  n: number;
  m: number;
  line: number;
}

const GRAPH: DimacsProblem = { title: "DIMACS graph", arc: "e FROM TO", value: "weight" };

/** The problems that describe a plain network. */
const PROBLEMS = new Map([
  ["max", { title: "DIMACS max-flow", arc: "a FROM TO CAPACITY", value: "capacity" }],
  ["sp", { title: "DIMACS shortest-path", arc: "a FROM TO LENGTH", value: "length" }],
  ["edge", GRAPH],
  ["edges", GRAPH],
  ["col", GRAPH],
]);

export const DIMACS_COMMENT = /^(?:c|#)/;

export function readDimacs(text: string, origin: Origin, { capacity, undirected }: ReadNetworkOptions): NetworkDraft {
  checkLineCount(text, origin);
  const numbers = new Numbers(origin);
  const lines = linesOf(text);
  let first = lines.next().value;
  while (first && DIMACS_COMMENT.test(first.text)) first = lines.next().value;
  const { problem, n, m, line: headerLine } = readHeader(first, origin);
  if (capacity !== undefined && capacity.toLowerCase() !== problem.value) {
    throw origin.error(`its arcs are "${problem.arc}", which has no ${quote(capacity)} for \`capacity\``);
  }

  const draft = new NetworkDraft(problem.title, origin);
  const { values } = draft.attributes.addField(problem.value);
  const isGraph = problem === GRAPH;
  draft.vertexCount = n;
  draft.undirected = isGraph;
  draft.describeCapacities = () => "the file";
  for (const { text, line } of lines) {
    if (DIMACS_COMMENT.test(text)) continue;
    const words = text.split(/\s+/);
    const vertex = (i: number): number => numbers.integer(words[i], "a vertex", line, 1, n);
    if (words[0] === problem.arc[0] && (words.length === 4 || (isGraph && words.length === 3))) {
      values[draft.add(vertex(1), vertex(2), line)] = words[3] ?? "";
    } else if (words[0] === "n" && words.length === 3 && /^[st]$/.test(words[2])) {
      (words[2] === "s" ? draft.sources : draft.sinks).push(vertex(1));
    } else if (words[0] === "n" && words.length === 3 && isGraph) {
      draft.described.attributes.set(draft.describe(vertex(1), line), "weight", words[2]);
    } else throw origin.error(`this line is ${quote(text)}, need "${problem.arc}", "n ID s" or "n ID t"`, line);
  }
  // Many graphs list each edge from both ends, and the header then counts either the lines or the edges.
  const isMirrored = isGraph && shareBothWays(draft.arcs) === 1;
  if (!isMirrored || draft.arcs.length !== 2 * m) checkCount(origin, headerLine, m, draft.arcs.length, "arc");
  if (isMirrored && undirected !== false) mergeOpposites(draft);
  return draft;
}

function readHeader(first: Line | void, origin: Origin): DimacsHeader {
  const [p, kind, n, m] = first?.text.split(/\s+/) ?? [];
  if (!first || p !== "p" || !m) throw origin.error('need "p max VERTICES ARCS" before anything else', first?.line);
  const { line } = first;
  if (kind === "min") {
    throw origin.error(
      "it is a min-cost flow problem, whose supplies, costs and lower bounds have no meaning for a cut; " +
        'write it as "p max", or as lines of "from to capacity"',
      line,
    );
  }
  const problem = PROBLEMS.get(kind);
  if (!problem) throw origin.error(`the problem is ${quote(kind)}, need "max"`, line);
  const count = (word: string, what: string): number =>
    new Numbers(origin).integer(word, `the number of ${what}`, line);
  return { problem, n: count(n, "vertices"), m: count(m, "arcs"), line };
}

/** Matrix Market: a square matrix, in which the entry in row i and column j is an arc from i to j. */

import { counted, quote } from "../../base/text.ts";
import { checkCount, checkLineCount, type Line, linesOf } from "../lines.ts";
import { Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { NetworkDraft } from "./draft.ts";
import type { ReadNetworkOptions } from "./options.ts";

const BANNER = /^%+MatrixMarket\s+matrix\s+(coordinate|array)\s+(\w+)\s+(general|symmetric|skew-symmetric|hermitian)/i;
const VALUES_PER_ENTRY = new Map([["pattern", 0], ["complex", 2]]);

interface MatrixHeader {
  isDense: boolean;
  field: string;
  symmetry: string;
  /** The number of rows, and of columns. */
  n: number;
  /** The number of entries that should follow. */
  promised: number;
  line: number;
}

export function readMatrixMarket(text: string, origin: Origin, options: ReadNetworkOptions): NetworkDraft {
  checkLineCount(text, origin);
  const numbers = new Numbers(origin);
  const lines = linesOf(text);
  const header = readHeader(lines, origin);
  const { isDense, field, symmetry, n } = header;
  const valuesPerEntry = VALUES_PER_ENTRY.get(field) ?? 1;
  const isValued = options.capacity !== undefined;
  if (isValued && valuesPerEntry !== 1) throw origin.error(`a ${field} matrix has no values for \`capacity\``);
  if (isValued && options.capacity !== "value") throw origin.error('a matrix has only `capacity: "value"`');

  // In a skew-symmetric matrix the entry opposite to v is −v, so only one of the two can be a capacity.
  const isSkew = symmetry === "skew-symmetric";
  const draft = new NetworkDraft("Matrix Market", origin);
  const { values } = draft.attributes.addField("value");
  draft.vertexCount = n;
  draft.undirected = symmetry !== "general" && !(isSkew && isValued);
  draft.describeCapacities = () => "the values";
  if (draft.undirected && options.undirected === false) {
    throw origin.error("a symmetric matrix gives its edges no direction");
  }
  if (isSkew && isValued) draft.notes.push("as it is skew-symmetric, each arc runs the way of its positive entry");

  // A dense matrix goes column by column; a symmetric one starts each at the diagonal, and a skew one below it.
  const topOf = (column: number): number => symmetry === "general" ? 1 : column + Number(isSkew);
  const indices = isDense ? 0 : 2;
  const zeros: number[] = [];
  let count = 0;
  let i = topOf(1);
  let j = 1;
  for (const { text, line } of lines) {
    if (text.startsWith("%")) continue;
    const words = text.split(/\s+/);
    if (words.length !== indices + valuesPerEntry) {
      throw origin.error(
        `the entry is ${quote(text)}, but those of this matrix have ${indices + valuesPerEntry} numbers`,
        line,
      );
    }
    count++;
    if (!isDense) [i, j] = [0, 1].map((at) => numbers.integer(words[at], "an index", line, 1, n));
    const entry = words.slice(indices);
    const isZero = entry.length > 0 && entry.every((word) => numbers.read(word, "an entry", line) === 0);
    const isArc = !isZero || (isValued && !isDense);
    const runsBack = isSkew && isValued && !isZero && entry[0].startsWith("-");
    if (runsBack) values[draft.add(j, i, line)] = entry[0].slice(1);
    else if (isArc) values[draft.add(i, j, line)] = valuesPerEntry === 1 ? entry[0] : "";
    else if (!isDense) zeros.push(line);
    if (isDense) [i, j] = i < n ? [i + 1, j] : [topOf(j + 1), j + 1];
  }
  checkCount(origin, header.line, header.promised, count, "element");
  if (zeros.length > 0) origin.warn(`no arc was made of ${counted(zeros.length, "stored zero")}`, zeros[0]);
  return draft;
}

function readHeader(lines: Generator<Line, void>, origin: Origin): MatrixHeader {
  const banner = lines.next().value;
  const [, layout, field, symmetry] = BANNER.exec(banner?.text.toLowerCase() ?? "") ?? [];
  if (!layout) throw origin.error('need a line such as "%%MatrixMarket matrix coordinate real general"', banner?.line);
  const isDense = layout === "array";
  let sizes = lines.next().value;
  while (sizes?.text.startsWith("%")) sizes = lines.next().value;
  const words = sizes?.text.split(/\s+/) ?? [];
  if (!sizes || words.length !== (isDense ? 2 : 3)) {
    throw origin.error(`need the numbers of rows and columns${isDense ? "" : " and entries"}`, sizes?.line);
  }
  const { line } = sizes;
  const [n, width, entries] = words.map((size) => new Numbers(origin).integer(size, "a size", line));
  if (n !== width) throw origin.error(`the matrix is ${n} by ${width}, and only a square one is a network`, line);
  const triangle = symmetry === "skew-symmetric" ? n * (n - 1) / 2 : n * (n + 1) / 2;
  const cells = symmetry === "general" ? n * n : triangle;
  return { isDense, field, symmetry, n, promised: isDense ? cells : entries, line };
}

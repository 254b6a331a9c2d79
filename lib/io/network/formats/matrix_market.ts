/** Matrix Market: a square matrix, in which the entry in row i and column j is an arc from i to j. */

import { counted, quote } from "../../../base/text.ts";
import { type Document, textOf } from "../../content.ts";
import { checkCount, checkLineCount, type Line, linesOf } from "../../lines.ts";
import { Numbers } from "../../numbers.ts";
import type { Origin } from "../../origin.ts";
import { type Draft, DraftBuilder } from "../draft.ts";
import type { ReadNetworkOptions } from "../options.ts";

const BANNER =
  /^%+MatrixMarket\s+matrix\s+(coordinate|array)\s+([\w-]+)\s+(general|symmetric|skew-symmetric|hermitian)/i;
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

export function readMatrixMarket(document: Document, options: ReadNetworkOptions): Draft {
  const { origin } = document;
  const content = textOf(document, "matrix-market");
  checkLineCount(content, origin);
  const numbers = new Numbers(origin);
  const lines = linesOf(content);
  const header = readHeader(lines, origin);
  const { isDense, field, symmetry, n } = header;
  const valuesPerEntry = VALUES_PER_ENTRY.get(field) ?? 1;
  const isValued = options.capacity !== undefined;
  // In a skew-symmetric matrix the entry opposite to v is −v, so only one of the two can be a capacity.
  const isSkew = symmetry === "skew-symmetric";
  const direction = symmetry === "general" || (isSkew && isValued) ? "forward" : "both";
  if (direction === "both" && options.undirected === false) {
    throw origin.error("a symmetric matrix gives its edges no direction", undefined, {
      code: "invalid",
      option: "undirected",
    });
  }

  // A dense matrix goes column by column; a symmetric one starts each at the diagonal, and a skew one below it.
  const topOf = (column: number): number => symmetry === "general" ? 1 : column + Number(isSkew);
  const indices = isDense ? 0 : 2;
  const builder = new DraftBuilder(document);
  let zeros = 0;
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
    if (runsBack) builder.addArc([j, i], line, [["value", entry[0].slice(1)]]);
    else if (isArc) builder.addArc([i, j], line, valuesPerEntry === 1 ? [["value", entry[0]]] : []);
    else if (!isDense) zeros++;
    if (isDense) [i, j] = i < n ? [i + 1, j] : [topOf(j + 1), j + 1];
  }
  checkCount(origin, header.line, header.promised, count, "element");
  const notes = zeros > 0 ? [`${counted(zeros, "stored zero")} left out`] : [];
  if (isSkew && isValued) notes.push("as it is skew-symmetric, each arc runs the way of its positive entry");
  return { ...builder.draft("Matrix Market", "field"), direction, vertexCount: n, notes };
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

/** Matrix Market: a square matrix, in which the entry in row i and column j is an arc from i to j. */

import { counted, quote } from "../../../base/text.ts";
import type { Document } from "../../content.ts";
import { checkCount, withoutComments } from "../../lines.ts";
import { Numbers } from "../../numbers.ts";
import { type Draft, DraftBuilder, linesIn } from "../draft.ts";
import type { ReadNetworkOptions } from "../options.ts";

const BANNER = /^%+matrixmarket\s+matrix\s+(coordinate|array)\s+([\w-]+)\s+(general|(?:skew-)?symmetric|hermitian)/;
const VALUES_PER_ENTRY = new Map([["pattern", 0], ["complex", 2]]);

export function readMatrixMarket(document: Document, options: ReadNetworkOptions): Draft {
  const { origin } = document;
  const numbers = new Numbers(origin);
  const all = linesIn(document, "matrix-market");
  const banner = all.next().value;
  const [, layout, field, symmetry] = BANNER.exec(banner?.text.toLowerCase() ?? "") ?? [];
  if (!layout) throw origin.error('need a line such as "%%MatrixMarket matrix coordinate real general"', banner?.line);
  const isDense = layout === "array";
  const isValued = options.capacity !== undefined;
  // In a skew-symmetric matrix the entry opposite to v is −v, so only one of the two can be a capacity.
  const isSkew = symmetry === "skew-symmetric";
  const direction = symmetry === "general" || (isSkew && isValued) ? "forward" : "both";
  if (direction === "both" && options.undirected === false) {
    throw origin.needless("undirected", "a symmetric matrix gives its edges no direction");
  }

  const lines = withoutComments(all, /^%/);
  const header = lines.next().value;
  const sizes = header?.text.split(/\s+/).map((size) => numbers.integer(size, "a size", header.line)) ?? [];
  if (!header || sizes.length !== (isDense ? 2 : 3)) {
    throw origin.error(`need the numbers of rows and columns${isDense ? "" : " and entries"}`, header?.line);
  }
  const [n, width, promised = symmetry === "general" ? n * n : n * (isSkew ? n - 1 : n + 1) / 2] = sizes;
  if (n !== width) throw origin.error(`it is ${n} by ${width}, and only a square matrix is a network`, header.line);

  // A dense matrix goes column by column; a symmetric one starts each at the diagonal, and a skew one below it.
  const topOf = (column: number): number => symmetry === "general" ? 1 : column + Number(isSkew);
  const indices = isDense ? 0 : 2;
  const length = indices + (VALUES_PER_ENTRY.get(field) ?? 1);
  const builder = new DraftBuilder(document);
  let count = 0;
  let [i, j] = [topOf(1), 1];
  for (const { text, line } of lines) {
    const words = text.split(/\s+/);
    if (words.length !== length) throw origin.error(`the entry is ${quote(text)}, need ${length} numbers`, line);
    count++;
    if (!isDense) [i, j] = [0, 1].map((at) => numbers.integer(words[at], "an index", line, 1, n));
    const entry = words.slice(indices);
    const isZero = entry.length > 0 && entry.every((word) => numbers.read(word, "an entry", line) === 0);
    const runsBack = isSkew && isValued && entry[0]?.startsWith("-");
    const value = entry.length === 1 ? entry[0].slice(Number(runsBack)) : "";
    if (!isZero) builder.addArc(runsBack ? [j, i] : [i, j], line, [["value", value]]);
    if (isDense) [i, j] = i < n ? [i + 1, j] : [topOf(j + 1), j + 1];
  }
  checkCount(origin, header.line, promised, count, "element");
  const notes = !isDense && count > builder.size ? [`${counted(count - builder.size, "stored zero")} left out`] : [];
  if (isSkew && isValued) notes.push("as it is skew-symmetric, each arc runs the way of its positive entry");
  return { ...builder.draft("Matrix Market", "field"), direction, vertexCount: n, notes };
}

/** Matrix Market: a square matrix, in which the entry in row i and column j is an arc from i to j. */

import { quote } from "../../base/text.ts";
import { checkCount, checkLineCount, linesOf } from "../lines.ts";
import { Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type Columns, NetworkDraft } from "./draft.ts";

const BANNER = /^%+MatrixMarket\s+matrix\s+(coordinate|array)\s+(\w+)\s+(general|symmetric|skew-symmetric|hermitian)/i;

export function readMatrixMarket(text: string, origin: Origin, columns: Columns): NetworkDraft {
  checkLineCount(text, origin);
  const numbers = new Numbers(origin), lines = linesOf(text), banner = lines.next().value;
  const [, layout, field, symmetry] = BANNER.exec(banner?.text.toLowerCase() ?? "") ?? [];
  if (!layout) throw origin.error('need a line such as "%%MatrixMarket matrix coordinate real general"', banner?.line);
  const values = field === "pattern" ? 0 : field === "complex" ? 2 : 1, dense = layout === "array";
  const valued = columns.capacity !== undefined;
  if (valued && (columns.capacity !== "value" || values !== 1)) {
    throw origin.error(
      values === 1 ? 'a matrix has only `capacity: "value"`' : `a ${field} matrix has no values for \`capacity\``,
    );
  }

  let header = lines.next().value;
  while (header?.text.startsWith("%")) header = lines.next().value;
  const sizes = header?.text.split(/\s+/) ?? [];
  if (!header || sizes.length !== (dense ? 2 : 3)) {
    throw origin.error(`need the numbers of rows and columns${dense ? "" : " and entries"}`, header?.line);
  }
  const headerLine = header.line;
  const [n, width, entries] = sizes.map((size) => numbers.integer(size, "a size", headerLine));
  if (n !== width) throw origin.error(`the matrix is ${n} by ${width}, and only a square one is a network`, headerLine);

  const draft = new NetworkDraft("Matrix Market");
  draft.vertexCount = n;
  draft.undirected = symmetry !== "general";
  draft.capacitiesFrom = "the values";
  if (values === 1) draft.otherNumbers = ["value"];
  // A dense matrix goes column by column; a symmetric one starts each at the diagonal, and a skew one below it.
  const skew = Number(symmetry === "skew-symmetric"), top = (j: number) => draft.undirected ? j + skew : 1;
  const expected = (dense ? 0 : 2) + values;
  let count = 0, i = top(1), j = 1;
  for (const { text, line } of lines) {
    if (text.startsWith("%")) continue;
    const words = text.split(/\s+/);
    if (words.length !== expected) {
      throw origin.error(`the entry is ${quote(text)}, but those of this matrix have ${expected} numbers`, line);
    }
    count++;
    if (!dense) [i, j] = [0, 1].map((at) => numbers.integer(words[at], "an index", line, 1, n));
    if (!dense || words.some((word) => numbers.read(word, "an entry", line) !== 0)) {
      draft.add(i, j, valued ? words[expected - 1] : "", line);
    }
    if (dense && ++i > n) i = top(++j);
  }
  const promised = !dense ? entries : draft.undirected ? n * (n + 1) / 2 - skew * n : n * n;
  checkCount(origin, headerLine, promised, count, "element");
  return draft;
}

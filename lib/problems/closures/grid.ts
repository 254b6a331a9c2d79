/** Cells in a box, numbered with x fastest. */
import { checkInteger, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { counted } from "../../base/text.ts";

/** From one cell to another. */
export type Offset = readonly [x: number, y: number, z: number];

const MOST_CELLS = 50_000_000;
const MOST_PAIRS = 100_000_000;

/** Throws unless `size` has a length for each of the axes. */
export function checkGrid(failure: string, size: readonly number[], axes: readonly string[]): void {
  if (!Array.isArray(size) || size.length !== axes.length) throw wrong(failure, "size", size, `[${axes.join(", ")}]`);
  axes.forEach((axis, i) => checkInteger(failure, axis, size[i], 1, MOST_CELLS));
  checkInteger(failure, "the number of cells", size.reduce((cells, length) => cells * length), 1, MOST_CELLS);
}

/** Each cell with the cell at each offset from it, where that is in the box. */
export function pairsAtOffsets(
  failure: string,
  [nx, ny, nz = 1]: readonly number[],
  offsets: readonly Offset[],
): { from: Int32Array; to: Int32Array } {
  const pairsAt = ([x, y, z]: Offset): number => (nx - Math.abs(x)) * (ny - Math.abs(y)) * (nz - z);
  const total = offsets.reduce((sum, offset) => sum + pairsAt(offset), 0);
  if (total > MOST_PAIRS) {
    throw new InputError(
      `${failure}: it needs ${counted(total, "pair")}, and the limit is ${counted(MOST_PAIRS, "pair")}`,
      { code: "too-large" },
    );
  }
  const from = new Int32Array(total);
  const to = new Int32Array(total);
  const steps = Int32Array.from(offsets.flat());
  let count = 0;
  for (let cell = 0; cell < nx * ny * nz; cell++) {
    const row = cell / nx | 0;
    const layer = row / ny | 0;
    for (let i = 0; i < steps.length; i += 3) {
      const x = cell - row * nx + steps[i];
      const y = row - layer * ny + steps[i + 1];
      const z = layer + steps[i + 2];
      if (x < 0 || x >= nx || y < 0 || y >= ny || z >= nz) continue;
      from[count] = cell;
      to[count++] = x + nx * (y + ny * z);
    }
  }
  return { from, to };
}

/** Blocks that are listed with their coordinates, in any order, put into the grid that those coordinates span. */

import { counted, quote } from "../../base/text.ts";
import { MOST_CELLS } from "../limits.ts";
import type { Origin } from "../origin.ts";
import { type ClosureDraft, Items, type Triple } from "./items.ts";

/** The blocks along one axis. */
interface Axis {
  /** For each block, how many steps it lies from the lowest. */
  steps: number[];
  count: number;
  step: number;
  lowest: number;
}

/** Coordinates are often rounded, so they may miss their place by this share of a block. */
const TOLERANCE = 0.05;

/** `coordinates` has a column for each of x, y and z. The blocks are numbered with x fastest and z slowest. */
export function blockModel(
  coordinates: number[][],
  values: Float64Array,
  lines: number[],
  origin: Origin,
): Omit<ClosureDraft, "title"> {
  const [x, y, z] = coordinates.map((column) => axisOf(column, lines, origin));
  const grid: Triple = [x.count, y.count, z.count];
  const size = x.count * y.count * z.count;
  if (size > MOST_CELLS) {
    throw origin.error(
      `its coordinates span ${grid.join(" × ")} blocks, over the limit of ${counted(MOST_CELLS, "block")}`,
    );
  }
  const placed = new Float64Array(size);
  const lineOf = new Int32Array(size);
  for (const [i, line] of lines.entries()) {
    const block = x.steps[i] + x.count * (y.steps[i] + y.count * z.steps[i]);
    if (lineOf[block] > 0) {
      throw origin.listedTwice(coordinates.map((column) => column[i]).join(", "), lineOf[block], line);
    }
    lineOf[block] = line;
    placed[block] = values[i];
  }
  if (lines.length < size) {
    origin.warn(`it leaves out ${counted(size - lines.length, "block")} of its grid, each taken for air, of value 0`);
  }
  // A model that is one block thick shows no length along that axis.
  const longest = Math.max(x.step, y.step, z.step) || 1;
  const blockSize: Triple = [x.step || longest, y.step || longest, z.step || longest];
  return {
    format: "sheet",
    items: new Items(origin, placed),
    grid,
    blockSize,
    axes: [levelsOf(x, coordinates[0]), levelsOf(y, coordinates[1]), levelsOf(z, coordinates[2])],
  };
}

/** The coordinate of each step along an axis, as the file has it wherever a block lies there. */
function levelsOf({ steps, count, step, lowest }: Axis, column: number[]): number[] {
  const levels = Array.from({ length: count }, (_, i) => Number((lowest + i * step).toPrecision(12)));
  for (const [i, coordinate] of column.entries()) levels[steps[i]] = coordinate;
  return levels;
}

function axisOf(column: number[], lines: number[], origin: Origin): Axis {
  const levels = Float64Array.from(new Set(column)).sort();
  const span = levels[levels.length - 1] - levels[0];
  if (span === 0) return { steps: column.map(() => 0), count: 1, step: 0, lowest: levels[0] };
  const leastGap = levels.reduce((least, level, i) => i === 0 ? least : Math.min(least, level - levels[i - 1]), span);
  const count = Math.round(span / leastGap) + 1;
  const step = Number((span / (count - 1)).toPrecision(12));
  const steps = column.map((coordinate, i) => {
    const distance = (coordinate - levels[0]) / step;
    if (Math.abs(distance - Math.round(distance)) <= TOLERANCE) return Math.round(distance);
    throw origin.error(`the coordinate ${quote(coordinate)} is off the grid; need blocks of one size`, lines[i]);
  });
  return { steps, count, step, lowest: levels[0] };
}

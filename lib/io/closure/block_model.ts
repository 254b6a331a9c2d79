/**
 * Blocks that are listed with their coordinates, in any order, put into the grid that those coordinates span.
 *
 * A block that is left out is air. So a model that is rotated or sub-blocked must never pass for a finer grid with
 * gaps: its pit would lie under standing rock.
 */

import { counted, quote } from "../../base/text.ts";
import type { Column } from "../column.ts";
import { MOST_CELLS } from "../limits.ts";
import type { Table } from "../table.ts";
import type { Triple } from "./items.ts";

/** The columns of x, y and z. One is missing where the model is one block thick. */
export type AxisColumns = (Column | undefined)[];

/** Where the rows of a sheet lie in a grid. */
interface BlockModel {
  grid: Triple;
  /** For each row, its block: x + nx * (y + ny * z). */
  blocks: Int32Array;
  blockSize: Triple;
  /** The coordinate of each step along x, y and z. */
  axes: [number[], number[], number[]];
}

/** The rows along one axis. */
interface Axis {
  /** For each row, how many steps it lies from the lowest. */
  places: Float64Array;
  /** The coordinate of each step. */
  steps: number[];
  /** Its length, or 0 where all rows have one coordinate. */
  step: number;
}

/** Coordinates are often rounded, so they may miss their place by this share of a block. */
const TOLERANCE = 0.05;
const IRREGULAR = "a rotated or sub-blocked model is not read, so export blocks of one size in local coordinates, " +
  "or name the columns of their indices with `xyz` and give `blockSize`";

interface BlockModelOptions {
  /** Any columns with each block's size. */
  lengths?: AxisColumns;
  /** A size that the user vouches for. */
  given?: readonly number[];
  /** Whether z is the third column with its sign turned. */
  isDepth?: boolean;
}

export function blockModel(table: Table, columns: AxisColumns, options: BlockModelOptions = {}): BlockModel {
  const { lengths = [], given, isDepth } = options;
  const { origin, size } = table;
  const stated = lengths.map((column) => column && commonLength(column));
  const flat: Axis = { places: new Float64Array(size), steps: [0], step: 0 };
  const axes = [0, 1, 2].map((a) => columns[a] ? axisOf(columns[a], stated[a], given?.[a]) : flat);
  if (isDepth) axes[2] = turned(axes[2]);
  const [x, y, z] = axes;
  const grid = axes.map(({ steps }) => steps.length) as Triple;
  const [nx, ny, nz] = grid;
  if (nx * ny * nz > MOST_CELLS) throw origin.tooMany(MOST_CELLS, `blocks in its grid of ${grid.join(" × ")}`);

  const blocks = new Int32Array(size).map((_, i) => x.places[i] + nx * (y.places[i] + ny * z.places[i]));
  const lines = new Int32Array(nx * ny * nz);
  for (const [i, block] of blocks.entries()) {
    const place = (): string => axes.map(({ steps, places }) => steps[places[i]]).join(", ");
    if (lines[block] > 0) throw origin.listedTwice(place(), lines[block], table.line(i));
    lines[block] = table.line(i);
  }

  // A model that is one block thick shows no length along that axis.
  const longest = Math.max(x.step, y.step, z.step) || 1;
  const blockSize = axes.map(({ step }, a) => stated[a] ?? (step || longest)) as Triple;
  const isVouchedFor = given !== undefined || axes.every(({ step }, a) => step === 0 || isNear(step, stated[a] ?? NaN));
  const lone = isVouchedFor ? 0 : countLone(blocks, lines, grid);
  if (lone > Math.max(3, size / 50)) {
    const fix = { options: { blockSize }, when: "if every block has that size, and all between them is air" };
    const problem = `${counted(lone, "block")} touch no other on their bench; ${IRREGULAR}`;
    throw origin.ambiguous(problem, lone < size / 2 ? [fix] : []);
  }
  return { grid, blocks, blockSize, axes: [x.steps, y.steps, z.steps] };
}

function turned({ places, steps, step }: Axis): Axis {
  return { places: places.map((place) => steps.length - 1 - place), steps: steps.map((at) => 0 - at).reverse(), step };
}

/** The length that every block has. */
function commonLength(column: Column): number {
  const lengths = column.numbers("the block's size");
  if (!(lengths[0] > 0)) throw column.error(0, "the block's size", "a number > 0");
  const other = lengths.findIndex((length) => !isNear(length, lengths[0]));
  if (other < 0) return lengths[0];
  throw column.error(other, "the block's size", `${lengths[0]} as in the first row; ${IRREGULAR}`);
}

function isNear(length: number, other: number): boolean {
  return Math.abs(length - other) <= TOLERANCE * Math.abs(other);
}

/** The step is the stated length, unless the coordinates only count blocks. Else it is their gap, or `given`. */
function axisOf(column: Column, stated?: number, given?: number): Axis {
  const coordinates = column.numbers("the coordinate");
  const rowsAt = new Map<number, number>();
  for (const at of coordinates) rowsAt.set(at, (rowsAt.get(at) ?? 0) + 1);
  const levels = [...rowsAt.keys()].sort((a, b) => a - b);
  const { start, gap } = fullestGap(levels, rowsAt);
  let placeOf = walk(levels, rowsAt, start, gap === 1 ? 1 : stated ?? gap);
  if (given && placeOf.size < levels.length) placeOf = walk(levels, rowsAt, start, given);
  const placed = levels.filter((at) => placeOf.has(at));
  const [lowest, highest] = [placed[0], placed.at(-1)!];
  const count = placeOf.get(highest)! - placeOf.get(lowest)!;
  const step = count === 0 ? 0 : rounded((highest - lowest) / count);
  const stray = coordinates.findIndex((at) => !placeOf.has(at) || !Number.isFinite(at));
  if (stray >= 0 || count > MOST_CELLS) {
    const cause = coordinates.filter((at) => !placeOf.has(at)).length === 1 ? "" : `; ${IRREGULAR}`;
    const need = `one on the grid from ${lowest} to ${highest} in steps of ${step || gap}${cause}`;
    throw column.error(Math.max(stray, 0), `the coordinate ${quote(column.name)}`, need);
  }
  const first = placeOf.get(lowest)!;
  const steps = Array.from({ length: count + 1 }, (_, place) => rounded(lowest + place * step));
  for (const [at, place] of placeOf) steps[place - first] = at;
  return { places: coordinates.map((at) => placeOf.get(at)! - first), steps, step };
}

/** The gap between the two neighbouring levels that the most rows have, and the index of the first. */
function fullestGap(levels: number[], rowsAt: Map<number, number>): { start: number; gap: number } {
  const gaps = levels.slice(1).map((at, start) => {
    return { start, gap: at - levels[start], rows: Math.min(rowsAt.get(at)!, rowsAt.get(levels[start])!) };
  });
  const real = gaps.filter(({ start, gap }) => gap > 1e-9 * Math.abs(levels[start])); // Less is floating-point noise.
  return real.sort((a, b) => b.rows - a.rows || a.gap - b.gap)[0] ?? { start: 0, gap: 1 };
}

/**
 * How many steps each level lies from the one at `start`. Each is measured from the last good one, so rounding never
 * adds up. A level is left out if it is between steps, or is one row far from all others.
 */
function walk(levels: number[], rowsAt: Map<number, number>, start: number, step: number): Map<number, number> {
  const placeOf = new Map([[levels[start], 0]]);
  for (const side of [levels.slice(0, start).reverse(), levels.slice(start + 1)]) {
    let last = levels[start];
    for (const at of side) {
      const steps = Math.round((at - last) / step);
      const isFar = Math.abs(steps) > levels.length + 10 && rowsAt.get(at) === 1;
      if (isFar || Math.abs((at - last) / step - steps) > TOLERANCE) continue;
      placeOf.set(at, placeOf.get(last)! + steps);
      last = at;
    }
  }
  return placeOf;
}

function rounded(length: number): number {
  return Number(length.toPrecision(12));
}

/** How many blocks touch no other on their bench, and do not rest on one that does, as the top of a hill would. */
function countLone(blocks: Int32Array, lines: Int32Array, [nx, ny]: Triple): number {
  const isListed = (block: number): boolean => lines[block] > 0;
  function isJoined(block: number): boolean {
    const x = block % nx;
    const y = Math.floor(block / nx) % ny;
    const touchesAlongX = (x > 0 && isListed(block - 1)) || (x < nx - 1 && isListed(block + 1));
    const touchesAlongY = (y > 0 && isListed(block - nx)) || (y < ny - 1 && isListed(block + nx));
    return isListed(block) && (touchesAlongX || touchesAlongY);
  }
  return nx * ny === 1 ? 0 : blocks.filter((block) => !isJoined(block) && !isJoined(block - nx * ny)).length;
}

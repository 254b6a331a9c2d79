/**
 * Blocks that are listed with their coordinates, in any order, put into the grid that those coordinates span.
 *
 * A block that is left out is air. So a model that is rotated or sub-blocked must never pass for a finer grid with
 * gaps: its pit would lie under standing rock.
 */

import type { InputError } from "../../base/errors.ts";
import { counted, quote } from "../../base/text.ts";
import type { Column } from "../column.ts";
import { MOST_CELLS } from "../limits.ts";
import type { Table } from "../table.ts";
import type { Triple } from "./items.ts";

/** The columns of x, y and z. One is missing where the model is one block thick. */
export type AxisColumns = (Column | undefined)[];

/** Where the rows of a sheet lie in a grid. */
export interface BlockModel {
  grid: Triple;
  /** For each row, its block: x + nx * (y + ny * z). */
  blocks: Int32Array;
  blockSize: Triple;
  /** The coordinate of each step along x, y and z. */
  axes: [number[], number[], number[]];
}

/** The rows along one axis. */
interface Axis {
  /** For each row, how many steps it lies from the lowest, or NaN if it lies between steps or far from all others. */
  places: Float64Array;
  /** The coordinate of each place that a row has. */
  levels: Map<number, number>;
  count: number;
  /** 0 where all rows have one coordinate. */
  step: number;
}

/** Coordinates are often rounded, so they may miss their place by this share of a block. */
const TOLERANCE = 0.05;
/** At most this share of a model's rows are strays. More show that the model is not what it was taken for. */
const STRAY_SHARE = 0.02;
/** How many blocks show the angle of a rotated model. */
const SAMPLES = 25;
const REGULARISE = "export it with blocks of one size";

/**
 * Places the rows. `lengths` are the columns that give each block's size, where there are any. `given` is a size that
 * the user vouches for.
 */
export function blockModel(
  table: Table,
  columns: AxisColumns,
  lengths: AxisColumns = [],
  given?: readonly number[],
): BlockModel {
  const coordinates = [0, 1, 2].map((a) => columns[a] ? coordinatesIn(columns[a]) : new Float64Array(table.size));
  const stated = [0, 1, 2].map((a) => lengths[a] && commonLength(lengths[a]));
  const axes = coordinates.map((column, a) => axisOf(column, stated[a], given?.[a]));
  const refuse = (error: InputError): InputError => rotationError(table, coordinates) ?? error;
  for (const [a, axis] of axes.entries()) {
    if (axis.places.includes(NaN)) throw refuse(offGridError(table, columns[a]!, axis));
  }
  const [x, y, z] = axes;
  const grid: Triple = [x.count, y.count, z.count];
  if (x.count * y.count * z.count > MOST_CELLS) {
    const problem = `its coordinates span ${grid.join(" × ")} blocks, over the limit of ${
      counted(MOST_CELLS, "block")
    }`;
    throw refuse(table.origin.error(problem, undefined, { code: "too-large" }));
  }

  const blocks = new Int32Array(table.size).map((_, i) =>
    x.places[i] + x.count * (y.places[i] + y.count * z.places[i])
  );
  const lines = new Int32Array(x.count * y.count * z.count);
  for (let i = 0; i < blocks.length; i++) {
    const first = lines[blocks[i]];
    if (first > 0) {
      throw table.origin.listedTwice(coordinates.map((column) => column[i]).join(", "), first, table.line(i));
    }
    lines[blocks[i]] = table.line(i);
  }

  // A model that is one block thick shows no length along that axis.
  const longest = Math.max(x.step, y.step, z.step) || 1;
  const blockSize = axes.map(({ step }, a) => stated[a] ?? (step || longest)) as Triple;
  const isVouchedFor = given !== undefined || axes.every(({ step }, a) => step === 0 || isNear(step, stated[a] ?? NaN));
  const lone = isVouchedFor ? 0 : countLone(blocks, lines, grid);
  if (lone > Math.max(3, STRAY_SHARE * blocks.length)) {
    const problem = `${counted(lone, "block")} touch no other on their bench, as in a sub-blocked model; ${REGULARISE}`;
    const fix = { options: { blockSize }, when: "if every block has that size, and all between them is air" };
    throw refuse(table.origin.ambiguous(problem, lone < blocks.length / 2 ? [fix] : []));
  }
  return { grid, blocks, blockSize, axes: [stepsOf(x), stepsOf(y), stepsOf(z)] };
}

function coordinatesIn(column: Column): Float64Array {
  const coordinates = column.numbers("the coordinate");
  const infinite = coordinates.findIndex((coordinate) => !Number.isFinite(coordinate));
  if (infinite >= 0) throw column.error(infinite, "the coordinate", "a finite number");
  return coordinates;
}

/** The length that every block has. */
function commonLength(column: Column): number {
  const lengths = column.numbers("the block's size");
  const middle = lengths.slice().sort()[lengths.length >> 1];
  const other = lengths.findIndex((length) => !isNear(length, middle));
  if (other < 0 && middle > 0) return middle;
  if (other < 0 || !(lengths[other] > 0)) throw column.error(Math.max(other, 0), "the block's size", "a number > 0");
  const error = column.error(other, `the block's size ${quote(column.name)}`, `${middle} as in other rows`);
  throw error.restated(`${error.reason}; a sub-blocked model is not read, so ${REGULARISE}`, { code: "unsupported" });
}

function isNear(length: number, other: number): boolean {
  return Math.abs(length - other) <= TOLERANCE * Math.abs(other);
}

/** The step is the stated length, unless the coordinates only count blocks, and otherwise their usual gap. */
function axisOf(coordinates: Float64Array, stated: number | undefined, given: number | undefined): Axis {
  const rowsAt = new Map<number, number>();
  for (const coordinate of coordinates) rowsAt.set(coordinate, (rowsAt.get(coordinate) ?? 0) + 1);
  const levels = [...rowsAt].map(([at, rows]) => ({ at, rows })).sort((a, b) => a.at - b.at);
  const gap = usualGap(levels);
  const axis = placed(coordinates, levels, gap === 1 ? 1 : stated ?? gap);
  return given && axis.places.includes(NaN) ? placed(coordinates, levels, given) : axis;
}

/** A coordinate, and how many rows have it. */
interface Level {
  at: number;
  rows: number;
}

/**
 * The median gap between neighbouring levels. A gap counts as often as both its ends have rows, so strays count little.
 */
function usualGap(levels: Level[]): number {
  const gaps = levels.slice(1)
    .map(({ at, rows }, i) => ({ gap: at - levels[i].at, rows: Math.min(rows, levels[i].rows), at }))
    .filter(({ gap, at }) => gap > 1e-9 * Math.abs(at)) // Less is the noise of floating point.
    .sort((a, b) => a.gap - b.gap);
  let half = gaps.reduce((sum, { rows }) => sum + rows, 0) / 2;
  for (const { gap, rows } of gaps) {
    half -= rows;
    if (half <= 0) return gap;
  }
  return 1;
}

/**
 * Walks out both ways from the fullest level. Each level is measured from the last good one, so rounding never adds up.
 */
function placed(coordinates: Float64Array, levels: Level[], step: number): Axis {
  const fullest = levels.reduce((best, level, i) => level.rows > levels[best].rows ? i : best, 0);
  const placeOf = new Map([[levels[fullest].at, 0]]);
  const ends = [levels.slice(0, fullest).reverse(), levels.slice(fullest + 1)].map((side) => {
    let last = levels[fullest].at;
    let rowsBeyond = side.reduce((sum, { rows }) => sum + rows, 0);
    for (const { at, rows } of side) {
      const steps = Math.round((at - last) / step);
      const isFar = Math.abs(steps) > levels.length + 10 && rowsBeyond <= Math.max(1, STRAY_SHARE * coordinates.length);
      rowsBeyond -= rows;
      if (isFar || Math.abs((at - last) / step - steps) > TOLERANCE) continue;
      placeOf.set(at, placeOf.get(last)! + steps);
      last = at;
    }
    return last;
  });
  const [lowest, highest] = ends.map((at) => placeOf.get(at)!);
  return {
    places: coordinates.map((at) => (placeOf.get(at) ?? NaN) - lowest),
    levels: new Map(Array.from(placeOf, ([at, place]) => [place - lowest, at])),
    count: highest - lowest + 1,
    step: highest === lowest ? 0 : rounded((ends[1] - ends[0]) / (highest - lowest)),
  };
}

/** The coordinate of each step, as the file has it wherever a block lies there. */
function stepsOf({ levels, count, step }: Axis): number[] {
  return Array.from({ length: count }, (_, place) => levels.get(place) ?? rounded(levels.get(0)! + place * step));
}

function rounded(length: number): number {
  return Number(length.toPrecision(12));
}

/**
 * How many blocks touch no other on their bench, and do not rest on one that does, as the top of a hill would. `lines`
 * is 0 for a block that is left out.
 */
function countLone(blocks: Int32Array, lines: Int32Array, [nx, ny]: Triple): number {
  function isJoined(block: number): boolean {
    if (block < 0 || lines[block] === 0) return false;
    const x = block % nx;
    const y = Math.floor(block / nx) % ny;
    const touchesAlongX = (x > 0 && lines[block - 1] > 0) || (x < nx - 1 && lines[block + 1] > 0);
    return touchesAlongX || (y > 0 && lines[block - nx] > 0) || (y < ny - 1 && lines[block + nx] > 0);
  }
  return nx * ny === 1 ? 0 : blocks.filter((block) => !isJoined(block) && !isJoined(block - nx * ny)).length;
}

function offGridError(table: Table, column: Column, { places, levels, count, step }: Axis): InputError {
  const strays = places.filter(Number.isNaN).length;
  const others = `${levels.get(0)} to ${levels.get(count - 1)}${step ? ` in steps of ${step}` : ""}`;
  const problem = `the coordinate ${quote(column.text(places.findIndex(Number.isNaN)))} is off the grid, ` +
    `which runs from ${others} in the column ${quote(column.name)}`;
  const line = table.line(places.findIndex(Number.isNaN));
  if (strays <= Math.max(3, STRAY_SHARE * places.length)) {
    return table.origin.error(problem, line, { column: column.name });
  }
  const cause = `so are ${counted(strays - 1, "more row")}, as in a sub-blocked model; ${REGULARISE}`;
  return table.origin.error(`${problem}; ${cause}`, line, { code: "unsupported", column: column.name });
}

/** The error for a model in which most of a sample of blocks have the nearest on their bench at one oblique angle. */
function rotationError(table: Table, [xs, ys, zs]: Float64Array[]): InputError | undefined {
  const angles = Array.from({ length: SAMPLES }, (_, sample) => {
    const i = Math.floor(sample * xs.length / SAMPLES);
    let [nearest, least] = [i, Infinity];
    for (let other = 0; other < xs.length; other++) {
      const distance = (xs[other] - xs[i]) ** 2 + (ys[other] - ys[i]) ** 2;
      if (distance > 0 && distance < least && zs[other] === zs[i]) [nearest, least] = [other, distance];
    }
    return (Math.atan2(ys[nearest] - ys[i], xs[nearest] - xs[i]) * 180 / Math.PI + 360) % 90;
  }).sort((a, b) => a - b);
  const angle = angles[SAMPLES >> 1];
  const agreeing = angles.filter((other) => Math.abs(other - angle) < 1).length;
  if (angle < 0.1 || angle > 89.9 || agreeing < SAMPLES / 2) return undefined;
  const problem = `the model is rotated by about ${Number(angle.toFixed(1))}°, which is not read; export its local ` +
    "coordinates, or name the columns of its blocks' indices with `xyz` and give `blockSize`";
  return table.origin.unsupported(problem);
}

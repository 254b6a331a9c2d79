/** A grid of cells as the figures read it, and the flat views of it that they draw. */
import { checkArray, checkInteger, checkObject, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import type { ClosureFile } from "../../io/closure/read_closure.ts";
import { checkNumbers } from "../drawing/numbers.ts";

/** An image or a block model. Its cells are numbered from 0, with x changing fastest. */
export interface CellGrid {
  /** An image's `[width, height]`, whose top row is first, or a block model's `[nx, ny, nz]`, lowest bench first. */
  size: readonly number[];
  /** Each pixel's brightness, or each block's value. Default: a plain background. */
  values?: ArrayLike<number>;
  /** For a block model, the coordinate of each step along x, y and z, rising evenly. Default: 0, 1, 2, …. */
  axes?: readonly (readonly number[])[];
  /** A block's length along x, y and z, which gives it its shape. Default: the steps of `axes`, or else a cube. */
  blockSize?: readonly number[];
}

/** A plane through a block model: the blocks that have this x, this y or this z. Without `axes`, they count from 0. */
export type SectionPlane = { x: number } | { y: number } | { z: number };

/** A rectangle of numbers, row by row from the top. */
export interface Raster {
  columns: number;
  rows: number;
  data: ArrayLike<number>;
}

/** One direction of a block model. */
export interface GridAxis {
  name: string;
  /** The coordinate of each step. */
  levels: readonly number[];
  /** How long a block is. */
  length: number;
}

/** The cells in one plane, as a raster of their numbers. */
export interface Plane extends Raster {
  /** The axes that run rightwards and upwards. An image has none. */
  axes?: GridAxis[];
  /** Where the plane meets the third axis. */
  place?: { name: string; coordinate: number };
}

const AXES = ["x", "y", "z"];
const MOST_CELLS = 50_000_000;

/** Coordinates are often rounded, so one may miss its place by this share of a block. */
const TOLERANCE = 0.15;

/** A checked grid. */
export class Cells {
  readonly size: readonly number[];
  readonly count: number;
  readonly values?: ArrayLike<number>;
  /** The x, y and z of a block model. */
  readonly axes: GridAxis[];
  /** Each cell's number, where a file gave the cells names. */
  readonly #numbers?: Map<unknown, number>;
  readonly #failure: string;

  constructor(failure: string, given: CellGrid | ClosureFile) {
    checkObject(failure, "the grid", given);
    const grid = "closure" in given ? gridOf(failure, given) : given;
    const { size, values } = grid;
    checkArray(failure, "size", size);
    if (size.length !== 2 && size.length !== 3) throw wrong(failure, "size", size, "[width, height] or [nx, ny, nz]");
    for (const [axis, side] of size.entries()) checkInteger(failure, `size[${axis}]`, side, 1, MOST_CELLS);
    this.count = size.reduce((product, side) => product * side);
    checkInteger(failure, "the number of cells", this.count, 1, MOST_CELLS);
    if (values !== undefined) checkNumbers(failure, "values", values, this.count, "cell");
    this.size = size;
    this.values = values;
    this.axes = axesOf(failure, grid);
    if ("closure" in given && given.closure.values instanceof Map) {
      this.#numbers = new Map(Array.from(given.closure.values.keys(), (id, cell) => [id, cell]));
    }
    this.#failure = failure;
  }

  get isImage(): boolean {
    return this.size.length === 2;
  }

  /** Whether all the cells lie in one plane. */
  get isFlat(): boolean {
    return this.isImage || this.size.includes(1);
  }

  /** For each cell, 1 if the solution holds it. */
  maskOf({ name, elements }: { name: string; elements: readonly unknown[] }): Uint8Array {
    const mask = new Uint8Array(this.count);
    for (const element of elements) {
      const cell = (this.#numbers ? this.#numbers.get(element) : element) as number;
      if (!Number.isInteger(cell) || cell < 0 || cell >= this.count) {
        const need = this.#numbers ? "an item of the file" : `a cell's number, from 0 to ${this.count - 1}`;
        throw wrong(this.#failure, `an element of ${name}`, element, need);
      }
      mask[cell] = 1;
    }
    return mask;
  }

  /** The plane that was asked for. By default, that of a flat model, or the y at which the masks hold most cells. */
  plane(asked: SectionPlane | undefined, masks: Uint8Array[]): Plane {
    if (this.isImage && asked) {
      throw wrong(this.#failure, "section", asked, "none, since only a block model has sections");
    }
    if (this.isImage) return tabulate(this.size[0], this.size[1], (column, row) => column + this.size[0] * row);
    if (asked === undefined) {
      const thin = [1, 0, 2].find((axis) => this.size[axis] === 1);
      return thin === undefined ? this.#section(1, this.#fullestY(masks)) : this.#section(thin, 0);
    }
    const [[name, coordinate] = [], ...others] = Object.entries(asked ?? {});
    const axis = AXES.indexOf(name!);
    const { levels } = this.axes[axis] ?? this.axes[1];
    const step = levels.indexOf(coordinate!);
    if (axis >= 0 && others.length === 0 && step >= 0) return this.#section(axis, step);
    const example = `{ ${AXES[axis] ?? "y"}: ${levels[levels.length >> 1]} }`;
    const need = `one of a block's x, y and z, such as ${example}, which runs from ${levels[0]} to ${levels.at(-1)}`;
    throw wrong(this.#failure, "section", asked, need);
  }

  /** From above, with y growing upwards: an entry for each column of blocks, from its cells, the highest first. */
  plan(entry: (cells: number[]) => number): Raster {
    const [nx, ny, nz] = this.size;
    const columnAt = (x: number, y: number): number[] =>
      Array.from({ length: nz }, (_, i) => x + nx * (y + ny * (nz - 1 - i)));
    return tabulate(nx, ny, (x, row) => entry(columnAt(x, ny - 1 - row)));
  }

  /** The two other axes run rightwards and upwards, in their order. */
  #section(axis: number, position: number): Plane {
    const { size } = this;
    const stride = [1, size[0], size[0] * size[1]];
    const [across, up] = [0, 1, 2].filter((other) => other !== axis);
    const cellAt = (column: number, row: number): number =>
      position * stride[axis] + column * stride[across] + (size[up] - 1 - row) * stride[up];
    const { name, levels } = this.axes[axis];
    const place = { name, coordinate: levels[position] };
    return { ...tabulate(size[across], size[up], cellAt), axes: [this.axes[across], this.axes[up]], place };
  }

  #fullestY(masks: Uint8Array[]): number {
    const [nx, ny] = this.size;
    const held = new Float64Array(ny);
    for (const mask of masks) {
      for (let cell = 0; cell < this.count; cell++) held[Math.floor(cell / nx) % ny] += mask[cell];
    }
    return held.reduce((fullest, cells, y) => cells > held[fullest] ? y : fullest, ny >> 1);
  }
}

/** A file's blocks. A single layer of them, without requirements, is an image. */
function gridOf(failure: string, { closure, grid, axes, blockSize }: ClosureFile): CellGrid {
  if (!grid) {
    throw new InputError(`${failure}: the file has no grid, so its items have no places`, { code: "unsupported" });
  }
  const values = closure.values instanceof Map ? [...closure.values.values()] : closure.values;
  const isImage = grid[2] === 1 && !closure.requires;
  return isImage ? { size: grid.slice(0, 2), values } : { size: grid, values, axes, blockSize };
}

function axesOf(failure: string, { size, axes, blockSize }: CellGrid): GridAxis[] {
  if (size.length === 2) {
    if (axes || blockSize) throw wrong(failure, "size", size, "[nx, ny, nz], to go with `axes` or `blockSize`");
    return [];
  }
  const levels = size.map((count, axis) => axes ? axes[axis] : [...Array(count).keys()]);
  for (const [axis, each] of levels.entries()) checkLevels(failure, `axes[${axis}]`, each, size[axis]);
  // A model that is one block thick shows no length along that axis.
  const longest = Math.max(...levels.map((each) => spacingOf(each) ?? 0)) || 1;
  return AXES.map((name, axis) => {
    const length = blockSize ? blockSize[axis] : spacingOf(levels[axis]) ?? longest;
    if (!Number.isFinite(length) || length <= 0) throw wrong(failure, `blockSize[${axis}]`, length, "a number above 0");
    return { name, levels: levels[axis], length };
  });
}

function checkLevels(failure: string, name: string, levels: readonly number[], count: number): void {
  checkNumbers(failure, name, levels, count, "step");
  const spacing = spacingOf(levels) ?? 1;
  const isInPlace = (level: number, i: number): boolean =>
    Math.abs(level - levels[0] - i * spacing) < TOLERANCE * spacing;
  if (!levels.every(isInPlace)) throw wrong(failure, name, levels, "numbers that rise evenly");
}

/** The distance from one coordinate to the next, if there are several. */
export function spacingOf(levels: readonly number[]): number | undefined {
  return levels.length > 1 ? (levels.at(-1)! - levels[0]) / (levels.length - 1) : undefined;
}

function tabulate(columns: number, rows: number, entry: (column: number, row: number) => number): Raster {
  const data = new Float64Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) data[column + columns * row] = entry(column, row);
  }
  return { columns, rows, data };
}

/** A raster of the same shape, with each entry changed. */
export function mapped({ columns, rows, data }: Raster, change: (entry: number) => number): Raster {
  return tabulate(columns, rows, (column, row) => change(data[column + columns * row]));
}

/** Every `step`-th entry of every `step`-th row. */
export function thinned({ columns, rows, data }: Raster, step: number): Raster {
  return tabulate(Math.ceil(columns / step), Math.ceil(rows / step), (x, y) => data[step * (x + columns * y)]);
}

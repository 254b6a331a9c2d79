/** A grid of cells as the figures read it, and the flat views of it that they draw. */
import { checkArray, checkInteger, checkObject, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import type { ClosureFile } from "../../io/closure/read_closure.ts";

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
    if (values !== undefined) checkValues(failure, values, this.count);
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

  /** For each block, 1 if it and all the blocks above it are worth nothing. */
  air(): Uint8Array {
    const air = new Uint8Array(this.count);
    if (this.isImage) return air;
    const bench = this.size[0] * this.size[1];
    for (let cell = this.count - 1; cell >= 0; cell--) {
      air[cell] = this.values?.[cell] === 0 ? air[cell + bench] ?? 1 : 0;
    }
    return air;
  }

  /** The plane that was asked for. By default, that of a flat model, or the y at which the masks hold most cells. */
  plane(asked: SectionPlane | undefined, masks: Uint8Array[]): Plane {
    if (this.isImage) {
      if (asked !== undefined) {
        throw wrong(this.#failure, "section", asked, "none, since only a block model has sections");
      }
      const [columns, rows] = this.size;
      return tabulate(columns, rows, (column, row) => column + columns * row);
    }
    if (asked === undefined) {
      const thin = [1, 0, 2].find((axis) => this.size[axis] === 1);
      return thin === undefined ? this.#section(1, this.#fullestY(masks)) : this.#section(thin, 0);
    }
    const [[name, coordinate] = [], ...others] = Object.entries(asked ?? {});
    const axis = AXES.indexOf(name!);
    if (axis < 0 || others.length > 0) {
      const { levels } = this.axes[1];
      const need = `an object with one of x, y and z, such as { y: ${levels[levels.length >> 1]} }`;
      throw wrong(this.#failure, "section", asked, need);
    }
    return this.#section(axis, stepAt(this.#failure, this.axes[axis], coordinate!));
  }

  /** Seen from above, with y growing upwards: how many benches down the mask reaches in each column of blocks. */
  depths(mask: Uint8Array): Raster {
    const [nx, ny, nz] = this.size;
    return this.#plan((foot) => {
      let z = 0;
      while (z < nz && !mask[foot + nx * ny * z]) z++;
      return nz - z;
    });
  }

  /** Seen from above: the highest cell of the mask in each column of blocks, or a negative number if it has none. */
  topmost(mask: Uint8Array): Raster {
    const bench = this.size[0] * this.size[1];
    return this.#plan((foot) => {
      let cell = foot + this.count - bench;
      while (cell >= 0 && !mask[cell]) cell -= bench;
      return cell;
    });
  }

  /** An entry for each column of blocks, from the number of its lowest cell. */
  #plan(entry: (foot: number) => number): Raster {
    const [nx, ny] = this.size;
    return tabulate(nx, ny, (x, row) => entry(x + nx * (ny - 1 - row)));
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
  for (const [name, triple] of Object.entries({ axes, blockSize })) {
    if (triple === undefined) continue;
    if (size.length === 2) throw wrong(failure, name, triple, "none, since only a block model has it");
    checkArray(failure, name, triple);
    if (triple.length !== 3) throw wrong(failure, `the length of ${name}`, triple.length, "3, for x, y and z");
  }
  if (size.length === 2) return [];
  const levels = size.map((count, axis) => {
    if (axes) checkLevels(failure, `axes[${axis}]`, axes[axis], count);
    return axes?.[axis] ?? [...Array(count).keys()];
  });
  // A model that is one block thick shows no length along that axis.
  const longest = Math.max(...levels.map((each) => spacingOf(each) ?? 0)) || 1;
  return AXES.map((name, axis) => {
    const length = blockSize ? blockSize[axis] : spacingOf(levels[axis]) ?? longest;
    if (!Number.isFinite(length) || length <= 0) throw wrong(failure, `blockSize[${axis}]`, length, "a number above 0");
    return { name, levels: levels[axis], length };
  });
}

function checkLevels(failure: string, name: string, levels: readonly number[], count: number): void {
  checkArray(failure, name, levels);
  if (levels.length !== count) throw wrong(failure, `the length of ${name}`, levels.length, `${count}, one a step`);
  const spacing = spacingOf(levels) ?? 1;
  const isInPlace = (level: number, i: number): boolean =>
    Number.isFinite(level) && Math.abs(level - levels[0] - i * spacing) < TOLERANCE * spacing;
  if (!levels.every(isInPlace)) throw wrong(failure, name, levels, "numbers that rise evenly");
}

/** The distance from one coordinate to the next, if there are several. */
export function spacingOf(levels: readonly number[]): number | undefined {
  return levels.length > 1 ? (levels.at(-1)! - levels[0]) / (levels.length - 1) : undefined;
}

/** How many steps along an axis the blocks with this coordinate lie. */
function stepAt(failure: string, { name, levels }: GridAxis, coordinate: number): number {
  const step = levels.indexOf(coordinate);
  if (step >= 0) return step;
  const nearest = levels.reduce((a, b) => Math.abs(b - coordinate) < Math.abs(a - coordinate) ? b : a);
  const need = `a block's ${name}, from ${levels[0]} to ${levels.at(-1)}, such as ${nearest}`;
  throw wrong(failure, `section.${name}`, coordinate, need);
}

function checkValues(failure: string, values: ArrayLike<number>, count: number): void {
  if (values?.length !== count) throw wrong(failure, "the length of values", values?.length, `${count}, one a cell`);
  for (let cell = 0; cell < count; cell++) {
    if (!Number.isFinite(values[cell])) throw wrong(failure, `values[${cell}]`, values[cell], "a finite number");
  }
}

/** The height of some rows of cells, in cells' widths, to as many digits as a drawing needs. */
export function scaled(rows: number, aspect: number): number {
  return Number((rows * aspect).toPrecision(8));
}

export function tabulate(columns: number, rows: number, entry: (column: number, row: number) => number): Raster {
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

export function extremes({ data }: Raster): [least: number, greatest: number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < data.length; i++) {
    least = Math.min(least, data[i]);
    greatest = Math.max(greatest, data[i]);
  }
  return [least, greatest];
}

/** One entry for each square of `side` × `side`. Those at the right and the bottom may be cut short. */
export function coarsened({ columns, rows, data }: Raster, side: number, keep: "mean" | "greatest" = "mean"): Raster {
  if (side === 1) return { columns, rows, data };
  return tabulate(Math.ceil(columns / side), Math.ceil(rows / side), (column, row) => {
    const right = Math.min(columns, side * (column + 1));
    const bottom = Math.min(rows, side * (row + 1));
    let sum = 0;
    let greatest = -Infinity;
    for (let y = side * row; y < bottom; y++) {
      for (let x = side * column; x < right; x++) {
        sum += data[x + columns * y];
        greatest = Math.max(greatest, data[x + columns * y]);
      }
    }
    return keep === "greatest" ? greatest : sum / ((right - side * column) * (bottom - side * row));
  });
}

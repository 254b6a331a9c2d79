/** A grid of cells as the figures read it, and the flat views of it that they draw. */
import { checkArray, checkInteger, checkObject, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import type { Shown } from "../drawing/solutions.ts";

/** An image or a block model. Its cells are numbered from 0, with x changing fastest. */
export interface CellGrid {
  /** An image's `[width, height]`, whose top row is first, or a block model's `[nx, ny, nz]`, lowest bench first. */
  size: readonly number[];
  /** Each pixel's brightness, or each block's value. Default: a plain background. */
  values?: ArrayLike<number>;
}

/** A plane through a block model: the blocks that have this x, this y or this z, counted from 0. */
export type SectionPlane = { x: number } | { y: number } | { z: number };

/** A rectangle of numbers, row by row from the top. */
export interface Raster {
  columns: number;
  rows: number;
  data: ArrayLike<number>;
}

/** The cells in one plane, as a raster of their numbers, and what the caption calls that plane. */
export interface Plane extends Raster {
  name: string;
}

const AXES = ["x", "y", "z"];
const MOST_CELLS = 50_000_000;

/** A checked grid. */
export class Cells {
  readonly size: readonly number[];
  readonly count: number;
  readonly values?: ArrayLike<number>;
  readonly #failure: string;

  constructor(failure: string, grid: CellGrid) {
    checkObject(failure, "the grid", grid);
    const { size, values } = grid;
    checkArray(failure, "size", size);
    if (size.length !== 2 && size.length !== 3) throw wrong(failure, "size", size, "[width, height] or [nx, ny, nz]");
    for (const [axis, side] of size.entries()) checkInteger(failure, `size[${axis}]`, side, 1, MOST_CELLS);
    this.count = size.reduce((product, side) => product * side);
    checkInteger(failure, "the number of cells", this.count, 1, MOST_CELLS);
    if (values !== undefined) checkValues(failure, values, this.count);
    this.size = size;
    this.values = values;
    this.#failure = failure;
  }

  get isImage(): boolean {
    return this.size.length === 2;
  }

  /** Whether all the cells lie in one plane. */
  get isFlat(): boolean {
    return this.isImage || this.size[0] === 1 || this.size[1] === 1;
  }

  /** For each cell, 1 if the solution holds it. */
  maskOf({ name, elements }: Shown<unknown>): Uint8Array {
    const mask = new Uint8Array(this.count);
    for (const element of elements) {
      const cell = element as number;
      if (!Number.isInteger(cell) || cell < 0 || cell >= this.count) {
        throw wrong(this.#failure, `an element of ${name}`, element, `a cell's number, from 0 to ${this.count - 1}`);
      }
      mask[cell] = 1;
    }
    return mask;
  }

  /** The plane that was asked for. By default it is the upright one in which the masks hold most cells. */
  plane(asked: SectionPlane | undefined, masks: Uint8Array[]): Plane {
    if (this.isImage) {
      if (asked !== undefined) throw new InputError(`${this.#failure}: only a block model has sections, not an image`);
      const [columns, rows] = this.size;
      return { ...tabulate(columns, rows, (column, row) => column + columns * row), name: "" };
    }
    if (asked === undefined) return this.size[0] === 1 ? this.#section(0, 0) : this.#section(1, this.#fullestY(masks));
    checkObject(this.#failure, "section", asked);
    const [[name, position] = [], ...others] = Object.entries(asked);
    const axis = AXES.indexOf(name!);
    if (axis < 0 || others.length > 0) {
      throw wrong(this.#failure, "section", asked, "one of x, y and z, as in { y: 3 }");
    }
    checkInteger(this.#failure, `section.${name}`, position!, 0, this.size[axis] - 1);
    return this.#section(axis, position!);
  }

  /** Seen from above, with y growing upwards: how many benches down the mask reaches in each column of blocks. */
  depths(mask: Uint8Array): Raster {
    const [nx, ny, nz] = this.size;
    return tabulate(nx, ny, (x, row) => {
      const foot = x + nx * (ny - 1 - row);
      let z = 0;
      while (z < nz && !mask[foot + nx * ny * z]) z++;
      return nz - z;
    });
  }

  /** The two other axes run rightwards and upwards, in their order. */
  #section(axis: number, position: number): Plane {
    const { size } = this;
    const stride = [1, size[0], size[0] * size[1]];
    const [across, up] = [0, 1, 2].filter((other) => other !== axis);
    const cellAt = (column: number, row: number): number =>
      position * stride[axis] + column * stride[across] + (size[up] - 1 - row) * stride[up];
    const bearings = `with ${AXES[across]} to the right and ${AXES[up]} upwards`;
    return { ...tabulate(size[across], size[up], cellAt), name: `${AXES[axis]} = ${position}, ${bearings}` };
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

function checkValues(failure: string, values: ArrayLike<number>, count: number): void {
  if (values?.length !== count) throw wrong(failure, "the length of values", values?.length, `${count}, one a cell`);
  for (let cell = 0; cell < count; cell++) {
    if (!Number.isFinite(values[cell])) throw wrong(failure, `values[${cell}]`, values[cell], "a finite number");
  }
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

/** The mean of each square of `side` × `side` entries. Those at the right and the bottom may be cut short. */
export function coarsened({ columns, rows, data }: Raster, side: number): Raster {
  if (side === 1) return { columns, rows, data };
  return tabulate(Math.ceil(columns / side), Math.ceil(rows / side), (column, row) => {
    const right = Math.min(columns, side * (column + 1));
    const bottom = Math.min(rows, side * (row + 1));
    let sum = 0;
    for (let y = side * row; y < bottom; y++) {
      for (let x = side * column; x < right; x++) sum += data[x + columns * y];
    }
    return sum / ((right - side * column) * (bottom - side * row));
  });
}

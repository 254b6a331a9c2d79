/** The options of `readClosure`, and which of them go together. */

import { checkInteger, checkOptions, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import type { RunOptions } from "../../base/progress.ts";
import { checkOneOf, type Content, type FileOptions, type FurtherFile } from "../content.ts";

/** Options of {@linkcode readClosure}. A column is named by its heading, or by its number from 1. */
export interface ReadClosureOptions extends FileOptions, RunOptions {
  /** What requires what: a sheet whose rows are an item and then those that it requires, or MineLib's `.prec`. */
  requires?: Content | FurtherFile;
  /** The column of `requires` with the item that requires. Default: as the headings say, or with none the first. */
  from?: string | number;
  /** A sheet whose rows are two items and the weight that is paid for taking just one of them. */
  bonds?: Content | FurtherFile;
  /** The column of `bonds` with the weights. Default: the one headed "weight", or with no header the third. */
  bondWeight?: string | number;
  /**
   * Whether a pair that is bonded in several rows has the sum of their weights, or counts once. Default: a question.
   */
  repeats?: "add" | "once";
  /** The column of names. Default: the one that the other files refer to, or that is headed "id" or "name". */
  id?: string | number;
  /** The column of values, or several, of which each item takes its best. Default: the one headed "value". */
  value?: string | number | readonly (string | number)[];
  /**
   * The columns of a block's x, y and z, or of a pixel's x and y. A minus before the third, as in `"-depth"`, says that
   * it runs downwards. Default: those with these headings.
   */
  xyz?: readonly (string | number)[];
  /** Whether the sheet of values has a header. Default: it has one if a row without numbers stands above the values. */
  header?: boolean;
  /** Columns that are to have no role. */
  ignore?: string | readonly string[];
  /**
   * How many blocks there are along x, y and z, or an image's width and height. The values come with x fastest, from
   * the lowest bench up, or from an image's top row down.
   */
  grid?: readonly [number, number, number?];
  /** The steepest slope of a pit's walls, in degrees. It needs `grid`, or a sheet with the columns x, y and z. */
  slope?: number;
  /** How many benches up the slope is followed. Default: as in `slopeRequirements`. */
  benches?: number;
  /** A block's length along x, y and z. Default: as the sheet gives it, or else a cube. */
  blockSize?: readonly [number, number, number];
  /** Makes the values an image, with a bond of this weight between each two pixels that share an edge. */
  smooth?: number;
  /** Is taken from every value, so that only the greys above it are worth having. Default: 0. */
  threshold?: number;
}

type Option = keyof ReadClosureOptions;

const FAILURE = "Cannot read the values";
const FILE_OPTIONS = ["name", "sheet", "decimal", "encoding", "requires", "from", "bonds", "bondWeight", "repeats"];
export const COLUMN_OPTIONS = ["id", "value", "xyz", "header", "ignore"] as const;
const GRID_OPTIONS = ["grid", "slope", "benches", "blockSize", "smooth", "threshold"];
/** Options that mean nothing without another. */
const NEEDS = {
  from: "requires",
  bondWeight: "bonds",
  repeats: "bonds",
  benches: "slope",
  blockSize: "slope",
} as const;

export function checkClosureOptions(options: ReadClosureOptions): void {
  checkOptions(FAILURE, options, [...FILE_OPTIONS, ...COLUMN_OPTIONS, ...GRID_OPTIONS]);
  const { grid, slope, smooth, threshold = 0, xyz, value, header = false, blockSize = [1, 1, 1] } = options;
  for (const [option, needed] of Object.entries(NEEDS)) {
    if (options[option as Option] === undefined || options[needed] !== undefined) continue;
    throw new InputError(`Cannot use \`${option}\` without \`${needed}\``, { code: "unknown-option", option });
  }
  for (const option of ["slope", "bonds"] as const) {
    if (smooth === undefined || options[option] === undefined) continue;
    throw new InputError(`Cannot use \`smooth\` with \`${option}\`: leave one of them out`, { option });
  }
  function check(option: Option, isRight: boolean, need: string): void {
    if (isRight || options[option] === undefined) return;
    throw wrong(FAILURE, `\`${option}\``, options[option], need, { option });
  }
  const hasAxes = (list: unknown): boolean =>
    Array.isArray(list) && (list.length === 3 || (list.length === 2 && slope === undefined));
  const isLength = (length: number): boolean => Number.isFinite(length) && length > 0;
  checkOneOf("repeats", options.repeats, ["add", "once"]);
  check("smooth", smooth === 0 || isLength(smooth!), "a finite number >= 0");
  check("threshold", Number.isFinite(threshold), "a finite number");
  check("header", typeof header === "boolean", "true or false");
  check("value", [value].flat().length > 0, "a column, or several");
  check("xyz", hasAxes(xyz) && new Set(xyz).size === xyz!.length, "three different columns, or two for an image");
  check("grid", hasAxes(grid), "three counts, for x, y and z, or two for an image");
  check("blockSize", hasAxes(blockSize) && blockSize.every(isLength), "three lengths > 0");
  for (const count of grid ?? []) checkInteger(FAILURE, "a count of `grid`", count!, 1, 2 ** 31 - 1);
}

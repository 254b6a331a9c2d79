import { joined } from "../../base/arrays.ts";
import { checkInteger, checkOptions, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { Clock, type RunOptions } from "../../base/progress.ts";
import { counted, listed } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { slopeRequirements } from "../../problems/closures/slope_requirements.ts";
import { type Content, type Document, type FileOptions, type FurtherFile, open, openFurther } from "../content.ts";
import { looksLikeJson } from "../json.ts";
import { jsonMap } from "../json_map.ts";
import { firstCells } from "../name_column.ts";
import { Sheet } from "../sheet.ts";
import type { ClosureDraft, ClosureFormat, ItemPairs, Items, Triple } from "./items.ts";
import { readBonds, readRequirements } from "./link_sheets.ts";
import { looksLikeMineLib, looksLikePrecedences, readPrecedences, readUpit } from "./minelib.ts";
import { looksLikeValueList, readValueList } from "./value_list.ts";
import { readValueSheet } from "./value_sheet.ts";

/** Options of {@linkcode readClosure}. */
export interface ReadClosureOptions extends FileOptions, RunOptions {
  /** What requires what: a sheet whose rows are an item and then those that it requires, or MineLib's `.prec`. */
  requires?: Content | FurtherFile;
  /** A sheet whose rows are two items and the weight that is paid for taking just one of them. */
  bonds?: Content | FurtherFile;
  /** The column of names, by its heading or its number from 1. Default: told from the content. */
  id?: string;
  /** The column of values, likewise. Default: the one headed "value", or the only one with numbers. */
  value?: string;
  /** Columns that do not matter, and need no warning. */
  ignore?: string | readonly string[];
  /** How many blocks there are along x, y and z. Their values come with x fastest, from the lowest bench up. */
  grid?: readonly [number, number, number];
  /** The steepest slope of a pit's walls, in degrees. It needs `grid`, or a sheet with the columns x, y and z. */
  slope?: number;
  /** How many benches up the slope is followed. Default: as in `slopeRequirements`. */
  benches?: number;
  /** A block's length along x, y and z. Default: the steps between the sheet's coordinates, or else a cube. */
  blockSize?: readonly [number, number, number];
}

/** A closure problem, and how it was read. */
export interface ClosureFile {
  /** Ready for `closureProblem`. Where the ids are 0, 1, 2, … in order, every part is a typed array. */
  closure: {
    values: Float64Array | Map<Id, number>;
    requires?: { from: Int32Array | Id[]; to: Int32Array | Id[] };
    bonds?: { from: Int32Array | Id[]; to: Int32Array | Id[]; weight: Float64Array };
  };
  /** The format of the file of values. */
  format: ClosureFormat;
  /** How many blocks there are along x, y and z, where the items are the blocks of a grid. */
  grid?: [number, number, number];
  /** For blocks that came with coordinates: the coordinate of each step of the grid along x, y and z. */
  axes?: [number[], number[], number[]];
  /** Where each item lies, if the sheet says. */
  coordinates?: Map<Id, [number, number]>;
  /** How the files were read, in a sentence. */
  summary: string;
  /** What was assumed or passed over, each with its file and line. */
  warnings: string[];
}

const FAILURE = "Cannot read the values";
const FILE_OPTIONS = ["name", "sheet", "decimal", "requires", "bonds", "id", "value", "ignore"];
const SLOPE_OPTIONS = ["grid", "slope", "benches", "blockSize"];

/**
 * Reads a closure problem. Its values come from a sheet (CSV or `.xlsx`), from MineLib's `.upit`, or one to a line.
 * Its requirements come from a second file, from a column beside the values, or from the slope of a pit. Takes time
 * linear in the size of the files, plus that of sorting the bonds.
 *
 * Rejects with an `InputError`, which names the file, the line and any option that would settle the matter, if a file
 * is malformed, cut short or ambiguous.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { closureProblem, optima } from "@kdiverse/core";
 * import { readClosure } from "@kdiverse/core/io";
 *
 * const values = "Project,Value\nRoad,-4\nMill,7\nDam,-2\n";
 * const { closure } = await readClosure(values, { requires: "Mill,Road\n" });
 * assert.equal(optima(closureProblem(closure)).value, 3);
 * ```
 */
export async function readClosure(content: Content, options: ReadClosureOptions = {}): Promise<ClosureFile> {
  checkClosureOptions(options);
  const { decimal, ignore } = options;
  const clock = new Clock(options);
  const warnings: string[] = [];
  const further = (file: Content | FurtherFile | undefined, name: string) =>
    file === undefined ? undefined : openFurther(file, { name, decimal }, warnings, clock);
  const first = await open({ ...options, content }, warnings, clock);
  const requiresFile = await further(options.requires, "the requirements");
  const bondsFile = await further(options.bonds, "the bonds");

  const draft = readValues(first, [requiresFile, bondsFile], options);
  const { items, format, axes, coordinates } = draft;
  const grid = checkedGrid(draft, options);
  const sources = [
    draft.requires,
    requiresFile && readRequiresFile(requiresFile, draft, options),
    grid && slopeOf(grid, draft, options),
  ].filter((source) => source !== undefined);
  const bonds = bondsFile && readBonds(spacedSheet(bondsFile), items, ignore);
  if (sources.length === 0 && !bonds) throw first.origin.error(nothingLinks(format));

  const requires = sources.length > 0 ? joinLinks(sources) : undefined;
  const closure = {
    values: items.ids ? jsonMap(items.ids.map((id, i) => [id, items.values[i]])) : items.values,
    ...requires && { requires: withIds(requires, items) },
    ...bonds && { bonds: { ...withIds(bonds, items), weight: bonds.weight } },
  };
  const names = [first, requiresFile, bondsFile].flatMap((document) => document?.origin.name ?? []);
  const counts = [
    grid ? `${grid.join(" × ")} blocks` : counted(items.values.length, "item"),
    requires && describeLinks(requires, "requirement"),
    bonds && describeLinks(bonds, "bond"),
  ];
  const summary = `Read ${listed(names, String)} as ${draft.title}: ${counts.filter(Boolean).join(", ")}`;
  const layout = { ...grid && { grid }, ...axes && { axes }, ...coordinates && { coordinates } };
  return { closure, format, ...layout, summary, warnings };
}

function checkClosureOptions(options: ReadClosureOptions): void {
  checkOptions(FAILURE, options, [...FILE_OPTIONS, ...SLOPE_OPTIONS]);
  const { grid, slope } = options;
  if (grid !== undefined) {
    if (!Array.isArray(grid) || grid.length !== 3) throw wrong(FAILURE, "`grid`", grid, "three counts, for x, y and z");
    for (const count of grid) checkInteger(FAILURE, "a count of `grid`", count, 1, 2 ** 31 - 1);
  }
  for (const option of ["benches", "blockSize"] as const) {
    if (options[option] !== undefined && slope === undefined) {
      throw new InputError(`Cannot use \`${option}\` without \`slope\``);
    }
  }
}

function readValues(document: Document, others: (Document | undefined)[], options: ReadClosureOptions): ClosureDraft {
  const { body, origin } = document;
  const isMineLib = typeof body === "string" && looksLikeMineLib(body);
  const sheet = isMineLib ? undefined : spacedSheet(document);
  if (sheet && !looksLikeValueList(sheet, options)) {
    const mentioned = others.flatMap((other) => other ? firstCells(other) : []);
    return readValueSheet(sheet, { ...options, mentioned });
  }
  const column = (["id", "value"] as const).find((option) => options[option] !== undefined);
  if (column) throw origin.error(`\`${column}\` is for a sheet of several columns; leave it out`);
  return sheet ? readValueList(sheet) : readUpit(body as string, origin);
}

function spacedSheet(document: Document): Sheet {
  if (looksLikeJson(document.body)) throw document.origin.error("it is JSON, need a sheet or a file of MineLib");
  return new Sheet(document, { spaced: true });
}

function readRequiresFile(
  document: Document,
  { format, items }: ClosureDraft,
  { ignore }: ReadClosureOptions,
): ItemPairs {
  const { body, origin } = document;
  const isMineLib = typeof body === "string" && looksLikePrecedences(body, format === "minelib");
  return isMineLib ? readPrecedences(body, items, origin) : readRequirements(spacedSheet(document), items, ignore);
}

function checkedGrid(
  { items, grid: found }: ClosureDraft,
  { grid: given, slope }: ReadClosureOptions,
): Triple | undefined {
  const { origin, values } = items;
  if (found && given && found.join() !== given.join()) {
    throw origin.error(`its coordinates span ${found.join(" × ")} blocks, but \`grid\` says ${given.join(" × ")}`);
  }
  const grid = found ?? (given && [...given]);
  if (!grid && slope !== undefined) throw origin.error("`slope` needs `grid`, or the columns x, y and z");
  if (!grid) return undefined;
  const blocks = grid[0] * grid[1] * grid[2];
  if (blocks === values.length) return grid;
  throw origin.error(`it has ${counted(values.length, "value")}, but \`grid\` has ${counted(blocks, "block")}`);
}

function slopeOf(size: Triple, draft: ClosureDraft, options: ReadClosureOptions): ItemPairs | undefined {
  const { slope, benches, blockSize = draft.blockSize } = options;
  if (slope === undefined) return undefined;
  return { ...slopeRequirements({ size, slope, benches, blockSize }), reading: `a slope of ${slope}°` };
}

function nothingLinks(format: ClosureFormat): string {
  if (format === "minelib") return "it has only the blocks' values; give the mine's .prec file as `requires`";
  return "it has only values; give `requires` or `bonds`, or for a pit `grid` and `slope`";
}

function joinLinks(sources: ItemPairs[]): ItemPairs {
  const column = (end: "from" | "to"): Int32Array => sources.map((links) => asColumn(links[end])).reduce(joined);
  const reading = sources.flatMap((links) => links.reading || []).join("; ");
  return { from: column("from"), to: column("to"), reading };
}

function withIds({ from, to }: ItemPairs, { ids }: Items): { from: Int32Array | Id[]; to: Int32Array | Id[] } {
  const named = (column: ArrayLike<number>) => ids ? Array.from(column, (item) => ids[item]) : asColumn(column);
  return { from: named(from), to: named(to) };
}

function asColumn(items: ArrayLike<number>): Int32Array {
  return items instanceof Int32Array ? items : new Int32Array(items);
}

function describeLinks({ from, reading }: ItemPairs, noun: string): string {
  return `${counted(from.length, noun)}${reading ? ` (${reading})` : ""}`;
}

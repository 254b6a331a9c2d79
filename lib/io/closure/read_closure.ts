import { joined } from "../../base/arrays.ts";
import { checkOptions } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { Clock, type RunOptions } from "../../base/progress.ts";
import { counted, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type Content, type Document, type FileOptions, type FurtherFile, open, openFurther } from "../content.ts";
import { looksLikeJson } from "../json.ts";
import { jsonMap } from "../json_map.ts";
import { firstCells } from "../name_column.ts";
import { Origin } from "../origin.ts";
import { Sheet } from "../sheet.ts";
import { applyThreshold, checkedGrid, checkGridOptions, describeGrid, slopeOf, smoothing } from "./grid_options.ts";
import { checkNotPicture, looksLikeMatrix, readImage } from "./image.ts";
import type { ClosureDraft, ClosureFormat, ItemPairs, Items, Triple } from "./items.ts";
import { readBonds, readRequirements } from "./link_sheets.ts";
import { looksLikeMineLib, looksLikePrecedences, readPrecedences, readUpit } from "./minelib.ts";
import { looksLikeValueList, readValueList } from "./value_list.ts";
import { readValueSheet } from "./value_sheet.ts";

/** Options of {@linkcode readClosure}. */
export interface ReadClosureOptions extends FileOptions, RunOptions {
  /** What requires what: a sheet whose rows are an item and then those that it requires, or MineLib's `.prec`. */
  requires?: Content | FurtherFile;
  /** The column of `requires` with the item that requires. Default: told from the headings, or with none the first. */
  from?: string;
  /** A sheet whose rows are two items and the weight that is paid for taking just one of them. */
  bonds?: Content | FurtherFile;
  /** The column of names, by its heading or its number from 1. Default: told from the content. */
  id?: string;
  /** The column of values, likewise. Default: the one headed "value", or the only one with numbers. */
  value?: string;
  /** Columns that do not matter, and need no warning. */
  ignore?: string | readonly string[];
  /**
   * How many blocks there are along x, y and z, or an image's width and height. The values come with x fastest, from the
   * lowest bench up, or from an image's top row down.
   */
  grid?: readonly [number, number, number?];
  /** The steepest slope of a pit's walls, in degrees. It needs `grid`, or a sheet with the columns x, y and z. */
  slope?: number;
  /** How many benches up the slope is followed. Default: as in `slopeRequirements`. */
  benches?: number;
  /** A block's length along x, y and z. Default: the steps between the sheet's coordinates, or else a cube. */
  blockSize?: readonly [number, number, number];
  /** Makes the values an image, with a bond of this weight between each two pixels that share an edge. */
  smooth?: number;
  /** Is taken from every value, so that only the greys above it are worth having. Default: 0. */
  threshold?: number;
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
  /** How many blocks there are along x, y and z, where the items are the cells of a grid. An image has 1 along z. */
  grid?: [number, number, number];
  /** For blocks that came with coordinates: the coordinate of each step of the grid along x, y and z. */
  axes?: [number[], number[], number[]];
  /** A block's length along x, y and z, if the options gave it. */
  blockSize?: readonly [number, number, number];
  /** Where each item lies, if the sheet says. */
  coordinates?: Map<Id, [number, number]>;
  /** How the files were read, in a sentence. */
  summary: string;
  /** What was assumed or passed over, each with its file and line. */
  warnings: string[];
}

const FAILURE = "Cannot read the values";
const FILE_OPTIONS = ["name", "sheet", "decimal", "requires", "from", "bonds", "id", "value", "ignore"];
const GRID_OPTIONS = ["grid", "slope", "benches", "blockSize", "smooth", "threshold"];

/** A sheet of numbers alone may have an id, three coordinates and a value. A wider one is likely an image. */
const MOST_BARE_COLUMNS = 5;

/**
 * Reads a closure problem. Its values come from a sheet (CSV or `.xlsx`), from MineLib's `.upit`, or one to a line.
 * Its requirements come from a second file, from a column beside the values, or from the slope of a pit. With
 * `smooth` it reads a grey image. Takes time linear in the size of the files, plus that of sorting the bonds.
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
  checkOptions(FAILURE, options, [...FILE_OPTIONS, ...GRID_OPTIONS]);
  checkGridOptions(options);
  if (options.from !== undefined && options.requires === undefined) {
    throw new InputError("Cannot use `from` without `requires`");
  }
  const { decimal, ignore } = options;
  const clock = new Clock(options);
  const warnings: string[] = [];
  const further = (file: Content | FurtherFile | undefined, name: string) =>
    file === undefined ? undefined : openFurther(file, { name, decimal }, warnings, clock);
  checkNotPicture(content, new Origin(options.name ?? "the input", warnings));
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
  const bonds = bondsFile ? readBonds(spacedSheet(bondsFile), items, ignore) : smoothing(grid, draft, options);
  if (sources.length === 0 && !bonds) throw first.origin.error(nothingLinks(draft, grid));
  applyThreshold(items, options);

  const requires = sources.length > 0 ? joinLinks(sources) : undefined;
  const closure = {
    values: items.ids ? jsonMap(items.ids.map((id, i) => [id, items.values[i]])) : items.values,
    ...requires && { requires: withIds(requires, items) },
    ...bonds && { bonds: { ...withIds(bonds, items), weight: bonds.weight } },
  };
  const names = [first, requiresFile, bondsFile].flatMap((document) => document?.origin.name ?? []);
  const counts = [
    grid ? describeGrid(grid, options) : counted(items.values.length, "item"),
    requires && describeLinks(requires, "requirement"),
    bonds && describeLinks(bonds, "bond"),
  ];
  const summary = `Read ${listed(names, String)} as ${draft.title}: ${counts.filter(Boolean).join(", ")}`;
  const layout = {
    ...grid && { grid },
    ...axes && { axes },
    ...options.blockSize && { blockSize: options.blockSize },
    ...coordinates && { coordinates },
  };
  return { closure, format, ...layout, summary, warnings };
}

function readValues(document: Document, others: (Document | undefined)[], options: ReadClosureOptions): ClosureDraft {
  const { body, origin } = document;
  const isMineLib = typeof body === "string" && looksLikeMineLib(body);
  const sheet = isMineLib ? undefined : spacedSheet(document);
  if (sheet && !looksLikeValueList(sheet, options)) {
    const isImage = options.smooth !== undefined || options.grid?.length === 2;
    const namesColumns = options.id !== undefined || options.value !== undefined;
    if (!namesColumns && looksLikeMatrix(sheet, isImage ? 2 : MOST_BARE_COLUMNS + 1)) return readImage(sheet);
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
  options: ReadClosureOptions,
): ItemPairs {
  const { body, origin } = document;
  const isMineLib = typeof body === "string" && looksLikePrecedences(body, format === "minelib");
  if (isMineLib && options.from !== undefined) throw origin.error("`from` is for a sheet; leave it out");
  return isMineLib ? readPrecedences(body, items, origin) : readRequirements(spacedSheet(document), items, options);
}

function nothingLinks({ format, coordinates, unused = [] }: ClosureDraft, grid: Triple | undefined): string {
  if (format === "matrix") return "it is a matrix; for an image give `smooth`, the bond between neighbours";
  if (format === "minelib") return "it has only the blocks' values; give the mine's .prec file as `requires`";
  const layout = grid || coordinates ? "" : "`grid` and ";
  const aside = unused.length > 0 ? ` (not used: ${listed(unused, quote)}; head any requirements "requires")` : "";
  return `it has only values${aside}; ` +
    `give \`requires\` or \`bonds\`, or ${layout}\`slope\` for a pit or \`smooth\` for an image`;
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

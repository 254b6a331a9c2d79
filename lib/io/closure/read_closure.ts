import { joined } from "../../base/arrays.ts";
import { exactSum } from "../../base/decimal.ts";
import { Clock } from "../../base/progress.ts";
import { counted, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { imageBonds } from "../../problems/closures/image_bonds.ts";
import { type SlopeRequirements, slopeRequirements } from "../../problems/closures/slope_requirements.ts";
import { type Cells, readCells } from "../cells.ts";
import { type Content, type Document, type FurtherFile, open, openFurther } from "../content.ts";
import { refuseForeign } from "../formats.ts";
import { jsonMap } from "../json_map.ts";
import { readTable, type Table } from "../table.ts";
import { listIn, matrixIn, readList, readMatrix } from "./bare_values.ts";
import { type Bonds, readBonds } from "./bonds.ts";
import type { ClosureDraft, ClosureFormat, ItemPairs, Items, Triple } from "./items.ts";
import { headedTable } from "./links.ts";
import { isMineLib, isPrecedences, readPrecedences, readUpit } from "./minelib.ts";
import { checkClosureOptions, type ReadClosureOptions } from "./options.ts";
import { readRequirementLists, readRequirementTable } from "./requirements.ts";
import { readValueSheet, valueTable } from "./value_sheet.ts";

export type { ReadClosureOptions };

/** A closure problem, and how it was read. */
export interface ClosureFile {
  /** Ready for `closureProblem`. Where the ids are 0, 1, 2, … in order, every part is a typed array. */
  closure: {
    values: Float64Array | Map<Id, number>;
    /** With `slope` and no other requirements, this is the slope's pattern, and the problem is a pit. */
    requires?: { from: Int32Array | Id[]; to: Int32Array | Id[] } | SlopeRequirements;
    bonds?: { from: Int32Array | Id[]; to: Int32Array | Id[]; weight: Float64Array };
  };
  /** The format of the file of values. */
  format: ClosureFormat;
  /** How many blocks there are along x, y and z, where the items are the cells of a grid. An image has 1 along z. */
  grid?: [number, number, number];
  /** For blocks that came with coordinates: the coordinate of each step of the grid along x, y and z. */
  axes?: [number[], number[], number[]];
  /** A block's length along x, y and z, if the options or the sheet gave it. */
  blockSize?: readonly [number, number, number];
  /** Where each item lies, if the sheet says. */
  coordinates?: Map<Id, [number, number]>;
  /** How the files were read, and which columns were not used. */
  summary: string;
  /** Remarks that cannot change the answer, each with its file. */
  warnings: string[];
}

/**
 * Reads a closure problem. Its values come from a sheet (CSV or `.xlsx`), from MineLib's `.upit`, or one to a line.
 * Its requirements come from a second file, from a column beside the values, or from the slope of a pit. With
 * `smooth` it reads a grey image. Takes time linear in the size of the files.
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
  const { decimal, encoding } = options;
  const clock = new Clock(options);
  const warnings: string[] = [];
  const further = async (file: Content | FurtherFile | undefined, name: string) =>
    file === undefined ? undefined : cellsOf(await openFurther(file, { name, decimal, encoding }, warnings, clock));
  const first = cellsOf(await open({ ...options, content }, warnings, clock));
  const requiresFile = await further(options.requires, "the requirements");
  const bondsFile = await further(options.bonds, "the bonds");

  const tables = new Tables(options);
  const references = [requiresFile, bondsFile].flatMap((cells) => cells?.head() ?? []);
  const draft = readValues(first, references, tables, options);
  const { items, format, axes, coordinates } = draft;
  const grid = gridOf(draft, options);
  const blockSize = options.blockSize ?? draft.blockSize;
  const slope = slopeOf(grid, blockSize, options);
  const written = [draft.requires, requiresFile && readRequirements(requiresFile, draft, tables, options)]
    .filter((pairs) => pairs !== undefined);
  const bonds = bondsFile
    ? readBonds(tables.add(headedTable(bondsFile, items) ?? readTable(bondsFile, { header: false })), items, options)
    : smoothing(grid, items, options);
  tables.checkIgnored(first);
  if (!slope && written.length === 0 && !bonds) throw nothingLinks(draft, tables);
  applyThreshold(items, options);

  const pairs = slope && written.length > 0 ? [...written, slope] : written;
  const requires = pairs.length > 0 ? withIds(joinPairs(pairs), items) : slope;
  const closure = {
    values: items.ids ? jsonMap(items.ids.map((id, i) => [id, items.values[i]])) : items.values,
    ...requires && { requires },
    ...bonds && { bonds: { ...withIds(bonds, items), weight: bonds.weight } },
  };
  const names = [first, requiresFile, bondsFile].flatMap((cells) => cells?.origin.name ?? []);
  const parts = [
    describeItems(draft, grid, options),
    slope && `a slope of ${options.slope}°${blockSize ? ` on blocks of ${blockSize.join(" × ")}` : ""}`,
    ...written.map((pairs) => describePairs(pairs, "requirement")),
    bonds && describePairs(bonds, "bond"),
  ];
  const sentences = [`Read ${listed(names, String)} as ${draft.title}: ${parts.filter(Boolean).join(", ")}`];
  const summary = [...sentences, ...tables.leftOut()].join("\n");
  const layout = {
    ...grid && { grid },
    ...axes && { axes },
    ...slope && blockSize && { blockSize },
    ...coordinates && { coordinates },
  };
  return { closure, format, ...layout, summary, warnings };
}

/** The tables of all the files, since the option `ignore` may name a column of any. */
class Tables {
  readonly #all: Table[] = [];
  readonly #ignored: readonly string[];

  constructor({ ignore = [] }: ReadClosureOptions) {
    this.#ignored = [ignore].flat();
  }

  add(table: Table): Table {
    table.use(...this.#ignored.flatMap((name) => table.lookUp(name)));
    this.#all.push(table);
    return table;
  }

  checkIgnored({ origin }: Cells): void {
    const value = this.#ignored.find((name) => this.#all.every((table) => table.lookUp(name).length === 0));
    if (value === undefined) return;
    throw origin.error(`it has no column ${quote(value)}`, undefined, {
      code: "unknown-name",
      option: "ignore",
      value,
    });
  }

  leftOut(): string[] {
    return this.#all.map((table) => table.leftOut()).filter(Boolean);
  }
}

function cellsOf(document: Document): Cells {
  const { body, origin } = document;
  refuseForeign(document);
  if (typeof body === "string" && /^\s*(?:\{\s*"|\[\s*[[{])/.test(body)) {
    throw origin.error("it is JSON, need a sheet or a file of MineLib", undefined, { code: "unsupported" });
  }
  return readCells(document, { spaced: true });
}

function readValues(cells: Cells, references: string[][], tables: Tables, options: ReadClosureOptions): ClosureDraft {
  function refuse(names: (keyof ReadClosureOptions)[]): void {
    const option = names.find((name) => options[name] !== undefined);
    if (!option) return;
    const problem = `\`${option}\` is for a sheet of several columns; leave it out`;
    throw cells.origin.error(problem, undefined, { code: "unknown-option", option });
  }
  if (isMineLib(cells)) {
    refuse(["id", "value", "xyz", "header"]);
    return readUpit(cells);
  }
  const list = listIn(cells, options);
  if (list) {
    refuse(["id", "xyz"]);
    return readList(tables.add(list), options);
  }
  const isImage = options.smooth !== undefined || options.grid?.length === 2;
  const namesColumns = (options.id ?? options.value ?? options.xyz) !== undefined;
  const matrix = isImage && !namesColumns && matrixIn(cells, options);
  if (matrix) return readMatrix(tables.add(matrix));
  return readValueSheet(tables.add(valueTable(cells, options)), references, options);
}

function readRequirements(cells: Cells, draft: ClosureDraft, tables: Tables, { from }: ReadClosureOptions): ItemPairs {
  if (isPrecedences(cells, draft.format === "minelib")) {
    if (from === undefined) return readPrecedences(cells, draft.items);
    throw cells.origin.error("`from` is for a sheet; leave it out", undefined, {
      code: "unknown-option",
      option: "from",
    });
  }
  const table = headedTable(cells, draft.items);
  return table
    ? readRequirementTable(tables.add(table), draft.items, from)
    : readRequirementLists(cells, draft.items, from);
}

/** The grid that the file or the options give, on which they must agree. */
function gridOf({ items, grid: found }: ClosureDraft, { grid: counts, slope }: ReadClosureOptions): Triple | undefined {
  const wrong = (problem: string) => items.origin.error(problem, undefined, { code: "invalid", option: "grid" });
  const given: Triple | undefined = counts && [counts[0], counts[1], counts[2] ?? 1];
  if (found && given && found.join() !== given.join()) {
    throw wrong(`it spans ${found.join(" × ")} blocks, but \`grid\` says ${given.join(" × ")}`);
  }
  const grid = found ?? given;
  if (!grid && slope !== undefined) throw wrong("`slope` needs `grid`, or the columns x, y and z");
  const blocks = grid ? grid[0] * grid[1] * grid[2] : items.values.length;
  if (blocks === items.values.length) return grid;
  throw wrong(`it has ${counted(items.values.length, "value")}, but \`grid\` has ${counted(blocks, "block")}`);
}

function slopeOf(
  size: Triple | undefined,
  blockSize: readonly number[] | undefined,
  { slope, benches }: ReadClosureOptions,
): SlopeRequirements | undefined {
  if (!size || slope === undefined) return undefined;
  return slopeRequirements({ size, slope, ...benches !== undefined && { benches }, ...blockSize && { blockSize } });
}

function smoothing(grid: Triple | undefined, { origin }: Items, { smooth }: ReadClosureOptions): Bonds | undefined {
  if (smooth === undefined) return undefined;
  if (grid?.[2] !== 1) {
    const problem = "`smooth` needs an image: a matrix, the columns x and y, or a list with `grid`";
    throw origin.error(problem, undefined, { code: "invalid", option: "smooth" });
  }
  return { ...imageBonds({ size: grid.slice(0, 2), weight: smooth }), reading: `${smooth} between neighbours` };
}

function nothingLinks({ format, items }: ClosureDraft, tables: Tables): Error {
  const advice = format === "minelib"
    ? "give the mine's .prec file as `requires`"
    : "give `requires` or `bonds`, or `slope` for a pit, or `smooth` for an image";
  const problem = [`it has only values; ${advice}`, ...tables.leftOut()].join("\n");
  return items.origin.error(problem, undefined, { code: "invalid" });
}

function applyThreshold({ values, origin }: Items, { smooth, threshold }: ReadClosureOptions): void {
  if (threshold === undefined && smooth !== undefined && values.every((value) => value >= 0)) {
    const middle = (values.reduce((a, b) => Math.min(a, b)) + values.reduce((a, b) => Math.max(a, b))) / 2;
    throw origin.ambiguous("no value is negative, so the whole image would be best", [
      { options: { threshold: Number(middle.toPrecision(3)) }, when: "to part it halfway between its extremes" },
      { options: { threshold: 0 }, when: "to take the values as they are" },
    ]);
  }
  if (!threshold) return;
  for (let i = 0; i < values.length; i++) {
    // In floating point, 0.3 − 0.1 is not 0.2. Halves, like whole numbers, are exact.
    const isExact = Number.isSafeInteger(2 * values[i]) && Number.isSafeInteger(2 * threshold);
    values[i] = isExact ? values[i] - threshold : exactSum([values[i], -threshold], "Cannot read the values");
  }
}

function joinPairs(sources: ItemPairs[]): ItemPairs {
  const column = (end: "from" | "to"): Int32Array => sources.map((pairs) => asColumn(pairs[end])).reduce(joined);
  return { from: column("from"), to: column("to") };
}

function withIds({ from, to }: ItemPairs, { ids }: Items): { from: Int32Array | Id[]; to: Int32Array | Id[] } {
  const named = (column: ArrayLike<number>) => ids ? Array.from(column, (item) => ids[item]) : asColumn(column);
  return { from: named(from), to: named(to) };
}

function asColumn(items: ArrayLike<number>): Int32Array {
  return items instanceof Int32Array ? items : new Int32Array(items);
}

function describeItems({ items, air }: ClosureDraft, grid: Triple | undefined, { smooth }: ReadClosureOptions): string {
  if (!grid) return counted(items.values.length, "item");
  const size = smooth === undefined ? `${grid.join(" × ")} blocks` : `${grid[0]} × ${grid[1]} pixels`;
  return air ? `${size} (${air.toLocaleString("en-US")} not listed, each of value 0)` : size;
}

function describePairs({ from, reading }: ItemPairs, noun: string): string {
  return `${counted(from.length, noun)}${reading ? ` (${reading})` : ""}`;
}

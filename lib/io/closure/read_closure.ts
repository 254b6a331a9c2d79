import { joined } from "../../base/arrays.ts";
import { Clock } from "../../base/progress.ts";
import { counted, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type SlopeRequirements, slopeRequirements } from "../../problems/closures/slope_requirements.ts";
import { type Cells, readCells } from "../cells.ts";
import { type Content, type Document, type FurtherFile, open, openFurther } from "../content.ts";
import { refuseForeign } from "../formats.ts";
import { jsonMap } from "../json_map.ts";
import type { Table } from "../table.ts";
import { listIn, matrixIn, readBareValues, readPlainList } from "./bare_values.ts";
import { readBonds } from "./bonds.ts";
import { applyThreshold, gridOf, smoothing } from "./grid.ts";
import type { ClosureDraft, ClosureFormat, ItemPairs, Items, Triple } from "./items.ts";
import { linkTable } from "./links.ts";
import { isPrecedences, readPrecedences, readUpit } from "./minelib.ts";
import { checkClosureOptions, COLUMN_OPTIONS, type ReadClosureOptions } from "./options.ts";
import { readRequirements } from "./requirements.ts";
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
  const first = await open({ ...options, content }, warnings, clock);
  const requiresFile = await further(options.requires, "the requirements");
  const bondsFile = await further(options.bonds, "the bonds");

  // The option `ignore` may name a column of any file.
  const ignored = [options.ignore ?? []].flat();
  const tables: Table[] = [];
  function add(table: Table): Table {
    table.ignore(ignored);
    tables.push(table);
    return table;
  }
  const references = [requiresFile, bondsFile].flatMap((cells) => cells?.head() ?? []);
  const draft = readValues(first, references, add, options);
  const { items, format, axes, coordinates } = draft;
  const grid = gridOf(draft, options);
  const blockSize = options.blockSize ?? draft.blockSize;
  const slope = grid && options.slope !== undefined
    ? slopeRequirements({ size: grid, slope: options.slope, benches: options.benches, blockSize })
    : undefined;
  const listedPairs = requiresFile && requirementsIn(requiresFile, draft, add, options.from);
  const written = [draft.requires, listedPairs].filter((pairs) => pairs !== undefined);
  const bonds = bondsFile
    ? readBonds(add(linkTable(bondsFile, items)), items, options)
    : smoothing(grid, items, options);
  const unknown = ignored.find((name) => tables.every((table) => table.lookUp(name).length === 0));
  const fault = { code: "unknown-name", option: "ignore", value: unknown } as const;
  if (unknown !== undefined) throw first.origin.error(`it has no column ${quote(unknown)}`, undefined, fault);
  const leftOut = tables.map((table) => table.leftOut()).filter(Boolean);
  if (!slope && written.length === 0 && !bonds) throw onlyValues(first, format, leftOut);
  applyThreshold(items, options);

  const requires = written.length > 0 ? withIds([...written, ...slope ? [slope] : []], items) : slope;
  const closure = {
    values: items.ids ? jsonMap(items.ids.map((id, i) => [id, items.values[i]])) : items.values,
    ...requires && { requires },
    ...bonds && { bonds: { ...withIds([bonds], items), weight: bonds.weight } },
  };
  const names = [first, requiresFile, bondsFile].flatMap((cells) => cells?.origin.name ?? []);
  const parts = [
    describeItems(draft, grid, options),
    slope && `a slope of ${options.slope}°${blockSize ? ` on blocks of ${blockSize.join(" × ")}` : ""}`,
    ...written.map((pairs) => describePairs(pairs, "requirement")),
    bonds && describePairs(bonds, "bond"),
  ];
  const read = `Read ${listed(names, String)} as ${draft.title}: ${parts.filter(Boolean).join(", ")}`;
  const layout = {
    ...grid && { grid },
    ...axes && { axes },
    ...slope && blockSize && { blockSize },
    ...coordinates && { coordinates },
  };
  return { closure, format, ...layout, summary: [read, ...leftOut].join("\n"), warnings };
}

/** Gives a table its ignored columns, and keeps it for the summary. */
type AddTable = (table: Table) => Table;

function cellsOf(document: Document): Cells {
  refuseForeign(document);
  if (typeof document.body === "string" && /^\s*(?:\{\s*"|\[\s*[[{])/.test(document.body)) {
    throw document.origin.unsupported("it is JSON, need a sheet or a file of MineLib");
  }
  return readCells(document, { spaced: true });
}

function readValues(
  document: Document,
  references: string[][],
  add: AddTable,
  options: ReadClosureOptions,
): ClosureDraft {
  const columnOptions = COLUMN_OPTIONS.filter((name) => options[name] !== undefined);
  const plain = columnOptions.length === 0 && !options.decimal && readPlainList(document);
  if (plain) return plain;
  function refuse(...names: string[]): void {
    const option = columnOptions.find((name) => names.includes(name));
    if (option) throw document.origin.needless(option, "it has no columns to choose from");
  }
  const cells = cellsOf(document);
  const pit = readUpit(cells);
  if (pit) {
    refuse("id", "xyz", "value", "header");
    return pit;
  }
  const list = listIn(cells, options);
  if (list) {
    refuse("id", "xyz");
    for (const name of [options.value ?? []].flat()) list.named(name, "value");
    return readBareValues(add(list), "list");
  }
  const isImage = options.smooth !== undefined || options.grid?.length === 2;
  const matrix = isImage && (options.id ?? options.value ?? options.xyz) === undefined && matrixIn(cells, options);
  if (matrix) return readBareValues(add(matrix), "matrix");
  const table = add(valueTable(cells, options));
  const hasNoLinks = !table.hasHeader && references.length === 0 && (options.slope ?? options.smooth) === undefined;
  if (hasNoLinks) throw onlyValues(document, "sheet");
  return readValueSheet(table, references, options);
}

function requirementsIn(cells: Cells, { items, format }: ClosureDraft, add: AddTable, from?: Id): ItemPairs {
  if (!isPrecedences(cells, format === "minelib")) return readRequirements(add(linkTable(cells, items)), items, from);
  if (from !== undefined) throw cells.origin.needless("from", "it is MineLib's, so it has no columns to choose from");
  return readPrecedences(cells, items);
}

function onlyValues({ origin }: Document, format: ClosureFormat, notes: string[] = []): Error {
  const advice = format === "minelib"
    ? "give the mine's .prec file as `requires`"
    : "give `requires` or `bonds`, or `slope` for a pit, or `smooth` for an image";
  return origin.error([`it has only values; ${advice}`, ...notes].join("\n"), undefined, { code: "invalid" });
}

/** The pairs of all these sources in two columns, by the ids of their items. */
function withIds(sources: ItemPairs[], { ids }: Items): { from: Int32Array | Id[]; to: Int32Array | Id[] } {
  const [from, to] = (["from", "to"] as const).map((end) => {
    const column = sources.map(({ [end]: items }) => items instanceof Int32Array ? items : new Int32Array(items))
      .reduce(joined);
    return ids ? Array.from(column, (item) => ids[item]) : column;
  });
  return { from, to };
}

function describeItems({ items, air }: ClosureDraft, grid: Triple | undefined, { smooth }: ReadClosureOptions): string {
  if (!grid) return counted(items.values.length, "item");
  const size = smooth === undefined ? `${grid.join(" × ")} blocks` : `${grid[0]} × ${grid[1]} pixels`;
  return air ? `${size} (${counted(air, "is", "are")} not listed, and worth 0)` : size;
}

function describePairs({ from, reading }: ItemPairs, noun: string): string {
  return `${counted(from.length, noun)}${reading ? ` (${reading})` : ""}`;
}

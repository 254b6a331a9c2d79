/** A sheet with a row for each item: its name, its value, and perhaps its coordinates and what it requires. */

import { listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { aliases } from "../aliases.ts";
import type { Cells } from "../cells.ts";
import type { Column } from "../column.ts";
import { isNumber } from "../numbers.ts";
import { readTable, type Table } from "../table.ts";
import { gslibHeader } from "./bare_values.ts";
import { blockModel } from "./block_model.ts";
import { type ClosureDraft, isAmount, Items } from "./items.ts";
import type { ReadClosureOptions } from "./options.ts";
import { requirementsBeside, takeRequirementColumns } from "./requirements.ts";
import { askForAxes, bestValues, takeAxes, takeNames, takeValues } from "./value_columns.ts";
import { LENGTHS, NAME, VALUE } from "./vocabulary.ts";

/** Vulcan describes its columns in rows below the header. */
const VULCAN_ROW = /^Variable (?:descriptions|types|defaults):$/;

/** The header is the first row with a heading that is known or that an option names, or else a row of text. */
export function valueTable(cells: Cells, { header, id, value, xyz }: ReadClosureOptions): Table {
  const given = [id ?? [], value ?? [], xyz ?? []].flat().map(String);
  const named = aliases(...given.filter((name) => !isNumber(name)));
  const isText = (row: string[]): boolean => row.filter(Boolean).length > 1 && !row.some(isAmount);
  const isKnown = (row: string[]): boolean =>
    (row.length > 1 && NAME.has(row[0])) || row.some(named.has) || (isText(row) && row.some(VALUE.has));
  const head = cells.head();
  const described = head.findLastIndex(([label]) => VULCAN_ROW.test(label));
  if (described > 0) return readTable(cells, { header: { headings: head[0], first: described + 1 } });
  return readTable(cells, { header: header ?? gslibHeader(cells) ?? (head.some(isKnown) ? isKnown : isText) });
}

/** `references` are the first rows of the other files. */
export function readValueSheet(table: Table, references: string[][], options: ReadClosureOptions): ClosureDraft {
  const { slope, smooth, grid, id } = options;
  if (table.size === 0) throw table.origin.error("it has no values");
  const givenNames = id === undefined ? undefined : table.named(id, "id");
  const axes = takeAxes(table, options);
  const [x, y, z] = axes;
  const isGrid = x && (smooth === undefined ? z && (slope !== undefined || grid) : y);
  if (!isGrid && slope !== undefined) {
    // With `grid`, the rows are in the order of a list, unless some columns could be coordinates.
    const question = askForAxes(table, axes, options);
    if (!grid || (x && y) || question.fixes!.length > 0) throw question;
  }
  const lengths = isGrid ? LENGTHS.map((aliases) => table.take({ what: "a block's size", aliases })) : [];
  const links = takeRequirementColumns(table);
  const columns = takeValues(table, options);
  const values = bestValues(columns);
  const source = listed(columns, ({ name }) => quote(name));
  const reading = columns.length > 1 ? `the best of the columns ${source}` : `values from the column ${source}`;

  if (isGrid || slope !== undefined) {
    checkNoNames(table, givenNames, links, references.length > 0);
    const title = `a sheet of ${smooth === undefined ? "blocks" : "pixels"} (${reading})`;
    if (!isGrid) return { format: "sheet", title, items: new Items(table.origin, values) };
    const given = slope === undefined ? [] : options.blockSize; // Pixels need not touch, as blocks must.
    const isDepth = String(options.xyz?.[2]).startsWith("-");
    const { blocks, ...model } = blockModel(table, axes, { lengths, given, isDepth });
    const items = new Items(table.origin, new Float64Array(model.grid[0] * model.grid[1] * model.grid[2]));
    for (let i = 0; i < blocks.length; i++) items.values[blocks[i]] = values[i];
    return { format: "sheet", title, items, ...model, air: items.values.length - blocks.length };
  }
  const names = givenNames ?? takeNames(table, [...references, links.flatMap((column) => column.distinct(20))]);
  const items = new Items(table.origin, values, names);
  const requires = requirementsBeside(table, links, items);
  const up = y ?? z;
  const coordinates = x && up && placesOf(items, x, up);
  return { format: "sheet", title: `a sheet (${reading})`, items, requires, coordinates };
}

/** The blocks of a grid go by their places. Names in other rows or files would be taken for those. */
function checkNoNames(table: Table, given: Column | undefined, links: Column[], hasReferences: boolean): void {
  const problem = "the blocks of a grid are numbered by their places";
  if (given) throw table.origin.needless("id", `${problem}, so they have no names`);
  const columns = [...links, ...hasReferences ? table.matching(NAME) : []];
  if (columns.length === 0) return;
  const ignore = columns.map(({ name }) => name);
  const fix = { options: { ignore }, when: "if nothing refers to a block but by x + nx * (y + ny * z)" };
  throw table.question(`${problem}, and not as these columns say`, [fix], columns);
}

function placesOf({ ids }: Items, x: Column, y: Column): Map<Id, [number, number]> {
  const [xs, ys] = [x, y].map((column) => column.numbers("the coordinate"));
  return new Map(Array.from(xs, (_, i) => [ids?.[i] ?? i, [xs[i], ys[i]]]));
}

/** A sheet with a row for each item: its name, its value, and perhaps its coordinates and what it requires. */

import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type Field, FieldLedger } from "../fields.ts";
import { headerAbove, tableFrom } from "../header_row.ts";
import { column, HEADER_DEPTH, isTitle, type Table, withoutTotal, wordsOf } from "../headings.ts";
import { kindOf } from "../kinds.ts";
import { NAME, takeNames } from "../name_column.ts";
import { toId } from "../names.ts";
import { isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Sheet } from "../sheet.ts";
import { blockModel } from "./block_model.ts";
import { type ClosureDraft, isAmount, Items, readValue, withoutCurrency } from "./items.ts";
import { requirementsBeside, takeLinkColumns } from "./link_columns.ts";
import { AXES, COST, PLAINLY_VALUE, VALUE } from "./vocabulary.ts";

export interface ValueSheetOptions {
  id?: string;
  value?: string;
  ignore?: string | readonly string[];
  /** With any of these the items are blocks or pixels, whose coordinates then say where they lie. */
  slope?: number;
  smooth?: number;
  grid?: unknown;
  /** Names that the other files use. */
  mentioned: Iterable<string>;
}

export function readValueSheet(sheet: Sheet, options: ValueSheetOptions): ClosureDraft {
  const { origin } = sheet;
  const table = valueTable(sheet);
  const lines = table.body.map(({ line }) => line);
  const fields = FieldLedger.ofTable(table, origin, options);
  const { names, amounts, axes, links } = takeColumns(fields, options, sheet);

  const numbers = sheet.numbers([amounts, ...axes].flatMap((field) => field?.values.map(withoutCurrency) ?? []));
  const values = Float64Array.from(amounts.values, (cell, i) => readValue(cell, numbers, origin, lines[i]));
  const [x, y, z] = axes.map((axis) => axis?.values.map((cell, i) => numbers.read(cell, "the coordinate", lines[i])));
  const valuesFrom = `values from ${fields.describe(amounts)}`;
  const isUnknown = options.value === undefined && isText(amounts.name) && !VALUE.test(wordsOf(amounts.name));
  if (isUnknown && values.every((value) => value >= 0)) {
    origin.warn(`${fields.describe(amounts)} was taken for the values, and none is negative, as a cost must be`);
  }
  const areBlocks = options.slope !== undefined || options.grid !== undefined;
  const arePixels = options.smooth !== undefined;
  if (x && ((areBlocks && z) || (arePixels && y))) {
    if (links.length > 0) throw origin.error(`${fields.describe(links[0])} cannot go with a grid`);
    fields.close();
    const flat = x.map(() => 0);
    const draft = blockModel([x, y ?? flat, z ?? flat], values, lines, origin);
    return { ...draft, title: `a sheet of ${arePixels ? "pixels" : "blocks"} (${valuesFrom})` };
  }
  if (options.slope !== undefined && x && y) {
    throw origin.error('it has the columns x and y, but none for the height; head that "z", with z running upwards');
  }

  const ids = names?.values.map(toId);
  if (names) pointOutSum(names.values.at(-1)!, values, lines, origin);
  const items = new Items(origin, values, ids, lines);
  const requires = requirementsBeside(links, fields, items, lines);
  const unused = fields.unused.map(({ name }) => name);
  fields.close();
  const place = (i: number): [Id, [number, number]] => [ids?.[i] ?? i, [x![i], (y ?? z)![i]]];
  return {
    format: "sheet",
    title: `a sheet (${valuesFrom})`,
    items,
    requires,
    unused,
    coordinates: x && (y ?? z) ? new Map(lines.map((_, i) => place(i))) : undefined,
  };
}

/** A row of totals may be labelled in any language. A name with a digit is more likely an item's. */
function pointOutSum(lastName: string, values: Float64Array, lines: number[], origin: Origin): void {
  const last = values[values.length - 1];
  const sum = values.subarray(0, -1).reduce((a, b) => a + b, 0);
  if (values.length < 4 || /\d/.test(lastName) || Math.abs(sum - last) >= 1e-9 * Math.abs(last)) return;
  origin.warn(`${quote(lastName)} was taken for an item; if it adds up the rows above, call it "Total"`, lines.at(-1));
}

/** The header is the fullest row above the first row of amounts. It may have an amount itself, such as a year. */
function valueTable(sheet: Sheet): Table {
  const { origin } = sheet;
  const rows = withoutTotal(sheet.rows(), origin);
  const isWordOverAmounts = (cell: string, j: number, i: number): boolean => {
    const below = column(rows.slice(i + 1, i + HEADER_DEPTH), j);
    return isText(withoutCurrency(cell)) && below.length > 1 && below.every(isAmount);
  };
  const first = rows.findIndex((row, i) => {
    return !isTitle(row) && row.cells.some(isAmount) && !row.cells.some((cell, j) => isWordOverAmounts(cell, j, i));
  });
  if (first < 0) throw origin.error("need rows of a name and a value, or one value a line", rows[0]?.line);
  const isHeading = (cell: string): boolean => NAME.test(wordsOf(cell)) || VALUE.test(wordsOf(cell));
  return tableFrom(rows, headerAbove(rows, first, isHeading), first, origin);
}

interface ValueColumns {
  names?: Field;
  amounts: Field;
  /** For x, y and z. */
  axes: (Field | undefined)[];
  links: Field[];
}

function takeColumns(fields: FieldLedger, options: ValueSheetOptions, { origin }: Sheet): ValueColumns {
  const fits = (values: string[]): boolean => values.filter(isAmount).length >= values.length / 2;
  const role = { what: "the values", option: "value", given: options.value, fits };
  const given = options.id === undefined ? undefined : fields.named(options.id);
  const headed = fields.take({
    ...role,
    fits: (values) => values.some(isAmount),
    headings: [/^(?:net )?value$/, PLAINLY_VALUE],
  });
  const axes = AXES.map((heading) => fields.take({ what: "a coordinate", fits, headings: [heading] }));
  const links = takeLinkColumns(fields);

  // The last column of numbers is kept for the values, and a column of measurements names nothing.
  const numeric = fields.candidates({ fits });
  function couldName(values: string[], field: Field): boolean {
    if (!numeric.includes(field)) return true;
    const isKept = headed === undefined && (field === numeric.at(-1) || VALUE.test(wordsOf(field.name)));
    return !isKept && (field.index === 0 || NAME.test(wordsOf(field.name)) || kindOf(values) === "index");
  }
  const names = given ?? takeNames(fields, { fits: couldName, mentioned: options.mentioned });
  const amounts = headed ?? fields.take(role);
  if (!amounts) throw origin.error("no column holds the values; name one with `value`");
  if (options.value === undefined && !headed && COST.test(wordsOf(amounts.name))) {
    throw origin.error(
      `${fields.describe(amounts)} reads as a cost, but high values are best; make costs negative, ` +
        `and then say \`value: ${JSON.stringify(amounts.name)}\``,
    );
  }
  return { names, amounts, axes, links };
}

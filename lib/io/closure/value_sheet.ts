/** A sheet with a row for each item: its name, its value, and perhaps its coordinates and what it requires. */

import type { Id } from "../../graph/ids.ts";
import { type Field, Fields } from "../fields.ts";
import { headerAbove, tableFrom } from "../header_row.ts";
import { column, HEADER_DEPTH, isTitle, type Table, withoutTotal, wordsOf } from "../headings.ts";
import { kindOf } from "../kinds.ts";
import { NAME, takeNames } from "../name_column.ts";
import { toId } from "../names.ts";
import { isText } from "../numbers.ts";
import type { Sheet } from "../sheet.ts";
import { blockModel } from "./block_model.ts";
import { type ClosureDraft, isAmount, type ItemPairs, Items, readValue, withoutCurrency } from "./items.ts";
import { REQUIRED } from "./link_sheets.ts";

export interface ValueSheetOptions {
  id?: string;
  value?: string;
  ignore?: string | readonly string[];
  /** Whether the items are blocks, whose coordinates then say where they lie. */
  areBlocks: boolean;
  /** Names that the other files use. */
  mentioned: Iterable<string>;
}

const VALUE = /\b(?:values?|net|npv|profit|ebv|worth|wert|valeur|valor|valore|waarde)\b/;
/** Half of a value, or one whose sign is the wrong way round. */
const COST = /\b(?:costs?|price|loss|penalty|expenses?|kosten|couts?|coste|costo|custo)\b/;
const AXES = [
  /^(?:i?x|xc|x (?:cent\w+|coord\w*)|centroid x|east(?:ing)?|lon(?:gitude)?)$/,
  /^(?:i?y|yc|y (?:cent\w+|coord\w*)|centroid y|north(?:ing)?|lat(?:itude)?)$/,
  /^(?:i?z|zc|z (?:cent\w+|coord\w*)|centroid z|elev(?:ation)?|rl)$/,
];

export function readValueSheet(sheet: Sheet, options: ValueSheetOptions): ClosureDraft {
  const { origin } = sheet;
  const table = valueTable(sheet);
  const lines = table.body.map(({ line }) => line);
  const fields = Fields.ofTable(table, origin, options);
  const { names, amounts, axes, required } = takeColumns(fields, options, sheet);

  const numbers = sheet.numbers([amounts, ...axes].flatMap((field) => field?.values.map(withoutCurrency) ?? []));
  const values = Float64Array.from(amounts.values, (cell, i) => readValue(cell, numbers, origin, lines[i]));
  const [x, y, z] = axes.map((axis) => axis?.values.map((cell, i) => numbers.read(cell, "the coordinate", lines[i])));
  const valuesFrom = `values from ${fields.describe(amounts)}`;
  if (options.areBlocks && x && z) {
    if (required.length > 0) throw origin.error(`${fields.describe(required[0])} cannot go with a slope`);
    fields.close();
    const draft = blockModel([x, y ?? x.map(() => 0), z], values, lines, origin);
    return { ...draft, title: `${draft.title} (${valuesFrom})` };
  }
  fields.close();

  const ids = names?.values.map(toId);
  const items = new Items(origin, values, ids, lines);
  const place = (i: number): [Id, [number, number]] => [ids?.[i] ?? i, [x![i], (y ?? z)![i]]];
  return {
    format: "sheet",
    title: `a sheet (${valuesFrom})`,
    items,
    requires: required.length > 0 ? requirementsIn(required, items, lines) : undefined,
    coordinates: x && (y ?? z) ? new Map(lines.map((_, i) => place(i))) : undefined,
  };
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
  required: Field[];
}

function takeColumns(fields: Fields, options: ValueSheetOptions, { origin }: Sheet): ValueColumns {
  const fits = (values: string[]): boolean => values.filter(isAmount).length >= values.length / 2;
  const role = { what: "the values", option: "value", given: options.value, fits };
  const given = options.id === undefined ? undefined : fields.named(options.id);
  const headed = fields.take({
    ...role,
    fits: (values) => values.some(isAmount),
    headings: [/^(?:net )?value$/, VALUE],
  });
  const axes = AXES.map((heading) => fields.take({ what: "a coordinate", fits, headings: [heading] }));
  const required = fields.candidates({ headings: [REQUIRED] });
  fields.use(...required);

  // The last column of numbers is kept for the values, and a column of measurements names nothing.
  const numeric = fields.candidates({ fits });
  function couldName(values: string[], field: Field): boolean {
    if (!numeric.includes(field)) return true;
    const isKept = headed === undefined && field === numeric.at(-1);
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
  return { names, amounts, axes, required };
}

function requirementsIn(columns: Field[], items: Items, lines: number[]): ItemPairs {
  const from: number[] = [];
  const to: number[] = [];
  for (const [item, line] of lines.entries()) {
    for (const required of columns.flatMap(({ values }) => items.allIn(values[item], items.origin, line))) {
      from.push(item);
      to.push(required);
    }
  }
  return { from, to };
}

/** Requirements that stand beside the values, in columns such as "requires" or "required by". */

import { listed, quote } from "../../base/text.ts";
import type { Field, FieldLedger } from "../fields.ts";
import { wordsOf } from "../headings.ts";
import { kindOf } from "../kinds.ts";
import { holdsDates } from "../name_column.ts";
import { isMissing, isText } from "../numbers.ts";
import type { ItemPairs, Items } from "./items.ts";
import { NEEDED_AMOUNT, REQUIRED, REQUIRER } from "./vocabulary.ts";

/** Numbers under "staff required" or "blocks" are amounts, even where the items are numbered. */
export function takeLinkColumns(fields: FieldLedger): Field[] {
  const columns = fields.unused.filter((field) => {
    const { name, values } = field;
    const words = wordsOf(name);
    const isAmount = (NEEDED_AMOUNT.test(words) || words === "blocks") && !values.some(isText);
    return (REQUIRED.test(words) || REQUIRER.test(words)) && !isAmount && !holdsDates(field);
  });
  fields.use(...columns);
  return columns;
}

/** The requirements in these columns, if there are any. `lines` has each item's line. */
export function requirementsBeside(
  columns: Field[],
  fields: FieldLedger,
  items: Items,
  lines: number[],
): ItemPairs | undefined {
  checkNoneForgotten(fields, items);
  if (columns.length === 0) return undefined;
  const from: number[] = [];
  const to: number[] = [];
  for (const { name, values } of columns) {
    const isTurned = !REQUIRED.test(wordsOf(name));
    for (const [item, line] of lines.entries()) {
      for (const other of items.allIn(values[item], items.origin, line)) {
        from.push(isTurned ? other : item);
        to.push(isTurned ? item : other);
      }
    }
  }
  return { from, to, reading: `from ${listed(columns, ({ name }) => quote(name))}` };
}

/** A column that names other items may hold requirements under any heading, but then nothing shows which way they run. */
function checkNoneForgotten(fields: FieldLedger, items: Items): void {
  const namesOthers = (cell: string, item: number): boolean =>
    items.namesIn(cell).every((name) => ![-1, item].includes(items.find(name)));
  function fits(values: string[]): boolean {
    // Numbers may be amounts. They look like items if all are, and some rows have none, as some item requires nothing.
    const areItems = (): boolean => values.every((cell, item) => isMissing(cell) || namesOthers(cell, item));
    if (kindOf(values) === "numbers") return values.some(isMissing) && areItems();
    return values.filter((cell, item) => isText(cell) && namesOthers(cell, item)).length >
      values.filter(isText).length / 2;
  }
  const [forgotten] = fields.candidates({ fits });
  if (!forgotten) return;
  throw items.origin.error(
    `${fields.describe(forgotten)} names items; head it "requires" or "required by", ` +
      `or say \`ignore: ${quote(forgotten.name)}\``,
  );
}

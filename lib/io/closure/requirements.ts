/** Requirements, from a sheet of their own or from columns beside the values. */

import { listed, quote } from "../../base/text.ts";
import type { Column } from "../column.ts";
import type { Table } from "../table.ts";
import type { ItemPairs, Items } from "./items.ts";
import { itemColumns } from "./links.ts";
import { EXCLUDED, FROM, NAME, REQUIRED, REQUIRER, TO } from "./vocabulary.ts";

/** In each row, the items in one column require those in another. A missing column stands for the row's own item. */
type Link = [from: Column | undefined, to: Column | undefined];

/** A sheet of requirements. `from` names the column of the item that requires. */
export function readRequirements(table: Table, items: Items, from?: string | number): ItemPairs {
  const [requirer, ...required] = table.hasHeader
    ? headedColumns(table, items, from)
    : [table.named(from ?? 1, "from"), ...table.unused];
  table.use(requirer, ...required);
  const mayBeBlank = REQUIRER.has(requirer.heading); // Some items are required by none.
  const hasName = (column: Column, i: number): boolean => items.namesIn(column.text(i)).length > 0;
  for (let i = 0; i < table.size && !mayBeBlank; i++) {
    const lacksItem = !hasName(requirer, i) && required.some((column) => hasName(column, i));
    if (lacksItem) throw requirer.error(i, "the item that requires", "a name");
  }
  const reading = table.hasHeader
    ? `${quote(requirer.name)} requires ${listed(required, ({ name }) => quote(name))}`
    : "";
  return { ...pairsOf(table, items, required.map((column) => [requirer, column])), reading };
}

/** The column of the item that requires, and then those of the items that are required. */
function headedColumns(table: Table, items: Items, from?: string | number): Column[] {
  const requirer = table.take({ what: "the item that requires", option: "from", given: from, aliases: REQUIRER });
  const required = takeRequired(table);
  function other(what: string, option?: string): Column {
    const naming = itemColumns(table, items, 1);
    const headed = naming.filter(({ heading }) => [NAME, FROM, TO].some((aliases) => aliases.has(heading)));
    if (naming.length === 0) throw table.question(`need two columns that name items of ${items.origin.name}`, []);
    return table.only(headed.length > 0 ? headed : naming, what, option);
  }
  if (required.length > 0) return [requirer ?? other("the item that requires", "from"), ...required];
  if (requirer) return [requirer, other("the required item")];
  const ends = [FROM, TO].flatMap((aliases) => table.matching(aliases).slice(0, 1));
  if (ends.length === 2) return ends;
  const naming = itemColumns(table, items, 2);
  if (naming.length < 2) throw table.question(`need two columns that name items of ${items.origin.name}`, []);
  const fixes = naming.map(({ name }) => ({ options: { from: name }, when: "if that is the item that requires" }));
  throw table.question("the headings do not say which item requires the other", fixes);
}

/** Takes the columns that are headed as the items that a row requires. */
function takeRequired(table: Table): Column[] {
  const [conflicts] = table.matching(EXCLUDED);
  if (conflicts) {
    throw table.origin.unsupported(`the column ${quote(conflicts.name)} keeps items apart, as no closure can`);
  }
  const columns = [...table.matching(REQUIRED), ...table.series(REQUIRED)];
  table.use(...columns);
  return columns;
}

/** Takes the columns beside the values that are headed as requirements. */
export function takeRequirementColumns(table: Table): Column[] {
  const columns = [...takeRequired(table), ...table.matching(REQUIRER)];
  table.use(...columns);
  return columns;
}

/** The requirements in those columns. One that names other items under another heading shows no direction. */
export function requirementsBeside(table: Table, columns: Column[], items: Items): ItemPairs | undefined {
  const forgotten = itemColumns(table, items, 0).filter((column) => {
    // Numbers may be amounts. They look like items only if some row has none, as some item requires nothing.
    const areAmounts = column.holdsNumbers() && column.every((i) => items.namesIn(column.text(i)).length > 0);
    return !areAmounts && column.every((i) => items.find(column.text(i)) !== i);
  });
  if (forgotten.length > 0) {
    const fix = { options: { ignore: forgotten.map(({ name }) => name) }, when: "if it holds no requirements" };
    throw table.question('a column names other items; head it "requires" or "required by"', [fix], forgotten);
  }
  if (columns.length === 0) return undefined;
  const links = columns.map((column): Link => REQUIRER.has(column.heading) ? [column, undefined] : [undefined, column]);
  return { ...pairsOf(table, items, links), reading: `from ${listed(columns, ({ name }) => quote(name))}` };
}

function pairsOf(table: Table, items: Items, links: Link[]): ItemPairs {
  const pairs = { from: [] as number[], to: [] as number[] };
  const itemsIn = (column: Column | undefined, i: number): number[] =>
    column ? items.namesIn(column.text(i)).map((name) => items.get(name, table.origin, table.line(i))) : [i];
  for (let i = 0; i < table.size; i++) {
    for (const [from, to] of links) {
      const requirers = itemsIn(from, i);
      for (const required of itemsIn(to, i)) {
        pairs.from.push(...requirers);
        pairs.to.push(...requirers.map(() => required));
      }
    }
    table.origin.tick(10 * links.length);
  }
  return pairs;
}

/** Requirements, from a sheet of their own or from columns beside the values. */

import { listed, quote } from "../../base/text.ts";
import type { Cells } from "../cells.ts";
import type { Column } from "../column.ts";
import { isMissing } from "../numbers.ts";
import type { Table } from "../table.ts";
import type { ItemPairs, Items } from "./items.ts";
import { itemColumns } from "./links.ts";
import { EXCLUDED, FROM, NAME, REQUIRED, REQUIRER, TO } from "./vocabulary.ts";

/** Collects the pairs in which each of some items requires each of some others. */
class Requirements {
  readonly from: number[] = [];
  readonly to: number[] = [];

  add(requirers: number[], required: number[]): void {
    for (const a of requirers) {
      for (const b of required) {
        this.from.push(a);
        this.to.push(b);
      }
    }
  }
}

/** With no header, a row is an item and then those that it requires. `from` is the place of that item, from 1. */
export function readRequirementLists(cells: Cells, items: Items, from: string | number = 1): ItemPairs {
  const { origin } = cells;
  const place = Number(from) - 1;
  if (!Number.isInteger(place) || place < 0) {
    const fault = { code: "unknown-name", option: "from", value: from } as const;
    throw origin.error(`it has no header, so it has no column ${quote(from)}; give a number from 1`, undefined, fault);
  }
  const pairs = new Requirements();
  for (let i = 0; i < cells.size; i++) {
    const row = cells.row(i);
    const line = cells.line(i);
    const isTitle = row.length === 1 && pairs.from.length === 0 && i + 1 < cells.size;
    if (isTitle || (row[0].startsWith("#") && items.find(row[0]) < 0)) continue;
    const [requirer = ""] = row.splice(place, 1);
    pairs.add([items.get(requirer, origin, line)], row.flatMap((cell) => items.allIn(cell, origin, line)));
    origin.tick(row.length);
  }
  return pairs;
}

/** Under a header, the headings say which way a row runs, or `from` names the column of the item that requires. */
export function readRequirementTable(table: Table, items: Items, from: string | number | undefined): ItemPairs {
  const { origin } = table;
  const [requirer, ...required] = requirementColumns(table, items, from);
  table.use(requirer, ...required);
  const pairs = new Requirements();
  for (let i = 0; i < table.size; i++) {
    const line = table.line(i);
    const requirers = items.allIn(requirer.text(i), origin, line);
    const others = required.flatMap((column) => items.allIn(column.text(i), origin, line));
    const lacksItem = requirers.length === 0 && others.length > 0 && !REQUIRER.has(requirer.heading);
    if (lacksItem) throw requirer.error(i, "the item that requires", "a name");
    pairs.add(requirers, others);
    origin.tick(10);
  }
  return { ...pairs, reading: `${quote(requirer.name)} requires ${listed(required, ({ name }) => quote(name))}` };
}

/** The column of the item that requires, and then those of the items that are required. */
function requirementColumns(table: Table, items: Items, from: string | number | undefined): Column[] {
  checkNoConflicts(table);
  const requirer = table.take({ what: "the item that requires", option: "from", given: from, aliases: REQUIRER });
  const headed = [...table.matching(REQUIRED), ...table.series(REQUIRED)];
  table.use(...headed);
  const rest = (what: string, option?: string, aliases = NAME): Column => {
    const [named, naming] = [table.matching(aliases), itemColumns(table, items, 1)];
    const found = [named.filter((column) => naming.includes(column)), naming, named, table.unused.slice(0, 1)]
      .find((columns) => columns.length > 0);
    if (!found) throw table.origin.error("need two columns of items");
    return table.only(found, what, option);
  };
  if (headed.length > 0) return [requirer ?? rest("the item that requires", "from"), ...headed];
  if (requirer) return [requirer, rest("the required item", undefined, table.matching(TO).length > 0 ? TO : NAME)];
  const [tail, head] = [FROM, TO].map((aliases) => table.take({ what: "an item", aliases }));
  if (tail && head) return [tail, head];
  const ends = [tail ?? head ?? [], itemColumns(table, items, 2)].flat();
  if (ends.length < 2) throw table.question(`need two columns that name items of ${items.origin.name}`, []);
  const fixes = ends.map(({ name }) => ({ options: { from: name }, when: "if that is the item that requires" }));
  throw table.question("the headings do not say which item requires the other", fixes);
}

function checkNoConflicts(table: Table): void {
  const [column] = table.matching(EXCLUDED);
  if (!column) return;
  const problem = `the column ${quote(column.name)} keeps items apart, which no closure problem can say`;
  throw table.origin.error(problem, undefined, { code: "unsupported", column: column.name });
}

/** The columns beside the values that are headed as requirements. */
export function takeRequirementColumns(table: Table): Column[] {
  checkNoConflicts(table);
  const columns = [...table.matching(REQUIRED), ...table.series(REQUIRED), ...table.matching(REQUIRER)];
  table.use(...columns);
  return columns;
}

/** The requirements in those columns, if there are any. */
export function requirementsBeside(table: Table, columns: Column[], items: Items): ItemPairs | undefined {
  checkNoneForgotten(table, items);
  if (columns.length === 0) return undefined;
  const pairs = new Requirements();
  for (const column of columns) {
    const isTurned = REQUIRER.has(column.heading);
    for (let item = 0; item < table.size; item++) {
      const others = items.allIn(column.text(item), table.origin, table.line(item));
      if (isTurned) pairs.add(others, [item]);
      else pairs.add([item], others);
    }
  }
  return { ...pairs, reading: `from ${listed(columns, ({ name }) => quote(name))}` };
}

/** A column that names other items may hold requirements under any heading, but nothing shows which way they run. */
function checkNoneForgotten(table: Table, items: Items): void {
  const forgotten = itemColumns(table, items, 0).filter((column) => {
    const namesOthers = (i: number): boolean =>
      items.namesIn(column.text(i)).every((name) => ![-1, i].includes(items.find(name)));
    // Numbers may be amounts. They look like items only if some row has none, as some item requires nothing.
    const areAmounts = column.holdsNumbers() && column.every((i) => !isMissing(column.text(i)));
    return !areAmounts && column.every(namesOthers);
  });
  if (forgotten.length === 0) return;
  const fix = { options: { ignore: forgotten.map(({ name }) => name) }, when: "if it holds no requirements" };
  throw table.question('a column names other items; head it "requires" or "required by"', [fix], forgotten);
}

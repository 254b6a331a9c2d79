/** Sheets of requirements and of bonds. */

import { counted, quote } from "../../base/text.ts";
import type { Field } from "../fields.ts";
import { wordsOf } from "../headings.ts";
import { isNumber } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Sheet } from "../sheet.ts";
import type { ItemPairs, Items } from "./items.ts";
import { LinkTable } from "./link_table.ts";
import { EXCLUDED, REQUIRED, REQUIRER, SECOND_END, WEIGHT } from "./vocabulary.ts";

type Ignored = string | readonly string[] | undefined;

/** A row is an item and then those that it requires, unless the headings say otherwise. */
export function readRequirements(sheet: Sheet, items: Items, options: { ignore?: Ignored; from?: string }): ItemPairs {
  const { origin } = sheet;
  const table = new LinkTable(sheet, items, options.ignore);
  const given = options.from === undefined ? undefined : table.fields.named(options.from);
  const [requirer, ...required] = table.hasHeader
    ? requirementColumns(table, given, origin)
    : [given ?? table.fields.all[0]];
  const mayLackRequirer = REQUIRER.test(wordsOf(requirer.name));
  const from: number[] = [];
  const to: number[] = [];
  table.read(({ cells, line }) => {
    const requirers = items.allIn(cells[requirer.index], origin, line);
    const listed = table.hasHeader ? required.map(({ index }) => cells[index]) : cells.toSpliced(requirer.index, 1);
    for (const cell of listed) {
      for (const b of items.allIn(cell, origin, line)) {
        if (requirers.length === 0 && !mayLackRequirer) {
          throw origin.error("a name is missing", line);
        }
        for (const a of requirers) {
          from.push(a);
          to.push(b);
        }
      }
    }
  }, { lists: !table.hasHeader });
  const others = required.map(({ name }) => quote(name)).join(" and ");
  return { from, to, reading: table.hasHeader ? `${quote(requirer.name)} requires ${others}` : undefined };
}

/** The column of the item that requires, and then those of the items that are required. */
function requirementColumns(table: LinkTable, given: Field | undefined, origin: Origin): Field[] {
  const { fields } = table;
  const fits = (values: string[]): boolean => table.namesItems(values);
  const [excluded] = fields.candidates({ fits, headings: [EXCLUDED] });
  if (excluded) throw origin.error(`${fields.describe(excluded)} keeps items apart, which no closure problem can say`);
  const headed = fields.candidates({ headings: [REQUIRED] });
  fields.use(...headed);
  const headedRequirer = given ?? fields.take({ what: "the item that requires", headings: [REQUIRER] });
  const requirer = headedRequirer ?? table.takeItems();
  if (headed.length > 0) return [requirer, ...headed];
  const required = fields.take({ what: "the required item", fits }) ?? table.takeItems();
  if (!headedRequirer && !SECOND_END.test(wordsOf(required.name))) {
    const [first, second] = [quote(requirer.name), quote(required.name)];
    throw origin.question(`the headings do not say whether ${first} requires ${second}`, [
      ["if it does", `\`from: ${first}\``],
      ["if it is the other way round", `\`from: ${second}\``],
    ]);
  }
  return [requirer, required];
}

/** A row is two items and the weight that is paid for parting them, 1 by default. */
export function readBonds(sheet: Sheet, items: Items, ignore: Ignored): ItemPairs & { weight: Float64Array } {
  const { origin } = sheet;
  const table = new LinkTable(sheet, items, ignore);
  const { fields } = table;
  const role = { what: "the weights", fits: (values: string[]) => values.some(isNumber) };
  const headed = fields.take({ ...role, headings: [WEIGHT] });
  const first = table.takeItems();
  const second = table.takeItems();
  const weights = headed ?? fields.take(role);

  const from: number[] = [];
  const to: number[] = [];
  const amounts: string[] = [];
  const lines: number[] = [];
  table.read(({ cells, line }) => {
    from.push(items.get(cells[first.index] ?? "", origin, line));
    to.push(items.get(cells[second.index] ?? "", origin, line));
    amounts.push(weights ? cells[weights.index] ?? "" : "1");
    lines.push(line);
  });
  pointOutRepeats(from, to, items.values.length, origin);
  const numbers = sheet.numbers(amounts);
  const weight = Float64Array.from(amounts, (cell, i) => numbers.amount(cell, "the weight", lines[i]));
  const infinite = weight.indexOf(Infinity);
  if (infinite >= 0) {
    throw origin.error("the weight is infinite; make each of the two require the other", lines[infinite]);
  }
  return { from, to, weight, reading: weights ? `weights from ${fields.describe(weights)}` : "each of weight 1" };
}

/** Programs that list each neighbour of each cell give every bond twice, and Marxan bonds a cell to itself. */
function pointOutRepeats(from: number[], to: number[], n: number, origin: Origin): void {
  const keys = Float64Array.from(from, (a, i) => Math.min(a, to[i]) * n + Math.max(a, to[i])).sort();
  const repeats = keys.filter((key, i) => key === keys[i - 1]).length;
  const loops = from.filter((a, i) => a === to[i]).length;
  if (repeats > 0) origin.warn(`a pair is bonded again in ${counted(repeats, "row")}, and its weights add up`);
  if (loops > 0) origin.warn(`an item is bonded to itself in ${counted(loops, "row")}, which is never paid for`);
}

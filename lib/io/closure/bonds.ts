/** A sheet of bonds. A row is two items and the weight that is paid for parting them, 1 by default. */

import type { Fix } from "../../base/errors.ts";
import { counted, quote } from "../../base/text.ts";
import type { Column } from "../column.ts";
import type { Table } from "../table.ts";
import type { ItemPairs, Items } from "./items.ts";
import { itemColumns } from "./links.ts";
import type { ReadClosureOptions } from "./options.ts";
import { FROM, TO, WEIGHT } from "./vocabulary.ts";

export interface Bonds extends ItemPairs {
  from: Int32Array;
  to: Int32Array;
  weight: Float64Array;
}

export function readBonds(table: Table, items: Items, { bondWeight, repeats }: ReadClosureOptions): Bonds {
  const given = bondWeight ?? (!table.hasHeader && table.unused.length === 3 ? table.unused[2].name : undefined);
  const weights = table.take({ what: "the weights", aliases: WEIGHT, option: "bondWeight", given });
  const headed = [FROM, TO].flatMap((aliases) => table.matching(aliases));
  const ends = !table.hasHeader ? table.unused.slice(0, 2) : headed.length >= 2 ? headed : itemColumns(table, items, 2);
  if (ends.length < 2) throw table.question(`need two columns that name items of ${items.origin.name}`, []);
  // Among numbers, a third column of items may be the weights.
  if (ends.length === 2) table.use(...ends);
  const numeric = weights ? [] : table.unused.filter(mayWeigh);
  const fixes = numeric.map(({ name }): Fix => ({
    options: { bondWeight: name },
    when: "if that is each bond's weight",
  }));
  if (ends.length > 2) {
    const own = ends.map(({ name }) => ({ options: { ignore: [name] }, when: "if that column is your own" }));
    throw table.question('more than two columns could name items; head the ends "from" and "to"', [...fixes, ...own]);
  }
  if (numeric.length > 0) {
    const none = { options: { ignore: numeric.map(({ name }) => name) }, when: "if each weighs 1" };
    throw table.question('no column is headed "weight"', [...fixes, none]);
  }

  const [from, to] = ends.map((column) =>
    new Int32Array(table.size).map((_, i) => items.get(column.text(i), table.origin, table.line(i)))
  );
  const weight = weights?.numbers("the weight") ?? new Float64Array(table.size).fill(1);
  const wrong = weight.findIndex((amount) => amount < 0 || amount === Infinity);
  if (wrong >= 0) throw weights!.error(wrong, "the weight", "a finite number >= 0");
  const bonds = {
    from,
    to,
    weight,
    reading: weights ? `weights from the column ${quote(weights.name)}` : "each of weight 1",
  };
  return repeats === "add" ? bonds : withoutRepeats(bonds, table, items.values.length, repeats === "once");
}

function mayWeigh(column: Column): boolean {
  return column.holdsNumbers() && column.every((i) => !column.text(i).startsWith("-"));
}

/** Programs that list the neighbours of each cell give every bond from both ends. Other repeats are a question. */
function withoutRepeats(bonds: Bonds, table: Table, n: number, countsOnce: boolean): Bonds {
  const { from, to, weight } = bonds;
  const firstRows = new Map<number, number>();
  const firstOf = from.map((a, i) => {
    const pair = Math.min(a, to[i]) * n + Math.max(a, to[i]);
    if (!firstRows.has(pair)) firstRows.set(pair, i);
    return firstRows.get(pair)!;
  });
  const rows = from.map((_, i) => i).filter((i) => from[i] !== to[i]);
  const again = rows.filter((i) => firstOf[i] < i);
  if (again.length === 0) return bonds;

  const differing = again.find((i) => weight[i] !== weight[firstOf[i]]);
  const mirrored = new Set(again.filter((i) => from[i] === to[firstOf[i]]).map((i) => firstOf[i]));
  if (differing === undefined && (countsOnce || 2 * mirrored.size === rows.length)) {
    const isFirst = (_: number, i: number): boolean => firstOf[i] === i;
    const reading = `${bonds.reading}; ${counted(again.length, "repeat")} counted once`;
    return { from: from.filter(isFirst), to: to.filter(isFirst), weight: weight.filter(isFirst), reading };
  }
  const row = differing ?? again[0];
  const fixes: Fix[] = [{ options: { repeats: "add" }, when: "if their weights add up" }];
  if (differing === undefined) fixes.push({ options: { repeats: "once" }, when: "if they are one bond" });
  const problem = `this pair is also bonded on ${table.origin.at(table.line(firstOf[row]))}, with ${
    weight[firstOf[row]]
  }`;
  throw table.origin.ambiguous(problem, fixes, table.line(row));
}

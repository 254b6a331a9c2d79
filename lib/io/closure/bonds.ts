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

export function readBonds(table: Table, items: Items, options: ReadClosureOptions): Bonds {
  const headed = table.take({ what: "the weights", aliases: WEIGHT, option: "bondWeight", given: options.bondWeight });
  const [from, to] = takeEnds(table, items, headed !== undefined).map((column) => {
    return new Int32Array(table.size).map((_, i) => items.get(column.text(i), table.origin, table.line(i)));
  });
  const weights = headed ?? otherWeights(table);
  const weight = weights?.numbers("the weight") ?? new Float64Array(table.size).fill(1);
  const wrong = weight.findIndex((amount) => amount < 0 || amount === Infinity);
  if (wrong >= 0) throw weights!.error(wrong, "the weight", "a finite number >= 0");
  const reading = weights ? `weights from the column ${quote(weights.name)}` : "each of weight 1";
  return withoutRepeats({ from, to, weight, reading }, table, items.values.length, options.repeats);
}

/** The two columns of items. Among numbers, a third may be weights that happen to be the numbers of items. */
function takeEnds(table: Table, items: Items, hasWeights: boolean): Column[] {
  const headed = [FROM, TO].flatMap((aliases) => table.matching(aliases));
  const likely = table.hasHeader ? itemColumns(table, items, 2) : [];
  const sure = likely.filter((column) => column.every((i) => items.find(column.text(i)) >= 0));
  const ends = [headed, sure, likely].find((columns) => columns.length >= 2) ?? table.unused.slice(0, 2);
  if (ends.length < 2) throw table.origin.error("need two columns of items");
  table.use(...ends);
  if (ends.length === 2) return ends;
  const numeric = hasWeights ? [] : ends.filter(mayWeigh);
  throw table.question('more than two columns could name items; head the ends "from" and "to"', [
    ...numeric.map(weightFix),
    ...ends.map(({ name }) => ({ options: { ignore: [name] }, when: "if that column is your own" })),
  ], ends);
}

function mayWeigh(column: Column): boolean {
  return column.holdsNumbers() && column.every((i) => !column.text(i).startsWith("-"));
}

function weightFix({ name }: Column): Fix {
  return { options: { bondWeight: name }, when: "if that is each bond's weight" };
}

/**
 * With no heading for them, the weights are the third column of a sheet with no header. Other numbers may be the
 * weights or the user's own, which is a question.
 */
function otherWeights(table: Table): Column | undefined {
  const numeric = table.unused.filter((column) =>
    table.hasHeader ? mayWeigh(column) : column.position === 2 || mayWeigh(column)
  );
  if (numeric.length === 0) return undefined;
  if (!table.hasHeader && numeric.length === 1) return table.only(numeric, "the weights");
  const none = { options: { ignore: numeric.map(({ name }) => name) }, when: "if each weighs 1" };
  throw table.question('no column is headed "weight"', [...numeric.map(weightFix), ...table.hasHeader ? [none] : []]);
}

/** Programs that list the neighbours of each cell give every bond from both ends. Other repeats are a question. */
function withoutRepeats(bonds: Bonds, table: Table, n: number, repeats: ReadClosureOptions["repeats"]): Bonds {
  const { from, to, weight, reading } = bonds;
  if (repeats === "add") return bonds;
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
  const isFromBothEnds = 2 * again.length === rows.length &&
    new Set(again.map((i) => firstOf[i])).size === again.length &&
    again.every((i) => from[i] === to[firstOf[i]]);
  if (differing === undefined && (repeats === "once" || isFromBothEnds)) {
    const isFirst = (_: number, i: number): boolean => firstOf[i] === i;
    const once = `${reading}; ${counted(again.length, "repeat")} counted once`;
    return { from: from.filter(isFirst), to: to.filter(isFirst), weight: weight.filter(isFirst), reading: once };
  }
  const row = differing ?? again[0];
  const fixes: Fix[] = [{ options: { repeats: "add" }, when: "if their weights add up" }];
  if (differing === undefined) fixes.push({ options: { repeats: "once" }, when: "if they are one bond" });
  const problem = `this pair is also bonded on ${table.origin.at(table.line(firstOf[row]))}`;
  throw table.origin.ambiguous(
    differing === undefined ? problem : `${problem}, with another weight`,
    fixes,
    table.line(row),
  );
}

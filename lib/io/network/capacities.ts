/** Which columns hold the arcs' capacities, and what those are. */

import { withoutNoise } from "../../base/decimal.ts";
import type { Fix } from "../../base/errors.ts";
import { counted, listed, quote } from "../../base/text.ts";
import type { Column } from "../column.ts";
import { isMissing } from "../numbers.ts";
import type { Table } from "../table.ts";
import { type Arcs, valuesIn } from "./arcs.ts";
import type { Draft } from "./draft.ts";

import type { ReadNetworkOptions } from "./options.ts";
import type { Reading } from "./reading.ts";
import { mergedValues } from "./road_names.ts";
import { ARC_ID, CAPACITY, CAPACITY_WORD, follows, LANES, PER_LANE, PERHAPS_CAPACITY } from "./vocabulary.ts";
import { isReverseOf, MEASURE, UNIT, wordsOf } from "./vocabulary.ts";

export interface Capacities {
  /** The columns that they came from. */
  columns: Column[];
  /** Where a column has it, the capacity from each arc's head to its tail: 0 for no way back, and NaN for a blank. */
  back?: Float64Array;
  /** Where they came from, for the summary. */
  summary: string;
}

const UNIT_CAPACITIES: Fix = { options: { unit: true }, when: "to make every capacity 1" };

/** Gives each arc its capacity. */
export function readCapacities(draft: Draft, arcs: Arcs, reading: Reading): Capacities {
  const table = draft.arcs;
  const { options, notes } = reading;
  const { unit, defaultCapacity, multiplyBy } = options;
  const reverse = reverseColumn(draft, options);
  const column = capacityColumn(draft, arcs, options);
  const columns = [column ?? [], reverse ?? []].flat();
  const back = reverse && numbersIn(table, reverse, arcs, "the capacity of the way back").map((x) => Math.max(0, x));
  arcs.capacity.fill(defaultCapacity ?? 1);
  if (unit) return { columns, back: back?.map(Math.sign), summary: "every capacity 1" };

  if (column) {
    checkOneUnit(table, arcs);
    // A row that has only a way back may leave its own capacity blank, or make it negative as pgRouting does.
    const amounts = numbersIn(table, column, arcs, "the capacity");
    arcs.capacity = back ? amounts.map((amount, a) => back[a] > 0 && !(amount >= 0) ? 0 : amount) : amounts;
    checkAmounts(arcs.capacity, column, arcs, "the capacity");
    fillBlanks(table, column, arcs, reading);
  } else if (defaultCapacity === undefined && multiplyBy === undefined) askIfCapacity(draft, arcs);

  const lanes = lanesColumn(table, column, arcs, options);
  if (lanes) {
    const factors = numbersIn(table, lanes, arcs, "the factor");
    checkAmounts(factors, lanes, arcs, "the factor");
    arcs.capacity = arcs.capacity.map((amount, a) => product(amount, factors[a]));
    notes.push(`capacities multiplied by ${quote(lanes.name)}`);
    fillBlanks(table, lanes, arcs, reading);
    factors.forEach((factor, a) => {
      if (back && back[a] > 0) back[a] = Number.isNaN(factor) ? arcs.capacity[a] : product(back[a], factor);
    });
  }
  if (reverse) notes.push(`${quote(reverse.name)} for the way back`);
  const summary = column
    ? `capacities from the ${table.noun} ${quote(column.name)}`
    : `every capacity ${defaultCapacity ?? 1}`;
  return { columns, back, summary };
}

/** Settles the arcs whose capacity is unknown, since a column is blank for them. */
function fillBlanks(table: Table, column: Column, arcs: Arcs, { options, notes }: Reading): void {
  const { defaultCapacity } = options;
  const first = arcs.capacity.findIndex(Number.isNaN);
  if (first < 0) return;
  const blanks = `${counted(arcs.capacity.filter(Number.isNaN).length, "arc")} with no ${quote(column.name)}`;
  if (defaultCapacity === undefined) {
    const fixes: Fix[] = [{ options: { defaultCapacity: 1 }, when: "or another capacity for those arcs" }];
    if (options.capacity === undefined && options.multiplyBy === undefined) fixes.push(UNIT_CAPACITIES);
    throw table.origin.ambiguous(`it has ${blanks}, of which this is the first`, fixes, table.line(arcs.rows[first]));
  }
  arcs.capacity = arcs.capacity.map((amount) => Number.isNaN(amount) ? defaultCapacity : amount);
  notes.push(`capacity ${defaultCapacity} for ${blanks}`);
}

function capacityColumn(draft: Draft, arcs: Arcs, { capacity: given, unit }: ReadNetworkOptions): Column | undefined {
  const table = draft.arcs;
  if (given !== undefined) return table.named(given, "capacity");
  const role = { what: "the capacity", aliases: CAPACITY, option: "capacity" };
  const column = draft.capacity ?? (unit ? table.matching(CAPACITY)[0] : table.take(role));
  if (!unit) table.use(column);
  return column && hasValues(column, arcs) ? column : undefined;
}

function hasValues(column: Column, { rows }: Arcs): boolean {
  return rows.some((row) => !isMissing(column.text(row)));
}

function reverseColumn(draft: Draft, options: ReadNetworkOptions): Column | undefined {
  const table = draft.arcs;
  if (options.reverseCapacity !== undefined) return table.named(options.reverseCapacity, "reverseCapacity");
  if (options.undirected ?? draft.direction === "both") return undefined;
  const forward = options.capacity === undefined ? undefined : table.named(options.capacity, "capacity");
  // OpenStreetMap's "lanes" counts both directions, and "lanes:backward" is a part of it.
  const found = table.unused.filter((column) =>
    !column.heading.includes(":") && isReverseOf(forward?.heading, column.heading) && column.holdsNumbers()
  );
  return found.length > 0 ? table.only(found, "the capacity of the way back", "reverseCapacity") : undefined;
}

/** The factor that the option names, or the lanes where the heading or GMNS says that capacities are per lane. */
function lanesColumn(
  table: Table,
  capacity: Column | undefined,
  arcs: Arcs,
  { multiplyBy: given }: ReadNetworkOptions,
): Column | undefined {
  const heading = capacity?.heading ?? "";
  // The words in brackets may be more than a unit, as in "Capacity (per lane)".
  const isPerLane = PER_LANE.has(heading) || PER_LANE.has(wordsOf(heading).join("")) ||
    (heading === "capacity" && follows(table, "GMNS"));
  if (given === undefined && !isPerLane) return undefined;
  const lanes = table.take({ what: "the number of lanes", aliases: LANES, option: "multiplyBy", given });
  return lanes && (given !== undefined || hasValues(lanes, arcs)) ? lanes : undefined;
}

/** Each arc's number, or NaN for a blank. Of the stretches that OSMnx merged, the narrowest counts. */
function numbersIn(table: Table, column: Column, { rows }: Arcs, what: string): Float64Array {
  const numbers = new Float64Array(rows.length);
  const hasLists = follows(table, "OSMnx");
  for (let a = 0; a < rows.length; a++) {
    const parts = hasLists ? mergedValues(column.text(rows[a])) : undefined;
    if (parts && parts.length > 1) numbers[a] = Math.min(...parts.map((part) => column.read(part, rows[a], what)));
    else numbers[a] = column.number(rows[a], what, NaN);
  }
  return numbers;
}

function checkAmounts(amounts: Float64Array, column: Column, { rows }: Arcs, what: string): void {
  const negative = amounts.findIndex((amount) => amount < 0);
  if (negative >= 0) throw column.error(rows[negative], what, "a number >= 0");
}

/** The product of two decimals. Zero times infinity, or times a blank, is zero. */
function product(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  return Number.isInteger(a * b) ? a * b : withoutNoise(a * b);
}

function checkOneUnit(table: Table, arcs: Arcs): void {
  const column = table.matching(UNIT).find((column) => valuesIn(column, arcs).filter(Boolean).length > 1);
  if (!column) return;
  throw table.question("its capacities may be in several units; convert them to one", [
    { options: { ignore: column.name }, when: "if these are not the units of the capacities" },
  ], [column]);
}

/** With no column of capacities, asks about those that people use for them, and about a table's only other numbers. */
function askIfCapacity({ arcs: table, isTable }: Draft, { shapes }: Arcs): void {
  const isId = ({ heading }: Column): boolean => ARC_ID.has(heading);
  const numbers = table.unused.filter((column) => !isId(column) && column.holdsNumbers());
  const hasThree = table.columns.filter((column) => !isId(column)).length === 3;
  const isSole = (column: Column): boolean =>
    isTable === true && shapes.length === 0 && numbers.length === 1 && (hasThree || !MEASURE.has(column.heading));
  const speaksOfCapacity = (column: Column): boolean =>
    wordsOf(column.heading).some(CAPACITY_WORD.has) &&
    /\d/.test(`${column.distinct(1)}`);
  const columns = table.unused
    .filter((column) =>
      speaksOfCapacity(column) || (numbers.includes(column) && (PERHAPS_CAPACITY.has(column.heading) || isSole(column)))
    )
    .filter((column) => !column.every((row) => Number(column.text(row)) === 1));
  if (columns.length === 0) return;
  const isAmount = (column: Column): boolean =>
    numbers.includes(column) && !column.texts().some((text) => text[0] === "-");
  const fixes: Fix[] = columns.filter(isAmount).map(({ name }) => ({
    options: { capacity: name },
    when: "if it is what an arc can carry",
  }));
  fixes.push(UNIT_CAPACITIES);
  const names = listed(columns, ({ name }) => quote(name));
  throw table.question(`no ${table.noun} is named as the capacity, but ${names} may hold it`, fixes, columns);
}

/** Which columns hold the arcs' capacities, and what those are. */

import { withoutNoise } from "../../base/decimal.ts";
import type { Fix } from "../../base/errors.ts";
import { counted, listed, quote } from "../../base/text.ts";
import { headingKey } from "../aliases.ts";
import type { Column } from "../column.ts";
import { isMissing } from "../numbers.ts";
import type { Table } from "../table.ts";
import { type Arcs, valuesIn } from "./arcs.ts";
import type { DirectionColumn } from "./direction_column.ts";
import { directionsOfWays } from "./directions.ts";
import { type Direction, type Draft, hasOwnHeadings } from "./draft.ts";
import type { ReadNetworkOptions } from "./options.ts";
import type { Reading } from "./reading.ts";
import { mergedValues } from "./road_names.ts";
import { ARC_ID, CAPACITY, CAPACITY_WORD, follows, FORWARD_MARKS, LANES, MEASURE, PER_LANE } from "./vocabulary.ts";
import { columnHeaded, PERHAPS_CAPACITY, REVERSE_MARKS, UNIT } from "./vocabulary.ts";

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
export function readCapacities(
  draft: Draft,
  arcs: Arcs,
  ways: DirectionColumn | undefined,
  reading: Reading,
): Capacities {
  const table = draft.arcs;
  const { options, notes } = reading;
  const { unit, defaultCapacity, multiplyBy } = options;
  const total = follows(table, "OpenStreetMap") ? columnHeaded(table, "lanes") : undefined;
  const canSplit = total && !follows(table, "OSMnx") && options.undirected === undefined && multiplyBy === undefined;
  if (canSplit && options.capacity === "lanes:forward" && /^(?:lanes:backward)?$/.test(options.reverseCapacity ?? "")) {
    return readLanes(table, total, arcs, directionsOfWays(table, arcs, ways), reading);
  }
  const reverse = reverseColumn(draft, options);
  const column = capacityColumn(draft, arcs, options);
  const columns = [column ?? [], reverse ?? []].flat();
  const back = reverse && numbersIn(table, reverse, arcs, "the capacity of the way back").map((x) => Math.max(0, x));
  arcs.capacity.fill(defaultCapacity ?? 1);
  if (unit) return { columns, back: back?.map(Math.sign), summary: "every capacity 1" };

  if (column) {
    askIfSeveralUnits(table, arcs);
    // A row that has only a way back may leave its own capacity blank, or make it negative as pgRouting does.
    const amounts = numbersIn(table, column, arcs, "the capacity");
    arcs.capacity = back ? amounts.map((amount, a) => back[a] > 0 && !(amount >= 0) ? 0 : amount) : amounts;
    settleCapacities(table, column, arcs, reading);
  } else if (defaultCapacity === undefined && multiplyBy === undefined) askIfCapacity(draft);

  const lanes = lanesColumn(table, column, arcs, options);
  if (lanes) {
    const factors = numbersIn(table, lanes, arcs, "the factor");
    arcs.capacity = arcs.capacity.map((amount, a) => product(amount, factors[a]));
    notes.push(`capacities multiplied by ${quote(lanes.name)}`);
    settleCapacities(table, lanes, arcs, reading);
    factors.forEach((factor, a) => {
      if (back && back[a] > 0) back[a] = Number.isNaN(factor) ? arcs.capacity[a] : product(back[a], factor);
    });
  }
  if (total && !reverse && (column === total || lanes === total)) {
    const advice = canSplit ? ` (the capacity "lanes:forward" gives each direction its own)` : "";
    notes.push(`a two-way road has all its "lanes" in each direction${advice}`);
  }
  if (reverse) notes.push(`${quote(reverse.name)} for the way back`);
  if (!column) return { columns, back, summary: `every capacity ${defaultCapacity ?? 1}` };
  return { columns, back, summary: `capacities from the ${table.noun} ${quote(column.name)}` };
}

/** Gives each direction of OpenStreetMap's ways its own lanes. Most ways have only `lanes`, the total of both. */
function readLanes(table: Table, total: Column, arcs: Arcs, directions: Direction[], reading: Reading): Capacities {
  const [all, forward, backward, shared] = ["", ":forward", ":backward", ":both_ways"].map((suffix) => {
    const column = columnHeaded(table, `lanes${suffix}`);
    table.use(column);
    return column ? numbersIn(table, column, arcs, quote(column.name)) : arcs.capacity.map(() => NaN);
  });
  function share(a: number, opposite: number): number {
    const lanes = all[a] - (shared[a] || 0);
    const isHalved = directions[a] === "both" && Number.isNaN(opposite);
    return Math.max(1, isHalved ? Math.floor(lanes / 2) : lanes - (opposite || 0));
  }
  arcs.capacity = forward.map((own, a) => Number.isNaN(own) ? share(a, backward[a]) : own);
  settleCapacities(table, total, arcs, reading);
  const back = backward.map((own, a) => Number.isNaN(own) ? share(a, forward[a]) : own);
  return { columns: [], back, summary: "capacities from the lanes in each direction" };
}

/** Refuses the capacities that a column has made negative, and fills in those that it has left blank. */
function settleCapacities(table: Table, column: Column, arcs: Arcs, { options, notes }: Reading): void {
  const negative = arcs.capacity.findIndex((amount) => amount < 0);
  if (negative >= 0) throw column.error(arcs.rows[negative], "the capacity", "a number >= 0");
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
  if (unit) return draft.capacity ?? table.matching(CAPACITY)[0];
  const column = draft.capacity ?? table.take({ what: "the capacity", aliases: CAPACITY, option: "capacity" });
  table.use(column);
  return column && hasValues(column, arcs) ? column : undefined;
}

function hasValues(column: Column, { rows }: Arcs): boolean {
  return rows.some((row) => !isMissing(column.text(row)));
}

/** The column that is headed as the capacities are, with a word for the way back: "cap_ba" beside "cap_ab". */
function reverseColumn({ arcs: table, direction }: Draft, options: ReadNetworkOptions): Column | undefined {
  if (options.reverseCapacity !== undefined) return table.named(options.reverseCapacity, "reverseCapacity");
  if (options.undirected ?? direction === "both") return undefined;
  const forward = options.capacity === undefined ? undefined : table.named(options.capacity, "capacity");
  const stemOf = (text: string, marks: string[]) => wordsOf(text).filter((word) => !marks.includes(word)).join("");
  function isReverse(heading: string): boolean {
    // OpenStreetMap's "lanes" counts both directions, and "lanes:backward" is a part of it.
    if (heading.includes(":") || !wordsOf(heading).some((word) => REVERSE_MARKS.includes(word))) return false;
    if (forward) return stemOf(heading, REVERSE_MARKS) === stemOf(forward.heading, FORWARD_MARKS);
    return CAPACITY.has(stemOf(heading.replace(/[([].*/, ""), REVERSE_MARKS));
  }
  const found = table.unused.filter((column) => isReverse(column.heading) && column.holdsNumbers());
  return found.length > 0 ? table.only(found, "the capacity of the way back", "reverseCapacity") : undefined;
}

/** The words of a heading, as keys: "maxCapacity (B to A)" has "max", "capacity" and "btoa". */
function wordsOf(heading: string): string[] {
  const joined = heading.replace(/\b([ab]) to ([ab])\b/i, "$1to$2");
  const words = /^[AB]to[AB]|[AB]to[AB]\b|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu;
  return Array.from(joined.match(words) ?? [], headingKey);
}

/** The factor that the option names, or the lanes where the heading or GMNS says that capacities are per lane. */
function lanesColumn(table: Table, capacity: Column | undefined, arcs: Arcs, { multiplyBy }: ReadNetworkOptions) {
  if (multiplyBy !== undefined) return table.named(multiplyBy, "multiplyBy");
  // The words in brackets may be more than a unit, as in "Capacity (per lane)".
  const heading = capacity?.heading ?? "";
  const isPerLane = PER_LANE.has(heading) || /(?:per|\/) ?(?:lane|ln)\b/i.test(heading);
  if (!isPerLane && !(heading === "capacity" && follows(table, "GMNS"))) return undefined;
  const lanes = table.take({ what: "the number of lanes", aliases: LANES, option: "multiplyBy" });
  return lanes && hasValues(lanes, arcs) ? lanes : undefined;
}

/** Each arc's number, or NaN for a blank. Of a list, as OSMnx's [2, 3] or OpenStreetMap's 2;3, the least counts. */
function numbersIn(table: Table, column: Column, { rows }: Arcs, what: string): Float64Array {
  const numbers = new Float64Array(rows.length);
  const hasLists = follows(table, "OSMnx") || follows(table, "OpenStreetMap");
  for (let a = 0; a < rows.length; a++) {
    const parts = hasLists ? mergedValues(column.text(rows[a])).flatMap((part) => part.split(/ *; */)) : undefined;
    if (parts && parts.length > 1) numbers[a] = Math.min(...parts.map((part) => column.read(part, rows[a], what)));
    else numbers[a] = column.number(rows[a], what, NaN);
  }
  return numbers;
}

/** The product of two decimals. Zero times infinity, or times a blank, is zero. */
function product(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  return Number.isInteger(a * b) ? a * b : withoutNoise(a * b);
}

function askIfSeveralUnits(table: Table, arcs: Arcs): void {
  const column = table.matching(UNIT).find((column) => valuesIn(column, arcs).filter(Boolean).length > 1);
  if (!column) return;
  const fix = { options: { ignore: column.name }, when: "if these are not the units of the capacities" };
  throw table.question("its capacities may be in several units; convert them to one", [fix], [column]);
}

/** With no column of capacities, asks about headings that people use for them, and a table's only numbers. */
function askIfCapacity(draft: Draft): void {
  const table = draft.arcs;
  const hasThree = table.columns.filter(({ heading }) => !ARC_ID.has(heading)).length === 3;
  const isAlone = table.unused.filter((column) => !ARC_ID.has(column.heading) && column.holdsNumbers()).length === 1;
  function mayBeCapacity(column: Column): boolean {
    const { heading } = column;
    if (wordsOf(heading).some(CAPACITY_WORD.has)) return /\d/.test(`${column.distinct(1)}`);
    const isUnknown = hasOwnHeadings(draft) && !ARC_ID.has(heading) && (hasThree || (isAlone && !MEASURE.has(heading)));
    return (isUnknown || PERHAPS_CAPACITY.has(heading)) && column.holdsNumbers();
  }
  const columns = table.unused.filter(mayBeCapacity).filter((column) => column.distinct(2).some((text) => +text !== 1));
  if (columns.length === 0) return;
  const names = listed(columns, ({ name }) => quote(name));
  const problem = `no ${table.noun} is named as the capacity, but ${names} may hold it`;
  throw table.question(problem, capacityFixes(columns), columns);
}

/** The fixes that take one of these columns for the capacity, or none. */
export function capacityFixes(columns: readonly Column[]): Fix[] {
  const amounts = columns.filter((column) => column.holdsNumbers() && column.every((i) => column.text(i)[0] !== "-"));
  const fixes = amounts.map(({ name }) => ({ options: { capacity: name }, when: "if it is what an arc can carry" }));
  return [...fixes, UNIT_CAPACITIES];
}

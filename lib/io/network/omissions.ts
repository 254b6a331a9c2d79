/** Rows that are in the file but not in the network, such as closed roads. */

import { type Fix, InputError } from "../../base/errors.ts";
import { counted, listed, quote } from "../../base/text.ts";
import { truthOf } from "../aliases.ts";
import type { Column } from "../column.ts";
import { looseKey } from "../names.ts";
import type { Table } from "../table.ts";
import { type Arcs, filterArcs, rowCount, valuesIn } from "./arcs.ts";
import type { Reading } from "./reading.ts";
import { mergedValues } from "./road_names.ts";
import { CLOSED_TO_CARS, columnHeaded, IN_USE, IN_USE_WORDS, NOT_A_WAY, OUT_OF_USE, PERIOD } from "./vocabulary.ts";
import { PERHAPS_STATUS } from "./vocabulary.ts";

/** The most values that a question offers one by one. */
const MOST_OFFERED = 6;

/** The arcs without those that the option `omit` names. A column that may take others out of use is a question. */
export function omitRows(table: Table, all: Arcs, reading: Reading): Arcs {
  let arcs = all;
  for (const condition of [reading.options.omit ?? []].flat()) {
    const isOmitted = rowsMeeting(condition, table);
    const { rows } = arcs;
    arcs = filterArcs(arcs, (a) => !isOmitted(rows[a]));
  }
  if (arcs !== all) reading.notes.push(`${counted(rowCount(all) - rowCount(arcs), "row")} omitted`);
  arcs = withoutOtherLines(table, arcs, reading);
  const states = table.matching(PERHAPS_STATUS).filter((column) =>
    column.distinct(MOST_OFFERED).some(IN_USE_WORDS.has)
  );
  for (const column of [...table.matching(IN_USE), ...table.matching(OUT_OF_USE), ...states]) {
    askIfOutOfUse(table, column, arcs);
  }
  for (const column of table.matching(PERIOD)) askIfSeveralPeriods(table, column, arcs);
  askIfForCars(table, arcs);
  return arcs;
}

/** A test of a row for NAME=VALUE. A condition that some row meets settles its column. */
function rowsMeeting(condition: string, table: Table): (row: number) => boolean {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(condition) ?? [];
  if (!name) {
    throw new InputError(`Cannot omit rows: ${quote(condition)} is not NAME=VALUE`, {
      option: "omit",
      value: condition,
    });
  }
  const column = table.lookUp(name.trim())[0] ?? table.named(name.trim(), "omit");
  const values = [...new Set(column.texts())];
  const isMeant = (text: string): boolean => looseKey(text) === looseKey(value);
  const matching = new Set(values.filter((text) => isMeant(text) || mergedValues(text).some(isMeant)));
  if (matching.size > 0) table.use(column);
  else table.origin.warn(`no row has ${quote(condition)}; the values are ${listed(values, quote)}`);
  return (row) => matching.has(column.text(row));
}

/** An extract of OpenStreetMap has streams, fences and railways among its ways. */
function withoutOtherLines(table: Table, arcs: Arcs, { notes }: Reading): Arcs {
  const highway = columnHeaded(table, "highway");
  const others = NOT_A_WAY.flatMap((key) => columnHeaded(table, key) ?? []);
  if (!highway || arcs.rows.every((row) => highway.isBlank(row))) return arcs;
  const isOther = (row: number): boolean => highway.isBlank(row) && others.some((column) => !column.isBlank(row));
  const ways = filterArcs(arcs, (a) => !isOther(arcs.rows[a]));
  if (ways !== arcs) notes.push(`${counted(rowCount(arcs) - rowCount(ways), "line")} left out for being no highway`);
  return ways;
}

function omitting({ name }: Column, values: string[]): string[] {
  return values.map((value) => `${name}=${value}`);
}

function askIfOutOfUse(table: Table, column: Column, arcs: Arcs): void {
  const values = valuesIn(column, arcs);
  const isInUse = (value: string): boolean =>
    value === "" ||
    (OUT_OF_USE.has(column.heading) ? truthOf(value) === false : truthOf(value) ?? IN_USE_WORDS.has(value));
  const others = values.filter((value) => !isInUse(value));
  if (values.length < 2 || others.length === 0) return;
  const choices = others.length < values.length ? [others] : others.slice(0, MOST_OFFERED).map((value) => [value]);
  throw table.question(`${quote(column.name)} may take some rows out of the network`, [
    ...choices.map((out) => ({ options: { omit: omitting(column, out) }, when: "if such rows are out of use" })),
    { options: { ignore: column.name }, when: "to keep every row" },
  ], [column]);
}

/** A table that lists an arc again for another year or scenario may hold several networks. */
function askIfSeveralPeriods(table: Table, column: Column, arcs: Arcs): void {
  const periods = new Map<string, string>();
  const comesAgain = arcs.rows.some((row, a) => {
    const ends = `${arcs.tail[a]} ${arcs.head[a]}`;
    if (!periods.has(ends)) periods.set(ends, column.text(row));
    return periods.get(ends) !== column.text(row);
  });
  if (!comesAgain) return;
  const values = valuesIn(column, arcs);
  const fixes: Fix[] = (values.length > MOST_OFFERED ? [] : values).map((kept) => ({
    options: { omit: omitting(column, values.filter((value) => value !== kept)) },
    when: `for ${quote(kept)} alone`,
  }));
  fixes.push({ options: { ignore: column.name }, when: "if all rows are one network" });
  throw table.question(`an arc comes again with another ${quote(column.name)}`, fixes, [column]);
}

/** Footways and private roads belong to some jobs and not to others. */
function askIfForCars(table: Table, arcs: Arcs): void {
  const found = CLOSED_TO_CARS.flatMap(([headings, isClosed]) =>
    table.matching(headings).map((column) => {
      const values = [...new Set(valuesIn(column, arcs).flatMap(mergedValues))];
      const isNoWay = (value: string): boolean =>
        value === "" && arcs.shapes.length > 0 && column.heading === "highway";
      const closed = values.filter((value) => isClosed(value) || isNoWay(value));
      return { column, closed: closed.length < values.length ? closed : [] };
    })
  ).filter(({ closed }) => closed.length > 0);
  if (found.length === 0) return;
  const columns = found.map(({ column }) => column);
  const names = columns.map(({ name }) => name);
  throw table.question(`by ${listed(names, quote)}, some of its ways are not open to cars`, [
    { options: { omit: found.flatMap(({ column, closed }) => omitting(column, closed)) }, when: "to leave them out" },
    { options: { ignore: names }, when: "to keep them" },
  ], columns);
}

/** Rows that are in the file but not in the network, such as closed roads. */

import { wrong } from "../../base/checks.ts";
import { counted, listed, quote } from "../../base/text.ts";
import { type Aliases, truthOf } from "../aliases.ts";
import type { Column } from "../column.ts";
import { looseKey } from "../names.ts";
import type { Table } from "../table.ts";
import { type Arcs, filterArcs, rowCount, valuesIn } from "./arcs.ts";
import type { Reading } from "./reading.ts";
import { mergedValues } from "./road_names.ts";
import { columnHeaded, IN_USE, list, oneOf, OUT_OF_USE, PERHAPS_STATUS, PERIOD } from "./vocabulary.ts";

/** The most values that a question offers one by one. */
const MOST_OFFERED = 6;
const IN_USE_WORDS = oneOf("open, active, ok, in service, in use, operational, existing, offen");
/** OpenStreetMap's keys for lines that are no way of any kind. */
const NOT_A_WAY = list("waterway, barrier, railway, aerialway, man_made, power, natural, boundary, building");
const PATHS = oneOf(`
  footway, path, steps, pedestrian, cycleway, bridleway, corridor, platform, elevator, escalator, track, bus_guideway,
  raceway, construction, proposed, planned, abandoned, razed
`);
/** The columns of OpenStreetMap and GMNS that can close a way to cars, each with a test of a value. */
const CLOSED_TO_CARS: [Aliases, (value: string, isMap: boolean) => boolean][] = [
  [oneOf("highway, fclass"), (kind, isMap) => PATHS.has(kind) || (isMap && kind === "")],
  [oneOf("access, vehicle, motor_vehicle, motorcar"), (access) => /^(?:no|private)$/i.test(access)],
  [oneOf("allowed_uses"), (uses) => uses !== "" && !/\b(?:all|auto|car|sov|hov\d?|truck)\b/i.test(uses)],
];

/** The arcs without those that the option `omit` names. A column that may take others out of use is a question. */
export function omitRows(table: Table, all: Arcs, { options, notes }: Reading): Arcs {
  let arcs = all;
  function leaveOut(isOut: (row: number) => boolean, why: string): void {
    const before = arcs;
    arcs = filterArcs(before, (a) => !isOut(before.rows[a]));
    if (arcs !== before) notes.push(`${counted(rowCount(before) - rowCount(arcs), "row")} ${why}`);
  }
  const conditions = [options.omit ?? []].flat().map((condition) => rowsMeeting(condition, table));
  if (conditions.length > 0) leaveOut((row) => conditions.some((meets) => meets(row)), "omitted");

  // An extract of OpenStreetMap has streams, fences and railways among its ways.
  const highway = columnHeaded(table, "highway");
  if (highway && arcs.rows.some((row) => !highway.isBlank(row))) {
    const others = NOT_A_WAY.flatMap((key) => columnHeaded(table, key) ?? []);
    leaveOut((row) => highway.isBlank(row) && others.some((key) => !key.isBlank(row)), "left out for being no highway");
  }

  for (const column of table.unused) {
    const choices = choicesToOmit(column, arcs);
    if (!choices) continue;
    throw table.question(`${quote(column.name)} may take some rows out of the network`, [
      ...choices.map((values) => ({ options: { omit: omitting(column, values) }, when: "to leave out such rows" })),
      { options: { ignore: column.name }, when: "to keep every row" },
    ], [column]);
  }
  askIfForCars(table, arcs);
  return arcs;
}

/** A test of a row for NAME=VALUE. A condition that some row meets settles its column. */
function rowsMeeting(condition: string, table: Table): (row: number) => boolean {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(condition) ?? [];
  if (!name) throw wrong("Cannot omit rows", "omit", condition, "NAME=VALUE");
  const column = table.lookUp(name.trim())[0] ?? table.named(name.trim(), "omit");
  const values = [...new Set(column.texts())];
  const isMeant = (text: string): boolean => looseKey(text) === looseKey(value);
  const matching = new Set(values.filter((text) => isMeant(text) || mergedValues(text).some(isMeant)));
  if (matching.size > 0) table.use(column);
  else table.origin.warn(`no row has ${quote(condition)}; the values are ${listed(values, quote)}`);
  return (row) => matching.has(column.text(row));
}

function omitting({ name }: Column, values: string[]): string[] {
  return values.map((value) => `${name}=${value}`);
}

/** For a status with several values, or a year in which an arc comes again, the sets of values that may be out. */
function choicesToOmit(column: Column, arcs: Arcs): string[][] | undefined {
  const { heading } = column;
  if (PERIOD.has(heading) && comesAgain(column, arcs)) {
    const periods = valuesIn(column, arcs);
    return periods.length > MOST_OFFERED ? [] : periods.map((kept) => periods.filter((period) => period !== kept));
  }
  const isState = PERHAPS_STATUS.has(heading) && column.distinct(MOST_OFFERED).some(IN_USE_WORDS.has);
  if (!isState && !IN_USE.has(heading) && !OUT_OF_USE.has(heading)) return undefined;
  const values = valuesIn(column, arcs);
  const isInUse = (value: string): boolean =>
    OUT_OF_USE.has(heading) ? truthOf(value) === false : truthOf(value) ?? IN_USE_WORDS.has(value);
  const others = values.filter((value) => value !== "" && !isInUse(value));
  if (values.length < 2 || others.length === 0) return undefined;
  return others.length < values.length ? [others] : others.slice(0, MOST_OFFERED).map((value) => [value]);
}

/** Whether two arcs with the same ends differ in a column. */
function comesAgain(column: Column, { rows, tail, head }: Arcs): boolean {
  const values = new Map(Array.from(rows, (row, a) => [`${tail[a]} ${head[a]}`, column.text(row)]));
  return rows.some((row, a) => values.get(`${tail[a]} ${head[a]}`) !== column.text(row));
}

/** Footways and private roads belong to some jobs and not to others. */
function askIfForCars(table: Table, arcs: Arcs): void {
  const closures = new Map<Column, string[]>();
  for (const [headings, isClosed] of CLOSED_TO_CARS) {
    for (const column of table.matching(headings)) {
      const values = [...new Set(valuesIn(column, arcs).flatMap(mergedValues))];
      const closed = values.filter((value) => isClosed(value, arcs.shapes.length > 0));
      if (closed.length > 0 && closed.length < values.length) closures.set(column, omitting(column, closed));
    }
  }
  if (closures.size === 0) return;
  const names = Array.from(closures.keys(), ({ name }) => name);
  throw table.question(`by ${listed(names, quote)}, some of its ways are not open to cars`, [
    { options: { omit: [...closures.values()].flat() }, when: "to leave them out" },
    { options: { ignore: names }, when: "to keep them" },
  ], [...closures.keys()]);
}

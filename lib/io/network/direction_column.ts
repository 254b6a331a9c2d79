/** The column that gives each row's direction, and what its values mean. */

import type { Fix } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import { truthOf } from "../aliases.ts";
import type { Column } from "../column.ts";
import { looseKey } from "../names.ts";
import { isMissing } from "../numbers.ts";
import type { Table } from "../table.ts";
import { type Arcs, valuesIn } from "./arcs.ts";
import type { Reading } from "./reading.ts";
import { columnHeaded, DIRECTED, DIRECTION, type Direction, DIRECTION_WORDS, EDGE_TYPES } from "./vocabulary.ts";
import { follows, ONE_WAY, TWO_WAY, UNDIRECTED } from "./vocabulary.ts";

/** A column of directions. `forward` is the value that the option names as one-way. */
export interface DirectionColumn {
  column: Column;
  forward?: string;
}

const HEADINGS = [ONE_WAY, DIRECTED, TWO_WAY, UNDIRECTED, DIRECTION];
const MINUS_ONE = /^[-−]1(?:[.,]0+)?$/;

/** The column that the option `oneWay` names, or else the one that is headed as the direction. */
export function findDirectionColumn(table: Table, arcs: Arcs, { options }: Reading): DirectionColumn | undefined {
  const { oneWay, undirected } = options;
  if (oneWay !== undefined) {
    const isHeading = table.columns.some(({ heading }) => heading === oneWay);
    const [name, forward] = isHeading ? [oneWay] : oneWay.split(/=(.*)/s);
    return { column: table.named(name, "oneWay"), forward };
  }
  const known = follows(table, "OpenStreetMap") && columnHeaded(table, "oneway") ? [ONE_WAY] : HEADINGS;
  const headed = table.unused.filter((column) =>
    known.some((headings) => headings.has(column.heading)) && !valuesIn(column, arcs).every(isMissing)
  );
  // Gephi has "Directed" and "Undirected" under "Type". GMNS's "dir_flag" is about the shape, but its 0 may be two-way.
  const byValues = table.unused.filter((column) =>
    (/^type$/i.test(column.heading) && column.distinct(3).some(EDGE_TYPES.has)) ||
    (column.heading === "dir_flag" && !columnHeaded(table, "directed") && column.distinct(3).includes("0"))
  );
  const found = headed.length > 0 ? headed : byValues;
  if (found.length === 0) return undefined;
  return { column: undirected === undefined ? table.only(found, "each row's direction") : found[0] };
}

/** Whether a column speaks of streets, which a file may list once or in each direction, and not of a graph's edges. */
export function isOfStreets({ heading }: Column): boolean {
  return !DIRECTED.has(heading) && !UNDIRECTED.has(heading) && !/^type$/i.test(heading);
}

/** The direction that each value of a column stands for. A blank has none. */
export function meaningsOf(
  table: Table,
  { column, forward }: DirectionColumn,
  spellings: string[],
  isNamed: boolean,
): Map<string, Direction | undefined> {
  const { heading, name } = column;
  const values = spellings.filter((value) => !isMissing(value));
  const yesIsBoth = TWO_WAY.has(heading) || UNDIRECTED.has(heading);
  const hasFlags = isNamed || !(DIRECTION.has(heading) || heading === "dir_flag");
  // Beside B for both, F and T are from-to and to-from, and not false and true.
  const hasLetters = values.includes("B") || forward === "F";
  function meaningOf(value: string): Direction | undefined {
    if (hasLetters && (value === "F" || value === "T")) return value === "F" ? "forward" : "backward";
    if (MINUS_ONE.test(value)) return hasFlags ? "backward" : undefined;
    const truth = hasFlags ? truthOf(value) : undefined;
    if (truth === undefined) return DIRECTION_WORDS.get(value.toLowerCase().replaceAll(" ", ""));
    return truth === yesIsBoth ? "both" : "forward";
  }
  if (forward !== undefined) {
    const isForward = (value: string): boolean => looseKey(value) === looseKey(forward);
    if (!spellings.some(isForward)) table.origin.warn(`${quote(name)} is never ${quote(forward)}`);
    const beside = (value: string): Direction => meaningOf(value) === "backward" ? "backward" : "both";
    return new Map(spellings.map((value) => [value, isForward(value) ? "forward" : beside(value)]));
  }

  function ask(problem: string, ...fixes: Fix[]): Error {
    return table.question(`${quote(name)} ${problem}`, fixes, [column]);
  }
  const oneWayIf = (value: string, when: string): Fix => ({ options: { oneWay: `${name}=${value}` }, when });
  if (!isNamed && isOfStreets(column) && !yesIsBoth && values.every((value) => value === "F" || value === "T")) {
    const fixes = [oneWayIf("T", "for false and true"), oneWayIf("F", "for from-to and to-from")];
    throw ask("has only F and T", ...fixes);
  }
  if (!isNamed && values.includes("N") && (values.includes("FT") || values.includes("TF"))) {
    const closed = { options: { oneWay: name, omit: [`${name}=N`] }, when: "if N is no travel, as in ArcGIS" };
    throw ask("has N beside FT or TF", closed, { options: { oneWay: name }, when: "if N is two-way" });
  }
  const unknown = values.find((value) => meaningOf(value) === undefined);
  if (unknown === undefined) return new Map(values.map((value) => [value, meaningOf(value)]));

  if (isNamed) throw column.error(column.texts().indexOf(unknown), quote(name), "yes, no, or -1 for the other way");
  const ignoring = { options: { ignore: name }, when: "if it does not say which rows are one-way" };
  if (values.every((value) => truthOf(value) !== undefined || MINUS_ONE.test(value))) {
    const asFlags = { options: { oneWay: name }, when: "if 1 is one way, 0 both ways, and -1 the other way" };
    throw ask("may say which rows are one-way", asFlags, ignoring);
  }
  const known = values.filter((value) => meaningOf(value) === "forward");
  const choices = known.length > 0 || values.length > 3 ? known : values;
  const fixes = choices.map((value) => oneWayIf(value, `if only ${quote(value)} is one-way`));
  throw ask(`has ${quote(unknown)}, which is no known direction`, ...fixes, ignoring);
}

/** The column that gives each row's direction, and what its values mean. */

import type { Fix } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import { truthOf } from "../aliases.ts";
import type { Column } from "../column.ts";
import { looseKey } from "../names.ts";
import { isMissing } from "../numbers.ts";
import type { Table } from "../table.ts";
import type { Direction } from "./draft.ts";
import type { ReadNetworkOptions } from "./options.ts";
import { columnHeaded, DIRECTED, DIRECTION, follows, list, oneOf } from "./vocabulary.ts";
import { ONE_WAY, TWO_WAY, UNDIRECTED } from "./vocabulary.ts";

/** A column of directions. `forward` is the value that the option names as one-way. */
export interface DirectionColumn {
  column: Column;
  forward?: string;
}

const HEADINGS = [ONE_WAY, DIRECTED, TWO_WAY, UNDIRECTED, DIRECTION];
/** The values of Gephi's column "Type". */
const EDGE_TYPES = oneOf("directed, undirected, mutual, dirigé, non dirigé, dirigida, no dirigida");
/** Values that are a direction under any heading, in lower case and without spaces. */
const WORDS: [Direction, string[]][] = [
  ["forward", list("forward, fwd, ft, ab, directed, dirigé, dirigida, oneway, one-way, ->, -->, →")],
  ["backward", list("backward, bwd, reverse, tf, ba, <-, <--, ←")],
  ["both", list("both, b, undirected, mutual, nondirigé, nodirigida, twoway, two-way, bidirectional, <->, --, ↔")],
  ["both", list("reversible, alternating")], // OpenStreetMap's ways that change direction with time.
];

export function directionOfWord(value: string): Direction | undefined {
  return WORDS.find(([, words]) => words.includes(value.toLowerCase().replaceAll(" ", "")))?.[0];
}

/** The direction of such a word, of −1, or of a yes or a no. */
function directionOf(value: string, yesIsBoth = false): Direction | undefined {
  if (/^[-−]1(?:[.,]0+)?$/.test(value)) return "backward";
  if (truthOf(value) === undefined) return directionOfWord(value);
  return truthOf(value) === yesIsBoth ? "both" : "forward";
}

/** The column that the option `oneWay` names, or else the one that is headed as the direction. */
export function findDirectionColumn(table: Table, options: ReadNetworkOptions): DirectionColumn | undefined {
  const { oneWay, undirected } = options;
  if (oneWay !== undefined) {
    const [name, forward] = oneWay.split(/=(.*)/s);
    return { column: table.named(name, "oneWay"), forward };
  }
  const known = follows(table, "OpenStreetMap") && columnHeaded(table, "oneway") ? [ONE_WAY] : HEADINGS;
  const headed = known.flatMap((headings) => table.matching(headings))
    .filter((column) => !column.distinct(3).every(isMissing));
  const types = table.matching(oneOf("type")).filter((column) => column.distinct(3).some(EDGE_TYPES.has));
  const found = headed.length > 0 ? headed : types;
  if (found.length === 0) return undefined;
  return { column: undirected === undefined ? table.only(found, "each row's direction") : found[0] };
}

/** A fix for each of a few values that may mean one way. */
function oneWayFixes({ name }: Column, values: string[]): Fix[] {
  // A yes or a no may mean one way, unless the column has a word for that, or a value for the other way.
  const isTold = values.some((value) => directionOfWord(value) === "forward" || directionOf(value) === "backward");
  const choices = isTold || values.length > 3 ? values.filter((value) => directionOf(value) === "forward") : values;
  return choices.map((value) => ({ options: { oneWay: `${name}=${value}` }, when: `if ${quote(value)} is one-way` }));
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
  // Beside B for both, F and T are from-to and to-from, and not false and true.
  const hasLetters = values.includes("B") || forward === "F";
  function meaningOf(value: string): Direction | undefined {
    if (hasLetters && (value === "F" || value === "T")) return value === "F" ? "forward" : "backward";
    return isNamed || !DIRECTION.has(heading) ? directionOf(value, yesIsBoth) : directionOfWord(value);
  }
  if (forward !== undefined) {
    const isForward = (value: string): boolean => looseKey(value) === looseKey(forward);
    if (!spellings.some(isForward)) table.origin.warn(`${quote(name)} is never ${quote(forward)}`);
    const beside = (value: string): Direction => meaningOf(value) === "backward" ? "backward" : "both";
    return new Map(spellings.map((value) => [value, isForward(value) ? "forward" : beside(value)]));
  }

  const ask = (problem: string, ...fixes: Fix[]) => table.question(`${quote(name)} ${problem}`, fixes, [column]);
  if (!isNamed && isOfStreets(column) && !yesIsBoth && values.every((value) => value === "F" || value === "T")) {
    throw ask("has only F and T, for false and true or for from-to and to-from", ...oneWayFixes(column, ["T", "F"]));
  }
  if (!isNamed && values.includes("N") && (values.includes("FT") || values.includes("TF"))) {
    const closed = { options: { oneWay: name, omit: [`${name}=N`] }, when: "if N is no travel, as in ArcGIS" };
    throw ask("has N beside FT or TF", closed, { options: { oneWay: name }, when: "if N is two-way" });
  }
  const unknown = values.find((value) => meaningOf(value) === undefined);
  if (unknown === undefined) return new Map(values.map((value) => [value, meaningOf(value)]));
  if (isNamed) throw column.error(column.texts().indexOf(unknown), quote(name), "yes, no, or -1 for the other way");
  const ignoring = { options: { ignore: name }, when: "if it does not say which rows are one-way" };
  throw ask(`has ${quote(unknown)}, which is no known direction`, ...oneWayFixes(column, values), ignoring);
}

/** Which way each row of a file can be used, and so which arcs it stands for. */

import { joined, range } from "../../base/arrays.ts";
import type { Fix } from "../../base/errors.ts";
import { counted, quote } from "../../base/text.ts";
import type { Column } from "../column.ts";
import type { Table } from "../table.ts";
import { type Arcs, filterArcs, oppositePairs, reverseArc, selectArcs, valuesIn } from "./arcs.ts";
import { type DirectionColumn, isOfStreets, meaningsOf } from "./direction_column.ts";
import type { Direction, Draft } from "./draft.ts";
import type { Reading } from "./reading.ts";
import { mergedValues } from "./road_names.ts";
import { columnHeaded, DIRECTED, follows, TWO_WAY } from "./vocabulary.ts";

/** What the earlier steps found that bears on direction. */
export interface DirectionClues {
  /** The columns of the ends. A map that is joined by its places has none. */
  ends?: readonly Column[];
  roadName?: Column;
  /** The capacities of the ways back, with NaN for a blank. */
  back?: Float64Array;
}

export interface DirectedArcs {
  arcs: Arcs;
  undirected: boolean;
}

const ONE_OR_BOTH_WAYS: Fix[] = [
  { options: { undirected: false }, when: "if each is one-way" },
  { options: { undirected: true }, when: "if each can be used both ways" },
];

/** OpenStreetMap's tags that imply `oneway=yes`. */
const IMPLIED_ONE_WAY = { highway: /^motorway$/, fclass: /^motorway$/, junction: /^(?:roundabout|circular)$/ };

/** The network's arcs. Unless it is undirected, a row that can be used both ways becomes two. */
export function directArcs(
  draft: Draft,
  arcs: Arcs,
  source: DirectionColumn | undefined,
  clues: DirectionClues,
  reading: Reading,
): DirectedArcs {
  const table = draft.arcs;
  const { undirected, oneWay } = reading.options;
  const { back } = clues;
  if (undirected !== undefined && oneWay === undefined) {
    const way = undirected ? "undirected" : "one-way, as it is written";
    if (source) table.origin.warn(`${quote(source.column.name)} is overridden: every row is ${way}`);
    if (undirected) return asUndirected(draft, arcs, reading);
    return back ? withWaysBack(arcs, Array.from(back, () => "both"), back) : { arcs, undirected };
  }
  const isOfOsm = arcs.shapes.length > 0 && follows(table, "OpenStreetMap");
  const isMap = draft.direction === undefined && (clues.ends === undefined || isOfOsm);
  if (!source && !back && !isMap && !Array.isArray(draft.direction)) {
    if (draft.direction === "unknown") {
      throw table.origin.ambiguous("it does not say whether its edges are directed", ONE_OR_BOTH_WAYS);
    }
    return draft.direction === "both" ? asUndirected(draft, arcs, reading) : { arcs, undirected: false };
  }

  const directions = source
    ? readDirections(draft, arcs, source, clues, reading)
    : Array.from(arcs.rows, back || isMap ? impliedDirections(table) : (row) => statedBy(draft, row)!);
  if (back) {
    // A row that is known to be two-way has the same capacity back, unless the column has another.
    const isStated = source !== undefined || isOfOsm;
    return withWaysBack(arcs, directions, back.map((x, a) => isStated && Number.isNaN(x) ? arcs.capacity[a] : x));
  }
  if (source ? isOfStreets(source.column) : isMap) pairListedWays(draft, arcs, directions, source, clues, reading);
  const isUndirected = undirected === undefined && directions.every((direction) => direction === "both");
  return isUndirected && directions.length > 0 ? asUndirected(draft, arcs, reading) : withWaysBack(arcs, directions);
}

function statedBy({ direction }: Draft, row: number): Direction | undefined {
  if (Array.isArray(direction)) return direction[row];
  return direction === "unknown" ? undefined : direction;
}

/** A way with no tag for it is two-way, unless another of OpenStreetMap's tags implies one way. */
function impliedDirections(table: Table): (row: number) => Direction {
  const tags = Object.entries(IMPLIED_ONE_WAY).map(([key, value]) => ({ column: columnHeaded(table, key), value }));
  return (row) => tags.some(({ column, value }) => column && value.test(column.text(row))) ? "forward" : "both";
}

/** The direction of each of OpenStreetMap's ways, by its column of directions or by what its other tags imply. */
export function directionsOfWays(table: Table, arcs: Arcs, source: DirectionColumn | undefined): Direction[] {
  const meanings = source && meaningsOf(table, source, valuesIn(source.column, arcs), true);
  const implied = impliedDirections(table);
  return Array.from(arcs.rows, (row) => meanings?.get(source!.column.text(row)) ?? implied(row));
}

function readDirections(
  draft: Draft,
  arcs: Arcs,
  source: DirectionColumn,
  { ends }: DirectionClues,
  { options, notes }: Reading,
): Direction[] {
  const table = draft.arcs;
  const { column } = source;
  const { heading, name } = column;
  const meanings = meaningsOf(table, source, valuesIn(column, arcs), options.oneWay !== undefined);
  const unmarked = draft.direction === "unknown" && DIRECTED.has(heading) ? "both" : "forward";
  let ofBlank = (row: number): Direction => statedBy(draft, row) ?? unmarked;
  if (isOfStreets(column)) ofBlank = TWO_WAY.has(heading) ? () => "forward" : impliedDirections(table);
  const directions = Array.from(arcs.rows, (row) => meanings.get(column.text(row)) ?? ofBlank(row));

  const mayBeSwapped = ends?.[0] === draft.ends?.[0] && isOfStreets(column) && options.oneWay === undefined;
  if (mayBeSwapped && arcs.rows.some((row, a) => directions[a] !== "both" && statedBy(draft, row) === "both")) {
    throw table.question(
      `it is undirected, so an edge's ends may be in any order, yet ${quote(name)} has one-way rows`,
      [
        { options: { oneWay: name }, when: "if the ends are in the order of travel" },
        { options: { undirected: true }, when: "if every edge can be used both ways" },
      ],
      [column],
    );
  }
  notes.push(`directions from ${quote(name)}`);
  return directions;
}

/**
 * A file may list a two-way street once, or once in each direction as OSMnx does. Two rows are one street if they have
 * the same name and id, and the same ends and shape in reverse. Each of them then needs no further arc.
 */
function pairListedWays(
  { arcs: table }: Draft,
  arcs: Arcs,
  directions: Direction[],
  source: DirectionColumn | undefined,
  { ends, roadName }: DirectionClues,
  { options, notes }: Reading,
): void {
  const { rows, tail, head, shapes } = arcs;
  const wayId = columnHeaded(table, "osm_id");
  function streetOf(a: number): string {
    const shape = tail[a] < head[a] ? shapes[a] : shapes[a]?.toReversed();
    return `${mergedValues(roadName?.text(rows[a]) ?? "").sort()} ${wayId?.text(rows[a])} ${shape}`;
  }
  const pairs = oppositePairs(arcs, (a) => directions[a] === "both" ? streetOf(a) : undefined);
  if (pairs.length === 0) return;
  const line = table.line(rows[pairs[0][1]]);
  if (!source) {
    // Where streets are drawn in each direction, one that is drawn once is one-way.
    const areAllPaired = 2 * pairs.length === rows.filter((_, a) => tail[a] !== head[a]).length;
    const problem = "this line repeats another in reverse, and some lines do not";
    if (!ends && !areAllPaired) throw table.origin.ambiguous(problem, ONE_OR_BOTH_WAYS, line);
    directions.fill("forward");
  } else if (shapes.length > 0 || follows(table, "OSMnx")) {
    for (const a of pairs.flat()) directions[a] = "forward";
  } else if (options.oneWay === undefined) {
    throw table.origin.ambiguous("this two-way row has the ends of an earlier one in reverse", [
      { options: { undirected: false }, when: "if each direction of a street has a row" },
      { options: { oneWay: source.column.name }, when: "if they are two streets" },
    ], line);
  } else return;
  notes.push(`${counted(pairs.length, "two-way street")} with a row for each direction`);
}

function asUndirected({ arcs: { origin }, isMirrored }: Draft, all: Arcs, { options, notes }: Reading): DirectedArcs {
  const repeats = new Set(isMirrored ? oppositePairs(all, (a) => `${all.capacity[a]}`).map(([, later]) => later) : []);
  const arcs = repeats.size > 0 ? filterArcs(all, (a) => !repeats.has(a)) : all;
  if (repeats.size > 0) notes.push("an edge that is listed from both ends counts once");
  const twice = options.undirected ? oppositePairs(arcs, () => "").length : 0;
  if (twice > 0) origin.warn(`it lists ${counted(twice, "link")} both ways, so as undirected each counts twice`);
  return { arcs, undirected: true };
}

/** Turns the backward arcs round, and appends an arc for the way back of each that has both. */
function withWaysBack(listed: Arcs, directions: Direction[], back?: Float64Array): DirectedArcs {
  const all = range(directions.length);
  const hasWayBack = (a: number): boolean => back ? back[a] > 0 : listed.tail[a] !== listed.head[a];
  const picks = joined(all, all.filter((a) => directions[a] === "both" && hasWayBack(a)));
  const arcs = selectArcs(listed, picks);
  picks.forEach((original, a) => {
    if (a === original && directions[a] !== "backward") return;
    reverseArc(arcs, a);
    if (back) arcs.capacity[a] = back[original];
  });
  return { arcs, undirected: false };
}

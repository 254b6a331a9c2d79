/** The headings and values that have a meaning in a network's tables. All are matched whole. */

import { type Aliases, aliases, headingKey } from "../aliases.ts";
import type { Column } from "../column.ts";
import type { Table } from "../table.ts";

/** Which way a row can be used: from its `from` to its `to`, the other way, or both. */
export type Direction = "forward" | "backward" | "both";

function list(words: string): string[] {
  return words.trim().split(/\s*,\s*/);
}

function oneOf(words: string): Aliases {
  return aliases(...list(words));
}

/** Each of the words joined to each of the others, in both orders. */
function combined(words: string[], others: string[]): string[] {
  return words.flatMap((word) => others.flatMap((other) => [word + other, other + word]));
}

/** The words for an arc's two ends. Each pair may stand before or after a noun, as in "from_node" or "bus 1". */
const END_WORDS = list(`
  from to, source target, source sink, source destination, source dest, src dst, src dest, src tgt, src target,
  origin destination, origin dest, orig dest, start end, tail head, init term, upstream downstream, sender receiver,
  a b, u v, i j, f t, 1 2, 0 1, von nach, quelle ziel, quelle senke, start ziel, de vers, de à, origine destination,
  départ arrivée, origen destino, desde hasta, origem destino, de para, da a, origine destinazione, van naar, fra til,
  från till, od do, skąd dokąd, откуда куда, 起点 终点, 始点 終点, from_node_ to_node_id
`).map((pair) => pair.split(" ").map(headingKey));

/** A search for the places of each two headings that are a pair of those words, with the same one of the nouns. */
function pairFinder(nouns: string[]): (headings: readonly string[]) => number[][] {
  const partners = new Map<string, string[]>();
  for (const [from, to] of END_WORDS) {
    const heads = combined([to], nouns);
    combined([from], nouns).forEach((tail, i) => partners.set(tail, [...partners.get(tail) ?? [], heads[i]]));
  }
  return (headings) => {
    const keys = headings.map((heading) => /^\d+$/.test(heading) ? "" : headingKey(heading));
    const places = new Map(keys.map((key, j) => [key, j]));
    return [...places].flatMap(([key, j]) =>
      [...new Set(partners.get(key))].filter((head) => places.has(head)).map((head) => [j, places.get(head)!])
    );
  };
}

const idPairs = pairFinder([
  "",
  ...list("id, node, nodeid, vertex, vertexid, bus, busid, station, stationid, junction, city, knoten"),
]);
const namePairs = pairFinder(list("name, nodename"));
const xPairs = pairFinder(list("x, lon, lng, long, longitude"));
const yPairs = pairFinder(list("y, lat, latitude"));

/** The places of each two headings that name an arc's ends. A pair of names counts only where there is none of ids. */
export function endPairs(headings: readonly string[]): number[][] {
  const pairs = idPairs(headings);
  return pairs.length > 0 ? pairs : namePairs(headings);
}

/** The places of x and y at the start of a line, and then at its end, if these headings have them. */
export function cornerColumns(headings: readonly string[]): number[] | undefined {
  const [[xs], [ys]] = [xPairs(headings), yPairs(headings)];
  return xs && ys && [xs[0], ys[0], xs[1], ys[1]];
}

export const SHAPE = oneOf("wkt, geometry, geom, the geom, wkt geom, shape, linestring, st astext");
export const ARC_ID = oneOf("id, fid, key, osmid, link id, edge id, arc id");
export const ROAD_NAMES = [
  oneOf(
    "street, road, street name, road name, full name, straße, strasse, straßenname, rue, calle, rua, strada, straat",
  ),
  oneOf("name, link name, edge name, line name, pipe name, nom, nombre, nome, naam"),
  oneOf("label, ref, route"),
];

const CAPACITY_WORDS = list(`
  capacity, cap, capacities, kapazität, kapazitaet, capacité, capacidad, capacidade, capacità, capaciteit, kapacitet,
  kapasitet, kapacita, kapacitás, przepustowość, пропускная способность, 容量, 通行能力, 용량
`);
const FORWARD_MARKS = list("ab, atob, ft, forward, fwd, hin");
const REVERSE_MARKS = list("ba, btoa, tf, backward, bwd, back, reverse, rev, return, opposite, zuruck, retour");
const PER_LANE_HEADINGS = list(`
  capacity per lane, cap per lane, lane capacity, capacity veh/h/lane, capacity veh/h/ln, kapazität pro spur
`);

export const CAPACITY_WORD = aliases(...CAPACITY_WORDS);
export const PER_LANE = aliases(...PER_LANE_HEADINGS);
export const CAPACITY = aliases(
  ...CAPACITY_WORDS,
  ...combined(["capacity", "cap"], ["max", "maximum", ...FORWARD_MARKS]),
  ...PER_LANE_HEADINGS,
);
/** Headings that people give to capacities, and to much else. */
export const PERHAPS_CAPACITY = oneOf(`
  weight, value, bandwidth, throughput, rating, limit, max flow, upper bound, s nom, p nom, gewicht, poids, peso
`);
export const LANES = oneOf("lanes, num lanes, n lanes, number of lanes, lane count, circuits, spuren, fahrstreifen");
/** Numbers that roads and pipes commonly have, and that are no capacity. */
export const MEASURE = oneOf("length, distance, time, travel time, speed, maxspeed, lanes, year, cost, diameter");
export const UNIT = oneOf("unit, units, capacity unit");

/** The words of a heading, as keys: "maxCapacity (B to A)" has "max", "capacity" and "btoa". */
export function wordsOf(heading: string): string[] {
  const joined = heading.replace(/\b([ab]) to ([ab])\b/i, "$1to$2");
  const words = /^[AB]to[AB]|[AB]to[AB]\b|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu;
  return Array.from(joined.match(words) ?? [], headingKey);
}

/**
 * Whether a heading is that of the capacities, with a word for the way back: "reverse_cost" for "cost", or "cap_ba" for
 * "cap_ab". With no `forward` heading, any alias of the capacity will do.
 */
export function isReverseOf(forward: string | undefined, heading: string): boolean {
  const stemOf = (text: string, marks: string[]): string =>
    wordsOf(text).filter((word) => !marks.includes(word)).join("");
  if (!wordsOf(heading).some((word) => REVERSE_MARKS.includes(word))) return false;
  if (forward !== undefined) return stemOf(heading, REVERSE_MARKS) === stemOf(forward, FORWARD_MARKS);
  return [heading, heading.replace(/[([].*/, "")].some((text) => CAPACITY.has(stemOf(text, REVERSE_MARKS)));
}

/** Headings under which a yes means one way, and those under which it means both. */
export const ONE_WAY = oneOf(`
  one way, is one way, unidirectional, einbahn, einbahnstraße, einbahnstrasse, sens unique, sentido único, senso unico,
  mão única, eenrichtingsverkeer, enkelriktad, ensrettet, jednokierunkowa, egyirányú, односторонняя, 单行, 一方通行
`);
export const DIRECTED = oneOf("directed, is directed");
export const TWO_WAY = oneOf(`
  two way, is two way, both ways, both directions, bidirectional, is bidirectional, bidirected, beide richtungen,
  double sens, doble sentido, doppio senso
`);
export const UNDIRECTED = oneOf("undirected, is undirected");
/** Headings that do not tell what a yes would mean. */
export const DIRECTION = oneOf("direction, dir, travel direction, richtung, sens, sentido");

/** The values that make a column "Type" the direction, as Gephi's is. */
export const EDGE_TYPES = oneOf(
  "directed, undirected, mutual, dirigé, non dirigé, dirigida, no dirigida, one way, two way",
);

/** Values that are a direction under any of those headings, in lower case and without spaces. */
export const DIRECTION_WORDS = new Map(
  Object.entries({
    forward: "forward, fwd, ft, ab, directed, dirigé, dirigida, oneway, one-way, ->, -->, →",
    backward: "backward, bwd, reverse, tf, ba, <-, <--, ←",
    both: `both, b, undirected, mutual, nondirigé, nodirigida, twoway, two-way, bidirectional, reversible, alternating,
      <->, --, ↔`,
  }).flatMap(([direction, words]) => list(words).map((word) => [word, direction as Direction])),
);

/** Headings under which a no may take a row out of the network, and those under which a yes may. */
export const IN_USE = oneOf(
  "status, road status, link status, in service, in use, active, is active, enabled, open, is open, available, zustand",
);
export const OUT_OF_USE = oneOf("closed, is closed, road closed, blocked, disabled, out of service, gesperrt");
export const IN_USE_WORDS = oneOf("open, active, ok, in service, in use, operational, existing, offen");
/** Headings that are a status only if one of those words is under them. */
export const PERHAPS_STATUS = oneOf("state, condition");
/** Headings of what may part a table into several networks. */
export const PERIOD = oneOf("year, date, period, scenario");

export const VERTEX = oneOf("node, node id, nodes, vertex, vertex id, vertices, bus, junction, knoten");
export const VERTEX_ID = oneOf("id, osmid");
export const LABELS = [oneOf("label"), oneOf("name, nom, nombre"), oneOf("LabelGraphics.text")];
export const VERTEX_COST = oneOf("cost, weight, price, capacity, kosten");
/** The headings of a vertex's x and y. Of several pairs, the first counts. */
export const AXES = list(`
  x y, longitude latitude, lon lat, lng lat, long lat, x_coord y_coord, easting northing, länge breite,
  pos.0 pos.1, pos.x pos.y, position.0 position.1, position.x position.y, coordinates.0 coordinates.1,
  coordinates.x coordinates.y, graphics.x graphics.y
`).map((pair) => pair.split(" ").map((heading) => aliases(heading)));

/** The columns, spelt as in its own spec, that show a table to follow a convention. Any one of the sets is enough. */
const CONVENTIONS = {
  OpenStreetMap: [["highway"], ["fclass"]],
  OSMnx: [["osmid"], ["u", "v", "oneway"]],
  // A shapefile cuts a heading to ten characters.
  GMNS: [["link_id", "from_node_id", "to_node_id"], ["link_id", "from_node_", "to_node_id"]],
  pgRouting: [["source", "target", "cost", "reverse_cost"]],
};

/** Whether a table has the columns of a convention. */
export function follows(table: Table, convention: keyof typeof CONVENTIONS): boolean {
  return CONVENTIONS[convention].some((headings) => headings.every((heading) => columnHeaded(table, heading)));
}

/** The column with this heading of a spec, in any letter case, even if it is used or ignored. */
export function columnHeaded(table: Table, heading: string): Column | undefined {
  return table.columns.find((column) => column.heading.toLowerCase() === heading);
}

/** OpenStreetMap's tags that imply `oneway=yes`. */
export const IMPLIED_ONE_WAY = [
  ["highway", "motorway"],
  ["fclass", "motorway"],
  ["junction", "roundabout"],
  ["junction", "circular"],
];
/** OpenStreetMap's keys for lines that are no way of any kind. */
export const NOT_A_WAY = list("waterway, barrier, railway, aerialway, man_made, power, natural, boundary, building");

const PATHS = oneOf(`
  footway, path, steps, pedestrian, cycleway, bridleway, corridor, platform, elevator, escalator, track, bus_guideway,
  raceway, construction, proposed, planned, abandoned, razed
`);
const BARRED = oneOf("no, private");

/** The columns of OpenStreetMap and GMNS that can close a way to cars, each with a test of a value. */
export const CLOSED_TO_CARS: [Aliases, (value: string) => boolean][] = [
  [oneOf("highway, fclass"), PATHS.has],
  [oneOf("access, vehicle, motor_vehicle, motorcar"), BARRED.has],
  [oneOf("allowed_uses"), (uses) => uses !== "" && !/\b(?:all|auto|car|sov|hov\d?|truck)\b/i.test(uses)],
];

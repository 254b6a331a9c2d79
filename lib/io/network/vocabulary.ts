/** The headings that have a meaning in a network's tables. All are matched whole. */

import { type Aliases, aliases, headingKey } from "../aliases.ts";
import type { Column } from "../column.ts";
import type { Table } from "../table.ts";

/** The items of a list with commas. */
export function list(words: string): string[] {
  return words.trim().split(/\s*,\s*/);
}

export function oneOf(words: string): Aliases {
  return aliases(...list(words));
}

/** Each of the words joined to each of the others, in both orders. */
function combined(words: string[], others: string[]): string[] {
  return words.flatMap((word) => others.flatMap((other) => [word + other, other + word]));
}

/** The words for an arc's two ends. Each pair may stand before or after a noun, as in "from_node" or "bus 1". */
const END_WORDS = list(`
  from to, source target, source sink, source destination, source dest, src dst, src dest, origin destination,
  origin dest, start end, tail head, init term, upstream downstream, a b, u v, i j, f t, 1 2, 0 1,
  von nach, quelle ziel, start ziel, de vers, origine destination, origen destino, from_node_ to_node_id
`).map((pair) => pair.split(" ").map(headingKey));

/** A search for the places of each two headings that are a pair of those words, with the same one of the nouns. */
function pairFinder(nouns: string[]): (headings: readonly string[]) => number[][] {
  const partners = new Map<string, Set<string>>();
  for (const [from, to] of END_WORDS) {
    const heads = combined([to], nouns);
    combined([from], nouns).forEach((tail, i) => partners.set(tail, new Set(partners.get(tail)).add(heads[i])));
  }
  return (headings) => {
    const places = new Map(headings.map((heading, j) => [/^\d+$/.test(heading) ? "" : headingKey(heading), j]));
    const headsOf = (key: string): number[] => [...partners.get(key) ?? []].flatMap((head) => places.get(head) ?? []);
    return [...places].flatMap(([key, tail]) => headsOf(key).map((head) => [tail, head]));
  };
}

const ID_NOUNS = list("id, node, nodeid, vertex, vertexid, bus, busid, station, stationid, junction, city, knoten");
const idPairs = pairFinder(["", ...ID_NOUNS]);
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
  const [xs] = xPairs(headings);
  const [ys] = yPairs(headings);
  return xs && ys && [xs[0], ys[0], xs[1], ys[1]];
}

export const SHAPE = oneOf("wkt, geometry, geom, the geom, wkt geom, shape, linestring, st astext");
export const ROW_NUMBER = oneOf("fid, ogc fid, gid, object id");
export const ARC_ID = oneOf("id, fid, ogc fid, gid, object id, suid, index, key, osmid, link id, edge id, arc id");
export const ROAD_NAMES = [
  oneOf("street, road, street name, road name, full name, straße, strasse, rue, calle"),
  oneOf("name, link name, edge name, line name, pipe name, nom, nombre"),
  oneOf("label, ref, route"),
];

const CAPACITY_WORDS = list(`
  capacity, cap, capacities, kapazität, kapazitaet, capacité, capacidad, capacidade, capacità, capaciteit, kapacitet,
  kapasitet, kapacita, kapacitás, przepustowość, пропускная способность, 容量, 通行能力, 용량
`);
const PER_LANE_HEADINGS = list("capacity per lane, cap per lane, lane capacity, kapazität pro spur");
export const FORWARD_MARKS = list("ab, atob, ft, forward, fwd, hin");
export const REVERSE_MARKS = list("ba, btoa, tf, backward, bwd, back, reverse, rev, return, opposite, zuruck, retour");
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
export const MEASURE = oneOf(`
  length, distance, time, travel time, speed, maxspeed, free speed, lanes, year, cost, reverse cost, diameter, dir flag
`);
export const UNIT = oneOf("unit, units, capacity unit");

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

/** Headings under which a no may take a row out of the network, and those under which a yes may. */
export const IN_USE = oneOf(`
  status, road status, link status, in service, in use, active, is active, enabled, open, is open, available, zustand
`);
export const OUT_OF_USE = oneOf("closed, is closed, road closed, blocked, disabled, out of service, gesperrt");
/** Headings that are a status only if a word such as "open" is under them. */
export const PERHAPS_STATUS = oneOf("state, condition");
/** Headings of what may part a table into several networks. */
export const PERIOD = oneOf("year, date, period, scenario");

export const VERTEX = oneOf("node, node id, nodes, vertex, vertex id, vertices, bus, junction, knoten");
export const VERTEX_ID = oneOf("id, osmid");
export const LABELS = [oneOf("label"), oneOf("name, nom, nombre"), oneOf("LabelGraphics.text")];
export const VERTEX_COST = oneOf("cost, weight, price, capacity, kosten");
/** The headings of a vertex's x and y. Of several pairs, the first counts. */
export const AXES = list(`
  x y, longitude latitude, lon lat, lng lat, long lat, x_coord y_coord, easting northing, pos.0 pos.1, pos.x pos.y,
  position.0 position.1, position.x position.y, coordinates.0 coordinates.1, coordinates.x coordinates.y,
  graphics.x graphics.y
`).map((pair) => pair.split(" ").map((heading) => aliases(heading)));

/** The columns, spelt as in its own spec, that show a table to follow a convention. Any one of the sets is enough. */
const CONVENTIONS = {
  OpenStreetMap: [["highway"], ["fclass"]],
  OSMnx: [["osmid"], ["u", "v", "oneway"]],
  // A shapefile cuts a heading to ten characters.
  GMNS: [["link_id", "from_node_id", "to_node_id"], ["link_id", "from_node_", "to_node_id"]],
  pgRouting: [["source", "target", "cost", "reverse_cost"]],
};

export function follows(table: Table, convention: keyof typeof CONVENTIONS): boolean {
  return CONVENTIONS[convention].some((headings) => headings.every((heading) => columnHeaded(table, heading)));
}

/** The column with this heading of a spec, in any letter case, even if it is used or ignored. */
export function columnHeaded(table: Table, heading: string): Column | undefined {
  return table.columns.find((column) => column.heading.toLowerCase() === heading);
}

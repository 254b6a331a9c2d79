/** GeoJSON (RFC 7946) and its text sequences: the lines of a map, points for vertices, and polygons for areas. */

import { counted, quote } from "../../../base/text.ts";
import type { Document } from "../../content.ts";
import { type Json, looksLikeJson, member } from "../../json.ts";
import type { Origin } from "../../origin.ts";
import type { Table } from "../../table.ts";
import { type Draft, type Position, Records, unpackTags } from "../draft.ts";
import { attributesIn, parseData } from "./json_attributes.ts";

/** A feature or a bare geometry, with its simple shapes. A polygon is its outline, and then its holes. */
interface Feature {
  json: Json;
  /** Its place in the file, from 0. */
  index: number;
  points: Position[];
  lines: Position[][];
  polygons: Position[][][];
}

export function readGeojson(file: Document): Draft {
  const { root, features, document } = parseFeatures(file);
  const roads = features.filter(({ lines }) => lines.length > 0);
  if (roads.length === 0) throw document.origin.error("it has no LineString or MultiLineString to be an arc");
  const marks = features.filter(({ points }) => points.length > 0);
  const others = features.filter(({ lines, points }) => lines.length + points.length === 0).length;
  const crs = member(root, "crs");
  return {
    title: "GeoJSON",
    arcs: tableOfProperties(roads, document),
    shapes: roads.map(({ lines }) => lines),
    points: marks.length > 0 ? pointsOf(marks, document) : undefined,
    crs: crs?.kind === "object" ? valueOf(crs) : undefined,
    notes: others > 0 ? [`${counted(others, "feature")} with no line left out`] : [],
  };
}

/** The points of a file, each with a row of its properties. */
export function readPoints(file: Document): NonNullable<Draft["points"]> {
  const { features, document } = parseFeatures(file);
  return pointsOf(features, document);
}

export function readPolygons(document: Document): Position[][][] {
  const { origin, body } = document;
  if (!looksLikeJson(body)) throw origin.error("it is neither GeoJSON, nor a box W,S,E,N, nor a circle X,Y,R");
  const polygons = parseFeatures(document).features.flatMap(({ polygons }) => polygons);
  if (polygons.length === 0) throw origin.error("it has no Polygon or MultiPolygon, so it encloses nothing");
  return polygons;
}

function pointsOf(features: Feature[], document: Document): { table: Table; places: Position[] } {
  const table = tableOfProperties(features.flatMap((feature) => feature.points.map(() => feature)), document);
  return { table, places: features.flatMap(({ points }) => points) };
}

/** A row for each feature, with its id unless a property has that name. */
function tableOfProperties(features: Feature[], document: Document): Table {
  const records = new Records(document);
  for (const { json, index } of features) {
    const attributes = unpackTags(attributesIn(member(json, "properties") ?? { ...json, children: [] }));
    if (!attributes.has("id")) attributes.set("id", member(json, "id")?.text ?? "");
    records.add(index, attributes);
  }
  return records.table("property");
}

/** The errors of the `document` that it returns name a feature, since a whole map is often one line. */
function parseFeatures(file: Document): { root: Json; features: Feature[]; document: Document } {
  const root = parseData(file);
  const items = itemsIn(root);
  const origin = file.origin.byItems(items.map((json, index) => {
    const name = member(member(json, "properties") ?? json, "name", "street", "ref")?.text || member(json, "id")?.text;
    return { line: json.line, name: `feature ${index + 1}${name ? ` (${quote(name)})` : ""}` };
  }));
  return { root, features: items.map((json, index) => featureOf(json, index, origin)), document: { ...file, origin } };
}

function itemsIn(json: Json): Json[] {
  return (json.kind === "array" ? json : member(json, "features"))?.children.flatMap(itemsIn) ?? [json];
}

function featureOf(json: Json, index: number, origin: Origin): Feature {
  const feature: Feature = { json, index, points: [], lines: [], polygons: [] };

  function positionOf({ children }: Json): Position {
    const position = children.slice(0, 3).filter(({ text }, axis) => axis < 2 || text).map(({ text }) =>
      parseFloat(text)
    );
    if (position.length < 2 || !position.every(Number.isFinite)) {
      throw origin.error("a position needs two numbers, as in [x, y]", index);
    }
    return position;
  }
  function pathOf({ children }: Json, least: number): Position[] {
    if (children.length < least) throw origin.error(`this line or ring needs at least ${least} positions`, index);
    return children.map(positionOf);
  }
  function add(geometry: Json): void {
    const type = member(geometry, "type")?.text ?? "";
    if (type === "GeometryCollection") return member(geometry, "geometries")?.children.forEach(add);
    const [, multi, simple] = /^(Multi)?(Point|LineString|Polygon)$/.exec(type) ?? [];
    const coordinates = member(geometry, "coordinates");
    if (!simple || coordinates?.kind !== "array") {
      throw origin.error(`this object has the type ${quote(type)}, need a GeoJSON feature or geometry`, index);
    }
    for (const part of (multi ? coordinates.children : [coordinates]).filter(({ children }) => children.length > 0)) {
      if (simple === "Point") feature.points.push(positionOf(part));
      else if (simple === "LineString") feature.lines.push(pathOf(part, 2));
      else feature.polygons.push(part.children.map((ring) => pathOf(ring, 3)));
    }
  }
  const isFeature = member(json, "type")?.text === "Feature";
  const geometry = isFeature ? member(json, "geometry") : json;
  if (geometry && (geometry.kind === "object" || !isFeature)) add(geometry);
  return feature;
}

/** An object of objects and text, as plain data. */
function valueOf({ kind, text, children }: Json): unknown {
  return kind === "value" ? text : Object.fromEntries(children.map((child) => [child.key, valueOf(child)]));
}

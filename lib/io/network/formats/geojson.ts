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
  points: Position[];
  lines: Position[][];
  polygons: Position[][][];
}

export function readGeojson(document: Document): Draft {
  const root = parseData(document);
  const features = featuresOf(root, document.origin);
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
export function readPoints(document: Document): NonNullable<Draft["points"]> {
  return pointsOf(featuresOf(parseData(document), document.origin), document);
}

export function readPolygons(document: Document): Position[][][] {
  const { origin, body } = document;
  if (!looksLikeJson(body)) throw origin.error("it is neither GeoJSON, nor a box W,S,E,N, nor a circle X,Y,R");
  const polygons = featuresOf(parseData(document), origin).flatMap(({ polygons }) => polygons);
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
  for (const { json } of features) {
    const attributes = unpackTags(attributesIn(member(json, "properties") ?? { ...json, children: [] }));
    if (!attributes.has("id")) attributes.set("id", member(json, "id")?.text ?? "");
    records.add(json.line, attributes);
  }
  return records.table("property");
}

function featuresOf(json: Json, origin: Origin): Feature[] {
  const items = json.kind === "array" ? json : member(json, "features");
  if (items) return items.children.flatMap((item) => featuresOf(item, origin));
  const feature: Feature = { json, points: [], lines: [], polygons: [] };

  function positionOf({ children, line }: Json): Position {
    const position = children.slice(0, 3).filter(({ text }, axis) => axis < 2 || text).map(({ text }) =>
      parseFloat(text)
    );
    if (position.length < 2 || !position.every(Number.isFinite)) {
      throw origin.error("a position needs two numbers, as in [x, y]", line);
    }
    return position;
  }
  function pathOf({ children, line }: Json, least: number): Position[] {
    if (children.length < least) throw origin.error(`this line or ring needs at least ${least} positions`, line);
    return children.map(positionOf);
  }
  function add(geometry: Json): void {
    const type = member(geometry, "type")?.text ?? "";
    if (type === "GeometryCollection") return member(geometry, "geometries")?.children.forEach(add);
    const [, multi, simple] = /^(Multi)?(Point|LineString|Polygon)$/.exec(type) ?? [];
    const coordinates = member(geometry, "coordinates");
    if (!simple || coordinates?.kind !== "array") {
      throw origin.error(`this object has the type ${quote(type)}, need a GeoJSON feature or geometry`, geometry.line);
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
  return [feature];
}

/** An object of objects and text, as plain data. */
function valueOf({ kind, text, children }: Json): unknown {
  return kind === "value" ? text : Object.fromEntries(children.map((child) => [child.key, valueOf(child)]));
}

/** GeoJSON (RFC 7946) as a flat list of simple shapes, each with the properties of its feature. */

import { quote } from "../../base/text.ts";
import { type Json, member } from "../json.ts";
import type { Origin } from "../origin.ts";
import type { Attributes } from "./attribute_table.ts";
import type { Position } from "./draft.ts";
import { attributesIn } from "./json_attributes.ts";

export interface SimpleGeometry {
  type: "Point" | "LineString" | "Polygon";
  /** A point or a line has one list. A polygon has its outline, and then its holes. */
  paths: Position[][];
  /** The feature that it is the whole or a part of, or the bare geometry. */
  feature: Json;
}

/** The shapes in a collection, feature or geometry, and the features that have none. */
export function shapesOf(root: Json, origin: Origin): { shapes: SimpleGeometry[]; shapeless: Json[] } {
  const shapes: SimpleGeometry[] = [];
  const shapeless: Json[] = [];

  function positionOf({ children, line }: Json): Position {
    const [x, y] = [children[0], children[1]].map((number) => number?.text ? Number(number.text) : NaN);
    if (!Number.isFinite(x + y)) throw origin.error("a position needs two numbers, as in [x, y]", line);
    return [x, y];
  }
  function pathOf({ children, line }: Json, least: number): Position[] {
    if (children.length < least) throw origin.error(`this line or ring needs at least ${least} positions`, line);
    return children.map(positionOf);
  }
  function addShape(type: SimpleGeometry["type"], coordinates: Json, feature: Json): void {
    if (type === "Point") shapes.push({ type, paths: [[positionOf(coordinates)]], feature });
    else if (type === "LineString") shapes.push({ type, paths: [pathOf(coordinates, 2)], feature });
    else shapes.push({ type, paths: coordinates.children.map((ring) => pathOf(ring, 3)), feature });
  }
  function visit(object: Json, feature?: Json): void {
    const type = member(object, "type")?.text ?? "";
    const items = object.kind === "array" ? object : member(object, "features", "geometries");
    if (items) return items.children.forEach((item) => visit(item, feature));
    if (type === "Feature") {
      const geometry = member(object, "geometry");
      return geometry?.kind === "object" ? visit(geometry, object) : void shapeless.push(object);
    }
    const [, multi, simple] = /^(Multi)?(Point|LineString|Polygon)$/.exec(type) ?? [];
    const coordinates = member(object, "coordinates");
    if (type === "Topology") throw origin.error("it is TopoJSON; convert it to GeoJSON", object.line);
    if (!simple || coordinates?.kind !== "array") {
      throw origin.error(`this object has the type ${quote(type)}, need a GeoJSON feature or geometry`, object.line);
    }
    if (coordinates.children.length === 0) return void shapeless.push(feature ?? object);
    for (const part of multi ? coordinates.children : [coordinates]) {
      addShape(simple as SimpleGeometry["type"], part, feature ?? object);
    }
  }
  visit(root);
  return { shapes, shapeless };
}

/** A feature's properties, and its id unless one of them has that name. */
export function propertiesOf(feature: Json): Attributes {
  const attributes = attributesIn(member(feature, "properties") ?? { ...feature, children: [] });
  // GDAL, and so QGIS, packs most of OpenStreetMap's tags into one text: "oneway"=>"yes","lanes"=>"2".
  const tags = [...attributes.get("other_tags")?.matchAll(/"([^"]*)"=>"((?:[^"\\]|\\.)*)"/g) ?? []];
  for (const [, key, value] of tags) if (!attributes.has(key)) attributes.set(key, value);
  if (tags.length > 0) attributes.delete("other_tags");
  const id = member(feature, "id")?.text;
  if (id && !attributes.has("id")) attributes.set("id", id);
  return attributes;
}

/** Names the features that are not read. `why` follows "passed over". */
export function skipFeatures(features: { line: number }[], why: string, origin: Origin): void {
  const count = new Set(features).size;
  if (count > 0) {
    origin.warn(`${count === 1 ? "1 feature was" : `${count} features were`} passed over ${why}`, features[0].line);
  }
}

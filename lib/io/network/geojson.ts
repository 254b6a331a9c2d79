/**
 * A network from the lines of a GeoJSON file. Where their properties name their ends, each line is an arc. Otherwise
 * lines meet where they share a point. Points describe the vertices that they lie on.
 */

import { listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type Json, linesAsArray, parseJson } from "../json.ts";
import { looseKey, toId } from "../names.ts";
import type { Origin } from "../origin.ts";
import { NetworkDraft, type Position } from "./draft.ts";
import { endsOf } from "./edge_headings.ts";
import { propertiesOf, shapesOf, type SimpleGeometry, skipFeatures } from "./features.ts";
import { distance, Points } from "./junctions.ts";
import { joinByPlaces, type MapLine, smallGap } from "./map_lines.ts";
import type { ReadNetworkOptions } from "./options.ts";

export function readGeojson(text: string, origin: Origin, options: ReadNetworkOptions): NetworkDraft {
  const { shapes, shapeless } = shapesOf(parseJson(linesAsArray(text), origin), origin);
  const ofType = (type: SimpleGeometry["type"]): SimpleGeometry[] => shapes.filter((shape) => shape.type === type);
  const lines = ofType("LineString").map(({ paths, feature }) => ({
    points: paths[0],
    attributes: propertiesOf(feature),
    feature,
  }));
  if (lines.length === 0) {
    const hint = ofType("Polygon").length > 0 ? "; polygons are for `sourceArea` and `sinkArea`" : "";
    throw origin.error(`it has no LineString or MultiLineString to be an arc${hint}`);
  }
  const draft = new NetworkDraft("GeoJSON", origin);
  draft.noun = "property";
  draft.directionIs = "customary";
  const marks = ofType("Point");
  if (!joinByNames(lines, draft, options)) joinByPlaces(lines, marks.map(({ paths }) => paths[0][0]), draft, options);
  const strays = marks.length > 0 ? describeVertices(marks, draft, options.snap ?? 0) : [];
  skipFeatures(strays, "for being a point on no vertex", origin);
  skipFeatures([...ofType("Polygon").map(({ feature }) => feature), ...shapeless], "for not being a line", origin);
  return draft;
}

/** Adds an arc for each feature, if two properties name its ends. They must agree with the map, unless asked for. */
function joinByNames(parts: MapLine[], draft: NetworkDraft, options: ReadNetworkOptions): boolean {
  const ignored = new Set([options.ignore ?? []].flat().map(looseKey));
  const keys = [...parts[0].attributes.keys()].filter((key) => !ignored.has(looseKey(key)));
  const told = endsOf(keys);
  const isAsked = options.from !== undefined;
  const fromKey = options.from ?? (told && keys[told.from]);
  const toKey = options.to ?? (told && keys[told.to]);
  if (fromKey === undefined || toKey === undefined) return false;
  const lines = wholeFeatures(parts);
  const ends = lines.map(({ attributes }) => [fromKey, toKey].map((key) => toId(attributes.get(key) ?? "")));
  const unnamed = lines[ends.findIndex((pair) => pair.includes(""))];
  if (isAsked && unnamed) {
    const others = listed([...unnamed.attributes.keys()], quote);
    throw draft.origin.error(
      `this line lacks ${quote(fromKey)} or ${quote(toKey)}; it has ${others}`,
      unnamed.feature.line,
    );
  }
  const { places, agrees } = placeEnds(lines, ends);
  if (!isAsked && (unnamed || !agrees)) {
    if (!told?.certain) return false;
    throw draft.origin.question(`${quote(fromKey)} and ${quote(toKey)} do not match the places where its lines meet`, [
      ["to join the lines by these names", `\`from: ${quote(fromKey)}\` \`to: ${quote(toKey)}\``],
      ["to join them by place", `\`ignore: ${quote(fromKey)}\` \`ignore: ${quote(toKey)}\``],
    ]);
  }
  lines.forEach(({ points, attributes, feature }, i) => {
    for (const key of [fromKey, toKey]) attributes.delete(key);
    draft.attributes.setAll(draft.add(ends[i][0], ends[i][1], feature.line), attributes);
    draft.geometry.push(points);
  });
  for (const [id, place] of places) draft.coordinates.set(id, place);
  draft.title += ` (${quote(fromKey)} → ${quote(toKey)})`;
  return true;
}

/** One line for each feature, with its parts end to end. */
function wholeFeatures(parts: MapLine[]): MapLine[] {
  const lines: MapLine[] = [];
  for (const part of parts) {
    const last = lines.at(-1);
    if (last?.feature !== part.feature) lines.push({ ...part, points: [...part.points] });
    else for (const point of part.points) last.points.push(point);
  }
  return lines;
}

/** Each vertex lies at the end that all its lines share. A line may have been drawn from its `to` to its `from`. */
function placeEnds(lines: MapLine[], ends: Id[][]): { places: Map<Id, Position>; agrees: boolean } {
  const gap = smallGap(lines);
  const tipsOf = ({ points }: MapLine): Position[] => [points[0], points[points.length - 1]];
  const choices = new Map<Id, Position[]>();
  let agrees = true;
  lines.forEach((line, i) => {
    ends[i].forEach((id, end) => {
      const tips = end === 0 ? tipsOf(line) : tipsOf(line).reverse();
      const left = (choices.get(id) ?? tips).filter((place) => tips.some((tip) => distance(tip, place) <= gap));
      if (left.length > 0) choices.set(id, left);
      else agrees = false;
    });
  });
  for (const [u, v] of [...ends, ...ends.map(([u, v]) => [v, u])]) {
    const [own, other] = [choices.get(u)!, choices.get(v)!];
    if (own.length > 1 && other.length === 1) own.sort((a, b) => distance(b, other[0]) - distance(a, other[0]));
  }
  const places = new Map(Array.from(choices, ([id, [place]]) => [id, place]));
  // Two vertices may share a place, as on a bridge. If many do, the values are something else, such as house numbers.
  const different = new Set(Array.from(places.values(), String)).size;
  return { places, agrees: agrees && different >= 0.9 * places.size };
}

/** Gives each vertex the properties of a point that names it or lies on it. Returns the other points. */
function describeVertices(marks: SimpleGeometry[], draft: NetworkDraft, snap: number): Json[] {
  const places = new Points(snap);
  const vertexAt = new Map(Array.from(draft.coordinates, ([id, place]) => [places.add(place), id]));
  const strays: Json[] = [];
  for (const { paths: [[place]], feature } of marks) {
    const attributes = propertiesOf(feature);
    const name = attributes.get("id") ?? "";
    const id = vertexAt.get(places.find(place)) ?? (draft.coordinates.has(toId(name)) ? toId(name) : undefined);
    if (id === undefined) {
      strays.push(feature);
      continue;
    }
    if (!attributes.has("label") && !attributes.has("name")) attributes.set("label", name);
    draft.described.attributes.setAll(draft.describe(id, feature.line), attributes);
  }
  return strays;
}

import { exactSum } from "../../base/decimal.ts";
import { InputError } from "../../base/errors.ts";
import { type Id, isId } from "../../graph/ids.ts";
import type { CutArc } from "../../problems/cuts/arc_catalogue.ts";
import type { NetworkFile } from "../network/read_network.ts";
import { describeCuts } from "./cut_table.ts";
import { elementsIn, type Writable } from "./table.ts";

/**
 * Cuts as a GeoJSON FeatureCollection, for a GIS. Each arc of each cut is a line, and each vertex of a vertex cut a
 * point. A feature's properties are `cut`, which counts from 1, the columns of `cutsToCsv`, and `cut total`, the
 * capacity or cost of its whole cut. With margins, a firm, open or undecided element that is in no cut has a feature
 * too, whose `cut` is null. An arc follows the shape that it has in `file`, or else joins its ends; one with no known
 * place has a null geometry. Coordinates and `crs` are written as they were read. Takes time linear in the output, and
 * throws if `file` has no coordinates at all.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { cutsToGeoJson, readNetwork } from "@kdiverse/core/io";
 *
 * const file = await readNetwork("s t", { nodes: "id,x,y\ns,8.5,47.3\nt,8.6,47.4" });
 * const [road] = JSON.parse(cutsToGeoJson([[{ index: 0, from: "s", to: "t", capacity: 1 }]], file)).features;
 * assert.deepEqual(road.geometry.coordinates, [[8.5, 47.3], [8.6, 47.4]]);
 * ```
 */
export function cutsToGeoJson(cuts: Writable<CutArc | Id>, file: Partial<NetworkFile>): string {
  const [contents, { keyOf, leading, trailing }] = describeCuts(cuts, file);
  checkPlaces(file);
  function featureOf(element: CutArc | Id, cut: number | null, total: number | null): string {
    const cells = [...leading, ...trailing].map(([heading, cellOf]) => [heading, cellOf(element) ?? null]);
    const properties = { cut, ...Object.fromEntries(cells), "cut total": total };
    return JSON.stringify({ type: "Feature", properties, geometry: geometryOf(element, file) });
  }
  const held = new Set(contents.solutions.flat().map(keyOf));
  const others = elementsIn(contents, keyOf).filter((element) => !held.has(keyOf(element)));
  const features = contents.solutions.flatMap((cut, i) => {
    const total = totalOf(cut, file);
    return cut.map((element) => featureOf(element, i + 1, total));
  }).concat(others.map((element) => featureOf(element, null, null)));
  const system = file.crs === undefined ? "" : `"crs":${JSON.stringify(file.crs)},`;
  return `{"type":"FeatureCollection",${system}"features":[\n${features.join(",\n")}\n]}\n`;
}

/** Refuses a network that cannot be put on a map. */
export function checkPlaces({ coordinates, geometry }: Partial<NetworkFile>): void {
  if (coordinates?.size || geometry?.length) return;
  throw new InputError("Cannot write GeoJSON: the network has no coordinates", {
    code: "unsupported",
    fixes: [{ options: { nodes: "FILE" }, when: "with the columns id, x and y" }],
  });
}

function totalOf(cut: readonly (CutArc | Id)[], { vertexCosts }: Partial<NetworkFile>): number {
  const amounts = cut.map((element) => isId(element) ? vertexCosts?.get(element) ?? 1 : element.capacity);
  return exactSum(amounts, "Cannot write GeoJSON");
}

function geometryOf(element: CutArc | Id, { coordinates, geometry }: Partial<NetworkFile>): object | null {
  if (isId(element)) {
    const point = coordinates?.get(element);
    return point ? { type: "Point", coordinates: point } : null;
  }
  const shape = geometry?.[element.index];
  const points = shape?.length ? shape : [coordinates?.get(element.from), coordinates?.get(element.to)];
  return points.every(Boolean) ? { type: "LineString", coordinates: points } : null;
}

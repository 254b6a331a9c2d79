/** The vertices that lie in a box, or in the polygons of a GeoJSON file. */

import { InputError } from "../../base/errors.ts";
import { counted, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type Content, type Document, type FurtherFile, textOf } from "../content.ts";
import { linesAsArray, looksLikeJson, parseJson } from "../json.ts";
import type { NetworkDraft, Position } from "./draft.ts";
import { shapesOf, skipFeatures } from "./features.ts";
import type { Area } from "./options.ts";
import type { Opener } from "./terminals.ts";

/** West, south, east and north. */
type BoundingBox = [number, number, number, number];

/** An outline and its holes. */
type Polygon = Position[][];

/** Whether text is meant as a box, and not as a file or its name: it is a list of numbers. */
function isBox(text: string): boolean {
  return /^[-+−\d\s.,e[\]()]+$/i.test(text) && text.includes(",");
}

/** The vertices inside an area or on its border, of which there must be some. `what` is such as "the source area". */
export async function verticesInArea(
  area: Area,
  what: string,
  { coordinates, origin }: NetworkDraft,
  ids: readonly Id[],
  open: Opener,
): Promise<Id[]> {
  const polygons = await polygonsOf(area, what, open);
  if (coordinates.size === 0) {
    throw new InputError(
      `Cannot use ${what}: ${origin.name} gives its vertices no coordinates; add them with \`nodes\``,
    );
  }
  const boxes = polygons.map(([outline]) => boxAround(outline));
  function holds(point: Position): boolean {
    origin.tick(polygons.length);
    return polygons.some((polygon, i) => {
      if (!isInBox(point, boxes[i])) return false;
      origin.tick(polygon[0].length);
      return isInPolygon(point, polygon);
    });
  }
  const placed = ids.filter((id) => coordinates.has(id));
  const inside = placed.filter((id) => holds(coordinates.get(id)!));
  if (inside.length === 0) {
    const points = [...coordinates.values()];
    const hint = points.some(([x, y]) => holds([y, x])) ? "; x, the longitude, comes first" : "";
    throw new InputError(
      `Cannot use ${what}: no vertex lies in it; it spans ${boxAround(polygons.flat(2))}, ` +
        `and the network ${boxAround(points)} (west, south, east, north)${hint}`,
    );
  }
  const unplaced = ids.length - placed.length;
  if (unplaced > 0) origin.warn(`${what} leaves out ${counted(unplaced, "vertex", "vertices")} with no coordinates`);
  return inside;
}

async function polygonsOf(area: Area, what: string, open: Opener): Promise<Polygon[]> {
  if (typeof area === "string" && isBox(area)) {
    const numbers = area.replaceAll("−", "-").replace(/[[\]()]/g, "").split(",");
    return [polygonOfBox(numbers.map((text) => text.trim() === "" ? NaN : Number(text)), area, what)];
  }
  if (Array.isArray(area)) return [polygonOfBox(area, area, what)];
  const isParsed = typeof area === "object" && area !== null && "type" in area;
  return readPolygons(await open(isParsed ? JSON.stringify(area) : area as Content | FurtherFile, what));
}

function polygonOfBox(numbers: number[], given: unknown, what: string): Polygon {
  const fail = (need: string) => new InputError(`Cannot use ${what}: it is ${quote(given)}, need ${need}`);
  if (numbers.length !== 4 || !numbers.every(Number.isFinite)) throw fail("four numbers: west, south, east, north");
  const [west, south, east, north] = numbers;
  if (west > east || south > north) {
    throw fail("west <= east and south <= north, in the order west, south, east, north");
  }
  return [[[west, south], [east, south], [east, north], [west, north]]];
}

function readPolygons(document: Document): Polygon[] {
  const { origin } = document;
  const text = textOf(document, "geojson");
  if (!looksLikeJson(text)) throw origin.error("it is neither GeoJSON nor a box of west, south, east, north");
  const { shapes, shapeless } = shapesOf(parseJson(linesAsArray(text), origin), origin);
  const polygons = shapes.filter(({ type, paths }) => type === "Polygon" && paths.length > 0);
  if (polygons.length === 0) throw origin.error("it has no Polygon or MultiPolygon, so it encloses nothing");
  const others = shapes.filter(({ type }) => type !== "Polygon").map(({ feature }) => feature);
  skipFeatures([...others, ...shapeless], "for not being a polygon", origin);
  return polygons.map(({ paths }) => paths);
}

function boxAround(points: Iterable<Position>): BoundingBox {
  let box: BoundingBox = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    box = [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y)];
  }
  return box;
}

function isInBox([x, y]: Position, [west, south, east, north]: BoundingBox): boolean {
  return west <= x && x <= east && south <= y && y <= north;
}

/** A point is inside if a ray from it to the east crosses the rings an odd number of times, or if it is on one. */
function isInPolygon([x, y]: Position, rings: Polygon): boolean {
  let inside = false;
  for (const ring of rings) {
    let [ax, ay] = ring[ring.length - 1];
    for (const [bx, by] of ring) {
      // Positive where the point is to the left of the side from a to b.
      const turn = (bx - ax) * (y - ay) - (by - ay) * (x - ax);
      if (turn === 0 && (x - ax) * (x - bx) <= 0 && (y - ay) * (y - by) <= 0) return true;
      const rises = ay <= y && y < by;
      const falls = by <= y && y < ay;
      if ((rises && turn > 0) || (falls && turn < 0)) inside = !inside;
      ax = bx;
      ay = by;
    }
  }
  return inside;
}

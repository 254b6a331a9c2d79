/** The vertices that lie in a box, a circle, or the polygons of a GeoJSON file. */

import { InputError } from "../../base/errors.ts";
import { counted, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Origin } from "../origin.ts";
import type { Position } from "./draft.ts";
import { askForBareLengths, hasUnit, inMetres, metresFrom } from "./lengths.ts";
import type { Reading } from "./reading.ts";
import { distance, isInDegrees } from "./shapes.ts";
import type { Vertices } from "./vertices.ts";

export type AreaOption = "sourceArea" | "sinkArea" | "sinkOutside";

/** West, south, east and north. */
type BoundingBox = [number, number, number, number];

/** An outline and its holes. */
type Polygon = Position[][];

interface Region {
  /** Whether a point is inside or on the border. */
  holds(point: Position): boolean;
  /** Its extent, for a message. */
  extent: string;
}

const NAMES = { sourceArea: "the source area", sinkArea: "the sink area", sinkOutside: "the area around the sources" };
/** Numbers between commas, perhaps in brackets. */
const NUMBERS = /^[[(\s]*([-+−\d\s.e]*,[-+−\d\s.,e]*)[\])\s]*$/i;

/** The vertices inside the area of an option, or for `sinkOutside` those outside it. There must be some. */
export async function verticesOfArea(option: AreaOption, vertices: Vertices, reading: Reading): Promise<Id[]> {
  const { ids, coordinates, origin } = vertices;
  const fail = (problem: string, more = {}) =>
    new InputError(`Cannot use ${NAMES[option]}: ${problem}`, { option, ...more });
  const places = [...coordinates.values()];
  if (places.length === 0) {
    const fixes = [{ options: { nodes: "FILE" }, when: "a sheet of id, x and y" }];
    throw fail(`${origin.name} gives its vertices no coordinates`, { code: "unsupported", fixes });
  }
  const area = reading.options[option]!;
  const [, text] = NUMBERS.exec(typeof area === "string" || Array.isArray(area) ? inMetres(String(area)) : "") ?? [];
  const areDegrees = places.every(isInDegrees);
  const numbers = text?.replaceAll("−", "-").split(",").map((word) => word.trim() === "" ? NaN : Number(word));
  const isUnitUnknown = numbers && hasUnit(area) && !areDegrees;
  let region: Region;
  if (!numbers && !Array.isArray(area)) {
    const { readPolygons } = await import("./formats/geojson.ts");
    region = polygonRegion(readPolygons(await reading.open(area, NAMES[option])), origin);
  } else if (numbers?.length === 3 && numbers.every(Number.isFinite) && numbers[2] >= 0) {
    region = circleRegion(numbers, areDegrees && hasUnit(area));
    if (areDegrees && !hasUnit(area) && places.every(region.holds)) {
      const units = ["m", "km"].filter((unit) => {
        const { holds } = circleRegion(inMetres(numbers + unit).split(",").map(Number), true);
        return places.some(holds) && !places.every(holds);
      });
      const fixes = units.map((unit) => ({ options: { [option]: numbers + unit }, when: `instead, for ${unit}` }));
      throw fail("its radius is in degrees, and takes in every vertex", { code: "ambiguous", fixes });
    }
    reading.notes.push(`${NAMES[option]} ${region.extent}`);
  } else if (numbers?.length === 4 && !hasUnit(area) && numbers[0] <= numbers[2] && numbers[1] <= numbers[3]) {
    region = { holds: (point) => isInBox(point, numbers as BoundingBox), extent: `spans ${numbers}` };
  } else {
    const need = "a box west, south, east, north with west <= east and south <= north, or a circle x, y, radius";
    throw fail(`it is ${quote(area)}, need ${need}`, { value: area });
  }

  const placed = ids.list.filter((id) => coordinates.has(id));
  const inside = new Set(placed.filter((id) => region.holds(coordinates.get(id)!)));
  const chosen = option === "sinkOutside" ? placed.filter((id) => !inside.has(id)) : [...inside];
  if (inside.size === 0 || chosen.length === 0) {
    const isSwapped = inside.size === 0 && places.some(([x, y]) => region.holds([y, x]));
    throw fail(
      `no vertex lies ${inside.size === 0 ? "in" : "outside"} it; it ${region.extent}, and the network spans ` +
        `${boxAround(places)} (west, south, east, north)${isSwapped ? "; x, the longitude, comes first" : ""}` +
        (isUnitUnknown ? "; those units are unknown, so give the radius as a bare number in them" : ""),
    );
  }
  if (isUnitUnknown) throw askForBareLengths(origin, reading.options);
  const unplaced = counted(ids.size - placed.length, "vertex", "vertices");
  if (placed.length < ids.size) origin.warn(`${NAMES[option]} passes over ${unplaced} with no coordinates`);
  return chosen;
}

/** On the ground, the radius is in metres around a centre in degrees. */
function circleRegion([x, y, radius]: number[], isOnGround: boolean): Region {
  const project = metresFrom([x, y]);
  return {
    holds: (point) => (isOnGround ? distance(project(point), [0, 0]) : distance(point, [x, y])) <= radius,
    extent: `reaches ${radius} ${isOnGround ? "m" : "in the map's own units"} from (${x}, ${y})`,
  };
}

function polygonRegion(polygons: Polygon[], origin: Origin): Region {
  const boxes = polygons.map(([outline]) => boxAround(outline));
  function holds(point: Position): boolean {
    origin.tick(polygons.length);
    return polygons.some((polygon, i) => {
      if (!isInBox(point, boxes[i])) return false;
      origin.tick(polygon[0].length);
      return isInPolygon(point, polygon);
    });
  }
  return { holds, extent: `spans ${boxAround(polygons.flat(2))}` };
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

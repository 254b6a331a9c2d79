/**
 * Makes GeoJSON fit for Plot.
 *
 * A ring divides the globe in two. Plot fills the part to the ring's right, whereas RFC 7946 means the part to its
 * left, and older files follow no rule. We take every ring to mean the smaller part.
 */

/** Any GeoJSON object, in longitude and latitude or in projected coordinates. */
export interface GeoJson {
  /** `"Feature"`, `"MultiLineString"` and so on. */
  type: string;
}

/** A GeoJSON object, with the fields that its type may give it. */
interface GeoJsonFields extends GeoJson {
  features?: GeoJsonFields[];
  geometry?: GeoJsonFields | null;
  geometries?: GeoJsonFields[];
  coordinates?: unknown[];
}

type LinearRing = number[][];

const RADIANS = Math.PI / 180;

/** Several shapes as one. */
export function collected(shapes: GeoJson[]): GeoJsonFields {
  return { type: "GeometryCollection", geometries: shapes.flatMap(geometriesOf) };
}

/** Whether all of a shape's positions could be a longitude and a latitude. */
export function isOnGlobe(shape: GeoJson): boolean {
  const fits = (coordinates: unknown[]): boolean => {
    if (typeof coordinates[0] !== "number") return (coordinates as unknown[][]).every(fits);
    const [longitude, latitude] = coordinates as number[];
    return Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90.001;
  };
  return geometriesOf(shape).every(({ coordinates = [] }) => fits(coordinates));
}

/** The same shape, with its outer rings clockwise and its holes anticlockwise. */
export function rewound(shape: GeoJson): GeoJson {
  const polygon = (rings: LinearRing[]): LinearRing[] =>
    rings.map((ring, i) => isClockwise(ring) === (i === 0) ? ring : ring.toReversed());
  const wound = ({ type, coordinates }: GeoJsonFields): GeoJsonFields => {
    if (type === "Polygon") return { type, coordinates: polygon(coordinates as LinearRing[]) };
    return { type, coordinates: type === "MultiPolygon" ? (coordinates as LinearRing[][]).map(polygon) : coordinates };
  };
  return collected(geometriesOf(shape).map(wound));
}

/** The bare geometries in a shape. A feature may have none. */
function geometriesOf(shape: GeoJsonFields): GeoJsonFields[] {
  if (shape.type === "Feature") return shape.geometry ? geometriesOf(shape.geometry) : [];
  return (shape.features ?? shape.geometries)?.flatMap(geometriesOf) ?? [shape];
}

/**
 * Whether less than half the globe lies to a ring's right. Each edge adds the signed area between it and the south
 * pole.
 */
function isClockwise(ring: LinearRing): boolean {
  let area = 0;
  for (let i = 1; i < ring.length; i++) {
    const [from, to] = [ring[i - 1], ring[i]];
    const eastwards = to[0] - from[0];
    const shortWay = eastwards - 360 * Math.round(eastwards / 360);
    area += shortWay * RADIANS * (1 + (Math.sin(from[1] * RADIANS) + Math.sin(to[1] * RADIANS)) / 2);
  }
  const hemisphere = 2 * Math.PI;
  return area >= 0 ? area < hemisphere : area < -hemisphere;
}

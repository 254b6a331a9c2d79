/** Gives every vertex of a network a place on the page. */
import { bounds, type Point } from "../plot/drawing/geometry.ts";
import type { NumberedGraph } from "../plot/networks/graph.ts";
import { placeAll } from "../plot/networks/placement.ts";
import type { MapLayout } from "./data.ts";

/** Seven digits place a vertex of a continent to the metre. */
const DIGITS = 7;

export function layoutOf(graph: NumberedGraph): MapLayout {
  const points = placeAll(graph);
  const isLaidOut = [...graph.given].some(([v, point]) => points.get(v) !== point) || graph.given.size === 0;
  const { across } = graph;
  const { at: [x0, y0] } = bounds([...points.values()]);
  const rounded = (value: number): number => Number(value.toPrecision(DIGITS));
  const places = Array.from({ length: graph.size }, (_, v): Point => {
    const [x, y] = points.get(v)!;
    return [rounded(x - x0), rounded(y - y0)];
  });
  return { places, projection: isLaidOut ? undefined : { across, origin: [x0 / across, -y0] } };
}

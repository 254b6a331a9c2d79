/** Paints what is large on the map: the roads, the districts of terminals, a lit cut's side, and the margins. */
import { between, length, type Point } from "../../../plot/drawing/geometry.ts";
import { resolve } from "../shell/theme.ts";
import type { PageView } from "../shell/view.tsx";
import type { Feature, Road, RoadMap } from "./road_map.ts";

export interface Scenery {
  sources: number[];
  sinks: number[];
  side?: { color: string; holds: Uint8Array };
  /** The colour of each feature that some cut within the budget may hold. */
  margins: Map<Feature, string>;
}

/** Vertices and arrowheads are drawn once the usual road is this many pixels long. */
export const PIXELS_FOR_DETAIL = 26;

/** Short strokes are painted much faster in small batches than as one path. */
const ROADS_IN_A_STROKE = 64;

export function paintMap(map: RoadMap, scenery: Scenery, context: CanvasRenderingContext2D, view: PageView): void {
  const { sources, sinks, side, margins } = scenery;
  const pixel = 1 / view.scale;
  const usual = map.usualLength * view.scale;
  const [left, top] = view.toPicture([-view.width / 2, -view.height / 2]);
  const [right, bottom] = view.toPicture([1.5 * view.width, 1.5 * view.height]);
  const isNear = ({ path }: Road): boolean =>
    path.some(([x]) => x > left) && path.some(([x]) => x < right) &&
    path.some(([, y]) => y > top) && path.some(([, y]) => y < bottom);
  const roads = map.roads.filter(isNear);

  function stroke(paths: Point[][], color: string, width: number): void {
    context.strokeStyle = resolve(color);
    context.lineWidth = width * pixel;
    for (let start = 0; start < paths.length; start += ROADS_IN_A_STROKE) {
      context.beginPath();
      for (const path of paths.slice(start, start + ROADS_IN_A_STROKE)) {
        context.moveTo(...path[0]);
        for (const point of path.slice(1)) context.lineTo(...point);
      }
      context.stroke();
    }
  }
  const dotsAt = (vertices: number[]): Point[][] =>
    vertices.map((v) => [map.places[v], [map.places[v][0] + pixel / 100, map.places[v][1]]]);
  const inside = (holds: (v: number) => unknown): Point[][] =>
    roads.filter(({ u, v }) => holds(u) && holds(v)).map(({ path }) => path);

  context.lineCap = "round";
  context.lineJoin = "round";
  for (const [terminals, color] of [[sources, "--source-ground"], [sinks, "--sink-ground"]] as const) {
    const members = new Set(terminals);
    const width = Math.max(16, Math.min(44, 1.6 * usual));
    stroke([...inside((v) => members.has(v)), ...dotsAt(terminals)], color, width);
  }
  const width = usual < 14 ? 1 / devicePixelRatio : Math.min(2, 0.8 + usual / 70);
  stroke(inside(() => true), "--road", width);
  if (side) {
    context.globalAlpha = 0.4; // The cut itself has the same colour, and must stand out.
    stroke(inside((v) => side.holds[v]), side.color, width);
    context.globalAlpha = 1;
  }
  const thickness = Math.max(3, Math.min(7, usual / 6));
  for (const [feature, color] of margins) {
    if (typeof feature === "number") stroke(dotsAt([feature]), color, 2.5 * thickness);
    else stroke([feature.path], color, thickness);
  }
  if (usual < PIXELS_FOR_DETAIL) return;
  if (map.isDirected) stroke(roads.flatMap((road) => arrowhead(road, pixel)), "--road", width);
  stroke(dotsAt([...map.places.keys()]), "--junction", Math.min(8, usual / 9));
}

/** A chevron on a road whose arcs all run one way. */
function arrowhead({ arcs, path }: Road, pixel: number): Point[][] {
  const [a, b] = path.slice(-2);
  const step = pixel / length(a, b);
  if (arcs.some(({ from }) => from !== arcs[0].from) || step > 1 / 16) return [];
  return [[between(a, b, 0.78 - 6 * step, 4 * pixel), between(a, b, 0.78), between(a, b, 0.78 - 6 * step, -4 * pixel)]];
}

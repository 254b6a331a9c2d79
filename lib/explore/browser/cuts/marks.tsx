/** What is drawn over the map, in pixels: the cuts, the rules, the terminals and the names. */
import type { JSX } from "preact";
import { shorten } from "../../../base/text.ts";
import { along, between, bounds, type Box, length, overlap, type Point } from "../../../plot/drawing/geometry.ts";
import type { CutElement } from "../../questions/cuts.ts";
import type { Board, Row, Rule } from "../alternatives/rows.ts";
import { toned } from "../shell/theme.ts";
import type { View } from "../shell/viewport.tsx";
import type { Scenery } from "./paint.ts";
import type { Feature, RoadMap } from "./road_map.ts";

interface MarksProps {
  map: RoadMap;
  view: View;
  board: Board<CutElement>;
  scenery: Scenery;
  /** The rows that hold each feature of a cut. */
  crossings: Map<Feature, Row<CutElement>[]>;
  pointed?: Feature;
}

/** Names are drawn once the usual road is this many pixels long. */
const PIXELS_FOR_NAMES = 44;
const MOST_NAMES = 150;
const MOST_TERMINAL_DOTS = 12;

export function Marks({ map, view, board, scenery, crossings, pointed }: MarksProps): JSX.Element {
  const onScreen = (feature: Feature): Point[] => map.pointsOf(feature).map(view.toScreen);
  const { lit, session: { request } } = board;
  const cuts = [...crossings].map(([feature, rows]) => ({ points: onScreen(feature), rows }))
    .filter(({ points }) => isInView(bounds(points), view));
  const ruled = (rule: Rule): Point[] =>
    Array.from(
      new Set(request[rule].map((element) => map.featureOf(element))),
      (feature) => middle(onScreen(feature), 0.5),
    );
  return (
    <>
      {pointed !== undefined && (
        <polyline class="halo" points={[...onScreen(pointed), onScreen(pointed).at(-1)].join(" ")} />
      )}
      {cuts.map(({ points, rows }, i) => <Crossing key={i} points={points} rows={rows} lit={lit} />)}
      {ruled("forbid").map(([x, y], i) => (
        <path key={i} class="sign forbid" d={`M${x - 7} ${y}a7 7 0 1 0 0-.01m2 5l10-10`} />
      ))}
      {ruled("require").map(([x, y], i) => <circle key={i} class="sign require" cx={x} cy={y} r={14} />)}
      <Names map={map} view={view} scenery={scenery} />
    </>
  );
}

/** A bar across the road for each cut that holds it, or a ring around the vertex. They keep their size at any zoom. */
function Crossing({ points, rows, lit }: { points: Point[]; rows: Row<CutElement>[]; lit: number[] }): JSX.Element {
  const [x, y] = middle(points, 0.5);
  const [before, after] = [middle(points, 0.49), middle(points, 0.51)];
  const degrees = Math.atan2(after[1] - before[1], after[0] - before[0]) * 180 / Math.PI;
  const span = length(points[0], points.at(-1)!);
  const reach = Math.max(6, Math.min(12, span / 4));
  const step = Math.max(3.5, Math.min(7, span / 9));
  const marks = rows.map(({ index, color }, i) => {
    const state = lit.length === 0 ? "" : lit.includes(index) ? " lit" : " dim";
    const shared = { class: `cut${state}`, style: toned(color), "data-row": index };
    if (points.length === 1) return <circle key={index} {...shared} r={6 + 3.5 * i} stroke-width={3} />;
    const offset = step * (i - (rows.length - 1) / 2);
    return (
      <g key={index} {...shared}>
        {state === " lit" && <polyline points={points.join(" ")} stroke-width={2.5} />}
        <path
          transform={`translate(${x} ${y}) rotate(${degrees})`}
          d={`M${offset} ${-reach}V${reach}`}
          stroke-width={step - 0.7}
        />
      </g>
    );
  });
  return <g transform={points.length === 1 ? `translate(${x} ${y})` : undefined}>{marks}</g>;
}

/** The terminals, and as many other names as there is room for. */
function Names({ map, view, scenery }: Pick<MarksProps, "map" | "view" | "scenery">): JSX.Element {
  const taken: Box[] = [];
  const marks: JSX.Element[] = [];
  const placeOf = (v: number): Point => view.toScreen(map.places[v]);
  function write(text: string, [x, y]: Point, style: string): void {
    const width = 6.6 * text.length;
    const box: Box = { at: [x, y], width, height: 14 };
    if (taken.length >= MOST_NAMES || !isInView({ ...box, width: 0 }, view, 0)) return;
    if (taken.some((other) => overlap(box, other, 2))) return;
    taken.push(box);
    const centre = Math.max(width / 2 + 4, Math.min(view.width - width / 2 - 4, x));
    marks.push(<text class={style} x={centre} y={y}>{text}</text>);
  }
  function name(v: number, style: string): void {
    const [x, y] = placeOf(v);
    write(shorten(map.featureName(v), 28), [x, y - 14], style);
  }

  for (const [role, terminals] of [["source", scenery.sources], ["sink", scenery.sinks]] as const) {
    if (terminals.length > MOST_TERMINAL_DOTS) {
      write(`${terminals.length} ${role}s`, bounds(terminals.map(placeOf)).at, `name ${role}`);
      continue;
    }
    for (const v of terminals) {
      marks.push(
        <circle class={`terminal ${role}`} cx={placeOf(v)[0]} cy={placeOf(v)[1]} r={terminals.length > 3 ? 3.5 : 6} />,
      );
      name(v, `name ${role}`);
    }
  }
  if (map.usualLength * view.scale >= PIXELS_FOR_NAMES) { for (const v of map.places.keys()) name(v, "name"); }
  return <g>{marks}</g>;
}

/** The point a share of the way along a road, or a vertex's place. */
export function middle(points: Point[], share: number): Point {
  return points.length > 2 ? along(points, share) : between(points[0], points.at(-1)!, share);
}

function isInView(box: Box, { width, height }: View, margin = 30): boolean {
  return overlap(box, { at: [width / 2, height / 2], width, height }, margin);
}

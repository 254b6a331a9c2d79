/** What is drawn over the map, in pixels: the cuts, the rules, the terminals and the names. */
import type { JSX } from "preact";
import { shorten } from "../../../base/text.ts";
import { along, between, bounds, type Box, overlap, type Point } from "../../../plot/drawing/geometry.ts";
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
  const { request } = board.session;
  const size = Math.max(3.6, Math.min(6, map.usualLength * view.scale / 10));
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
      {cuts.map(({ points, rows }, i) => <Crossing key={i} points={points} rows={rows} board={board} size={size} />)}
      {ruled("forbid").map(([x, y], i) => (
        <path key={i} class="sign forbid" d={`M${x - 7} ${y}a7 7 0 1 0 0-.01m2 5l10-10`} />
      ))}
      {ruled("require").map(([x, y], i) => <circle key={i} class="sign require" cx={x} cy={y} r={14} />)}
      <Names map={map} view={view} scenery={scenery} />
    </>
  );
}

interface CrossingProps {
  points: Point[];
  rows: Row<CutElement>[];
  board: Board<CutElement>;
  /** How thick a bar is. */
  size: number;
}

/**
 * A bar across the road for each cut that holds it, or a ring around the vertex. What all of them hold gets one mark,
 * in ink, so that colour shows where they differ.
 */
function Crossing({ points, rows, board, size }: CrossingProps): JSX.Element {
  const { lit } = board;
  const [x, y] = middle(points, 0.5);
  const [before, after] = [middle(points, 0.49), middle(points, 0.51)];
  const degrees = Math.atan2(after[1] - before[1], after[0] - before[0]) * 180 / Math.PI;
  const isInAll = rows.length > 1 && rows.length === board.rows.length;
  const shared = lit.length === 1 ? board.rows[lit[0]] : { index: -1, color: "--ink" };
  const marks = isInAll ? [shared] : rows;

  function mark({ index, color }: { index: number; color: string }, i: number): JSX.Element {
    const isLit = lit.includes(index);
    const state = isLit ? "lit" : lit.length > 0 && !isInAll ? "dim" : "";
    const offset = size * (i - (marks.length - 1) / 2);
    const reach = (isLit ? 2.3 : 1.8) * size;
    return (
      <g key={index} class={`cut ${state}`} style={toned(color)} data-row={index} stroke-width={size - 0.6}>
        {points.length === 1
          ? <circle cx={x} cy={y} r={size * (1.6 + i)} />
          : <path transform={`translate(${x} ${y}) rotate(${degrees})`} d={`M${offset} ${-reach}V${reach}`} />}
      </g>
    );
  }
  return <g>{marks.map(mark)}</g>;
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
      const { at } = bounds(terminals.map((v) => map.places[v]));
      write(`${terminals.length} ${role}s`, placeOf(map.nearest(terminals, at, Infinity)!), `name ${role}`);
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

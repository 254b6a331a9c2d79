/** What is drawn over the map, in pixels: the cuts, the rules, the terminals and the names. */
import type { JSX } from "preact";
import { along, between, bounds, overlap, type Point } from "../../../plot/drawing/geometry.ts";
import { type Board, emphasisOf, type Row } from "../alternatives/board.ts";
import { rulesOf, type Sense } from "../alternatives/rules.tsx";
import { heading, type PageView } from "../shell/view.tsx";
import { toned } from "../shell/theme.ts";
import { Names } from "./names.tsx";
import { PIXELS_FOR_DETAIL, type Scenery } from "./paint.ts";
import type { CutElement, Feature, RoadMap } from "./road_map.ts";

interface MarksProps {
  map: RoadMap;
  view: PageView;
  board: Board<CutElement>;
  scenery: Scenery;
  /** The rows that hold each feature of a cut. */
  crossings: Map<Feature, Row<CutElement>[]>;
  pointed?: Feature;
}

/** A mark is drawn while it is within this many pixels of the view. */
const MARGIN = 30;

export function Marks({ map, view, board, scenery, crossings, pointed }: MarksProps): JSX.Element {
  const onScreen = (feature: Feature): Point[] => map.pointsOf(feature).map(view.toScreen);
  const size = Math.max(3.6, Math.min(6, map.usualLength * view.scale / 10));
  const placed = Array.from(crossings, ([feature, rows]) => ({ feature, points: onScreen(feature), rows }));
  const cuts = placed.filter(({ points }) => overlap(bounds(points), view.box, MARGIN));
  const isDetailed = scenery.margins.size === 0 && map.usualLength * view.scale >= PIXELS_FOR_DETAIL;
  const marks = new Map(cuts.map(({ feature, points }) => [feature, middle(points, 0.5)]));
  function ruled(sense: Sense): Point[] {
    const elements = rulesOf(board).flatMap((rule) => rule.sense === sense ? rule.elements : []);
    const features = new Set(elements.map((element) => map.featureOf(element)));
    return Array.from(features, (feature) => middle(onScreen(feature), 0.5));
  }
  return (
    <>
      {pointed !== undefined && (
        <polyline class="halo" points={[...onScreen(pointed), onScreen(pointed).at(-1)].join(" ")} />
      )}
      {cuts.map(({ points, rows }, i) => <CutRoad key={i} {...{ points, rows, board, isDetailed }} />)}
      {cuts.map(({ points, rows }, i) => <Crossing key={i} points={points} rows={rows} board={board} size={size} />)}
      {ruled("forbid").map(([x, y], i) => (
        <path key={i} class="sign forbid" d={`M${x - 7} ${y}a7 7 0 1 0 0-.01m2 5l10-10`} />
      ))}
      {ruled("require").map(([x, y], i) => <circle key={i} class="sign require" cx={x} cy={y} r={14} />)}
      <Names {...{ map, view, scenery, marks }} />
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

/** Where roads cross, a bar alone does not say which is cut. So the road takes colour, if it is lit or there is room. */
function CutRoad(props: Omit<CrossingProps, "size"> & { isDetailed: boolean }): JSX.Element | null {
  const { points, rows, board: { lit }, isDetailed } = props;
  const holding = lit.length > 0 ? rows.filter(({ index }) => lit.includes(index)) : rows;
  const isShown = lit.length > 0 ? holding.length > 0 : isDetailed;
  if (!isShown) return null;
  const color = holding.length === 1 ? holding[0].color : "--muted";
  return <polyline class="cut-road" style={toned(color)} points={points.join(" ")} />;
}

/**
 * A bar across the road for each cut that holds it, or a ring around the vertex. What all of them hold gets one mark,
 * in ink, so that colour shows where they differ.
 */
function Crossing({ points, rows, board, size }: CrossingProps): JSX.Element {
  const { lit } = board;
  const [x, y] = middle(points, 0.5);
  const degrees = heading(middle(points, 0.49), middle(points, 0.51));
  const isInAll = rows.length > 1 && rows.length === board.rows.length;
  const shared = lit.length === 1 ? board.rows[lit[0]] : { index: -1, color: "--ink" };
  const marks = isInAll ? [shared] : rows;

  function mark({ index, color }: { index: number; color: string }, i: number): JSX.Element {
    const emphasis = index < 0 ? "" : emphasisOf(board, index);
    const offset = size * (i - (marks.length - 1) / 2);
    const reach = (emphasis === "lit" ? 2.3 : 1.8) * size;
    return (
      <g key={index} class={`cut ${emphasis}`} style={toned(color)} data-row={index} stroke-width={size - 0.6}>
        {points.length === 1
          ? <circle cx={x} cy={y} r={size * (1.6 + i)} />
          : <path transform={`translate(${x} ${y}) rotate(${degrees})`} d={`M${offset} ${-reach}V${reach}`} />}
      </g>
    );
  }
  return <g>{marks.map(mark)}</g>;
}

/** The point a share of the way along a road, or a vertex's place. */
export function middle(points: Point[], share: number): Point {
  return points.length > 2 ? along(points, share) : between(points[0], points.at(-1)!, share);
}

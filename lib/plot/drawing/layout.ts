/** Lays graphs out with Graphviz. It is told only numbers, never a user's text. */
import { instance } from "@viz-js/viz";
import { weakComponents } from "../../graph/components.ts";
import { type Digraph, successors } from "../../graph/digraph.ts";
import { bezier, type Box, type Point, type Size, trim } from "./geometry.ts";
import { stressLayout } from "./stress.ts";

/** An edge between vertices that are numbered from 0. */
export type Edge = readonly [from: number, to: number];

/** A diagram's geometry: a box for each vertex, and a path for each edge. */
export interface LayeredLayout extends Size {
  boxes: Box[];
  paths: Point[][];
}

const graphviz = await instance();
const POINTS_AN_INCH = 72;
const PADDING = 6;
const MOST_STRETCH = 2.2;

/** Graphviz's layout is the better one, but takes cubic time. */
const MOST_FOR_GRAPHVIZ = 400;

/** Points whose distances are like those in the graph. They have no particular scale or direction. */
export function springLayout(size: number, edges: readonly Edge[]): Point[] {
  const connected = [...edges, ...bridges(size, edges)];
  if (size > MOST_FOR_GRAPHVIZ) {
    return stressLayout(successors(digraphOf(size, connected.flatMap(([u, v]): Edge[] => [[u, v], [v, u]]))));
  }
  const lines = connected.map((edge) => edge.join("--"));
  const statements = ["splines=false; overlap=true; node [shape=point]", ...Array(size).keys(), ...lines];
  return run(`strict graph { ${statements.join(";")} }`, "neato").points;
}

/**
 * Puts an acyclic graph in layers, with every edge running downwards, and spreads it towards the size `least`.
 * The paths go around the boxes.
 */
export function layeredLayout(sizes: readonly Size[], edges: readonly Edge[], least: Size, gap = 30): LayeredLayout {
  const inches = (pixels: number): string => (pixels / POINTS_AN_INCH).toFixed(3);
  const statements = [
    `nodesep=${inches(18)}; ranksep=${inches(gap)}; mclimit=0.5; nslimit=20`,
    `node [shape=box, fixedsize=true, label=""]; edge [dir=none, headclip=false, tailclip=false]`,
    ...sizes.map(({ width, height }, v) => `${v} [width=${inches(width)}, height=${inches(height)}]`),
    ...edges.map(([u, v], i) => `${u}->${v} [comment=${i}]`),
  ];
  const { points, curves, ...natural } = run(`digraph { ${statements.join(";")} }`, "dot");
  const across = Math.max(1, Math.min(MOST_STRETCH, (least.width - 2 * PADDING) / natural.width));
  const down = Math.max(1, (least.height - 2 * PADDING) / natural.height);
  const place = ([x, y]: Point): Point => [PADDING + x * across, PADDING + (natural.height - y) * down];
  const boxes = sizes.map((size, v) => ({ ...size, at: place(points[v]) }));
  const paths = edges.map(([u, v], i) => trim(spline(curves[i].map(place)), boxes[u], boxes[v]));
  const [width, height] = [natural.width * across, natural.height * down].map((side) => Math.ceil(side + 2 * PADDING));
  return { width, height, boxes, paths };
}

/** Edges that join a graph's components in a balanced tree. A layout then keeps them close. */
function bridges(size: number, edges: readonly Edge[]): Edge[] {
  const members: number[] = [];
  for (const [v, component] of weakComponents(digraphOf(size, edges)).part.entries()) members[component] = v;
  return members.slice(1).map((v, i) => [v, members[i >> 1]]);
}

function digraphOf(size: number, edges: readonly Edge[]): Digraph {
  return { size, tail: new Int32Array(edges.map(([u]) => u)), head: new Int32Array(edges.map(([, v]) => v)) };
}

interface GraphvizOutput {
  bb: string;
  objects: { name: string; pos: string }[];
  edges?: { comment?: string; pos: string }[];
}

function run(source: string, engine: string): Size & { points: Point[]; curves: Point[][] } {
  const { bb, objects, edges = [] }: GraphvizOutput = JSON.parse(
    graphviz.renderString(source, { engine, format: "json0" }),
  );
  const toPoint = (text: string): Point => text.split(",").map(Number) as [number, number];
  const [, , width, height] = bb.split(",").map(Number);
  const points: Point[] = [];
  const curves: Point[][] = [];
  for (const { name, pos } of objects) points[Number(name)] = toPoint(pos);
  for (const { comment, pos } of edges) if (comment) curves[Number(comment)] = pos.split(" ").map(toPoint);
  return { width, height, points, curves };
}

/** Points on a chain of cubic Bézier curves. */
function spline(controls: Point[]): Point[] {
  const points = [controls[0]];
  for (let i = 0; i + 3 < controls.length; i += 3) points.push(...bezier(controls.slice(i, i + 4), 8).slice(1));
  return points;
}

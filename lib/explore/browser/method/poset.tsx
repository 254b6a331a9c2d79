/** The poset, with p at each vertex and the tension on each arc. This is where p is moved. */
import { Graph, layout } from "@dagrejs/dagre";
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { shortNames } from "../../../plot/drawing/names.ts";
import { along, between, bezier, type Box, type Point, trim } from "../../../plot/drawing/geometry.ts";
import type { PotentialProblem } from "../../../potential/problem.ts";
import { Arrow } from "./arrow.tsx";
import { classes, isFree, type LinkedViews, pointing } from "./link.ts";

export interface Hasse {
  width: number;
  height: number;
  boxes: Box[];
  /** One for each of the problem's arcs. */
  paths: Point[][];
}

const PIXELS_IN_A_STEP = 18;
const KEY_STEPS: Record<string, number> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };

export function nameOf({ labels }: PotentialProblem, v: number): string {
  return shortNames(labels, 10)[v] ?? "root";
}

/** Lays the problem out, ⊤ at the top. The layout stays put while only p or k changes. */
export function useHasse(problem: PotentialProblem): Hasse {
  return useMemo(() => {
    const graph = new Graph({ multigraph: true }).setGraph({
      nodesep: 30,
      edgesep: 30,
      ranksep: 38,
      marginx: 24,
      marginy: 6,
    });
    for (const v of problem.labels.keys()) {
      graph.setNode(String(v), { width: 68 + 7 * nameOf(problem, v).length, height: 30 });
    }
    for (const [a, { from, to }] of problem.arcs.entries()) graph.setEdge(String(from), String(to), {}, String(a));
    layout(graph);
    const boxes = problem.labels.map((_, v): Box => {
      const { x, y, width, height } = graph.node(String(v));
      return { at: [x, y], width, height, radius: 8 };
    });
    const paths = problem.arcs.map(({ from, to }, a) => {
      const bends = graph.edge(String(from), String(to), String(a)).points.map(({ x, y }: DOMPoint): Point => [x, y]);
      return trim(rounded([boxes[from].at, ...bends.slice(1, -1), boxes[to].at]), boxes[from], boxes[to]);
    });
    const { width, height } = graph.graph();
    return { width, height, boxes, paths };
  }, [JSON.stringify([problem.labels, problem.arcs.map(({ from, to }) => [from, to])])]);
}

/** A path with a curve at each corner. */
function rounded(points: Point[]): Point[] {
  const curves = points.slice(1, -1).flatMap((corner, i) =>
    bezier([between(points[i], corner, 0.5), corner, between(corner, points[i + 2], 0.5)], 6).slice(0, -1)
  );
  return [points[0], ...curves, points.at(-1)!];
}

export function PosetView({ link, hasse }: { link: LinkedViews; hasse: Hasse }): JSX.Element {
  const { problem, potential } = link.answer;
  const { width, height, boxes, paths } = hasse;
  return (
    <svg
      class="diagram"
      role="group"
      aria-label="Poset"
      viewBox={`0 0 ${width} ${height}`}
      style={{ maxWidth: `${width}px` }}
    >
      {problem.arcs.map(({ from, to, weight }, a) => {
        const tension = potential[to] - potential[from];
        const charge = weight * problem.phi[tension];
        const [x, y] = along(paths[a], 0.45);
        return (
          <g key={a} class={classes("edge", weight === 0 && "weightless", charge > 0 && "charged")}>
            <title>
              {`Tension ${tension} and weight ${weight}: it adds ${weight} × φ(${tension}) = ${charge} to H`}
            </title>
            <Arrow path={paths[a]} />
            {weight > 0 && <text x={x} y={y}>{tension}{charge > 0 && ` (+${charge})`}</text>}
          </g>
        );
      })}
      {boxes.map((box, v) => <Vertex key={v} link={link} box={box} v={v} />)}
    </svg>
  );
}

/** A vertex is a slider: its arrows, the arrow keys and dragging all move p. */
export function Vertex({ link, box, v }: { link: LinkedViews; box: Box; v: number }): JSX.Element {
  const { answer: { problem, potential }, vertex, level, setPotential } = link;
  const { at: [x, y], width, height } = box;
  const p = potential[v];
  const grip = useRef<{ y: number; p: number }>(undefined);
  const isLit = level === undefined ? vertex === v : p >= level;
  const body = <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={8} />;
  const text = (
    <text>
      {nameOf(problem, v)} <tspan class="value">{p}</tspan>
    </text>
  );
  const shared = { transform: `translate(${x} ${y})`, ...pointing(link, { vertex: v }) };
  if (!isFree(link, v)) return <g class={classes("node fixed", isLit && "lit")} {...shared}>{body}{text}</g>;

  const stepper = (step: number): JSX.Element => (
    <g
      class={classes("step", step > 0 ? "up" : "down", (p + step < 0 || p + step > problem.k) && "spent")}
      transform={`translate(${step * (width / 2 - 11)} 0)`}
      onPointerDown={(event) => event.stopPropagation()}
      onClick={() => setPotential(v, p + step)}
    >
      <rect x={-11} y={-height / 2} width={22} height={height} rx={8} />
      <path d={step > 0 ? "M-4 0h8M0-4v8" : "M-4 0h8"} />
    </g>
  );
  return (
    <g
      class={classes("node free", isLit && "lit")}
      {...shared}
      role="slider"
      tabindex={0}
      aria-label={`p(${problem.labels[v]})`}
      aria-valuemin={0}
      aria-valuemax={problem.k}
      aria-valuenow={p}
      onKeyDown={(event) => {
        if (!(event.key in KEY_STEPS)) return;
        event.preventDefault();
        setPotential(v, p + KEY_STEPS[event.key]);
      }}
      onPointerDown={({ currentTarget, pointerId, clientY }) => {
        currentTarget.setPointerCapture(pointerId);
        grip.current = { y: clientY, p };
      }}
      onPointerMove={({ clientY, buttons }) => {
        if (!grip.current || buttons === 0) return;
        setPotential(v, grip.current.p + Math.round((grip.current.y - clientY) / PIXELS_IN_A_STEP), `drag ${v}`);
      }}
      onLostPointerCapture={() => grip.current = undefined}
    >
      {body}
      {stepper(-1)}
      {stepper(1)}
      {text}
    </g>
  );
}

/** The poset, with p at each vertex and the tension on each arc. This is where p is moved. */
import { Graph, layout } from "@dagrejs/dagre";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { shortNames } from "../../../plot/drawing/names.ts";
import { along, between, bezier, type Box, type Point, trim } from "../../../plot/drawing/geometry.ts";
import type { PotentialProblem } from "../../../potential/problem.ts";
import { Arrow, classes, isFree, type LinkedViews, pointing } from "./link.tsx";

export interface Hasse {
  width: number;
  height: number;
  boxes: Box[];
  /** One for each of the problem's arcs. */
  paths: Point[][];
}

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

interface DiagramProps {
  link: LinkedViews;
  hasse: Hasse;
  label: string;
  /** How to draw each of the problem's arcs. */
  arcs: { style: string; text: string | false; title?: string; thickness?: number }[];
}

/** The poset, with what one view has to say of its arcs. */
export function Diagram({ link, hasse: { width, height, boxes, paths }, label, arcs }: DiagramProps): JSX.Element {
  const frame = { viewBox: `0 0 ${width} ${height}`, style: { maxWidth: `${width}px` } };
  return (
    <svg class="diagram" role="group" aria-label={label} {...frame}>
      {arcs.map(({ style, text, title, thickness }, a) => {
        const [x, y] = along(paths[a], 0.45);
        return (
          <g key={a} class={`edge ${style}`} style={{ "--thickness": thickness }}>
            <title>{title}</title>
            <Arrow path={paths[a]} size={6 + (thickness ?? 1)} />
            <text x={x} y={y}>{text}</text>
          </g>
        );
      })}
      {boxes.map((box, v) => <Vertex key={v} link={link} box={box} v={v} />)}
    </svg>
  );
}

export function PosetView({ link, hasse }: { link: LinkedViews; hasse: Hasse }): JSX.Element {
  const { problem, potential } = link.answer;
  const arcs = problem.arcs.map(({ from, to, weight }) => {
    const tension = potential[to] - potential[from];
    const charge = weight * problem.phi[tension];
    return {
      style: classes(weight === 0 && "weightless", charge > 0 && "charged"),
      text: weight > 0 && (charge > 0 ? `${tension} (+${charge})` : `${tension}`),
      title: `Tension ${tension} and weight ${weight}: it adds ${weight} × φ(${tension}) = ${charge} to H`,
    };
  });
  return <Diagram link={link} hasse={hasse} label="Poset" arcs={arcs} />;
}

/** A vertex is a slider: its buttons and the arrow keys move p. */
function Vertex({ link, box, v }: { link: LinkedViews; box: Box; v: number }): JSX.Element {
  const { answer: { problem, potential }, vertex, level, setPotential } = link;
  const { at: [x, y], width, height } = box;
  const p = potential[v];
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
      onClick={() => setPotential(v, p + step)}
    >
      <rect x={-11} y={-height / 2} width={22} height={height} rx={8} />
      <text>{step > 0 ? "+" : "−"}</text>
    </g>
  );
  return (
    <g
      class={classes("node", isLit && "lit")}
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
    >
      {body}
      {stepper(-1)}
      {stepper(1)}
      {text}
    </g>
  );
}

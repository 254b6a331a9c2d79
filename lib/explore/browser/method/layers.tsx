/** The layered network of §4.2: a column for each vertex and a row for each level, with the cut that codes p. */
import type { JSX } from "preact";
import { along, type Box, connect, type Point } from "../../../plot/drawing/geometry.ts";
import type { LayeredArc } from "../../../potential/max_flow_reduction.ts";
import { useExtent } from "../shell/view.tsx";
import { solutionColor, toned } from "../shell/theme.ts";
import { Arrow, classes, isFree, type LinkedViews, pointing } from "./link.tsx";
import { nameOf } from "./poset.tsx";

const MARGIN = 38;
const TOP = 14;
const DIAMETER = 15;
const TERMINAL_DIAMETER = 22;
const LEAST_COLUMN = 28;

/** Past this many arcs, only those that are cut or pointed at are drawn. */
const MOST_ARCS = 500;

export function LayersView({ link }: { link: LinkedViews }): JSX.Element {
  const { answer: { problem, potential, layered, side }, vertex, level, setPotential } = link;
  const { nodes, arcs, source, sink } = layered;
  const { k } = problem;
  const [element, extent] = useExtent();
  const column = Math.max(LEAST_COLUMN, (extent.width - 2 * MARGIN) / potential.length);
  const row = Math.max(32, Math.min(64, 240 / k));
  const width = 2 * MARGIN + column * potential.length;
  const bottom = TOP + k * row;

  // ⊤ stands on the left, so that arcs run from left to right, and from the source to the sink.
  const xOf = (v: number): number => width - MARGIN - (v + 0.5) * column;
  const yOf = (i: number): number => bottom - (i - 0.5) * row;
  const places = nodes.map((node): Point => [xOf(node.vertex), yOf(node.level)]);
  places[source] = [MARGIN - 20, yOf(1)];
  places[sink] = [width - MARGIN + 20, yOf(k)];
  const boxes = places.map((at, id): Box => {
    const diameter = id < nodes.length ? DIAMETER : TERMINAL_DIAMETER;
    return { at, width: diameter, height: diameter };
  });
  const inX = new Set(side);
  const isCut = ({ from, to }: LayeredArc): boolean => inX.has(from) && !inX.has(to);
  const isPointedAt = ({ from, to }: LayeredArc): boolean =>
    [from, to].some((id) => id < nodes.length && nodes[id].vertex === vertex);
  const drawn = arcs.filter((arc) => arcs.length <= MOST_ARCS || isCut(arc) || isPointedAt(arc));
  const steps = potential.map((p, v) => `V${bottom - p * row}H${xOf(v) - column / 2}`).join("");
  const staircase = `M${width - MARGIN} ${TOP}${steps}`;

  function arrow(arc: LayeredArc, a: number): JSX.Element {
    const { from, to, role, capacity } = arc;
    const columns = Math.abs(places[to][0] - places[from][0]) / column;
    const path = connect(boxes[from], boxes[to], columns > 1.5 && role === "order" ? 5 + 2 * columns : 0);
    const [x, y] = along(path, 0.5);
    return (
      <g key={a} class={classes("edge", role, isCut(arc) && "charged", isPointedAt(arc) && "near")}>
        <Arrow path={path} size={isCut(arc) ? 8 : 5} />
        {isCut(arc) && capacity !== 1 && <text x={x} y={y}>{capacity}</text>}
      </g>
    );
  }

  function node({ vertex: v, level: i }: { vertex: number; level: number }, id: number): JSX.Element {
    const isLit = level === i && (vertex === undefined || vertex === v);
    return (
      <circle
        key={id}
        class={classes("layer", !inX.has(id) && "held", isFree(link, v) && "pickable", isLit && "lit")}
        style={toned(solutionColor(i - 1))}
        cx={xOf(v)}
        cy={yOf(i)}
        r={DIAMETER / 2}
        {...pointing(link, { vertex: v, level: i })}
        onClick={() => isFree(link, v) && setPotential(v, potential[v] >= i ? i - 1 : i)}
      />
    );
  }

  return (
    <div ref={element} class="sideways">
      <svg width={width - 1} height={bottom + 26}>
        <path class="shade" d={`${staircase}V${bottom}H4V${TOP}z`} />
        {vertex !== undefined && (
          <rect class="column" x={xOf(vertex) - column / 2} width={column} height={bottom + 26} rx={6} />
        )}
        <path class="staircase" d={staircase} />
        <text class="set" x={20} y={TOP + 14}>{k > 1 && "X"}</text>
        {drawn.filter((arc) => !isCut(arc)).map(arrow)}
        {drawn.filter(isCut).map(arrow)}
        {nodes.map(node)}
        {[source, sink].map((id) => (
          <g key={id} class="node">
            <circle cx={places[id][0]} cy={places[id][1]} r={TERMINAL_DIAMETER / 2} />
            <text x={places[id][0]} y={places[id][1]}>{id === source ? "s" : "t"}</text>
          </g>
        ))}
        {potential.map((_, v) => <text key={v} x={xOf(v)} y={bottom + 14}>{nameOf(problem, v)}</text>)}
      </svg>
    </div>
  );
}

/** Where the nodes and arcs of the layered network go. */
import type { LayeredArc, MaxFlowReduction } from "../../potential/max_flow_reduction.ts";
import { type Node, PLAIN_NODE, SINK, sizeFor, SOURCE } from "../drawing/diagram.ts";
import { type Box, connect, length, type Point, type Size, trace } from "../drawing/geometry.ts";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** The source, then a column for each vertex from ⊤ to ⊥ with level 1 lowest, then the sink. */
export class LayerGrid {
  /** By id. */
  readonly nodes: Node[];
  readonly #cell: Size;
  readonly #end: number;

  constructor(readonly reduction: MaxFlowReduction, names: string[], k: number, readonly size: Size) {
    this.#cell = { width: size.width / (names.length + 1.4), height: size.height / k };
    this.#end = 0.7 * this.#cell.width;
    const node = (label: string, at: Point): Node => ({ ...sizeFor(label, 28), ...PLAIN_NODE, label, at });
    this.nodes = [
      ...reduction.nodes.map(({ vertex, level }) => {
        const x = this.#end + (names.length - vertex - 0.5) * this.#cell.width;
        return node(names[vertex] + SUPERSCRIPTS[level], [x, (k - level + 0.5) * this.#cell.height]);
      }),
      { ...node("s", [18, size.height / 2]), ...SOURCE },
      { ...node("t", [size.width - 18, size.height / 2]), ...SINK },
    ];
  }

  /** A node's share of the panel. */
  cell(id: number): Box {
    const { source } = this.reduction;
    const { width, height } = this.size;
    if (id < source) return { at: this.nodes[id].at, ...this.#cell };
    return { at: [id === source ? this.#end / 2 : width - this.#end / 2, height / 2], width: this.#end, height };
  }

  /** Straight, unless that would run through another node. */
  path({ from, to }: LayeredArc): Point[] {
    const others = this.nodes.filter((_, id) => id !== from && id !== to);
    const isOnANode = (point: Point): boolean => others.some(({ at, width }) => length(at, point) < width / 2 + 4);
    const isClear = (path: Point[]): boolean => !trace(path).some(isOnANode);
    const paths = [0, 14, -14, 24, -24, 32].map((bend) => connect(this.nodes[from], this.nodes[to], bend));
    return paths.find(isClear) ?? paths[3];
  }

  /** The border between the cells inside a set and those outside. */
  rim(inside: Set<number>): Point[][] {
    const outside = [...this.nodes.keys()].filter((id) => !inside.has(id));
    return [...inside].flatMap((a) =>
      outside.flatMap((b) => {
        const path = sharedEdge(this.cell(a), this.cell(b));
        return path ? [path] : [];
      })
    );
  }
}

/** Where two boxes touch along a line, if they do. */
function sharedEdge(a: Box, b: Box): Point[] | undefined {
  const left = Math.max(a.at[0] - a.width / 2, b.at[0] - b.width / 2);
  const right = Math.min(a.at[0] + a.width / 2, b.at[0] + b.width / 2);
  const top = Math.max(a.at[1] - a.height / 2, b.at[1] - b.height / 2);
  const bottom = Math.min(a.at[1] + a.height / 2, b.at[1] + b.height / 2);
  const touch = right - left > -1 && bottom - top > -1 && right - left + bottom - top > 1;
  return touch ? [[left, top], [right, bottom]] : undefined;
}

/** A placed network at the size of one panel, in plain grey: each figure then colours what it is about. */
import { grouped } from "../../base/grouped.ts";
import { GREY } from "../drawing/colors.ts";
import {
  diagram,
  type Link,
  type Node,
  PLAIN_LINE,
  PLAIN_NODE,
  SINK,
  sizeFor,
  SMALL_DOT,
  SOURCE,
} from "../drawing/diagram.ts";
import type { Frame } from "../drawing/figure.ts";
import { between, bounds, type Box, connect, fitInto, overlap, type Point } from "../drawing/geometry.ts";
import type { Key, Paint } from "../drawing/legend.ts";
import type { Panel, Size } from "../drawing/panel.ts";
import { textWidth, widest } from "../drawing/type.ts";
import type { NumberedGraph } from "./graph.ts";
import type { Placement } from "./placement.ts";

/** Beyond these, vertices lose their names, and then their dots; and arcs lose their labels and arrowheads. */
const MOST_NAMED = 80;
const MOST_DOTTED = 400;
const MOST_DETAILED_ARCS = 150;

/** The pixels kept free around the vertices' centres, and those that shading adds to a vertex's size. */
const RIM = 21;
const SHADE = 12;

/** Among dots, this many terminals or fewer are larger, and have their names beside them. */
const FEW_TERMINALS = 8;

interface Shading {
  nodes: Node[];
  links: Link[];
}

/** What a figure may add to the plain network. */
interface Layers {
  /** The colours of the vertices that are not terminals. */
  paintOf?: (v: number) => Paint | undefined;
  /** Marks that go behind a name, but over a dot. */
  spots?: Node[];
  shading?: Shading;
  /** Vertices that have their names beside them even among dots. */
  noted?: number[];
}

export class Sketch {
  /** Whether there is room for arrowheads and for labels on the arcs. */
  readonly detailed: boolean;
  /** Whether the vertices have their names in them. */
  readonly named: boolean;
  /** Whether vertices other than the terminals are drawn at all. */
  readonly dotted: boolean;
  readonly #graph: NumberedGraph;
  readonly #size: Size;
  readonly #terminals = new Map<number, Paint>();
  readonly #boxes: Map<number, Box>;
  readonly #bends = new Map<number, number>();

  constructor(frame: Frame, graph: NumberedGraph, placement: Placement, columns = 1) {
    this.#graph = graph;
    for (const v of graph.sources) this.#terminals.set(v, SOURCE);
    for (const v of graph.sinks) this.#terminals.set(v, SINK);
    this.#size = sizeOf(frame, placement, columns);
    this.dotted = placement.points.size <= MOST_DOTTED;
    this.detailed = placement.arcs.length <= MOST_DETAILED_ARCS;
    const namedBoxes = this.#namedBoxes(placement, columns > 1);
    this.named = namedBoxes !== undefined;
    this.#boxes = namedBoxes ?? this.#dots(placement);
    this.#spread(placement.arcs);
  }

  /** The arcs that are drawn. A loop is not, since it is in no cut and carries no flow. */
  get arcs(): number[] {
    return [...this.#bends.keys()];
  }

  /** What the terminals' colours mean. */
  get keys(): Key[] {
    const { sources, sinks } = this.#graph;
    return [
      ...sources.length ? [{ label: "source", dot: SOURCE }] : [],
      ...sinks.length ? [{ label: "sink", dot: SINK }] : [],
    ];
  }

  box(v: number): Box {
    return this.#boxes.get(v)!;
  }

  /** An arc, in grey unless `style` says otherwise. `aside` moves it, to make room for another beside it. */
  link(a: number, style: Partial<Link> = {}, aside = 0): Link {
    const { tail, head, undirected } = this.#graph;
    const from = this.box(tail[a]);
    const to = this.box(head[a]);
    const moved = between(from.at, to.at, 0, aside);
    const dx = moved[0] - from.at[0];
    const dy = moved[1] - from.at[1];
    const path = connect(from, to, this.#bends.get(a)).map(([x, y]): Point => [x + dx, y + dy]);
    const pen = this.detailed ? PLAIN_LINE : { color: GREY, width: 0.6 };
    return { path, ...pen, arrow: this.detailed && !undirected, ...style };
  }

  /** A patch of colour under each block of vertices, and under the arcs within it. A vertex may be in no block. */
  shading(blockOf: (v: number) => number | undefined, color: string): Shading {
    const { tail, head } = this.#graph;
    const isWithin = (a: number): boolean => blockOf(tail[a]) !== undefined && blockOf(tail[a]) === blockOf(head[a]);
    const nodes = [...this.#boxes].filter(([v]) => blockOf(v) !== undefined).map(([, { at, width, height }]): Node => (
      { at, width: width + SHADE, height: height + SHADE, fill: color, behind: true }
    ));
    const links = this.arcs.filter(isWithin).map((a): Link => {
      const from = this.box(tail[a]);
      const to = this.box(head[a]);
      return { path: [from.at, to.at], color, width: Math.min(from.height, to.height) + SHADE, behind: true };
    });
    return { nodes, links };
  }

  /** Draws the links, and the vertices on top of them. */
  draw(links: Link[], { paintOf = () => undefined, spots = [], shading, noted = [] }: Layers = {}): Panel {
    const terminals = [...this.#terminals.keys()];
    const notes = new Set([...terminals.length <= FEW_TERMINALS ? terminals : [], ...noted]);
    const nodes = [...this.#boxes].flatMap(([v, box]): Node[] => {
      const terminal = this.#terminals.get(v);
      const name = this.#graph.name(v);
      if (box.width === 0) return [];
      const paint = terminal ?? paintOf(v) ?? PLAIN_NODE;
      const hasNote = !this.named && notes.has(v) && textWidth(name) < this.#size.width / 3;
      return [{ ...box, ...paint, title: name, label: this.named ? name : "", note: hasNote ? name : "" }];
    });
    nodes.sort((a, b) => a.height - b.height);
    const layered = [shading?.nodes ?? [], ...this.named ? [spots, nodes] : [nodes, spots]].flat();
    return diagram({ ...this.#size, links: [...shading?.links ?? [], ...links], nodes: layered });
  }

  /** A box for each vertex's name, if they all fit with room between them. */
  #namedBoxes(placement: Placement, small: boolean): Map<number, Box> | undefined {
    if (placement.points.size > MOST_NAMED) return undefined;
    const names = Array.from(placement.points.keys(), (v) => this.#graph.name(v));
    const margin = Math.max(small ? 0 : RIM, widest(names) / 2 + 13);
    const boxes = this.#place(placement, margin, (v) => sizeFor(this.#graph.name(v), small ? 18 : 24));
    const crowded = [...boxes.values()].some((a, i, all) => all.slice(0, i).some((b) => overlap(a, b, 7)));
    return crowded ? undefined : boxes;
  }

  #dots(placement: Placement): Map<number, Box> {
    const spacing = Math.sqrt(this.#size.width * this.#size.height / placement.points.size);
    const plain = this.dotted ? Math.round(Math.min(SMALL_DOT, Math.max(3, spacing / 4))) : 0;
    const terminal = this.#terminals.size <= FEW_TERMINALS ? 11 : Math.max(4, plain);
    return this.#place(placement, RIM, (v) => {
      const side = this.#terminals.has(v) ? terminal : plain;
      return { width: side, height: side };
    });
  }

  /** Fits the vertices into the panel, `margin` pixels from its sides. */
  #place({ points, laidOut }: Placement, margin: number, sizeAt: (v: number) => Size): Map<number, Box> {
    const { width, height } = this.#size;
    const room: Box = { at: [width / 2, height / 2], width: width - 2 * margin, height: height - 2 * RIM };
    const fitted = fitInto([...points.values()], room, laidOut ? 1.8 : 1);
    return new Map(Array.from(points.keys(), (v, i) => [v, { ...sizeAt(v), at: fitted[i] }]));
  }

  /** Bends apart the arcs that join the same two vertices. */
  #spread(arcs: number[]): void {
    const { tail, head, size } = this.#graph;
    const pairOf = (a: number): number => Math.min(tail[a], head[a]) * size + Math.max(tail[a], head[a]);
    for (const bundle of grouped(arcs.filter((a) => tail[a] !== head[a]), pairOf)) {
      const step = this.detailed ? Math.min(this.named ? 14 : 5, 36 / bundle.length) : 0;
      for (const [i, a] of bundle.entries()) {
        this.#bends.set(a, step * (i - (bundle.length - 1) / 2) * Math.sign(head[a] - tail[a]));
      }
    }
  }
}

/** As tall as the network's own shape asks, within reason. */
function sizeOf(frame: Frame, { points, laidOut }: Placement, columns: number): Size {
  const width = frame.width(columns);
  const shape = bounds([...points.values()]);
  const natural = (width - 2 * RIM) * (shape.height / shape.width || 0) + 2 * RIM;
  const tallest = Math.min(120 + 45 * Math.sqrt(points.size), columns > 1 ? 1.3 * width : 0.8 * width);
  return { width, height: frame.height(Math.max(laidOut ? 130 : 80, Math.min(natural, tallest))) };
}

/** A placed network at the size of one panel, in plain grey: each figure then colours what it is about. */
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import { GREY, INK, MUTED, tint } from "../drawing/colors.ts";
import {
  diagram,
  type DrawnDiagram,
  type Link,
  linkMarks,
  type Node,
  type Note,
  PLAIN_LINE,
  PLAIN_NODE,
  rectangles,
  SINK,
  sizeFor,
  SOURCE,
} from "../drawing/diagram.ts";
import type { Frame } from "../drawing/figure.ts";
import {
  between,
  bounds,
  type Box,
  connect,
  cornersOf,
  dotAt,
  fitting,
  isInside,
  overlap,
  type Point,
  type Size,
  trim,
} from "../drawing/geometry.ts";
import { SMALL_DOT } from "../drawing/labels.ts";
import type { Key, Paint } from "../drawing/legend.ts";
import { widest } from "../drawing/text.ts";
import { isDistrict, type NumberedGraph } from "./graph.ts";
import type { PlacedGraph } from "./placement.ts";

/** Beyond these, vertices lose their names and then their dots, and arcs lose their labels and arrowheads. */
const MOST_NAMED = 80;
const MOST_DOTTED = 400;
const MOST_DETAILED_ARCS = 150;

/** The pixels kept free around the vertices' centres. */
const PADDING = 21;
const TERMINAL_DOT = 11;

/** The sources, or the sinks. Those of a district are shaded together, and not drawn one by one. */
interface Terminals {
  role: string;
  members: Set<number>;
  isDistrict: boolean;
  paint: Paint;
}

/** The vertices' boxes in a panel, and where any other point of the network falls in it. */
type Fitted = { boxes: Map<number, Box>; toPixels: (point: Point) => Point };

/** What a figure may add to the plain network. */
export interface Additions {
  /** Marks that go behind a name, but over a dot. */
  spots?: Node[];
  shading?: Link[];
  notes?: (Note & { anchor: Box })[];
  /** Rectangles to draw, each with its name beside it. */
  frames?: (Box & { name: string })[];
}

export class Sketch {
  /** Whether there is room for arrowheads and for labels on the arcs. */
  readonly detailed: boolean;
  /** Whether the vertices have their names in them. */
  readonly named: boolean;
  /** Whether vertices other than the terminals are drawn at all. */
  readonly dotted: boolean;
  readonly size: Size;
  readonly #terminals: Terminals[];
  readonly #curvature = new Map<number, number>();
  readonly #boxes: Map<number, Box>;
  readonly toPixels: Fitted["toPixels"];

  constructor(frame: Frame, readonly graph: NumberedGraph, readonly placement: PlacedGraph, columns = 1) {
    const { points, arcs, view } = placement;
    const extent = view ? cornersOf(view) : [...points.values(), ...arcs.flatMap((a) => this.#bendsOf(a))];
    this.size = sizeOf(frame, placement, bounds(extent), columns);
    this.detailed = arcs.length <= MOST_DETAILED_ARCS;
    this.dotted = view ? this.detailed : points.size <= MOST_DOTTED;
    const withNames = points.size <= MOST_NAMED ? this.#withNames(extent, columns > 1) : undefined;
    this.named = withNames !== undefined;
    const terminals = (role: string, members: number[], paint: Paint, shade: string): Terminals => {
      const asOne = !this.named && isDistrict(members);
      return { role, members: new Set(members), isDistrict: asOne, paint: asOne ? { fill: shade } : paint };
    };
    this.#terminals = [
      terminals("source", graph.sources, SOURCE, tint(MUTED, 0.65)),
      terminals("sink", graph.sinks, SINK, tint(GREY, 0.5)),
    ];
    const { boxes, toPixels } = withNames ?? this.#withDots(extent);
    this.#boxes = boxes;
    this.toPixels = toPixels;
    this.#curveApart();
  }

  /** The arcs that are drawn. A loop is not, since it is in no cut and carries no flow. */
  get arcs(): number[] {
    return [...this.#curvature.keys()];
  }

  /** What the terminals' colours mean. */
  get keys(): Key[] {
    return this.#terminals.filter(({ members }) => members.size > 0).map(({ role, members, isDistrict, paint }) => ({
      label: isDistrict ? `${role}, ${counted(members.size, "vertex", "vertices")}` : role,
      dot: paint,
    }));
  }

  box(v: number): Box {
    return this.#boxes.get(v)!;
  }

  /** An arc, in grey unless `style` says otherwise. `aside` moves it, to make room for another beside it. */
  link(a: number, style: Partial<Link> = {}, aside = 0): Link {
    const [from, to] = this.graph.ends(a).map((v) => this.box(v));
    const moved = between(from.at, to.at, 0, aside);
    const [dx, dy] = [moved[0] - from.at[0], moved[1] - from.at[1]];
    const bends = this.#bendsOf(a).map(this.toPixels);
    const route = bends.length > 0
      ? trim([from.at, ...bends, to.at], from, to)
      : connect(from, to, this.#curvature.get(a));
    const path = route.map(([x, y]): Point => [x + dx, y + dy]);
    const pen = this.detailed ? PLAIN_LINE : { color: GREY, width: 0.6 };
    return { path, ...pen, arrow: this.detailed && !this.graph.undirected, ...style };
  }

  /** Some arcs in grey, but for those that a district or another of them would hide. */
  background(arcs: number[]): Link[] {
    const shapeOf = (a: number): string => `${this.graph.ends(a).sort()} ${this.#bendsOf(a).map(String).sort()}`;
    const isWithin = (a: number): boolean =>
      this.#terminals.some(({ members, isDistrict }) => isDistrict && this.graph.ends(a).every((v) => members.has(v)));
    const outside = arcs.filter((a) => !isWithin(a));
    const visible = this.detailed ? outside : grouped(outside, shapeOf).map(([first]) => first);
    return visible.map((a) => this.link(a));
  }

  /** A patch of colour under each block of vertices, and under the arcs within it. A vertex may be in no block. */
  shading(blockOf: (v: number) => number | undefined, colorOf: (block: number) => string): Link[] {
    const stroke = (u: number, v: number, path: Point[]): Link[] => {
      if (blockOf(u) === undefined || blockOf(u) !== blockOf(v)) return [];
      const width = Math.min(this.box(u).height, this.box(v).height) + (this.detailed ? 12 : 8);
      return [{ path, color: colorOf(blockOf(u)!), width }];
    };
    const { tail, head } = this.graph;
    return [
      ...[...this.#boxes].flatMap(([v, { at: [x, y], width, height }]) =>
        stroke(v, v, [[x - (width - height) / 2, y], [x + (width - height) / 2, y]])
      ),
      ...this.arcs.flatMap((a) => stroke(tail[a], head[a], [this.box(tail[a]).at, this.box(head[a]).at])),
    ];
  }

  /** Draws the links, and the vertices on top of them. */
  draw(links: Link[], { spots = [], shading = [], notes = [], frames = [] }: Additions = {}): DrawnDiagram {
    const shown = [...this.#boxes].filter(([, box]) => box.width > 0 && isInside(box, this.size)).map(([v]) => v);
    const nodes = shown.map((v): Node => {
      const title = this.graph.name(v);
      return { ...this.box(v), ...this.#terminalsOf(v)?.paint ?? PLAIN_NODE, title, label: this.named ? title : "" };
    }).sort((a, b) => a.height - b.height);
    const unnamed = this.named ? [] : shown.filter((v) => !notes.some(({ anchor }) => anchor.at === this.box(v).at));
    const districts = this.#terminals.filter(({ isDistrict }) => isDistrict)
      .flatMap(({ members, paint }) => this.shading((v) => members.has(v) ? 0 : undefined, () => paint.fill));
    const drawn = diagram({
      ...this.size,
      links,
      nodes: this.named ? [...spots, ...nodes] : [...nodes, ...spots],
      notes: [
        ...frames.map((box) => ({ text: box.name, color: INK, anchor: dotAt(cornersOf(box)[0]), hasLeader: true })),
        ...notes,
        ...unnamed.flatMap((v) => this.#noteAt(v)),
      ],
      ground: [linkMarks(shading), linkMarks(districts), rectangles(frames, { stroke: INK })],
    });
    const { view, remarks } = this.placement;
    if (!view) return { ...drawn, remarks };
    const size = `width="${drawn.width}" height="${drawn.height}"`; // An inner SVG cuts off what runs out of it.
    const content = `<svg ${size}>${drawn.content}</svg><rect ${size} fill="none" stroke="${GREY}"/>`;
    return { ...drawn, content, remarks };
  }

  #terminalsOf(v: number): Terminals | undefined {
    return this.#terminals.find(({ members }) => members.has(v));
  }

  #bendsOf(a: number): Point[] {
    return this.placement.laidOut ? [] : this.graph.bends(a);
  }

  /** The name beside a dot: always for a terminal, and for others in a small network, where it fits. */
  #noteAt(v: number): Note[] {
    const note = { text: this.graph.name(v), anchor: this.box(v) };
    if (this.#terminalsOf(v)) return [{ ...note, color: INK, hasLeader: true }];
    return this.#boxes.size <= MOST_NAMED ? [{ ...note, color: MUTED, optional: true }] : [];
  }

  /** A box for each vertex's name, if they all fit with room between them. */
  #withNames(extent: Point[], isSmall: boolean): Fitted | undefined {
    const names = Array.from(this.placement.points.keys(), (v) => this.graph.name(v));
    const margin = Math.max(isSmall ? 0 : PADDING, widest(names) / 2 + 13);
    const fitted = this.#fit(extent, margin, (v) => sizeFor(this.graph.name(v), isSmall ? 18 : 24));
    const boxes = [...fitted.boxes.values()];
    return boxes.some((a, i) => boxes.slice(0, i).some((b) => overlap(a, b, 7))) ? undefined : fitted;
  }

  #withDots(extent: Point[]): Fitted {
    const spacing = Math.sqrt(this.size.width * this.size.height / this.placement.points.size);
    const plain = this.dotted ? Math.round(Math.min(SMALL_DOT, Math.max(3, spacing / 4))) : 0;
    return this.#fit(extent, PADDING, (v) => {
      const terminals = this.#terminalsOf(v);
      const terminal = terminals?.isDistrict ? 0 : TERMINAL_DOT;
      return sizeFor("", terminals ? terminal : plain);
    });
  }

  /** Fits the points of `extent` into the panel, `margin` pixels from its sides. */
  #fit(extent: Point[], margin: number, sizeAt: (v: number) => Size): Fitted {
    const { points, laidOut } = this.placement;
    const { width, height } = this.size;
    const room: Box = { at: [width / 2, height / 2], width: width - 2 * margin, height: height - 2 * PADDING };
    const toPixels = fitting(extent, room, laidOut ? 1.8 : 1);
    const boxes = new Map(Array.from(points, ([v, point]) => [v, { ...sizeAt(v), at: toPixels(point) }]));
    return { boxes, toPixels };
  }

  /** Curves apart the arcs that join the same two places. */
  #curveApart(): void {
    const direction = (a: number): number => Math.sign(this.graph.head[a] - this.graph.tail[a]);
    for (const bundle of grouped(this.placement.arcs.filter(direction), (a) => `${this.graph.ends(a).sort()}`)) {
      const step = this.detailed ? Math.min(this.named ? 14 : 5, 36 / bundle.length) : 0;
      for (const [i, a] of bundle.entries()) {
        this.#curvature.set(a, step * (i - (bundle.length - 1) / 2) * direction(a));
      }
    }
  }
}

/** As tall as the network's own shape asks, within reason. */
function sizeOf(frame: Frame, { points, laidOut, view }: PlacedGraph, shape: Size, columns: number): Size {
  const width = frame.width(columns);
  const natural = (width - 2 * PADDING) * (shape.height / shape.width || 0) + 2 * PADDING;
  const tallest = view ? natural : Math.min(120 + 45 * Math.sqrt(points.size), columns > 1 ? 1.3 * width : 0.8 * width);
  return { width, height: frame.height(Math.max(laidOut ? 130 : 80, Math.min(natural, tallest))) };
}

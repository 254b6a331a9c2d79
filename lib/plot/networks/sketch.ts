/** A placed network at the size of one panel, in plain grey: each figure then colours what it is about. */
import type * as Plot from "@observablehq/plot";
import { polygonContains, polygonHull } from "d3-polygon";
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import { GREY, INK, MUTED, tint } from "../drawing/colors.ts";
import {
  diagram,
  type Link,
  type Node,
  type Note,
  PLAIN_LINE,
  PLAIN_NODE,
  polylines,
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
  fitting,
  overlap,
  type Point,
  type Size,
  trim,
} from "../drawing/geometry.ts";
import { isInside, type PlacedLabel, SMALL_DOT, type Stroke } from "../drawing/labels.ts";
import type { Key, Paint } from "../drawing/legend.ts";
import type { Panel } from "../drawing/panel.ts";
import { widest } from "../drawing/text.ts";
import { isDistrict, MOST_NAMED, type NumberedGraph } from "./graph.ts";
import type { PlacedGraph } from "./placement.ts";

/** Beyond these, vertices lose their dots, and arcs lose their labels and arrowheads. */
const MOST_DOTTED = 400;
const MOST_DETAILED_ARCS = 150;

/** The pixels kept free around the vertices' centres, and those that shading adds to a vertex's size. */
const PADDING = 21;
const SHADE = 12;

/** Among dots: the size of a terminal, and the most characters of a name that stands beside one. */
const TERMINAL_DOT = 11;
export const LONGEST_NOTE = 40;

/** The width of the line round a district's hull, and of a scattered district's roads. */
const DISTRICT_PEN = 7;

/** A hull stands for a district if it takes in no more than this many other vertices for each member. */
const MAX_OUTSIDERS_PER_MEMBER = 0.1;

const SOURCE_DISTRICT: Paint = { fill: tint(MUTED, 0.6), stroke: INK };
const SINK_DISTRICT: Paint = { fill: tint(GREY, 0.4), stroke: INK };

/** The sources, or the sinks. */
interface Terminals {
  role: string;
  members: Set<number>;
  /** Whether they are drawn together as a district, and not one by one. */
  asOne: boolean;
  paint: Paint;
}

/** The vertices' boxes in a panel, and where any other point of the network falls in it. */
interface Fitted {
  boxes: Map<number, Box>;
  toPixels: (point: Point) => Point;
}

interface Shading {
  nodes: Node[];
  links: Link[];
}

/** What a figure may add to the plain network. */
export interface Additions {
  /** The colours of the vertices that are not terminals. */
  paintOf?: (v: number) => Paint | undefined;
  /** Marks that go behind a name, but over a dot. */
  spots?: Node[];
  shading?: Shading;
  /** What no name may cover. */
  keepClear?: Stroke[];
  /** Labels that have their places already, and the vertices that they name. */
  callouts?: PlacedLabel<Note>[];
  labelled?: number[];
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
  readonly graph: NumberedGraph;
  readonly placement: PlacedGraph;
  /** All the points that must be in view. */
  readonly #extent: Point[];
  readonly #terminals: Terminals[];
  readonly #boxes: Map<number, Box>;
  readonly #curvature = new Map<number, number>();
  readonly #toPixels: (point: Point) => Point;

  constructor(frame: Frame, graph: NumberedGraph, placement: PlacedGraph, columns = 1) {
    this.graph = graph;
    this.placement = placement;
    const { points, arcs, view } = placement;
    this.#extent = view ? cornersOf(view) : [...points.values(), ...arcs.flatMap((a) => this.#bendsOf(a))];
    this.size = sizeOf(frame, placement, bounds(this.#extent), columns);
    this.detailed = arcs.length <= MOST_DETAILED_ARCS;
    this.dotted = view ? this.detailed : points.size <= MOST_DOTTED;
    const withNames = this.#withNames(columns > 1);
    this.named = withNames !== undefined;
    const terminals = (role: string, members: number[], alone: Paint, together: Paint): Terminals => {
      const asOne = !this.named && isDistrict(members);
      return { role, members: new Set(members), asOne, paint: asOne ? together : alone };
    };
    this.#terminals = [
      terminals("source", graph.sources, SOURCE, SOURCE_DISTRICT),
      terminals("sink", graph.sinks, SINK, SINK_DISTRICT),
    ];
    const { boxes, toPixels } = withNames ?? this.#withDots();
    this.#boxes = boxes;
    this.#toPixels = toPixels;
    this.#curveApart();
  }

  /** The arcs that are drawn. A loop is not, since it is in no cut and carries no flow. */
  get arcs(): number[] {
    return [...this.#curvature.keys()];
  }

  /** What the terminals' colours mean. */
  get keys(): Key[] {
    return this.#terminals.filter(({ members }) => members.size > 0).map(({ role, members, asOne, paint }) => ({
      label: asOne ? `${role}, ${counted(members.size, "vertex", "vertices")}` : role,
      dot: paint,
    }));
  }

  /** The boxes of the vertices that are drawn one by one. */
  get vertexBoxes(): Box[] {
    return [...this.#boxes].filter(([v, { width }]) => width > 0 && !this.#terminalsOf(v)?.asOne).map(([, box]) => box);
  }

  /** The terminals that are dots, and so need their names beside them. */
  get unnamedTerminals(): number[] {
    const lone = this.#terminals.flatMap(({ members, asOne }) => asOne || this.named ? [] : [...members]);
    return lone.filter((v) => this.#boxes.has(v));
  }

  box(v: number): Box {
    return this.#boxes.get(v)!;
  }

  /** Where a box in the network's own coordinates falls. */
  inPixels(box: Box): Box {
    return bounds(cornersOf(box).map(this.#toPixels));
  }

  /** An arc, in grey unless `style` says otherwise. `aside` moves it, to make room for another beside it. */
  link(a: number, style: Partial<Link> = {}, aside = 0): Link {
    const [from, to] = this.#ends(a);
    const moved = between(from.at, to.at, 0, aside);
    const [dx, dy] = [moved[0] - from.at[0], moved[1] - from.at[1]];
    const bends = this.#bendsOf(a).map(this.#toPixels);
    const route = bends.length > 0
      ? trim([from.at, ...bends, to.at], from, to)
      : connect(from, to, this.#curvature.get(a));
    const path = route.map(([x, y]): Point => [x + dx, y + dy]);
    const pen = this.detailed ? PLAIN_LINE : { color: GREY, width: 0.6 };
    return { path, ...pen, arrow: this.detailed && !this.graph.undirected, ...style };
  }

  /** Some arcs in grey, but for those that a district or another of them would hide. */
  background(arcs: number[]): Link[] {
    const outside = arcs.filter((a) => !this.#districts.some((district) => this.#isWithin(district, a)));
    const shapeOf = (a: number): string => `${this.#pairOf(a)} ${this.#bendsOf(a).map(String).sort()}`;
    const visible = this.detailed ? outside : grouped(outside, shapeOf).map(([first]) => first);
    return visible.map((a) => this.link(a));
  }

  /** A patch of colour under each block of vertices, and under the arcs within it. A vertex may be in no block. */
  shading(blockOf: (v: number) => number | undefined, colorOf: (block: number) => string): Shading {
    const { tail, head } = this.graph;
    const isWithin = (a: number): boolean => blockOf(tail[a]) !== undefined && blockOf(tail[a]) === blockOf(head[a]);
    const colorAt = (v: number): string => colorOf(blockOf(v)!);
    const inBlocks = [...this.#boxes].filter(([v]) => blockOf(v) !== undefined);
    const nodes = inBlocks.map(([v, { at, width, height }]): Node => (
      { at, width: width + SHADE, height: height + SHADE, fill: colorAt(v), behind: true }
    ));
    const links = this.arcs.filter(isWithin).map((a): Link => {
      const [from, to] = this.#ends(a);
      const width = Math.min(from.height, to.height) + SHADE;
      return { path: [from.at, to.at], color: colorAt(tail[a]), width, behind: true };
    });
    return { nodes, links };
  }

  /** Draws the links, and the vertices on top of them. */
  draw(
    links: Link[],
    { paintOf, spots = [], shading, keepClear, callouts, labelled = [], frames = [] }: Additions = {},
  ): Panel {
    const nodes = [...this.#boxes].flatMap(([v, box]): Node[] => {
      const terminals = this.#terminalsOf(v);
      if (box.width === 0 || terminals?.asOne || !isInside(box, this.size)) return [];
      const name = this.graph.name(v);
      return [{
        ...box,
        ...terminals?.paint ?? paintOf?.(v) ?? PLAIN_NODE,
        title: name,
        label: this.named ? name : "",
      }];
    });
    nodes.sort((a, b) => a.height - b.height);
    const panel = diagram({
      ...this.size,
      links: [...shading?.links ?? [], ...links],
      nodes: [shading?.nodes ?? [], ...this.named ? [spots, nodes] : [nodes, spots]].flat(),
      notes: this.named
        ? []
        : [...frames.map((anchor) => ({ text: anchor.name, color: INK, anchor })), ...this.#notes(labelled)],
      callouts,
      keepClear,
      over: [rectangles(frames, { stroke: INK })],
      ground: this.#districts.map((district) => this.#shapeOf(district)),
    });
    return this.placement.view ? clipped(panel) : panel;
  }

  get #districts(): Terminals[] {
    return this.#terminals.filter(({ asOne }) => asOne);
  }

  #terminalsOf(v: number): Terminals | undefined {
    return this.#terminals.find(({ members }) => members.has(v));
  }

  #ends(a: number): Box[] {
    return [this.box(this.graph.tail[a]), this.box(this.graph.head[a])];
  }

  #bendsOf(a: number): Point[] {
    return this.placement.laidOut ? [] : this.graph.bends(a);
  }

  #isWithin({ members }: Terminals, a: number): boolean {
    return members.has(this.graph.tail[a]) && members.has(this.graph.head[a]);
  }

  /** One number for all the arcs that join the same two places. */
  #pairOf(a: number): number {
    const [u, v] = [this.graph.tail[a], this.graph.head[a]];
    return Math.min(u, v) * this.graph.size + Math.max(u, v);
  }

  /** Names to stand beside dots: the terminals', then in a small network any that fit. Some are `done` already. */
  #notes(done: number[]): Note[] {
    const wanted = new Set(this.unnamedTerminals);
    const candidates = new Set([...wanted, ...this.#boxes.size <= MOST_NAMED ? this.#boxes.keys() : []]);
    return [...candidates].filter((v) => !done.includes(v) && !this.#terminalsOf(v)?.asOne).map((v) => ({
      text: this.graph.name(v, LONGEST_NOTE),
      color: wanted.has(v) ? INK : MUTED,
      anchor: this.box(v),
      optional: !wanted.has(v),
    }));
  }

  /** A district's convex hull, unless that takes in other vertices: then its members and their roads, drawn thick. */
  #shapeOf(district: Terminals): Plot.Markish {
    const { fill, stroke } = district.paint;
    const [members, outsiders] = [true, false].map((isMember) =>
      [...this.#boxes].filter(([v]) => district.members.has(v) === isMember).map((
        [, { at }],
      ): [number, number] => [...at])
    );
    if (members.length === 0) return null;
    const hull = polygonHull(members) ?? members; // Fewer than three points have none.
    const enclosed = outsiders.filter((point) => polygonContains(hull, point)).length;
    const isCompact = enclosed <= MAX_OUTSIDERS_PER_MEMBER * members.length;
    const roads = this.arcs.filter((a) => this.#isWithin(district, a)).map((a) => this.#ends(a).map(({ at }) => at));
    const paths = isCompact ? [[...hull, hull[0]]] : [...members.map((point) => [point, point]), ...roads];
    const lines = paths.map((path) => ({ path }));
    return [
      polylines(lines, { stroke, strokeWidth: DISTRICT_PEN + 2 }),
      polylines(lines, { stroke: fill, strokeWidth: DISTRICT_PEN, fill: isCompact ? fill : "none" }),
    ];
  }

  /** A box for each vertex's name, if they all fit with room between them. */
  #withNames(small: boolean): Fitted | undefined {
    const { points } = this.placement;
    if (points.size > MOST_NAMED) return undefined;
    const names = Array.from(points.keys(), (v) => this.graph.name(v));
    const margin = Math.max(small ? 0 : PADDING, widest(names) / 2 + 13);
    const fitted = this.#fit(margin, (v) => sizeFor(this.graph.name(v), small ? 18 : 24));
    const boxes = [...fitted.boxes.values()];
    const crowded = boxes.some((a, i) => boxes.slice(0, i).some((b) => overlap(a, b, 7)));
    return crowded ? undefined : fitted;
  }

  #withDots(): Fitted {
    const { points, laidOut } = this.placement;
    const spacing = Math.sqrt(this.size.width * this.size.height / points.size);
    const plain = this.dotted ? Math.round(Math.min(SMALL_DOT, Math.max(3, spacing / 4))) : 0;
    const diameterOf = (v: number): number => {
      const terminals = this.#terminalsOf(v);
      if (!terminals) return plain;
      return terminals.asOne ? 0 : TERMINAL_DOT;
    };
    // Our own layout puts the terminals at the two sides, where their names need room.
    const lone = this.#terminals.flatMap(({ members, asOne }) => asOne || !laidOut ? [] : [...members]);
    const forNames = Math.min(0.65 * widest(lone.map((v) => this.graph.name(v))) + TERMINAL_DOT, this.size.width / 4);
    return this.#fit(Math.max(PADDING, forNames), (v) => ({ width: diameterOf(v), height: diameterOf(v) }));
  }

  /** Fits the vertices into the panel, `margin` pixels from its sides. */
  #fit(margin: number, sizeAt: (v: number) => Size): Fitted {
    const { points, laidOut } = this.placement;
    const { width, height } = this.size;
    const room: Box = { at: [width / 2, height / 2], width: width - 2 * margin, height: height - 2 * PADDING };
    const toPixels = fitting(this.#extent, room, laidOut ? 1.8 : 1);
    const boxes = new Map(Array.from(points, ([v, point]) => [v, { ...sizeAt(v), at: toPixels(point) }]));
    return { boxes, toPixels };
  }

  /** Curves apart the arcs that join the same two places. */
  #curveApart(): void {
    const { tail, head } = this.graph;
    const { arcs } = this.placement;
    const direction = (a: number): number => Math.sign(head[a] - tail[a]);
    for (const bundle of grouped(arcs.filter((a) => direction(a) !== 0), (a) => this.#pairOf(a))) {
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

function cornersOf({ at: [x, y], width, height }: Box): Point[] {
  return [[x - width / 2, y - height / 2], [x + width / 2, y + height / 2]];
}

/** A panel cut off at its edges, in a thin frame. */
function clipped({ width, height, content }: Panel): Panel {
  const size = `width="${width}" height="${height}"`;
  return { width, height, content: `<svg ${size}>${content}</svg><rect ${size} fill="none" stroke="${GREY}"/>` };
}

/** Draws nodes and links that already have their places, in pixels. */
import * as Plot from "@observablehq/plot";
import { grouped } from "../../base/grouped.ts";
import { GREY, INK, MUTED, PAPER, textOn } from "./colors.ts";
import { between, type Box, cornerRadius, length, type Point, type Size, trim } from "./geometry.ts";
import { type Label, LABEL_SIZE, linesOf, type PlacedLabel, placeLabels, type Stroke } from "./labels.ts";
import { type Paint, type Pen, strokeOf } from "./legend.ts";
import { type Panel, panel } from "./panel.ts";
import { textWidth } from "./text.ts";

export interface Node extends Box, Paint {
  /** Text inside the node. */
  label?: string;
  /** What the node is, for a screen reader or a tooltip. */
  title?: string;
}

export interface Link extends Pen, Stroke {
  arrow?: boolean;
  label?: string;
  title?: string;
}

/** A label as a figure draws it. White text stands on black. */
export interface Note extends Label {
  color: string;
}

export interface Diagram extends Size {
  nodes: Node[];
  /** Those with one pen are drawn together, pen after pen as they first appear. */
  links: Link[];
  /** Text to stand beside nodes. The first get the best places. */
  notes?: Note[];
  /** Further marks: those under everything, and those above. */
  ground?: Plot.Markish[];
  over?: Plot.Markish[];
}

/** Past this many links, labels keep off only the thick ones, which is quicker. */
const MOST_LINKS_AVOIDED = 1_000;

const LEADER_TIP = { width: 3.4, height: 3.4 };

export const PLAIN_LINE: Pen = { color: GREY, width: 1.2 };
export const PLAIN_NODE: Paint = { fill: PAPER, stroke: MUTED };
export const SOURCE: Paint = { fill: INK, stroke: INK };
export const SINK: Paint = { fill: GREY, stroke: INK };

/** The size of a node that holds this label: a circle if it is short. */
export function sizeFor(label: string, height = 24): Size {
  return { width: Math.max(height, Math.ceil(textWidth(label) + height / 2.5)), height };
}

/** `unplaced` has the notes for which there was no room. */
export type DrawnDiagram = Panel & { unplaced: Note[] };

export function diagram({ width, height, nodes, links, notes = [], ground, over }: Diagram): DrawnDiagram {
  const onLinks = links.flatMap(({ label, color, path }) =>
    label ? { text: label, color: color === GREY ? MUTED : color, anchor: path } : []
  );
  const strokes = links.filter((link) => links.length < MOST_LINKS_AVOIDED || link.width > PLAIN_LINE.width);
  const labels = [...notes, ...onLinks].sort((a: Note, b: Note) => Number(!!a.optional) - Number(!!b.optional));
  const placed = placeLabels<Note>(labels, { width, height, boxes: nodes, strokes });
  const marks = [ground, linkMarks(links), nodeMarks(nodes), labelMarks(placed), over];
  const pixels = { type: "identity", axis: null } as const;
  const unplaced = notes.filter((note) => !placed.some(({ label }) => label === note));
  return { ...panel({ width, height, margin: 0, x: pixels, y: pixels, marks }), unplaced };
}

/** Text at each item's point `at`. */
export function textMarks<T extends { at: Point }>(items: T[], options: Plot.TextOptions): Plot.Markish {
  return items.length > 0 ? Plot.text(items, { x: ({ at }) => at[0], y: ({ at }) => at[1], ...options }) : null;
}

export function rectangles<T extends Box>(boxes: T[], options: Plot.RectOptions): Plot.Markish {
  if (boxes.length === 0) return null;
  return Plot.rect(boxes, {
    x1: ({ at, width }) => at[0] - width / 2,
    x2: ({ at, width }) => at[0] + width / 2,
    y1: ({ at, height }) => at[1] - height / 2,
    y2: ({ at, height }) => at[1] + height / 2,
    ...options,
  });
}

function nodeMarks(nodes: Node[]): Plot.Markish {
  return grouped(nodes, (node) => `${cornerRadius(node)} ${node.fill} ${node.stroke}`).map((alike) => {
    const [{ fill, stroke = fill }] = alike;
    return [
      rectangles(alike, { fill, stroke, r: cornerRadius(alike[0]), title: "title" }),
      textMarks(alike.filter(({ label }) => label), { text: "label", fill: textOn(fill) }),
    ];
  });
}

/** A label with a leader has a frame, and a dot at the leader's tip. */
function labelMarks(labels: PlacedLabel<Note>[]): Plot.Markish {
  const framed = labels.filter(({ leader }) => leader);
  const leaders = framed.map(({ leader, label }) => ({ path: leader!, title: `To ${label.text}` }));
  const lines = labels.flatMap((placed) => linesOf(placed).map((line) => ({ ...line, color: placed.label.color })));
  return [
    rectangles(labels, { fill: PAPER, fillOpacity: 0.9, r: 4 }),
    polylines(leaders, { stroke: INK, strokeWidth: 0.9 }),
    rectangles(leaders.map(({ path }) => ({ ...LEADER_TIP, at: path[0] })), { fill: INK, r: LEADER_TIP.width / 2 }),
    rectangles(framed, { fill: ({ label }) => textOn(label.color), stroke: INK, strokeWidth: 0.6 }),
    textMarks(lines, { text: "text", fill: "color", fontSize: LABEL_SIZE }),
  ];
}

export function linkMarks(links: Link[]): Plot.Markish {
  return grouped(links, ({ color, width, dash }) => `${color} ${width} ${dash}`).map(strokes);
}

/** Links that are all drawn with one pen. */
function strokes(links: Link[]): Plot.Markish {
  const [pen] = links;
  const reach = 4.5 + 1.6 * pen.width;
  const shafts: Link[] = [];
  const heads: { path: Point[] }[] = [];
  for (const link of links) {
    const { arrow, path } = link;
    const hasHead = arrow && length(path[0], path.at(-1)!) > reach;
    const shaft = hasHead ? shortened(path, reach) : path;
    shafts.push({ ...link, path: shaft });
    if (hasHead) heads.push({ path: arrowhead(shaft.at(-1)!, path.at(-1)!) });
  }
  return [
    polylines(shafts, strokeOf(pen)),
    polylines(heads, { fill: pen.color, stroke: pen.color, strokeWidth: 0.5, curve: "linear-closed" }),
  ];
}

/** A path without its last `reach` pixels, which the arrowhead takes. */
function shortened(path: readonly Point[], reach: number): Point[] {
  return trim(path, { at: path[0], width: 0, height: 0 }, { at: path.at(-1)!, width: 2 * reach, height: 2 * reach });
}

function arrowhead(base: Point, tip: Point): Point[] {
  const half = 0.4 * length(base, tip);
  return [tip, between(base, tip, 0, half), between(base, tip, 0, -half)];
}

/** Lines with a title are elements of their own. The others make one path with gaps, which keeps the file small. */
function polylines(lines: Pick<Link, "path" | "title">[], options: Plot.LineOptions): Plot.Markish {
  const points = lines.flatMap(({ path, title }, i) =>
    [...path, [NaN, NaN]].map(([x, y]) => ({ x, y, z: title ? i : -1, title: title ?? "" }))
  );
  return points.length > 0 ? Plot.line(points, { x: "x", y: "y", z: "z", title: "title", ...options }) : null;
}

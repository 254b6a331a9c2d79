/** Draws sets of arcs or vertices on a network, and names them: in place where there is room, and else in a list. */
import { wrong } from "../../base/checks.ts";
import { grouped } from "../../base/grouped.ts";
import { type Id, isId } from "../../graph/ids.ts";
import { INK, PAPER } from "../drawing/colors.ts";
import type { Link, Node, Note } from "../drawing/diagram.ts";
import type { Caption } from "../drawing/figure.ts";
import { along, between, bounds, length, type Point } from "../drawing/geometry.ts";
import { LABEL_SIZE, type PlacedLabel, placeLabels, type Stroke } from "../drawing/labels.ts";
import type { Panel } from "../drawing/panel.ts";
import type { Shown } from "../drawing/solutions.ts";
import { textAt, textWidth, widest, wrap } from "../drawing/text.ts";
import type { NumberedGraph } from "./graph.ts";
import { type Additions, LONGEST_NOTE, type Sketch } from "./sketch.ts";

/** Some arcs or vertices in one colour, such as a cut. */
export interface Highlight {
  name: string;
  color: string;
  arcs: Set<number>;
  vertices: Set<number>;
  /** How heavily it is drawn. A faint set only colours the network, and does not count when that is cropped. */
  weight: keyof typeof WIDTHS;
}

export interface CutPanel extends Panel {
  /** Whether the labels are numbers, with a list of the names below. */
  isNumbered: boolean;
  /** Whether there were too many to name. */
  isCrowded: boolean;
  /** Whether an arc is drawn longer than it is. */
  isStretched: boolean;
}

/** How one arc or one vertex is drawn. */
type CutStroke = Stroke & ({ arc: number } | { vertex: number });

/** A label that points at strokes. */
interface Callout extends Note {
  anchor: { strokes: CutStroke[] };
}

/** A panel names none if it has more names than this, or room for less than this share of their numbers. */
const MOST_NAMES = 60;
const LEAST_MARKED = 0.75;

/** In pixels: the width of an arc, and the least length at which its direction shows. */
const WIDTHS = { faint: 1, light: 2.2, plain: 3.2, heavy: 4.6 };
const SHORTEST = 15;

/** In the list: the height of a line, and the widths of the numbers and of the gap after a column. */
const LIST = { line: 14, indent: 20, gap: 22 };

/** Sorts a set's elements into arcs and vertices. */
export function highlightOf(graph: NumberedGraph, { name, color, elements }: Shown<unknown>): Highlight {
  const arcs = new Set<number>();
  const vertices = new Set<number>();
  for (const element of elements as (Id | { index: number })[]) {
    if (isId(element)) vertices.add(graph.vertex(element));
    else if (Number.isInteger(element?.index) && element.index in graph.tail) arcs.add(element.index);
    else throw wrong(graph.failure, `an element of ${name}`, element, "a vertex, or an arc with its index in `arcs`");
  }
  return { name, color, arcs, vertices, weight: "plain" };
}

/** The vertices, and the ends of the arcs, of the sets that are not faint. */
export function touchedBy({ tail, head }: NumberedGraph, sets: Highlight[]): number[] {
  const ends = sets.filter(({ weight }) => weight !== "faint").flatMap((
    { arcs, vertices },
  ) => [...vertices, ...[...arcs].flatMap((a) => [tail[a], head[a]])]);
  return [...new Set(ends)];
}

/**
 * Draws the sets, and labels the vertices, and the arcs from the vertices, that `isNamed`. Sets that share an arc run side by side, and those that
 * share a vertex ring it.
 */
export function drawCuts(
  sketch: Sketch,
  sets: Highlight[],
  isNamed: (set: Highlight, v: number) => boolean,
  shades: Additions = {},
): CutPanel {
  const inView = { arcs: new Set(sketch.placement.arcs), vertices: sketch.placement.points };
  const drawn = sets.map((set) => {
    const links = [...set.arcs].filter((a) => inView.arcs.has(a)).map((a) => {
      const sharers = sets.filter(({ arcs }) => arcs.has(a));
      const step = Math.min(sketch.detailed ? 7 : WIDTHS.plain, 18 / sharers.length);
      return linkOf(sketch, set, a, step * (sharers.indexOf(set) - (sharers.length - 1) / 2));
    });
    const ringAt = (v: number): number => sets.filter(({ vertices }) => vertices.has(v)).indexOf(set);
    const spots = [...set.vertices].filter((v) => inView.vertices.has(v)).map((v) => spotOf(sketch, set, v, ringAt(v)));
    const strokes: CutStroke[] = [
      ...links,
      ...spots.map(({ at, width, vertex }) => ({ path: [at, at], width, vertex })),
    ];
    return { set, links, spots, strokes };
  });
  const links = drawn.flatMap(({ links }) => links);
  const spots = drawn.flatMap(({ spots }) => spots).sort((a, b) => b.height - a.height);
  const keepClear = drawn.flatMap(({ set, strokes }) => set.weight === "faint" ? [] : strokes);
  const vertexOf = (stroke: CutStroke): number => "vertex" in stroke ? stroke.vertex : sketch.graph.tail[stroke.arc];
  const wanted = drawn.flatMap(({ set, strokes }) => strokes.filter((stroke) => isNamed(set, vertexOf(stroke))));
  const { callouts, list, isCrowded } = placeCallouts(sketch, calloutsFor(sketch, wanted), keepClear);
  const labelled = callouts.flatMap(({ label }) => label.anchor.strokes).flatMap((s) => "vertex" in s ? s.vertex : []);
  const others = sketch.background(sketch.arcs.filter((a) => !sets.some(({ arcs }) => arcs.has(a))));
  const panel = sketch.draw([...others, ...links], { ...shades, spots, keepClear, callouts, labelled });
  const isStretched = links.some(({ isStretched }) => isStretched);
  return { ...withList(panel, list), isNumbered: list.length > 0, isCrowded, isStretched };
}

/** Sentences that explain how these panels are drawn. */
export function cutCaption({ undirected, arcNoun }: NumberedGraph, sets: Highlight[], panels: CutPanel[]): Caption {
  const hasArcs = sets.some(({ arcs }) => arcs.size > 0);
  return [
    hasArcs && undirected && "A cut closes an edge in both directions.",
    hasArcs && !undirected && "A cut closes travel in the direction of the arrow, and leaves the opposite way open.",
    panels.some(({ isNumbered }) => isNumbered) && "A number refers to the list below its panel.",
    panels.some(({ isCrowded }) => isCrowded) && "Where there is no room to point at each, they are not named.",
    panels.some(({ isStretched }) => isStretched) && `An ${arcNoun} too short to see is drawn longer than it is.`,
  ];
}

function linkOf(
  sketch: Sketch,
  set: Highlight,
  arc: number,
  aside: number,
): Link & { arc: number; isStretched: boolean } {
  const { graph } = sketch;
  const title = `${set.name}: ${graph.arcName(arc)}`;
  const isFaint = set.weight === "faint";
  const style = { color: set.color, width: WIDTHS[set.weight], ...!isFaint && { arrow: !graph.undirected, title } };
  const link = sketch.link(arc, style, aside);
  const isStretched = !sketch.named && !isFaint && length(link.path[0], link.path.at(-1)!) < SHORTEST;
  const path = isStretched
    ? stretched(sketch.box(graph.tail[arc]).at, sketch.box(graph.head[arc]).at, aside)
    : link.path;
  return { ...link, path, arc, isStretched };
}

/** A line of the shortest length, with the middle and the direction of a shorter one, moved `aside`. */
function stretched(from: Point, to: Point, aside: number): Point[] {
  const middle = between(from, to, 0.5);
  const ahead: Point = length(from, to) > 0 ? to : [to[0] + 1, to[1]];
  const share = SHORTEST / 2 / length(middle, ahead);
  return [-share, share].map((t) => between(middle, ahead, t, aside));
}

/** A spot of colour on a dot, or around a name. Each further `ring` shows around the one before. */
function spotOf(sketch: Sketch, set: Highlight, vertex: number, ring: number): Node & { vertex: number } {
  const box = sketch.box(vertex);
  const { width, height } = sketch.named ? box : { width: 0, height: 0 };
  const more = 2.6 * WIDTHS[set.weight] + 5 * ring;
  const title = `${set.name}: ${sketch.graph.name(vertex)}`;
  return { at: box.at, width: width + more, height: height + more, fill: set.color, title, vertex };
}

/**
 * A callout for each vertex, and one for the lanes of each stretch of road, in reading order. Where the vertices show
 * their names, only named roads need one.
 */
function calloutsFor({ graph, named }: Sketch, strokes: CutStroke[]): Callout[] {
  const textOf = (stroke: CutStroke): string => {
    if ("vertex" in stroke) return named ? "" : graph.name(stroke.vertex, LONGEST_NOTE);
    return graph.roadName(stroke.arc) || (named ? "" : graph.arcName(stroke.arc));
  };
  const keyOf = (stroke: CutStroke): string | number => {
    if ("vertex" in stroke) return stroke.vertex;
    return `${[graph.tail[stroke.arc], graph.head[stroke.arc]].sort()} ${graph.roadName(stroke.arc)}`;
  };
  const groups = grouped(strokes.filter(textOf), keyOf);
  const placeOf = ([first]: CutStroke[]): Point => along(first.path, 0.5);
  const { width, height } = bounds(groups.map(placeOf));
  const axis = width > height ? 0 : 1;
  groups.sort((a, b) => placeOf(a)[axis] - placeOf(b)[axis]);
  return groups.map((strokes) => ({ text: textOf(strokes[0]), color: INK, anchor: { strokes } }));
}

/** Places the names, or else numbers that refer to `list`, and then the names of the terminals. */
function placeCallouts(
  sketch: Sketch,
  names: Callout[],
  keepClear: Stroke[],
): { callouts: PlacedLabel<Callout>[]; list: string[]; isCrowded: boolean } {
  const unnamed = () => ({ ...placeCallouts(sketch, [], keepClear), isCrowded: true });
  if (names.length > MOST_NAMES) return unnamed();
  const scene = { ...sketch.size, keepClear, boxes: sketch.vertexBoxes };
  const terminals = sketch.unnamedTerminals.map((vertex): Callout => {
    const { at, width } = sketch.box(vertex);
    const anchor = { strokes: [{ path: [at, at], width, vertex }] };
    return { text: sketch.graph.name(vertex, LONGEST_NOTE), color: INK, anchor };
  });
  const isAmong = (placed: PlacedLabel[], wanted: Callout): boolean => placed.some(({ label }) => label === wanted);
  // Names that would fill more than one line across the panel hide too much of the network.
  if (textWidth(names.map(({ text }) => text).join(" "), LABEL_SIZE) <= scene.width) {
    const callouts = placeLabels([...names, ...terminals], scene);
    if (names.every((name) => isAmong(callouts, name))) return { callouts, list: [], isCrowded: false };
  }
  // A number is white on black, so that it cannot pass for a name.
  const numbers = names.map(({ anchor }, i) => ({ text: String(i + 1), color: PAPER, anchor }));
  const callouts = placeLabels([...numbers, ...terminals], scene);
  const isMarked = numbers.map((number) => isAmong(callouts, number));
  if (isMarked.filter(Boolean).length < LEAST_MARKED * names.length) return unnamed();
  return { callouts, list: names.map(({ text }, i) => isMarked[i] ? text : `${text} (not marked)`), isCrowded: false };
}

/** A panel with a numbered list under it, in as many columns as fit. */
function withList(panel: Panel, list: string[]): Panel {
  if (list.length === 0) return panel;
  const columns = Math.max(1, Math.floor(panel.width / (LIST.indent + widest(list, LABEL_SIZE) + LIST.gap)));
  const columnWidth = Math.floor(panel.width / columns);
  const rows = Math.ceil(list.length / columns);
  const bottoms = Array<number>(columns).fill(panel.height + LIST.line);
  let content = "";
  for (const [i, entry] of list.entries()) {
    const column = Math.floor(i / rows);
    const x = column * columnWidth;
    content += textAt(x, bottoms[column], String(i + 1), { size: LABEL_SIZE, bold: true });
    for (const line of wrap(entry, columnWidth - LIST.indent, LABEL_SIZE)) {
      content += textAt(x + LIST.indent, bottoms[column], line, { size: LABEL_SIZE });
      bottoms[column] += LIST.line;
    }
  }
  return { ...panel, height: Math.max(...bottoms), content: `${panel.content}<g aria-label="list">${content}</g>` };
}

/** Draws sets of arcs or vertices on a network, and names them: in place where there is room, and else in a list. */
import { wrong } from "../../base/checks.ts";
import { grouped } from "../../base/grouped.ts";
import { type Id, isId } from "../../graph/ids.ts";
import { INK, PAPER } from "../drawing/colors.ts";
import type { DrawnDiagram, Link, Node } from "../drawing/diagram.ts";
import type { Caption } from "../drawing/figure.ts";
import { along, between, bounds, type Box, dotAt, length, type Point } from "../drawing/geometry.ts";
import { LABEL_SIZE } from "../drawing/labels.ts";
import { legend } from "../drawing/legend.ts";
import { namesWithin } from "../drawing/names.ts";
import { type Panel, stacked } from "../drawing/panel.ts";
import type { Shown } from "../drawing/solutions.ts";
import { textWidth } from "../drawing/text.ts";
import type { NumberedGraph } from "./graph.ts";
import type { Additions, Sketch } from "./sketch.ts";

/** Some arcs or vertices in one colour, such as a cut. */
export interface Highlight {
  name: string;
  color: string;
  arcs: Set<number>;
  vertices: Set<number>;
  /**
   * Light and faint sets are not named. A faint one only colours the network, and does not count when that is cropped.
   */
  weight: keyof typeof WIDTHS;
}

/** The name of one vertex or one stretch of road. `vertex` is where that is or starts, and its lanes share a `key`. */
type Callout = { text: string; anchor: Box; vertex: number; key: string };

/** A panel names none if it has more names than this, or room for less than this share of their numbers. */
const MOST_NAMES = 60;
const LEAST_MARKED = 0.75;

/** In pixels: the width of an arc, and the least length at which its direction shows. */
const WIDTHS = { faint: 1, light: 2.2, plain: 3.2, heavy: 4.6 };
const SHORTEST = 15;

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
export function touchedBy(graph: NumberedGraph, sets: Highlight[]): number[] {
  const endsOf = ({ arcs, vertices }: Highlight): number[] => [...vertices, ...[...arcs].flatMap((a) => graph.ends(a))];
  return [...new Set(sets.filter(({ weight }) => weight !== "faint").flatMap(endsOf))];
}

/**
 * Draws the sets, and names the vertices, and the arcs from the vertices, that `isNamed`. Sets that share an arc run
 * side by side, and those that share a vertex ring it.
 */
export function drawCuts(
  sketch: Sketch,
  sets: Highlight[],
  isNamed: (v: number) => boolean,
  more: Additions,
): Panel {
  const { graph, named, placement } = sketch;
  const links = sketch.background(sketch.arcs.filter((a) => !sets.some(({ arcs }) => arcs.has(a))));
  const spots: Node[] = [];
  const callouts: Callout[] = [];
  let isStretched = false;
  for (const set of sets) {
    const isMinor = WIDTHS[set.weight] < WIDTHS.plain;
    for (const a of placement.arcs.filter((a) => set.arcs.has(a))) {
      const link = linkOf(sketch, set, a, sets.filter(({ arcs }) => arcs.has(a)));
      links.push(link);
      isStretched ||= link.isStretched;
      // Where the vertices show their names, only named roads need a label.
      const text = graph.roadName(a) || (named ? "" : graph.arcName(a));
      const anchor = dotAt(along(link.path, 0.5));
      const key = `${graph.ends(a).sort()} ${graph.roadName(a)}`;
      if (!isMinor) callouts.push({ text, anchor, vertex: graph.tail[a], key });
    }
    for (const vertex of [...set.vertices].filter((v) => placement.points.has(v))) {
      const anchor = spotOf(sketch, set, vertex, sets.filter(({ vertices }) => vertices.has(vertex)));
      spots.push(anchor);
      if (!isMinor && !named) callouts.push({ text: graph.name(vertex), anchor, vertex, key: `${vertex}` });
    }
  }
  spots.sort((a, b) => b.height - a.height);
  const names = grouped(callouts.filter(({ text, vertex }) => text && isNamed(vertex)), ({ key }) => key);
  const draw = (notes: Additions["notes"]): DrawnDiagram => sketch.draw(links, { ...more, spots, notes });
  const { remark, ...panel } = withNames(draw, names.map(([first]) => first), sketch.size.width);
  const direction = graph.undirected
    ? "A cut closes an edge in both directions."
    : "A cut closes travel in the direction of the arrow, and leaves the opposite way open.";
  const stretching = isStretched && `An ${graph.arcNoun} too short to see is drawn longer than it is.`;
  const remarks: Caption = [sets.some(({ arcs }) => arcs.size > 0) && direction, remark ?? false, stretching];
  return { ...panel, remarks: [...remarks, ...placement.remarks] };
}

/** One set's lane of an arc, among those of the `sharers`. */
function linkOf(sketch: Sketch, set: Highlight, a: number, sharers: Highlight[]): Link & { isStretched: boolean } {
  const { graph } = sketch;
  const step = Math.min(sketch.detailed ? 7 : WIDTHS.plain, 18 / sharers.length);
  const aside = step * (sharers.indexOf(set) - (sharers.length - 1) / 2);
  const link = sketch.link(a, { color: set.color, width: WIDTHS[set.weight] }, aside);
  if (set.weight === "faint") return { ...link, isStretched: false };
  const isStretched = !sketch.named && length(link.path[0], link.path.at(-1)!) < SHORTEST;
  const path = isStretched ? stretched(graph.ends(a).map((v) => sketch.box(v).at), aside) : link.path;
  const title = `${set.name}: ${graph.arcName(a)}`;
  return { ...link, path, title, arrow: !graph.undirected, keepClear: true, isStretched };
}

/** A line of the shortest length, with the middle and the direction of a shorter one, moved `aside`. */
function stretched([from, to]: Point[], aside: number): Point[] {
  const middle = between(from, to, 0.5);
  const ahead: Point = length(from, to) > 0 ? to : [to[0] + 1, to[1]];
  const share = SHORTEST / 2 / length(middle, ahead);
  return [-share, share].map((t) => between(middle, ahead, t, aside));
}

/** A spot of colour on a dot, or around a name. That of each further sharer shows around the one before. */
function spotOf(sketch: Sketch, set: Highlight, v: number, sharers: Highlight[]): Node {
  const box = sketch.box(v);
  const { width, height } = sketch.named ? box : { width: 0, height: 0 };
  const more = 2.6 * WIDTHS[set.weight] + 5 * sharers.indexOf(set);
  const title = `${set.name}: ${sketch.graph.name(v)}`;
  return { at: box.at, width: width + more, height: height + more, fill: set.color, title };
}

/** The drawing with the names in place if they fit, or else with numbers and a list below, or else with neither. */
function withNames(
  draw: (notes: Additions["notes"]) => DrawnDiagram,
  callouts: Callout[],
  width: number,
): Panel & { remark?: string } {
  const spread = bounds(callouts.map(({ anchor }) => anchor.at));
  const axis = spread.width > spread.height ? 0 : 1;
  const names = callouts.map(({ text, anchor }) => ({ text, anchor, color: INK, hasLeader: true }))
    .sort((a, b) => a.anchor.at[axis] - b.anchor.at[axis]);
  // Names that would fill more than one line across the panel hide too much of the network.
  if (textWidth(names.map(({ text }) => text).join(" "), LABEL_SIZE) <= width) {
    const drawn = draw(names);
    if (!names.some((name) => drawn.unplaced.includes(name))) return drawn;
  }
  if (names.length <= MOST_NAMES) {
    // A number is white on black, so that it cannot pass for a name.
    const numbers = names.map((name, i) => ({ ...name, text: String(i + 1), color: PAPER }));
    const drawn = draw(numbers);
    const isMarked = numbers.map((number) => !drawn.unplaced.includes(number));
    const texts = namesWithin(names.map(({ text }, i) => isMarked[i] ? text : `${text} (not marked)`), width - 20);
    const listed = stacked([drawn, legend(texts.map((label, i) => ({ label, number: i + 1 })), width)], 4);
    const remark = "A number refers to the list below its panel.";
    if (isMarked.filter(Boolean).length >= LEAST_MARKED * names.length) return { ...listed, remark };
  }
  return { ...draw([]), remark: "Where there is no room to point at each, they are not named." };
}

/** Says which roads or vertices a panel's cuts take: by name where there is room, and else by number, with a list. */
import { grouped } from "../../base/grouped.ts";
import { INK, PAPER } from "../drawing/colors.ts";
import type { Note } from "../drawing/diagram.ts";
import { along, bounds, type Point } from "../drawing/geometry.ts";
import { LABEL_SIZE, type PlacedLabel, placeLabels, type Scene, type Stroke } from "../drawing/labels.ts";
import type { Panel } from "../drawing/panel.ts";
import { textAt, textWidth, widest, wrap } from "../drawing/text.ts";
import type { NumberedGraph } from "./graph.ts";
import { LONGEST_NOTE, type Sketch } from "./sketch.ts";

/** How one arc or one vertex of a cut is drawn. */
export type CutStroke = Stroke & ({ arc: number } | { vertex: number });

/** A label that points at strokes. */
interface Callout extends Note {
  anchor: { strokes: Stroke[] };
}

export interface Naming {
  callouts: PlacedLabel<Note>[];
  /** The vertices that the callouts are for. */
  vertices: Set<number>;
  /** What each number stands for, from 1 on. Empty if the callouts hold the names themselves. */
  list: string[];
  /** Whether there were too many to name. */
  isCrowded: boolean;
}

export const MOST_LISTED = 60;

/** In the list: the height of a line, and the widths of the numbers and of the gap after a column. */
const LEADING = 14;
const INDENT = 20;
const GAP = 22;

/** Names the strokes of `wanted`, and the terminals that are dots. No label covers any of `drawn`. */
export function nameCuts(sketch: Sketch, graph: NumberedGraph, drawn: CutStroke[], wanted: CutStroke[]): Naming {
  const scene: Scene = { ...sketch.size, keepClear: drawn, boxes: sketch.vertexBoxes };
  const terminals = sketch.unnamedTerminals.map((v): Callout => {
    const { at, width } = sketch.box(v);
    return { text: graph.name(v, LONGEST_NOTE), color: INK, anchor: { strokes: [{ path: [at, at], width }] } };
  });
  const all = calloutsFor(sketch, graph, wanted);
  const isCrowded = all.length > MOST_LISTED;
  const names = isCrowded ? [] : inReadingOrder(all);
  const cutVertices = names.flatMap(({ anchor }) => anchor.strokes as CutStroke[]).flatMap((s) =>
    "vertex" in s ? s.vertex : []
  );
  const vertices = new Set([...sketch.unnamedTerminals, ...cutVertices]);

  // Names that would fill more than one line across the panel hide too much of the network.
  if (textWidth(names.map(({ text }) => text).join(" "), LABEL_SIZE) <= scene.width) {
    const callouts = placeLabels([...names, ...terminals], scene);
    if (names.every((name) => isPlaced(name, callouts))) return { callouts, vertices, list: [], isCrowded };
  }
  // A number is white on black, so that it cannot pass for a name.
  const numbers = names.map(({ anchor }, i): Callout => ({ text: String(i + 1), color: PAPER, anchor }));
  const callouts = placeLabels([...numbers, ...terminals], scene);
  const list = names.map(({ text }, i) => isPlaced(numbers[i], callouts) ? text : `${text} (not marked)`);
  return { callouts, vertices, list, isCrowded };
}

/** A panel with a numbered list under it, in as many columns as fit. */
export function withList(panel: Panel, list: string[]): Panel {
  if (list.length === 0) return panel;
  const columns = Math.max(1, Math.floor(panel.width / (INDENT + widest(list, LABEL_SIZE) + GAP)));
  const columnWidth = Math.floor(panel.width / columns);
  const rows = Math.ceil(list.length / columns);
  const bottoms = Array<number>(columns).fill(panel.height);
  let content = "";
  for (const [i, entry] of list.entries()) {
    const column = Math.floor(i / rows);
    const x = column * columnWidth;
    content += textAt(x, bottoms[column] + LEADING / 2, String(i + 1), { size: LABEL_SIZE, bold: true });
    for (const line of wrap(entry, columnWidth - INDENT, LABEL_SIZE)) {
      content += textAt(x + INDENT, bottoms[column] + LEADING / 2, line, { size: LABEL_SIZE });
      bottoms[column] += LEADING;
    }
  }
  return { ...panel, height: Math.max(...bottoms) + 4, content: `${panel.content}<g aria-label="list">${content}</g>` };
}

function isPlaced(wanted: Callout, placed: PlacedLabel[]): boolean {
  return placed.some(({ label }) => label === wanted);
}

/** One for each vertex, and one for the lanes of each stretch of road. Where vertices show their names, only roads. */
function calloutsFor(sketch: Sketch, graph: NumberedGraph, strokes: CutStroke[]): Callout[] {
  const textOf = (stroke: CutStroke): string => {
    if ("vertex" in stroke) return sketch.named ? "" : graph.name(stroke.vertex, LONGEST_NOTE);
    return graph.roadName(stroke.arc) || (sketch.named ? "" : graph.arcName(stroke.arc));
  };
  const keyOf = (stroke: CutStroke): string | number => {
    if ("vertex" in stroke) return stroke.vertex;
    const ends = [graph.tail[stroke.arc], graph.head[stroke.arc]].sort();
    return `${ends} ${graph.roadName(stroke.arc)}`;
  };
  return grouped(strokes.filter(textOf), keyOf).map((lanes) => ({
    text: textOf(lanes[0]),
    color: INK,
    anchor: { strokes: lanes },
  }));
}

/** From top to bottom, or from left to right if they spread further that way. */
function inReadingOrder(callouts: Callout[]): Callout[] {
  const placeOf = ({ anchor }: Callout): Point => along(anchor.strokes[0].path, 0.5);
  const { width, height } = bounds(callouts.map(placeOf));
  const axis = width > height ? 0 : 1;
  return callouts.toSorted((a, b) => placeOf(a)[axis] - placeOf(b)[axis]);
}

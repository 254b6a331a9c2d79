/**
 * Places labels greedily: each in turn takes the cheapest of its candidate places that is still free. A cost is counted
 * in pixels of leader line, and covering a dot or a line adds to it. The figures and the pages share this module, so it
 * imports no DOM library.
 */
import {
  along,
  between,
  bounds,
  type Box,
  cornersOf,
  distanceTo,
  isInside,
  length,
  overlap,
  type Point,
  type Size,
  trace,
} from "./geometry.ts";
import { widest } from "./text.ts";

export const LABEL_SIZE = 11;
const LINE_HEIGHT = 12;

/** A label may cover a dot of this size or less. */
export const SMALL_DOT = 7;

export interface Stroke {
  path: readonly Point[];
  width: number;
  /** Whether no label may cover it. Otherwise labels avoid it where they can, and a thick one most. */
  keepClear?: boolean;
}

export interface Label {
  text: string;
  /** A box to stand beside, or a path to lie on. */
  anchor: Box | readonly Point[];
  /** Whether it stands off its box, at the end of a line. Where streets crowd, only that shows which one is meant. */
  hasLeader?: boolean;
  /** Whether to leave it out rather than cover more than a little of a thin line. */
  optional?: boolean;
}

/** A label in its place, on one line or two. */
export interface PlacedLabel<L extends Label = Label> extends Box {
  label: L;
  lines: string[];
  /** From the thing named to the label's edge. */
  leader?: [tip: Point, foot: Point];
}

/** What a panel already holds. No label covers one of the boxes, unless it is a small dot. */
export interface Scene extends Size {
  boxes?: Box[];
  strokes?: Stroke[];
}

type Candidate = Omit<PlacedLabel, "label"> & { cost: number };

/** A box, or a short piece of a stroke's path, with the cost of covering it. */
type Obstacle = Box & { cost: number; path?: readonly Point[] };

/** Where along a path a label may lie, and how far and in which directions from a box, best first. */
const SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78];
const LEADER_LENGTHS = [8, 13, 19, 27, 38, 54];
const SIDES = [[0, -1], [0, 1], [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]];
const AROUND = [...SIDES, [1, -2], [-1, -2], [1, 2], [-1, 2], [2, -1], [-2, -1], [2, 1], [-2, 1]];

/** Covering a piece of a stroke costs the square of its width. `crossing` is for a leader, over what is kept clear. */
const COST = { dot: 30, crossing: 25, mostIfOptional: 10 };

/** The pixels that are kept clear beside a stroke, which leave room for an arrowhead. */
const CLEARANCE = 2.5;

/** A text with more characters than this may be set on two lines. */
const LONGEST_UNBROKEN = 12;

/** Places the labels inside the scene. The first get the best places, and one with no room is left out. */
export function placeLabels<L extends Label>(labels: readonly L[], scene: Scene): PlacedLabel<L>[] {
  if (labels.length === 0) return [];
  const { boxes = [], strokes = [] } = scene;
  const obstacles: Obstacle[] = [
    ...boxes.map((box) => ({ ...box, cost: box.height > SMALL_DOT ? Infinity : COST.dot })),
    ...strokes.flatMap(piecesOf),
  ];
  return labels.flatMap((label) => {
    const candidates = candidatesFor(label).filter((place) => isInside(place, scene));
    const reach = bounds(candidates.flatMap(cornersOf));
    const near = obstacles.filter((obstacle) => obstacle.path !== label.anchor && overlap(obstacle, reach, 1.5));
    for (const place of candidates) place.cost += near.reduce((sum, obstacle) => sum + costOf(place, obstacle), 0);
    const limit = label.optional ? COST.mostIfOptional : Infinity;
    const [best] = candidates.filter(({ cost }) => cost < limit).sort((a, b) => a.cost - b.cost);
    if (!best) return [];
    obstacles.push({ ...best, cost: Infinity });
    if (best.leader) obstacles.push(...piecesOf({ path: best.leader, width: 0, keepClear: true }));
    return { ...best, label };
  });
}

/** Each line of a label, with its centre. */
export function linesOf({ at: [x, y], lines }: PlacedLabel): { text: string; at: Point }[] {
  return lines.map((text, i) => ({ text, at: [x, y + LINE_HEIGHT * (i - (lines.length - 1) / 2)] }));
}

function piecesOf({ path, width, keepClear }: Stroke): Obstacle[] {
  const side = keepClear ? width + 2 * CLEARANCE : width;
  return trace(path).map((at) => ({ at, width: side, height: side, cost: keepClear ? Infinity : width ** 2, path }));
}

function costOf(place: Candidate, obstacle: Obstacle): number {
  if (overlap(place, obstacle, place.leader ? 1.5 : 0)) return obstacle.cost;
  const isCrossed = place.leader && distanceTo(obstacle.at, ...place.leader) < obstacle.height / 2;
  return isCrossed && obstacle.cost === Infinity ? COST.crossing : 0;
}

function candidatesFor({ text, anchor, hasLeader }: Label): Candidate[] {
  const shapes = lineBreaks(text).map((lines) => (
    { lines, width: widest(lines, LABEL_SIZE) + 5, height: LINE_HEIGHT * lines.length + 2, radius: 0, cost: 0 }
  ));
  if (!("width" in anchor)) return SHARES.map((t) => ({ ...shapes[0], at: along(anchor, t) }));
  const [x, y] = anchor.at;
  return shapes.flatMap((shape) => {
    if (hasLeader) return AROUND.flatMap(([dx, dy]) => withLeaders(shape, anchor, [x + dx, y + dy]));
    const across = (anchor.width + shape.width) / 2 + 1;
    const down = (anchor.height + shape.height) / 2 + 1;
    return SIDES.map(([dx, dy]): Candidate => ({ ...shape, at: [x + dx * across, y + dy * down] }));
  });
}

/** A label at the end of a leader of each length, which leaves a round anchor in the direction of a point. */
function withLeaders(shape: Omit<Candidate, "at">, { at, width }: Box, towards: Point): Candidate[] {
  const ahead = (pixels: number): Point => between(at, towards, (width / 2 + pixels) / length(at, towards));
  const [dx, dy] = [0, 1].map((axis) => Math.abs(towards[axis] - at[axis]) / length(at, towards));
  const toCentre = Math.min(shape.width / dx, shape.height / dy) / 2;
  return LEADER_LENGTHS.map((pixels) => (
    { ...shape, at: ahead(pixels + toCentre), leader: [ahead(0), ahead(pixels)], cost: pixels }
  ));
}

/** The text on one line and, if it is long, on two that break at the space nearest its middle. */
function lineBreaks(text: string): string[][] {
  const offCentre = (at: number): number => Math.abs(at - text.length / 2);
  const spaces = Array.from(text.matchAll(/ /g), ({ index }) => index).sort((a, b) => offCentre(a) - offCentre(b));
  if (text.length <= LONGEST_UNBROKEN || spaces.length === 0) return [[text]];
  return [[text], [text.slice(0, spaces[0]), text.slice(spaces[0] + 1)]];
}

/**
 * Places labels greedily: each in turn takes the cheapest of its candidate places that is still free. A cost is counted
 * in pixels of leader line, and covering a dot or a line adds to it. The figures and the pages share this module, so it
 * imports no DOM library.
 */
import { along, type Box, distanceTo, holds, length, overlap, type Point, type Size, trace } from "./geometry.ts";
import { widest } from "./text.ts";

export const LABEL_SIZE = 11;
const LINE_HEIGHT = 12;

/** A label may cover a dot of this size or less. */
export const SMALL_DOT = 7;

export const LEADER_WIDTH = 0.9;

/** A line with its width. A round mark is a stroke that ends where it starts. */
export interface Stroke {
  path: readonly Point[];
  width: number;
}

export interface Label {
  text: string;
  /**
   * A box to stand beside, a path to lie on, or strokes to point at with a leader line. Where lines crowd, as the
   * streets of a cordon do, only a leader shows which one is meant.
   */
  anchor: Box | readonly Point[] | { strokes: Stroke[] };
  /** Whether to leave it out rather than cover more than one thin line. */
  optional?: boolean;
}

/** A label in its place, on one line or two. */
export interface PlacedLabel<L extends Label = Label> extends Box {
  label: L;
  lines: string[];
  /** From the thing named to the label's edge. */
  leader?: [tip: Point, foot: Point];
}

/** What a panel already holds. */
export interface Scene extends Size {
  /** No label covers one of these, unless it is a small dot. */
  boxes?: Box[];
  /** Labels avoid these where they can, and thick ones most. */
  strokes?: Stroke[];
  /** No label covers one of these, and no leader touches one but its own. */
  keepClear?: Stroke[];
}

type Candidate = Omit<PlacedLabel, "label"> & { cost: number };

/** A small piece of a stroke. */
interface Sample extends Box {
  stroke: Stroke;
}

/** Where along a path a label may lie or a leader may end, and the sides of a box, best first. */
const SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78];
const LEADER_SHARES = [0.5, 0.36, 0.64];
const SIDES = [[0, -1], [0, 1], [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]];

const LEADER_LENGTHS = [7, 12, 18, 26, 38, 54, 76];
const DIRECTIONS = Array.from(
  { length: 24 },
  (_, i): Point => [Math.cos(i * Math.PI / 12), Math.sin(i * Math.PI / 12)],
);

/** A leader that runs nearly along its line would look like more of it. This is the cosine of the least angle. */
const MAX_SLANT = 0.88;

/** Covering a line costs the square of its width. */
const COST = { dot: 12, twoThinLines: 2, slant: 8, offCentre: 30 };

/** The pixels between a label and a stroke that is kept clear, which leave room for an arrowhead. */
const CLEARANCE = 3;
const SAMPLE_SPACING = 2;

/** A text with more characters than this may be set on two lines. */
const LONGEST_UNBROKEN = 12;

/** Places the labels inside the scene. The first get the best places, and one with no room is left out. */
export function placeLabels<L extends Label>(labels: readonly L[], scene: Scene): PlacedLabel<L>[] {
  if (labels.length === 0) return [];
  const obstacles = new Obstacles(scene);
  return labels.flatMap((label) => {
    const candidates = candidatesFor(label).filter((place) => isInside(place, scene));
    let best: Candidate | undefined;
    let leastCost = label.optional ? COST.twoThinLines : Infinity;
    for (const place of candidates.sort((a, b) => a.cost - b.cost)) {
      if (place.cost >= leastCost) break;
      const cost = place.cost + obstacles.costOfCovering(place, label);
      if (cost < leastCost && obstacles.isFree(place, label)) [best, leastCost] = [place, cost];
    }
    if (!best) return [];
    obstacles.add(best);
    return { ...best, label };
  });
}

/** Each line of a label, with its centre. */
export function linesOf({ at: [x, y], lines }: PlacedLabel): { text: string; at: Point }[] {
  return lines.map((text, i) => ({ text, at: [x, y + LINE_HEIGHT * (i - (lines.length - 1) / 2)] }));
}

export function isRound({ path }: Stroke): boolean {
  return path.every((point) => length(point, path[0]) === 0);
}

/** The scene, with the labels that have been placed so far. */
class Obstacles {
  readonly #dots: Box[];
  readonly #solids: Box[];
  readonly #lines: (Stroke & { points: Point[] })[];
  readonly #samples: Sample[];

  constructor({ boxes = [], strokes = [], keepClear = [] }: Scene) {
    this.#dots = boxes.filter(({ height }) => height <= SMALL_DOT);
    this.#solids = boxes.filter(({ height }) => height > SMALL_DOT);
    this.#lines = strokes.map((stroke) => ({ ...stroke, points: trace(stroke.path) }));
    this.#samples = keepClear.flatMap(samplesOf);
  }

  add(place: Candidate): void {
    this.#solids.push(place);
    if (place.leader) this.#samples.push(...samplesOf({ path: place.leader, width: LEADER_WIDTH }));
  }

  costOfCovering(place: Candidate, { anchor }: Label): number {
    const dots = this.#dots.filter((dot) => overlap(place, dot) || leaderTouches(place, dot));
    const lines = this.#lines.filter(({ path, points }) => path !== anchor && points.some((at) => holds(place, at)));
    return lines.reduce((cost, { width }) => cost + width ** 2, COST.dot * dots.length);
  }

  isFree(place: Candidate, { anchor }: Label): boolean {
    if (this.#solids.some((solid) => overlap(place, solid, place.leader ? 2 : 0))) return false;
    if (this.#samples.some((sample) => overlap(place, sample, CLEARANCE))) return false;
    if (!place.leader || !("strokes" in anchor)) return true;
    // What lies under a round mark is part of it: its own vertex, or the ends of the lines that meet there.
    const isUnder = ({ at }: Box): boolean =>
      anchor.strokes.some((own) => isRound(own) && length(at, own.path[0]) <= own.width / 2 + SAMPLE_SPACING);
    const isOwn = (sample: Sample): boolean => anchor.strokes.includes(sample.stroke) || isUnder(sample);
    if (this.#samples.some((sample) => leaderTouches(place, sample) && !isOwn(sample))) return false;
    const leader = samplesOf({ path: place.leader, width: 2 });
    return !this.#solids.some((solid) => !isUnder(solid) && leader.some((sample) => overlap(solid, sample)));
  }
}

function samplesOf(stroke: Stroke): Sample[] {
  return trace(stroke.path, SAMPLE_SPACING).map((at) => ({ at, width: stroke.width, height: stroke.width, stroke }));
}

/** Whether a leader comes within a pixel of a round box. */
function leaderTouches({ leader }: Candidate, { at, width }: Box): boolean {
  return leader !== undefined && distanceTo(at, ...leader) < width / 2 + 1;
}

export function isInside({ at: [x, y], width, height }: Box, panel: Size): boolean {
  return x >= width / 2 && x <= panel.width - width / 2 && y >= height / 2 && y <= panel.height - height / 2;
}

function candidatesFor({ text, anchor }: Label): Candidate[] {
  const shapes = lineBreaks(text).map((lines) => (
    { lines, width: widest(lines, LABEL_SIZE) + 5, height: LINE_HEIGHT * lines.length + 2, radius: 0, cost: 0 }
  ));
  if ("strokes" in anchor) {
    const starts = leaderStarts(anchor.strokes);
    return starts.flatMap((start) => shapes.flatMap((shape) => withLeaders(shape, start)));
  }
  if (!("width" in anchor)) return SHARES.map((t) => ({ ...shapes[0], at: along(anchor, t) }));
  return shapes.flatMap((shape) => {
    const [x, y] = anchor.at;
    const across = (anchor.width + shape.width) / 2 + 1;
    const down = (anchor.height + shape.height) / 2 + 1;
    return SIDES.map(([dx, dy]): Candidate => ({ ...shape, at: [x + dx * across, y + dy * down] }));
  });
}

/** The text on one line and, if it is long, on two that break at the space nearest its middle. */
function lineBreaks(text: string): string[][] {
  const offCentre = (at: number): number => Math.abs(at - text.length / 2);
  const spaces = Array.from(text.matchAll(/ /g), ({ index }) => index).sort((a, b) => offCentre(a) - offCentre(b));
  if (text.length <= LONGEST_UNBROKEN || spaces.length === 0) return [[text]];
  return [[text], [text.slice(0, spaces[0]), text.slice(spaces[0] + 1)]];
}

interface LeaderStart {
  tip: Point;
  direction: Point;
  cost: number;
}

/** A leader starts at the edge of a round mark, or on a line and well across it. */
function leaderStarts(strokes: Stroke[]): LeaderStart[] {
  const radius = Math.max(...strokes.map(({ width }) => width / 2));
  const fromMark = ([x, y]: Point): LeaderStart[] =>
    DIRECTIONS.map(([dx, dy]) => ({ tip: [x + radius * dx, y + radius * dy], direction: [dx, dy], cost: 0 }));
  const fromLine = (path: readonly Point[], share: number): LeaderStart[] => {
    const tip = along(path, share);
    const next = along(path, share + 0.01);
    return DIRECTIONS.flatMap(([dx, dy]) => {
      const slant = Math.abs(dx * (next[0] - tip[0]) + dy * (next[1] - tip[1])) / length(tip, next);
      const cost = COST.slant * slant + COST.offCentre * Math.abs(share - 0.5);
      return slant < MAX_SLANT ? { tip, direction: [dx, dy], cost } : [];
    });
  };
  return strokes.flatMap((stroke) =>
    isRound(stroke) ? fromMark(stroke.path[0]) : LEADER_SHARES.flatMap((share) => fromLine(stroke.path, share))
  );
}

/** A label at the end of a leader of each length. */
function withLeaders(shape: Omit<Candidate, "at">, { tip, direction: [dx, dy], cost }: LeaderStart): Candidate[] {
  const toCentre = Math.min(shape.width / Math.abs(dx), shape.height / Math.abs(dy)) / 2;
  const ahead = (pixels: number): Point => [tip[0] + pixels * dx, tip[1] + pixels * dy];
  return LEADER_LENGTHS.map((pixels) => (
    { ...shape, at: ahead(pixels + toCentre), leader: [tip, ahead(pixels)], cost: cost + pixels }
  ));
}

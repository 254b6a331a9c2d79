/** Finds room for labels: each takes, in turn, the best of the places offered to it. */
import { along, type Box, holds, overlap, type Point, trace } from "./geometry.ts";
import type { Size } from "./panel.ts";
import { widest } from "./type.ts";

export const LABEL_SIZE = 11;
const LABEL_LEADING = 12;

/** A label may cover a dot of this size or less. */
export const SMALL_DOT = 7;

/** Text that belongs on a path, or beside a box. */
export interface Annotation {
  text: string;
  color: string;
  anchor: Box | readonly Point[];
  /** Whether to leave it out rather than cover more than one thin line. */
  optional?: boolean;
}

/** A label in its place, on one line or two. */
export interface PlacedLabel extends Box {
  lines: string[];
  color: string;
}

/** A line that labels should keep off. */
export interface Stroke {
  path: readonly Point[];
  width: number;
}

const SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78];
const SIDES = [[0, -1], [0, 1], [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]];

/** Covering a line does as much harm as the square of its width. Covering a dot does this much. */
const HARM_OF_A_DOT = 8;
const HARM_OF_TWO_LINES = 2;

/** A text that has more characters than this may be set on two lines. */
const LONGEST_UNBROKEN = 12;

/**
 * Places labels inside the panel, off the boxes, `clear` and each other, and across few dots and lines. Thick lines are
 * what a figure is about, so they count for much more. A label with no room is left out.
 */
export function placeLabels(
  labels: Annotation[],
  boxes: Box[],
  strokes: Stroke[],
  panel: Size,
  clear: Box[] = [],
): PlacedLabel[] {
  if (labels.length === 0) return [];
  const placed: PlacedLabel[] = [];
  const dots = boxes.filter(({ height }) => height <= SMALL_DOT);
  const taken = [...boxes.filter(({ height }) => height > SMALL_DOT), ...clear];
  const traced = strokes.map((stroke) => ({ ...stroke, points: trace(stroke.path) }));
  const isFree = (box: Box): boolean => isInside(box, panel) && !taken.some((other) => overlap(box, other));
  for (const label of labels) {
    const harmOf = (box: Box): number => {
      const crossed = traced.filter(({ path, points }) => path !== label.anchor && points.some((at) => holds(box, at)));
      const covered = dots.filter((dot) => overlap(box, dot));
      return crossed.reduce((sum, { width }) => sum + width ** 2, HARM_OF_A_DOT * covered.length);
    };
    const free = placesFor(label).filter(isFree);
    const harms = free.map(harmOf);
    const least = Math.min(...harms);
    if (least >= (label.optional ? HARM_OF_TWO_LINES : Infinity)) continue;
    const best = free[harms.indexOf(least)];
    placed.push(best);
    taken.push(best);
  }
  return placed;
}

/** The sizes that a text may take: on one line, and then on two. */
export function settingsOf(text: string, color: string): Omit<PlacedLabel, "at">[] {
  return lineBreaks(text).map((lines) => ({
    lines,
    color,
    width: widest(lines, LABEL_SIZE) + 5,
    height: LABEL_LEADING * lines.length + 2,
    radius: 0,
  }));
}

/** Each line of a label, with its centre. */
export function linesOf({ at: [x, y], lines, color }: PlacedLabel): { text: string; color: string; at: Point }[] {
  return lines.map((text, i) => ({ text, color, at: [x, y + LABEL_LEADING * (i - (lines.length - 1) / 2)] }));
}

function placesFor({ text, color, anchor }: Annotation): PlacedLabel[] {
  const settings = settingsOf(text, color);
  if (!("width" in anchor)) return SHARES.map((t) => ({ ...settings[0], at: along(anchor, t) }));
  return settings.flatMap((set) => {
    const [x, y] = anchor.at;
    const across = (anchor.width + set.width) / 2 + 1;
    const down = (anchor.height + set.height) / 2 + 1;
    return SIDES.map(([dx, dy]): PlacedLabel => ({ ...set, at: [x + dx * across, y + dy * down] }));
  });
}

/** The text on one line, and if it is long, on two that break at the space nearest its middle. */
function lineBreaks(text: string): string[][] {
  const offCentre = (at: number): number => Math.abs(at - text.length / 2);
  const spaces = Array.from(text.matchAll(/ /g), ({ index }) => index).sort((a, b) => offCentre(a) - offCentre(b));
  if (text.length <= LONGEST_UNBROKEN || spaces.length === 0) return [[text]];
  return [[text], [text.slice(0, spaces[0]), text.slice(spaces[0] + 1)]];
}

export function isInside({ at: [x, y], width, height }: Box, panel: Size): boolean {
  return x >= width / 2 && x <= panel.width - width / 2 && y >= height / 2 && y <= panel.height - height / 2;
}

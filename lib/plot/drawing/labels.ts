/** Finds room for labels: each takes, in turn, the best of the places offered to it. */
import { along, type Box, holds, overlap, type Point, trace } from "./geometry.ts";
import type { Size } from "./panel.ts";
import { textWidth } from "./type.ts";

export const LABEL_SIZE = 11;

/** Text that belongs on a path, or beside a box. */
export interface Label {
  text: string;
  color: string;
  anchor: Box | readonly Point[];
}

/** A line that labels should keep off. */
interface Line {
  path: readonly Point[];
  width: number;
}

const SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78];
const SIDES = [[0, -1], [0, 1], [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]];

/**
 * Places labels inside the panel, off the boxes and each other, and across few lines. Thick lines are what a figure is
 * about, so they count for much more. A label with no room is left out.
 */
export function placeLabels(labels: Label[], boxes: Box[], lines: Line[], panel: Size): (Label & Box)[] {
  if (labels.length === 0) return [];
  const placed: (Label & Box)[] = [];
  const traced = lines.map((line) => ({ ...line, points: trace(line.path) }));
  const isFree = (box: Box): boolean =>
    isInside(box, panel) && !boxes.some((other) => overlap(box, other)) && !placed.some((other) => overlap(box, other));
  for (const label of labels) {
    const harmOf = (box: Box): number =>
      traced.filter(({ path, points }) => path !== label.anchor && points.some((point) => holds(box, point)))
        .reduce((sum, { width }) => sum + width ** 2, 0);
    const free = placesFor(label).filter(isFree);
    const harms = free.map(harmOf);
    if (free.length > 0) placed.push({ ...label, ...free[harms.indexOf(Math.min(...harms))] });
  }
  return placed;
}

function placesFor({ text, anchor }: Label): Box[] {
  const width = textWidth(text, LABEL_SIZE) + 5;
  const height = LABEL_SIZE + 3;
  if (!("width" in anchor)) return SHARES.map((t) => ({ at: along(anchor, t), width, height, radius: 0 }));
  const across = (anchor.width + width) / 2 + 1;
  const down = (anchor.height + height) / 2 + 1;
  return SIDES.map(([dx, dy]) => ({ at: [anchor.at[0] + dx * across, anchor.at[1] + dy * down], width, height }));
}

function isInside({ at: [x, y], width, height }: Box, panel: Size): boolean {
  return x >= width / 2 && x <= panel.width - width / 2 && y >= height / 2 && y <= panel.height - height / 2;
}

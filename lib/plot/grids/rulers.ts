/** The two axes of a picture of blocks. */
import { roundSteps } from "../drawing/axes.ts";
import { GREY, MUTED } from "../drawing/colors.ts";
import type { Size } from "../drawing/geometry.ts";
import type { Panel } from "../drawing/panel.ts";
import { textAt, widest } from "../drawing/text.ts";
import { type GridAxis, spacingOf } from "./cells.ts";

const TYPE = { size: 11, color: MUTED };
const TICK = 4;
const LEAST_GAP = 28;

/** The pixels that the level ruler takes under a picture, and that an axis's name takes. */
const BELOW = 18;
const NAME = 14;

/** Where a tick lies, as a share of the way along its axis, and what it reads. */
interface Tick {
  share: number;
  text: string;
}

/** The pixels that the rulers add to a picture's size. Half of the last level number may stand out at the right. */
export function roomForRulers([across, up]: GridAxis[]): Size & { left: number } {
  const left = Math.ceil(widestTick(up)) + TICK + NAME;
  return { left, width: left + Math.ceil(widestTick(across) / 2), height: BELOW + NAME };
}

/** A picture with rulers at its left and its foot. The blocks fill it but for `rim` pixels. */
export function withRulers(picture: Panel, axes: GridAxis[], rim: number): Panel {
  const [across, up] = axes;
  const room = roomForRulers(axes);
  const width = picture.width - 2 * rim;
  const height = picture.height - 2 * rim;
  const left = room.left + rim;
  const foot = rim + height;
  const level = ticksOf(across, width / (widestTick(across) + LEAST_GAP / 2))
    .map(({ share, text }) => ({ x: Math.round(left + share * width), text }));
  const upright = ticksOf(up, height / LEAST_GAP)
    .map(({ share, text }) => ({ y: Math.round(foot - share * height), text }));
  const strokes = [
    ...level.map(({ x }) => `M${x},${foot}v${TICK}`),
    ...upright.map(({ y }) => `M${left},${y}h-${TICK}`),
  ];
  const centred = [
    ...level.map(({ x, text }) => textAt(x, foot + BELOW - 5, text, TYPE)),
    textAt(left + width / 2, foot + BELOW + NAME / 2 + 1, across.name, { size: TYPE.size, bold: true }),
    textAt(NAME / 2 - 2, rim + height / 2, up.name, { size: TYPE.size, bold: true }),
  ];
  const beside = upright.map(({ y, text }) => textAt(left - TICK - 3, y, text, TYPE));
  return {
    width: picture.width + room.width,
    height: picture.height + room.height,
    content: `<path d="${strokes.join("")}" stroke="${GREY}"/><g text-anchor="middle">${centred.join("")}</g>` +
      `<g text-anchor="end">${beside.join("")}</g><g transform="translate(${room.left},0)">${picture.content}</g>`,
  };
}

/** A coordinate as a file has it, without the commas of a numeral. */
export function coordinateText(coordinate: number): string {
  return String(coordinate).replace("-", "−");
}

/** At most about `most` round coordinates, no closer than the blocks are. If none is in range, the first block's. */
function ticksOf({ levels }: GridAxis, most: number): Tick[] {
  const spacing = spacingOf(levels) ?? 1;
  const span = spacing * levels.length;
  const start = levels[0] - spacing / 2;
  const round = levels.length > 1 ? roundSteps(start, start + span, Math.max(spacing, span / Math.max(1, most))) : [];
  return (round.length > 0 ? round : [levels[0]]).map((at) => ({
    share: (at - start) / span,
    text: coordinateText(at),
  }));
}

function widestTick(axis: GridAxis): number {
  return widest([1, 4, 20].flatMap((most) => ticksOf(axis, most)).map(({ text }) => text), TYPE.size);
}

/**
 * A callout is a label that stands off from what it names, and points at it with a leader line. Where lines crowd, as
 * the streets of a cordon do, a label that is merely near one of them could be taken for another's.
 */
import type * as Plot from "@observablehq/plot";
import { INK, PAPER } from "./colors.ts";
import { polylines, rectangles, writing } from "./diagram.ts";
import { along, between, type Box, distanceTo, length, overlap, type Point, trace } from "./geometry.ts";
import { isInside, LABEL_SIZE, linesOf, type PlacedLabel, settingsOf, SMALL_DOT, type Stroke } from "./labels.ts";
import type { Size } from "./panel.ts";

export interface Callout {
  text: string;
  /** What it names. A round mark is a stroke that ends where it starts. */
  strokes: Stroke[];
  /** Whether the text is a number in a list. It is then white on black, so that it cannot pass for a name. */
  isNumber?: boolean;
}

export interface PlacedCallout extends PlacedLabel {
  callout: Callout;
  /** From the thing named to the label's rim. */
  leader: [tip: Point, foot: Point];
}

/** What a panel already holds. */
export interface Scene extends Size {
  /** No label covers one of these, and no leader touches one but its own. */
  strokes: Stroke[];
  /** The same goes for these, except that a small dot may be covered. */
  nodes: Box[];
}

/** Where along a line a leader may end, how long it may be, and the ways that it may point. */
const SHARES = [0.5, 0.36, 0.64];
const REACHES = [7, 12, 18, 26, 38, 54, 76];
const BEARINGS = Array.from({ length: 24 }, (_, i) => i * Math.PI / 12);

/** The pixels between a label and a stroke. There is room in them for the stroke's arrowhead. */
const CLEARANCE = 3;

/** The pixels between the points at which a stroke is checked. */
const STEP = 2;

/** Harm is counted in pixels of leader. */
const HARM_OF_A_DOT = 14;
const HARM_OFF_THE_MIDDLE = 30;
const HARM_OF_A_SLANT = 8;

/** A leader that runs nearly along its line would look like more of it. This is the cosine of the least angle. */
const FLATTEST = 0.88;

const LEADER_WIDTH = 0.9;
const TIP = 3.4;

/** A small piece of a stroke or a leader. */
interface Speck extends Box {
  stroke: Stroke;
}

interface CalloutPlace extends PlacedCallout {
  harm: number;
}

/** Gives each callout in turn the best place that is left. One that has no room is left out. */
export function placeCallouts(callouts: Callout[], scene: Scene): PlacedCallout[] {
  if (callouts.length === 0) return [];
  const placed: PlacedCallout[] = [];
  const specks = scene.strokes.flatMap(specksOf);
  const solids = scene.nodes.filter(({ height }) => height > SMALL_DOT);
  const dots = scene.nodes.filter(({ height }) => height <= SMALL_DOT);
  for (const callout of callouts) {
    const best = bestPlace(callout, scene, { specks, solids, dots });
    if (!best) continue;
    placed.push(best);
    solids.push(best);
    specks.push(...specksOf(leaderOf(best)));
  }
  return placed;
}

/** The boxes that other labels must keep off, so as to cover neither the strokes nor the callouts. */
export function keptClear(strokes: Stroke[], placed: PlacedCallout[]): Box[] {
  const grown = (box: Box): Box => ({ ...box, width: box.width + 2 * CLEARANCE, height: box.height + 2 * CLEARANCE });
  return [...[...strokes, ...placed.map(leaderOf)].flatMap(specksOf).map(grown), ...placed];
}

export function calloutMarks(placed: PlacedCallout[]): Plot.Markish {
  if (placed.length === 0) return null;
  const leaders = placed.map(({ leader, callout }) => ({ path: leader, title: `To ${callout.text}` }));
  const tips = placed.filter(({ callout }) => !isRound(callout.strokes[0]))
    .map(({ leader: [at] }) => ({ at, width: TIP, height: TIP }));
  return [
    polylines(leaders, { stroke: INK, strokeWidth: LEADER_WIDTH }),
    tips.length > 0 ? rectangles(tips, { fill: INK, r: TIP / 2 }) : null,
    rectangles(placed, {
      fill: ({ callout }) => callout.isNumber ? INK : PAPER,
      stroke: INK,
      strokeWidth: 0.6,
      title: ({ callout }) => `Label ${callout.text}`,
    }),
    writing(placed.flatMap(linesOf), { text: "text", fill: "color", fontSize: LABEL_SIZE }),
  ];
}

function leaderOf({ leader }: PlacedCallout): Stroke {
  return { path: leader, width: LEADER_WIDTH };
}

function isRound({ path }: Stroke): boolean {
  return path.every((point) => length(point, path[0]) === 0);
}

function specksOf(stroke: Stroke): Speck[] {
  return trace(stroke.path, STEP).map((at) => ({ at, width: stroke.width, height: stroke.width, stroke }));
}

function bestPlace(
  callout: Callout,
  panel: Size,
  { specks, solids, dots }: { specks: Speck[]; solids: Box[]; dots: Box[] },
): PlacedCallout | undefined {
  const [{ path }] = callout.strokes;
  const middle = along(path, 0.5);
  // What lies under a round mark is part of it: its own vertex, or the ends of the lines that meet there.
  const isUnder = ({ at }: Box): boolean =>
    callout.strokes.some((own) => isRound(own) && length(at, middle) <= own.width / 2 + STEP);
  const foreign = specks.filter((speck) => !callout.strokes.includes(speck.stroke) && !isUnder(speck));
  const otherSolids = solids.filter((solid) => !isUnder(solid));
  const otherDots = dots.filter((dot) => !isUnder(dot));
  const isFree = (place: PlacedCallout): boolean => {
    if (solids.some((solid) => overlap(place, solid, 2))) return false;
    if (specks.some((speck) => overlap(place, speck, CLEARANCE))) return false;
    if (foreign.some((speck) => touches(place.leader, speck))) return false;
    return !trace(place.leader, STEP).some((at) => otherSolids.some((s) => overlap(s, { at, width: 2, height: 2 })));
  };

  let best: CalloutPlace | undefined;
  const candidates = candidatesFor(callout).filter((place) => isInside(place, panel));
  for (const place of candidates.sort((a, b) => a.harm - b.harm)) {
    if (best && place.harm >= best.harm) break;
    const hidden = otherDots.filter((dot) => overlap(place, dot) || touches(place.leader, dot));
    const harm = place.harm + HARM_OF_A_DOT * hidden.length;
    if (harm < (best?.harm ?? Infinity) && isFree(place)) best = { ...place, harm };
  }
  return best;
}

/** Whether a leader comes within a pixel of a round box. */
function touches([tip, foot]: [Point, Point], { at, width }: Box): boolean {
  return distanceTo(at, tip, foot) < width / 2 + 1;
}

function candidatesFor(callout: Callout): CalloutPlace[] {
  const settings = settingsOf(callout.text, callout.isNumber ? PAPER : INK);
  const rim = Math.max(...callout.strokes.map(({ width }) => width / 2));
  return callout.strokes.flatMap((stroke) => tipsOf(stroke, rim)).flatMap(({ tip, way: [dx, dy], harm }) =>
    settings.flatMap((setting) => {
      const toCentre = Math.min(setting.width / Math.abs(dx), setting.height / Math.abs(dy)) / 2;
      const ahead = (pixels: number): Point => [tip[0] + pixels * dx, tip[1] + pixels * dy];
      return REACHES.map((reach): CalloutPlace => (
        { ...setting, callout, at: ahead(reach + toCentre), leader: [tip, ahead(reach)], harm: harm + reach }
      ));
    })
  );
}

/** Where a leader may start, and which way: from the `rim` of a round mark, or from on a line and well across it. */
function tipsOf(stroke: Stroke, rim: number): { tip: Point; way: Point; harm: number }[] {
  const { path } = stroke;
  const ways = BEARINGS.map((angle): Point => [Math.cos(angle), Math.sin(angle)]);
  if (isRound(stroke)) {
    const [x, y] = path[0];
    return ways.map((way) => ({ tip: between([x, y], [x + way[0], y + way[1]], rim), way, harm: 0 }));
  }
  return SHARES.flatMap((share) => {
    const tip = along(path, share);
    const next = along(path, share + 0.01);
    return ways.flatMap((way) => {
      const slant = Math.abs(way[0] * (next[0] - tip[0]) + way[1] * (next[1] - tip[1])) / length(tip, next);
      const harm = HARM_OF_A_SLANT * slant + HARM_OFF_THE_MIDDLE * Math.abs(share - 0.5);
      return slant < FLATTEST ? { tip, way, harm } : [];
    });
  });
}

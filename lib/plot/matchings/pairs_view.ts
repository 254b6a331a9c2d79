/** Matchings as lines between two columns of people. */
import { type Pair, pairKey } from "../../problems/matchings/market.ts";
import { FAINT, GREY, MUTED } from "../drawing/colors.ts";
import { diagram, type Link, type Node, PLAIN_NODE, sizeFor } from "../drawing/diagram.ts";
import type { Frame, View } from "../drawing/figure.ts";
import type { Size } from "../drawing/geometry.ts";
import type { Paint, Pen } from "../drawing/legend.ts";
import { namesWithin } from "../drawing/names.ts";
import type { Panel } from "../drawing/panel.ts";
import { type Shown, valueText } from "../drawing/solutions.ts";
import { widest } from "../drawing/text.ts";
import type { MarketSide } from "./market.ts";

/** One side, with a label for each member. */
interface LabelledSide {
  side: MarketSide;
  labels: string[];
}

const SHARED: Pen = { color: GREY, width: 1.5, dash: "4 3" };
const UNMATCHED: Paint = { fill: FAINT, stroke: FAINT };
const ROW = 27;
const NAME_HEIGHT = 21;

/** The least and the most room for the lines between the names, in pixels. */
const LEAST_GAP = 140;
const MOST_GAP = 260;

export function pairsView(
  frame: Frame,
  [left, right]: MarketSide[],
  matchings: Shown<Pair>[],
): View {
  const room = (frame.width() - LEAST_GAP) / 2;
  const labelsOf = (side: MarketSide): string[] => namesWithin(side.members.map((id) => side.label(id)), room);
  const both = [left, right].map((side) => ({ side, labels: labelsOf(side) }));
  const namesWidth = widest(both[0].labels) + widest(both[1].labels);
  const headingWidth = widest(matchings.map((matching) => `${matching.name} ${valueText(matching)}`)) + LEAST_GAP;
  const columns = frame.columns(matchings.length, Math.max(namesWidth + LEAST_GAP, headingWidth - 40));
  const size = {
    width: Math.min(frame.width(columns), Math.max(namesWidth + MOST_GAP, headingWidth)),
    height: frame.height(ROW * Math.max(1, left.members.length, right.members.length) + 6),
  };

  const keySets = matchings.map(({ elements }) => new Set(elements.map(pairKey)));
  const isShared = (pair: Pair): boolean => matchings.length > 1 && keySets.every((keys) => keys.has(pairKey(pair)));
  const someShared = matchings.some(({ elements }) => elements.some(isShared));
  const someUnmatched = matchings.some(({ elements }) =>
    [left, right].some((side) => side.partnersIn(elements).size < side.members.length)
  );
  const drawn = matchings.length > 0 ? matchings : [{ elements: [], name: "No matching", color: MUTED }];
  const sides = right.noun[0] === "project" ? "the students and the lecturers" : "the left and the right";
  return {
    keys: [
      ...someShared ? [{ label: "a pair in all of these", line: SHARED }] : [],
      ...someUnmatched ? [{ label: "unmatched", dot: UNMATCHED }] : [],
    ],
    panels: drawn.map((matching) => drawMatching(both, matching, isShared, size)),
    columns,
    caption: [
      "A line joins two partners.",
      right.noun[0] === "project" && "A project's lecturer is in brackets.",
      `The two numbers are the mean ranks that ${sides} give their partners; 1 is best.`,
    ],
  };
}

function drawMatching(
  both: LabelledSide[],
  matching: Shown<Pair>,
  isShared: (pair: Pair) => boolean,
  size: Size,
): Panel {
  const { name, color, elements } = matching;
  const ranks = both.map(({ side }) => meanRank(side, elements).toFixed(1));
  const [left, right] = both.map((column) => nodesOf(column, elements, size));
  const links = elements.map((pair): Link => {
    const from = left.get(String(pair.left))!;
    const to = right.get(String(pair.right))!;
    return {
      path: [[from.at[0] + from.width / 2, from.at[1]], [to.at[0] - to.width / 2, to.at[1]]],
      ...isShared(pair) ? SHARED : { color, width: 2.2 },
      title: `${name}: ${from.label} – ${to.label}`,
    };
  });
  const heading = {
    name: [name, valueText(matching)].filter(Boolean).join(": "),
    color,
    note: elements.length > 0 ? ranks.join(" | ") : "",
  };
  return { ...diagram({ ...size, links, nodes: [...left.values(), ...right.values()] }), heading };
}

function meanRank(side: MarketSide, pairs: readonly Pair[]): number {
  return pairs.reduce((sum, pair) => sum + side.rank(...side.ends(pair)), 0) / pairs.length;
}

/** The members of one side, evenly spaced down their edge of the panel. */
function nodesOf({ side, labels }: LabelledSide, pairs: readonly Pair[], { width, height }: Size): Map<string, Node> {
  const matched = side.partnersIn(pairs);
  const box = { height: NAME_HEIGHT, width: Math.max(...labels.map((label) => sizeFor(label, NAME_HEIGHT).width)) };
  const x = side.name === "left" ? box.width / 2 + 2 : width - box.width / 2 - 14;
  return new Map(side.members.map((id, i) => {
    const paint = matched.has(id) ? PLAIN_NODE : UNMATCHED;
    return [id, { ...box, ...paint, at: [x, (i + 0.5) * height / labels.length], label: labels[i] }];
  }));
}

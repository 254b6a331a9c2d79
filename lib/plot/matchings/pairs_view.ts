/** Matchings as lines between two columns of people. */
import type { Pair } from "../../problems/matchings/stable_matchings.ts";
import { FAINT, GREY, MUTED } from "../drawing/colors.ts";
import { diagram, type Link, type Node, PLAIN_NODE, sizeFor } from "../drawing/diagram.ts";
import type { Content, Frame } from "../drawing/figure.ts";
import type { Paint, Pen } from "../drawing/legend.ts";
import type { Panel, Size } from "../drawing/panel.ts";
import { shortLabel, type Shown } from "../drawing/solutions.ts";
import { widest } from "../drawing/type.ts";
import type { Side, SideName } from "./market.ts";

type Sides = Record<SideName, Side>;

const SHARED: Pen = { color: GREY, width: 1.5, dash: "4 3" };
const UNMATCHED: Paint = { fill: FAINT, stroke: FAINT };
const ROW = 27, NAME_LENGTH = 16;

export function pairsView(frame: Frame, sides: Sides, matchings: Shown<Pair>[]): Omit<Content, "title"> {
  const { left, right } = sides, names = [...left.people, ...right.people].map((id) => shortLabel(id, NAME_LENGTH));
  const columns = frame.columns(matchings.length, 2 * widest(names) + 140);
  const rows = Math.max(1, left.people.length, right.people.length);
  const size = { width: Math.min(frame.width(columns), 2 * widest(names) + 260), height: frame.height(ROW * rows + 6) };
  const keysOf = matchings.map(({ elements }) => new Set(elements.map(keyOf)));
  const isShared = (pair: Pair): boolean => matchings.length > 1 && keysOf.every((keys) => keys.has(keyOf(pair)));
  const someShared = matchings.some(({ elements }) => elements.some(isShared));
  const someUnmatched = matchings.some(({ elements }) =>
    elements.length < left.people.length ||
    new Set(elements.map((pair) => String(pair.right))).size < right.people.length
  );
  return {
    keys: [
      ...someShared ? [{ label: "a pair in all of these", line: SHARED }] : [],
      ...someUnmatched ? [{ label: "unmatched", dot: UNMATCHED }] : [],
    ],
    panels: (matchings.length > 0 ? matchings : [{ elements: [], name: "No matching", color: MUTED }])
      .map((matching) => drawMatching(sides, matching, isShared, size)),
    columns,
    caption: [
      "A line joins two partners.",
      "The two numbers are the mean ranks that the left and the right give their partners; 1 is best.",
    ],
  };
}

function keyOf({ left, right }: Pair): string {
  return JSON.stringify([String(left), String(right)]);
}

function drawMatching(sides: Sides, matching: Shown<Pair>, isShared: (pair: Pair) => boolean, size: Size): Panel {
  const { name, color, elements } = matching;
  const both = [sides.left, sides.right], ranks = both.map((side) => meanRank(side, elements).toFixed(1));
  const [left, right] = both.map((side) => column(side, elements, size));
  const links = elements.map((pair): Link => {
    const from = left.get(String(pair.left))!, to = right.get(String(pair.right))!;
    return {
      path: [[from.at[0] + from.width / 2, from.at[1]], [to.at[0] - to.width / 2, to.at[1]]],
      ...isShared(pair) ? SHARED : { color, width: 2.2 },
      title: `${name}: ${from.label} – ${to.label}`,
    };
  });
  const heading = { name, color, note: elements.length > 0 ? ranks.join(" | ") : "" };
  return { ...diagram({ ...size, links, nodes: [...left.values(), ...right.values()] }), heading };
}

function meanRank(side: Side, pairs: readonly Pair[]): number {
  return pairs.reduce((sum, pair) => sum + side.rank(...side.ends(pair)), 0) / pairs.length;
}

/** The people of one side, evenly spaced down their edge of the panel. */
function column({ people, name: side }: Side, pairs: readonly Pair[], { width, height }: Size): Map<string, Node> {
  const matched = new Set(pairs.map((pair) => String(pair[side])));
  const labels = people.map((id) => shortLabel(id, NAME_LENGTH));
  const box = { height: 21, width: Math.max(...labels.map((label) => sizeFor(label, 21).width)) };
  const x = side === "left" ? box.width / 2 + 2 : width - box.width / 2 - 14;
  return new Map(people.map((id, i) => {
    const paint = matched.has(id) ? PLAIN_NODE : UNMATCHED;
    return [id, { ...box, ...paint, at: [x, (i + 0.5) * height / people.length], label: labels[i] }];
  }));
}

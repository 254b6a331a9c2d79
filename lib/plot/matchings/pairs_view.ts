/** Matchings as lines between two columns of people. */
import { multiplicities } from "../../diverse/compare.ts";
import { type Pair, pairKey } from "../../problems/matchings/market.ts";
import { FAINT, GREY } from "../drawing/colors.ts";
import { diagram, type Link, type Node, PLAIN_NODE, sizeFor } from "../drawing/diagram.ts";
import type { Frame, View } from "../drawing/figure.ts";
import type { Point } from "../drawing/geometry.ts";
import type { Paint, Pen } from "../drawing/legend.ts";
import { namesWithin } from "../drawing/names.ts";
import type { Panel } from "../drawing/panel.ts";
import { type Shown, valueText } from "../drawing/solutions.ts";
import { widest } from "../drawing/text.ts";
import type { MarketSide } from "./market.ts";

const SHARED: Pen = { color: GREY, width: 1.5, dash: "4 3" };
const UNMATCHED: Paint = { fill: FAINT, stroke: FAINT };
const ROW = 27;
const NAME_HEIGHT = 21;

/** The least and the most room for the lines between the names, in pixels. */
const LEAST_GAP = 140;
const MOST_GAP = 260;

export function pairsView(frame: Frame, sides: MarketSide[], matchings: Shown<Pair>[]): View {
  const room = (frame.width() - LEAST_GAP) / 2;
  const labels = sides.map((side) => namesWithin(side.members.map((id) => side.label(id)), room));
  const namesWidth = widest(labels[0]) + widest(labels[1]);
  const headingWidth = widest(matchings.map((matching) => `${matching.name} ${valueText(matching)}`)) + LEAST_GAP;
  const columns = frame.columns(matchings.length, Math.max(namesWidth + LEAST_GAP, headingWidth - 40));
  const width = Math.min(frame.width(columns), Math.max(namesWidth + MOST_GAP, headingWidth));
  const height = frame.height(ROW * Math.max(1, labels[0].length, labels[1].length) + 6);
  const uses = multiplicities(matchings.map(({ elements }) => elements.map(pairKey)));
  const isShared = (pair: Pair): boolean => matchings.length > 1 && uses.get(pairKey(pair)) === matchings.length;

  /** The members of one side, evenly spaced down their edge of the panel. */
  function nodesOf(side: MarketSide, names: string[], pairs: readonly Pair[]): Map<string, Node> {
    const matched = side.partnersIn(pairs);
    const size = { height: NAME_HEIGHT, width: Math.max(...names.map((name) => sizeFor(name, NAME_HEIGHT).width)) };
    const x = side.name === "left" ? size.width / 2 + 2 : width - size.width / 2 - 14;
    return new Map(side.members.map((id, i) => {
      const paint = matched.has(id) ? PLAIN_NODE : UNMATCHED;
      return [id, { ...size, ...paint, at: [x, (i + 0.5) * height / names.length], label: names[i] }];
    }));
  }

  const panels = matchings.map((matching): Panel => {
    const { name, color, elements } = matching;
    const ranks = sides.map((side) =>
      elements.reduce((sum, pair) => sum + side.rank(...side.ends(pair)), 0) / elements.length
    );
    const [left, right] = sides.map((side, i) => nodesOf(side, labels[i], elements));
    const links = elements.map((pair): Link => {
      const [from, to] = [left.get(String(pair.left))!, right.get(String(pair.right))!];
      const path: Point[] = [[from.at[0] + from.width / 2, from.at[1]], [to.at[0] - to.width / 2, to.at[1]]];
      const pen = isShared(pair) ? SHARED : { color, width: 2.2 };
      return { ...pen, path, title: `${name}: ${from.label} – ${to.label}` };
    });
    const note = elements.length > 0 ? ranks.map((rank) => rank.toFixed(1)).join(" | ") : "";
    const heading = { name: [name, valueText(matching)].filter(Boolean).join(": "), color, note };
    return { ...diagram({ width, height, links, nodes: [...left.values(), ...right.values()] }), heading };
  });
  const isFull = ({ elements }: Shown<Pair>): boolean =>
    sides.every((side) => side.partnersIn(elements).size === side.members.length);
  return {
    keys: [
      matchings.some(({ elements }) => elements.some(isShared)) && { label: "a pair in all of these", line: SHARED },
      !matchings.every(isFull) && { label: "unmatched", dot: UNMATCHED },
    ],
    panels,
    columns,
    caption: [
      "A line joins two partners. The two numbers are the mean ranks that the two sides give their partners; 1 is best.",
      sides[1].noun[0] === "project" && "A project's lecturer is in brackets.",
    ],
  };
}

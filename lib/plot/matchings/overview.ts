/** Matchings as a committee weighs them: how many people move, which choices they get, and how the other side fares. */
import * as Plot from "@observablehq/plot";
import { distance, multiplicities } from "../../diverse/compare.ts";
import type { Pair } from "../../problems/matchings/market.ts";
import { rowChart, wholeAxis } from "../drawing/axes.ts";
import { ACCENT, FAINT, GREY, INK, PAPER, tint } from "../drawing/colors.ts";
import type { Frame, View } from "../drawing/figure.ts";
import { pairMatrix } from "../drawing/heat_map.ts";
import { namesWithin } from "../drawing/names.ts";
import { type Panel, panel } from "../drawing/panel.ts";
import { keysOf, type Shown } from "../drawing/solutions.ts";
import { numeral, widest } from "../drawing/text.ts";
import type { MarketSide } from "./market.ts";
import { ranksView } from "./ranks_view.ts";

/** A member of the other side, with a number for each matching. */
interface MemberRow {
  member: string;
  filled: number[];
  meanRanks: number[];
  /** How many partners it has in every matching. */
  kept: number;
}

const MOST_ROWS = 25;
const RANK_COLORS = [0.95, 0.6, 0.35, 0.15].map((strength) => tint(ACCENT, strength));
const RANK_NAMES = ["first choice", "second", "third", "lower"];

export function overview(frame: Frame, side: MarketSide, other: MarketSide, matchings: Shown<Pair>[]): View {
  const members = memberRows(other, matchings);
  const varying = members.filter(({ filled, kept }) => Math.max(...filled) > kept);
  const shown = members.slice(0, MOST_ROWS);
  const people = ranksView(frame, side, matchings, true);
  return {
    keys: [
      ...keysOf(matchings),
      ...RANK_NAMES.map((label, i) => ({ label, box: { fill: RANK_COLORS[i] } })),
      { label: "no place", box: { fill: PAPER, stroke: INK } },
    ],
    panels: [...matchings.length > 1 ? [drawMovers(frame, side, matchings)] : [], drawChoices(frame, side, matchings)],
    below: [drawMembers(frame, other, shown, matchings), people.panels].filter(({ length }) => length > 0),
    caption: [
      `Of ${other.description}, ${numeral(varying.length)} of ${
        numeral(members.length)
      } do not always get the same partners.`,
      members.length > MOST_ROWS && `The ${MOST_ROWS} that fare most differently, or else are emptiest, are drawn.`,
      "A pale bar is the seats, and its dark part is those who stay in all these matchings.",
      ...people.caption,
    ],
  };
}

function drawMovers(frame: Frame, side: MarketSide, matchings: Shown<Pair>[]): Panel {
  const partners = matchings.map(({ elements }) => side.partnersIn(elements));
  const differs = (member: string, i: number, j: number): boolean =>
    distance(partners[i].get(member) ?? [], partners[j].get(member) ?? []) > 0;
  const movers = (i: number, j: number): number => side.members.filter((member) => differs(member, i, j)).length;
  const heading = { name: `${side.noun[1]} who move between any two`.replace(/^./, (first) => first.toUpperCase()) };
  return { ...pairMatrix(frame, matchings, movers), heading };
}

/** A bar for each matching, split by the ranks that the side gets. */
function drawChoices(frame: Frame, side: MarketSide, matchings: Shown<Pair>[]): Panel {
  const parts = matchings.flatMap(({ name, elements }, y) => {
    const ranks = elements.map((pair) => Math.min(RANK_NAMES.length, side.rank(...side.ends(pair))));
    const counts = RANK_NAMES.map((_, i) => ranks.filter((rank) => rank === i + 1).length);
    counts.push(side.members.length - side.partnersIn(elements).size);
    const title = (i: number): string => `${name}, ${RANK_NAMES[i] ?? "no place"}: ${counts[i]}`;
    return counts.flatMap((x, i) => x > 0 ? { x, y, fill: RANK_COLORS[i] ?? PAPER, title: title(i) } : []);
  });
  // The exact counts stand beside the bars, since the smallest parts matter most.
  const texts = matchings.map((_, y) => parts.filter((part) => part.y === y).map(({ x }) => numeral(x)).join(" + "));
  const drawn = panel({
    width: frame.width(2),
    height: frame.height(Math.max(60, 40 * matchings.length) + 4),
    margin: 2,
    marginLeft: 24,
    marginRight: Math.min(widest(texts) + 12, frame.width(2) - 40),
    x: { axis: null },
    y: { type: "band", domain: [...matchings.keys()], axis: null, padding: 0.4 },
    marks: [
      Plot.barX(parts, { x: "x", y: "y", fill: "fill", stroke: INK, strokeWidth: 0.5, title: "title" }),
      Plot.dot(matchings, { y: (_, y) => y, fill: "color", r: 8, frameAnchor: "left", dx: -13 }),
      Plot.text(texts, { y: (_, y) => y, frameAnchor: "right", textAnchor: "start", dx: 8 }),
    ],
  });
  return { ...drawn, heading: { name: `The choices that the ${side.noun[1]} get` } };
}

/** Those whose number of partners varies most come first, then those whose mean rank does, and then the emptiest. */
function memberRows(side: MarketSide, matchings: Shown<Pair>[]): MemberRow[] {
  const partners = matchings.map(({ elements }) => side.partnersIn(elements));
  const rows = side.members.map((member): MemberRow => {
    const lists = partners.map((each) => each.get(member) ?? []);
    return {
      member,
      filled: lists.map(({ length }) => length),
      meanRanks: lists.map((list) => list.reduce((sum, partner) => sum + side.rank(member, partner), 0) / list.length),
      kept: [...multiplicities(lists).values()].filter((count) => count === lists.length).length,
    };
  });
  const range = (values: number[]): number => Math.max(...values) - Math.min(...values);
  const empty = ({ member, filled }: MemberRow): number => side.seats(member) - filled[0];
  return rows.sort((a, b) =>
    range(b.filled) - range(a.filled) || range(b.meanRanks) - range(a.meanRanks) || empty(b) - empty(a)
  );
}

/** Two panels with the same rows. The matchings' dots are staggered, so that equal ones all show. */
function drawMembers(frame: Frame, side: MarketSide, rows: MemberRow[], matchings: Shown<Pair>[]): Panel[] {
  const width = frame.width(2);
  const names = namesWithin(rows.map(({ member }) => side.label(member)), 0.4 * width);
  const seats = rows.map(({ member, filled }) => Math.max(...filled, side.seats(member)));
  const dots = (field: "filled" | "meanRanks"): Plot.Markish =>
    matchings.map(({ name, color }, i) => {
      const dy = 12 * ((i + 0.5) / matchings.length - 0.5);
      const title = (row: MemberRow): string => `${name}: ${row.member}, ${numeral(row[field][i])}`;
      return Plot.dot(rows, { x: (row) => row[field][i], y: (_, y) => y, dy, r: 3, fill: color, title });
    });
  const bar = { x1: 0, y: (_: unknown, y: number) => y, strokeWidth: 14 };
  const layout = { width, height: frame.height(21 * rows.length + 30), marginTop: 24 };
  const axis = (least: number, values: number[]): Plot.ScaleOptions => {
    const greatest = Math.ceil(Math.max(least + 1, ...values.filter(Number.isFinite)));
    return { ...wholeAxis("", least, greatest, width / 70), inset: 6, grid: true };
  };
  const filling = rowChart(names, {
    ...layout,
    x: axis(0, seats),
    marks: [
      Plot.ruleY(seats, { ...bar, x2: (count) => count, stroke: tint(FAINT, 0.7) }),
      Plot.ruleY(rows, { ...bar, x2: "kept", stroke: tint(GREY, 0.75) }),
      dots("filled"),
    ],
  });
  const ranks = rowChart(names, {
    ...layout,
    x: axis(1, rows.flatMap((row) => row.meanRanks)),
    marks: [dots("meanRanks")],
  });
  return [
    { ...filling, heading: { name: `Seats filled (${side.description})` } },
    { ...ranks, heading: { name: "The mean rank that each gives its partners" } },
  ];
}

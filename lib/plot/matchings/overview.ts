/** Matchings as a committee weighs them: how many people move, which choices they get, and how the other side fares. */
import * as Plot from "@observablehq/plot";
import { distance } from "../../diverse/compare.ts";
import type { Pair } from "../../problems/matchings/market.ts";
import { axisOver, rowChart } from "../drawing/axes.ts";
import { ACCENT, FAINT, GREY, INK, PAPER, tint } from "../drawing/colors.ts";
import type { Frame, View } from "../drawing/figure.ts";
import { pairMatrix } from "../drawing/heat_map.ts";
import { swatch } from "../drawing/legend.ts";
import { namesWithin } from "../drawing/names.ts";
import type { Panel } from "../drawing/panel.ts";
import { keysOf, type Shown } from "../drawing/solutions.ts";
import { numeral, widest } from "../drawing/text.ts";
import type { MarketSide, Outcome } from "./market.ts";
import { ranksView, ROW_HEIGHT, rowBands, rowDots } from "./ranks_view.ts";

const MOST_ROWS = 25;
const RANK_COLORS = [0.95, 0.6, 0.35, 0.15].map((strength) => tint(ACCENT, strength));
const RANK_NAMES = ["first choice", "second", "third", "lower"];

export function overview(frame: Frame, side: MarketSide, other: MarketSide, matchings: Shown<Pair>[]): View {
  const outcomes = side.outcomes(matchings);
  const movers = (i: number, j: number): number =>
    outcomes.filter(({ partners }) => distance(partners[i], partners[j]) > 0).length;
  const matrix = { ...pairMatrix(frame, matchings, movers), heading: { name: "How many move between any two" } };
  const people = ranksView(frame, side, matchings, true);
  return {
    keys: [
      ...keysOf(matchings),
      ...RANK_NAMES.map((name, i) => swatch(name, RANK_COLORS[i])),
      swatch("no place", PAPER),
    ],
    panels: [...matchings.length > 1 ? [matrix] : [], drawChoices(frame, side, matchings)],
    below: [drawOtherSide(frame, other, matchings), people.panels].filter(({ length }) => length > 0),
    caption: [
      ...people.caption,
      "A pale bar is the seats of one on the other side, and its dark part is those who stay in all these matchings.",
      other.members.length > MOST_ROWS && `The ${MOST_ROWS} that fare most differently, or are emptiest, are drawn.`,
    ],
  };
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
  const drawn = rowChart(namesWithin(matchings.map(({ name }) => name), frame.width(2) / 4), {
    width: frame.width(2),
    height: frame.height(40 * matchings.length + 8),
    marginTop: 2,
    marginRight: Math.min(widest(texts) + 12, frame.width(2) / 2),
    x: { axis: null },
    marks: [
      Plot.barX(parts, { x: "x", y: "y", fill: "fill", stroke: INK, strokeWidth: 0.5, title: "title" }),
      Plot.text(texts, { y: (_, y) => y, frameAnchor: "right", textAnchor: "start", dx: 8 }),
    ],
  });
  return { ...drawn, heading: { name: "The choices that are met" } };
}

/** Two panels with the same rows: the seats that are filled, and the mean rank of those who fill them. */
function drawOtherSide(frame: Frame, side: MarketSide, matchings: Shown<Pair>[]): Panel[] {
  const filled = ({ partners }: Outcome): number[] => partners.map(({ length }) => length);
  const swing = (outcome: Outcome): number => Math.max(...filled(outcome)) - Math.min(...filled(outcome));
  const empty = (outcome: Outcome): number => side.seats(outcome.member) - filled(outcome)[0];
  const rows = side.outcomes(matchings)
    .sort((a, b) => swing(b) - swing(a) || b.rankRange - a.rankRange || empty(b) - empty(a))
    .slice(0, MOST_ROWS);
  const width = frame.width(2);
  const names = namesWithin(rows.map(({ member }) => side.label(member)), 0.4 * width);
  const seats = rows.map(({ member }) => side.seats(member));
  const bars = (lengths: number[], stroke: string): Plot.Markish =>
    Plot.ruleY(lengths, { x1: 0, x2: (x) => x, y: (_, y) => y, stroke, strokeWidth: 14 });

  function draw(name: string, numbersOf: (outcome: Outcome) => number[], reach: number[], under: Plot.Markish): Panel {
    const dots = rows.flatMap((outcome, row) =>
      numbersOf(outcome).map((x, matching) => ({ row, x, matching, title: `${outcome.member}, ${numeral(x)}` }))
    ).filter(({ x }) => x >= 0);
    const x = {
      ...axisOver("", [0, 1, ...reach, ...dots.map(({ x }) => Math.ceil(x))], width / 70),
      inset: 6,
      grid: true,
    };
    const size = { width, height: frame.height(ROW_HEIGHT * rows.length + 30), marginTop: 24 };
    return { ...rowChart(names, { ...size, x, marks: [under, rowDots(dots, matchings)] }), heading: { name } };
  }

  const under = [bars(seats, tint(FAINT, 0.7)), bars(rows.map(({ kept }) => kept), tint(GREY, 0.75))];
  return [
    draw("The other side: seats filled", filled, seats, under),
    draw("The mean rank that each gives its partners", ({ meanRanks }) => meanRanks, [], rowBands(rows)),
  ];
}

/** Matchings as places in people's lists: who is affected by the choice among them, and by how much. */
import * as Plot from "@observablehq/plot";
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import type { Pair } from "../../problems/matchings/market.ts";
import { rowChart, wholeAxis } from "../drawing/axes.ts";
import { FAINT, INK, PAPER } from "../drawing/colors.ts";
import type { Frame, View } from "../drawing/figure.ts";
import { namesWithin, shortLabel } from "../drawing/names.ts";
import type { Panel } from "../drawing/panel.ts";
import { keysOf, type Shown } from "../drawing/solutions.ts";
import { numeral, widest } from "../drawing/text.ts";
import type { MarketSide } from "./market.ts";

/** A member's partner in one matching. */
interface Placement {
  member: string;
  partner: string;
  rank: number;
  matching: Shown<unknown>;
}

/** A member, with the partners that vary between the matchings, or if none does, with them all. */
interface RankRow {
  member: string;
  placements: Placement[];
  varies: boolean;
  /** Whether there are other partners, which are the same in every matching. */
  hasOthers: boolean;
  /** The matchings that give this member no partner. */
  leftOutBy: Shown<unknown>[];
  best: number;
  worst: number;
}

const USUAL_ROWS = 40;

/** Those who may get no place may take more rows than that, and leave the others a few. */
const MOST_ROWS_AT_RISK = 150;
const LEAST_OTHER_ROWS = 10;

/** The pixels from one dot to the next, where there is room, and where there is least. */
const DOT_PITCH = 9;
const LEAST_DOT_PITCH = 3;

/** With `onlyAtStake`, it leaves out those whose partner changes only among equal choices. */
export function ranksView(frame: Frame, side: MarketSide, matchings: Shown<Pair>[], onlyAtStake = false): View {
  const everyone = rowsOf(side, matchings);
  const affected = everyone.filter(({ varies }) => varies).sort((a, b) => (b.worst - b.best) - (a.worst - a.best));
  const atRisk = affected.filter(({ leftOutBy }) => leftOutBy.length > 0);
  const placedInAll = affected.filter(({ leftOutBy }) => leftOutBy.length === 0);
  const level = placedInAll.filter(({ best, worst }) => best === worst).length;
  let others = affected.length > 0 ? placedInAll : everyone;
  if (onlyAtStake) others = placedInAll.slice(0, placedInAll.length - level);
  const shownOthers = others.slice(0, Math.max(LEAST_OTHER_ROWS, USUAL_ROWS - atRisk.length));
  const rows = [...atRisk.slice(0, MOST_ROWS_AT_RISK), ...shownOthers];
  const unplaced = side.members.length - everyone.length;

  const [one] = side.noun;
  const whole = `${counted(side.members.length, ...side.noun)}${one === "person" ? ` on the ${side.name}` : ""}`;
  const which = affected.length > 0 ? `the ${shownOthers.length} whose ranks vary most` : `the first ${USUAL_ROWS}`;
  const heading = onlyAtStake ? { name: "Whose rank or place is at stake" } : undefined;
  return {
    keys: keysOf(matchings),
    panels: onlyAtStake && rows.length === 0 ? [] : [{ ...drawRows(frame, side, rows), heading }],
    caption: [
      !onlyAtStake && `A row is a ${one}, and a dot is that ${one}'s partner in one matching.`,
      `The partner varies for ${numeral(affected.length)} of the ${whole}.`,
      rows.some(({ hasOthers }) => hasOthers) && "Partners that are the same in all these matchings are not drawn.",
      rows.some(sharesRank) && "A dot stands at a rank, which several partners may share.",
      atRisk.length > 0 &&
      `For ${numeral(atRisk.length)}, at the top, a ring marks a matching that gives them no partner.`,
      atRisk.length > MOST_ROWS_AT_RISK && `Only the first ${MOST_ROWS_AT_RISK} of those are drawn.`,
      shownOthers.length < others.length && `${atRisk.length > 0 ? "Below them are" : "These are"} ${which}.`,
      level > 0 && `For ${numeral(level)}, it varies only among equal choices.`,
      unplaced > 0 && matchings.length > 0 && `None of these matchings places ${numeral(unplaced)} others.`,
    ],
  };
}

function sharesRank({ placements }: RankRow): boolean {
  return placements.some((a) => placements.some((b) => a.rank === b.rank && a.partner !== b.partner));
}

function rowsOf(side: MarketSide, matchings: Shown<Pair>[]): RankRow[] {
  const all = matchings.flatMap((matching) =>
    matching.elements.map((pair): Placement => {
      const [member, partner] = side.ends(pair);
      return { member: String(member), partner: String(partner), rank: side.rank(member, partner), matching };
    })
  );
  return grouped(all, ({ member }) => member).map((own) => {
    const varying = grouped(own, ({ partner }) => partner).filter(({ length }) => length < matchings.length).flat();
    const varies = varying.length > 0;
    const placements = varies ? own.filter((placement) => varying.includes(placement)) : own;
    const hasOthers = placements.length < own.length;
    const ranks = placements.map(({ rank }) => rank).sort((a, b) => a - b);
    const leftOutBy = matchings.filter((each) => !own.some(({ matching }) => matching === each));
    return { member: own[0].member, placements, varies, hasOthers, leftOutBy, best: ranks[0], worst: ranks.at(-1)! };
  });
}

function drawRows(frame: Frame, side: MarketSide, rows: RankRow[]): Panel {
  const width = frame.width();
  const names = namesWithin(rows.map(({ member }) => side.label(member)), 0.45 * width);
  const marginLeft = widest(names) + 18;
  const last = Math.max(2, ...rows.map(({ worst }) => worst));
  // The column of rings stands past the last rank. It needs room of its own where ranks are narrow.
  const ringColumn = rows.some(({ leftOutBy }) => leftOutBy.length > 0) ? Math.max(1, last / 4) : 0;
  const noPlace = last + 0.5 + ringColumn / 2;
  const pixelsARank = (width - marginLeft) / (last + ringColumn);

  /** Dots in one column stand side by side, as closely as they must to stay within it. */
  const sideBySide = <T>(items: T[], x: number, y: number, span = 1): (T & { x: number; y: number })[] => {
    const pitch = Math.min(DOT_PITCH, Math.max(0.8 * span * pixelsARank / items.length, LEAST_DOT_PITCH));
    return items.map((item, i) => ({ ...item, y, x: x + pitch / pixelsARank * (i - (items.length - 1) / 2) }));
  };
  const dots = rows.flatMap(({ placements }, y) =>
    grouped(placements, ({ rank }) => rank).flatMap((same) => {
      const oneEach = grouped(same, ({ matching }) => matching).map((own) => {
        return { ...own[0], partner: own.map(({ partner }) => partner).join(", ") };
      });
      return sideBySide(oneEach, same[0].rank, y);
    })
  );
  const rings = rows.flatMap(({ member, leftOutBy }, y) =>
    sideBySide(leftOutBy.map((matching) => ({ member, matching })), noPlace, y, ringColumn)
  );
  return rowChart(names, {
    width,
    height: frame.height(19 * rows.length + 50),
    x: {
      ...wholeAxis("rank of the partner (1 is a first choice)", 1, last),
      domain: [0.5, last + 0.5 + ringColumn],
      inset: 10,
      grid: true,
    },
    y: { grid: true },
    marks: [
      Plot.text(rings.slice(0, 1), { x: noPlace, text: () => "no place", frameAnchor: "top", dy: -18, fill: INK }),
      Plot.ruleY(rows, { y: (_, y) => y, x1: "best", x2: "worst", stroke: FAINT, strokeWidth: 4 }),
      Plot.dot(dots, {
        x: "x",
        y: "y",
        r: 4.5,
        fill: ({ matching }) => matching.color,
        stroke: PAPER,
        strokeWidth: 0.7,
        title: ({ matching, member, partner, rank }) =>
          `${matching.name}: ${shortLabel(member, 60)} – ${shortLabel(partner, 60)}, rank ${rank}`,
      }),
      Plot.dot(rings, {
        x: "x",
        y: "y",
        r: 3.4,
        fill: PAPER,
        stroke: ({ matching }) => matching.color,
        strokeWidth: 1.8,
        title: ({ matching, member }) => `${matching.name}: ${shortLabel(member, 60)} has no place`,
      }),
    ],
  });
}

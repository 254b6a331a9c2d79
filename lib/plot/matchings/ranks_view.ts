/** Matchings as places in people's lists: who is affected by the choice among them, and by how much. */
import * as Plot from "@observablehq/plot";
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import type { Pair } from "../../problems/matchings/market.ts";
import { axisOver, rowChart } from "../drawing/axes.ts";
import { FAINT, PAPER, tint } from "../drawing/colors.ts";
import type { Frame, View } from "../drawing/figure.ts";
import { namesWithin, shortLabel } from "../drawing/names.ts";
import { keysOf, type Shown } from "../drawing/solutions.ts";
import { numeral } from "../drawing/text.ts";
import type { MarketSide } from "./market.ts";

/** A number of one row, in the matching at that place among those that are drawn. */
type RowDot = { row: number; x: number; matching: number; title: string };

/** Those who may get no place come first, and get further rows. */
const USUAL_ROWS = 40;
const MOST_ROWS = 150;
export const ROW_HEIGHT = 21;

/** Dots in the matchings' colours. They are staggered within a row, so that equal ones all show. */
export function rowDots(dots: RowDot[], matchings: Shown<Pair>[], isHollow = false): Plot.Markish {
  return matchings.map(({ name, color }, i) =>
    Plot.dot(dots.filter(({ matching }) => matching === i), {
      x: "x",
      y: "row",
      dy: 13 * ((i + 0.5) / matchings.length - 0.5),
      r: 3.5,
      fill: isHollow ? PAPER : color,
      stroke: color,
      title: ({ title }) => `${name}: ${title}`,
    })
  );
}

/** A pale band under each row, which keeps its dots together. */
export function rowBands(rows: unknown[]): Plot.Markish {
  return Plot.ruleY(rows.keys(), { stroke: tint(FAINT, 0.4), strokeWidth: ROW_HEIGHT - 3 });
}

/** With `onlyAtStake`, it leaves out those whose partner changes only among equal choices. */
export function ranksView(frame: Frame, side: MarketSide, matchings: Shown<Pair>[], onlyAtStake = false): View {
  const everyone = side.outcomes(matchings).filter(({ partners }) => partners.flat().length > 0);
  const affected = everyone.filter(({ varies }) => varies);
  const atRisk = affected.filter(({ partners }) => partners.some(({ length }) => length === 0));
  const others = affected.filter((outcome) => !atRisk.includes(outcome)).sort((a, b) => b.rankRange - a.rankRange);
  const moved = others.filter(({ rankRange }) => rankRange > 0);
  let candidates = affected.length > 0 ? [...atRisk, ...others] : everyone;
  if (onlyAtStake) candidates = [...atRisk, ...moved];
  const rows = candidates.slice(0, Math.min(MOST_ROWS, atRisk.length + USUAL_ROWS));

  const dots = rows.flatMap(({ member, partners }, row) =>
    partners.flatMap((own, matching) =>
      grouped(own, (partner) => side.rank(member, partner)).map((tied): RowDot => {
        const x = side.rank(member, tied[0]);
        return { row, x, matching, title: `${shortLabel(`${member} – ${tied.join(", ")}`, 120)}, rank ${x}` };
      })
    )
  );
  const last = dots.reduce((worst, { x }) => Math.max(worst, x), 2);
  const noPlace = last + Math.ceil(last / 6);
  const rings = rows.flatMap(({ member, partners }, row) =>
    partners.flatMap((own, matching) =>
      own.length > 0 ? [] : { row, x: noPlace, matching, title: `${member} has no place` }
    )
  );
  const axis = axisOver("rank of the partner (1 is a first choice)", [1, rings[0]?.x ?? last]);
  const drawn = rowChart(namesWithin(rows.map(({ member }) => side.label(member)), 0.45 * frame.width()), {
    width: frame.width(),
    height: frame.height(ROW_HEIGHT * rows.length + 50),
    x: { ...axis, tickFormat: (x) => x <= last ? numeral(x) : "", inset: 24 },
    marks: [rowBands(rows), rowDots(dots, matchings), rowDots(rings, matchings, true)],
  });
  const heading = onlyAtStake ? { name: "Whose rank or place is at stake" } : undefined;
  return {
    keys: keysOf(matchings),
    panels: onlyAtStake && rows.length === 0 ? [] : [{ ...drawn, heading }],
    caption: [
      `The partner varies for ${numeral(affected.length)} of the ${counted(side.members.length, ...side.noun)}.`,
      moved.length < others.length &&
      `For ${numeral(others.length - moved.length)}, it varies only among equal choices.`,
      atRisk.length > 0 && `For ${numeral(atRisk.length)}, a ring at the right marks a matching that gives no partner.`,
      rows.length < candidates.length && `The ${rows.length} with most at stake are drawn.`,
    ],
  };
}

/** Matchings as places in people's lists: who is affected by the choice among them, and by how much. */
import * as Plot from "@observablehq/plot";
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import type { Pair } from "../../problems/matchings/stable_matchings.ts";
import { rowAxis, wholeAxis } from "../drawing/axes.ts";
import { FAINT, PAPER } from "../drawing/colors.ts";
import type { Content, Frame } from "../drawing/figure.ts";
import { type Panel, panel } from "../drawing/panel.ts";
import { keysOf, shortLabel, type Shown } from "../drawing/solutions.ts";
import { numeral, widest } from "../drawing/type.ts";
import type { Side } from "./market.ts";

/** A person's partner in one matching. */
interface Seat {
  person: string;
  partner: string;
  rank: number;
  matching: Shown<unknown>;
}

/** A person, with every partner in every matching. */
interface Row {
  name: string;
  seats: Seat[];
  best: number;
  worst: number;
}

const MOST_ROWS = 40;

export function ranksView(frame: Frame, side: Side, matchings: Shown<Pair>[]): Omit<Content, "title"> {
  const seats = matchings.flatMap((matching) =>
    matching.elements.map((pair) => side.ends(pair)).map(([person, partner]): Seat => (
      { person: String(person), partner: String(partner), rank: side.rank(person, partner), matching }
    ))
  );
  const everyone = grouped(seats, ({ person }) => person).map(toRow);
  const varies = ({ seats }: Row) =>
    grouped(seats, ({ partner }) => partner).some(({ length }) => length < matchings.length);
  const affected = everyone.filter(varies).sort((a, b) => (b.worst - b.best) - (a.worst - a.best));
  const rows = (affected.length > 0 ? affected : everyone).slice(0, MOST_ROWS);
  const isEverAlone = ({ seats }: Row) => grouped(seats, ({ matching }) => matching).length < matchings.length;
  return {
    keys: keysOf(matchings),
    panels: [drawRows(frame, rows)],
    caption: [
      "A row is a person, and a dot is that person's partner in one matching.",
      rows.some(isEverAlone) && "Where a colour is missing, that matching gives the person no partner.",
      `The partner varies for ${numeral(affected.length)} of the ${counted(side.people.length, "person", "people")} ` +
      `on the ${side.name}.`,
      affected.length > MOST_ROWS && `These are the ${MOST_ROWS} whose ranks vary most.`,
      affected.length === 0 && everyone.length > MOST_ROWS && `These are the first ${MOST_ROWS}.`,
    ],
  };
}

function toRow(seats: Seat[]): Row {
  const ranks = seats.map(({ rank }) => rank).sort((a, b) => a - b);
  return { name: shortLabel(seats[0].person), seats, best: ranks[0], worst: ranks.at(-1)! };
}

function drawRows(frame: Frame, rows: Row[]): Panel {
  const last = Math.max(2, ...rows.map(({ worst }) => worst)), marginLeft = widest(rows.map(({ name }) => name)) + 14;
  const width = frame.width(), pixelsARank = (width - marginLeft) / last;
  // Dots on one rank stand side by side, as closely as they must to stay within it.
  const dots = rows.flatMap(({ seats }, y) =>
    grouped(seats, ({ rank }) => rank).flatMap((all) => {
      const same = grouped(all, ({ matching }) => matching).map(([seat]) => seat);
      const step = Math.min(9 / pixelsARank, Math.max(0.8 / same.length, 3 / pixelsARank));
      return same.map((seat, i) => ({ ...seat, y, x: seat.rank + step * (i - (same.length - 1) / 2) }));
    })
  );
  return panel({
    width,
    height: frame.height(19 * rows.length + 50),
    marginLeft,
    marginTop: 40,
    marginBottom: 6,
    x: {
      ...wholeAxis("rank of the partner (1 is a first choice)", 1, last),
      domain: [0.5, last + 0.5],
      axis: "top",
      inset: 10,
      grid: true,
    },
    y: rowAxis(rows.map(({ name }) => name)),
    marks: [
      Plot.ruleY(rows, { y: (_, y) => y, x1: "best", x2: "worst", stroke: FAINT, strokeWidth: 4 }),
      Plot.dot(dots, {
        x: "x",
        y: "y",
        r: 4.5,
        fill: ({ matching }) => matching.color,
        stroke: PAPER,
        strokeWidth: 0.7,
        title: ({ matching, person, partner, rank }) =>
          `${matching.name}: ${shortLabel(person)} – ${shortLabel(partner)}, rank ${rank}`,
      }),
    ],
  });
}

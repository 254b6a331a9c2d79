/** The margins of a market: each person's possible partners, with what each would cost. */
import type { MarginsResult } from "../../alternatives/margins.ts";
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import { type Pair, pairKey } from "../../problems/matchings/market.ts";
import { MARGIN_COLORS, marginColor, PAPER } from "../drawing/colors.ts";
import { type Frame, inRows, type View } from "../drawing/figure.ts";
import { heatTable } from "../drawing/heat_map.ts";
import { swatch } from "../drawing/legend.ts";
import { namesWithin } from "../drawing/names.ts";
import type { Heading, Panel } from "../drawing/panel.ts";
import { lossText } from "../drawing/solutions.ts";
import { widest } from "../drawing/text.ts";
import type { MarketSide } from "./market.ts";

const MOST_PEOPLE = 40;
const MOST_SETTLED = 60;

/** A row of partners for each person who has a choice, and then the settled pairs. A long row goes on in the next. */
export function marketView(frame: Frame, side: MarketSide, result: MarginsResult<Pair>): View {
  const { best, slack, firm, open, undecided, optimum } = result;
  const inBest = new Set(optimum.map(pairKey));
  const choice = (pair: Pair, fill: string, cost: string): Choice => {
    const [row, name] = side.ends(pair).map(String);
    return inBest.has(pairKey(pair)) ? { row, name, fill: PAPER, cost: "" } : { row, name, fill, cost };
  };
  const everyone = grouped([
    ...open.map(({ element, margin }) => choice(element, marginColor(margin, slack), ` +${lossText(margin, best)}`)),
    ...undecided.map((pair) => choice(pair, MARGIN_COLORS.undecided, " ?")),
  ], ({ row }) => row);
  const choices = everyone.slice(0, MOST_PEOPLE).flatMap((own) =>
    own.sort((a, b) => Number(!b.cost) - Number(!a.cost))
  );
  const settled = firm.slice(0, MOST_SETTLED)
    .map((pair): Choice => ({ row: "", name: side.ends(pair).join(" – "), fill: MARGIN_COLORS.firm, cost: "" }));
  return {
    keys: [swatch("partner in the best matching", PAPER)],
    panels: [
      drawChoices(frame, choices, { name: "Who has a choice", note: counted(everyone.length, ...side.noun) }),
      drawChoices(frame, settled, { name: "Settled", note: counted(firm.length, "pair") }),
    ],
    columns: 1,
    caption: [
      "A partner who is not listed is in no matching within the budget.",
      everyone.length > MOST_PEOPLE && `The ${MOST_PEOPLE} with the smallest margins are drawn.`,
      firm.length > MOST_SETTLED && `The first ${MOST_SETTLED} settled pairs are drawn.`,
    ],
  };
}

type Choice = { row: string; name: string; fill: string; cost: string };

function drawChoices(frame: Frame, choices: Choice[], heading: Heading): Panel {
  const names = namesWithin(choices.map(({ name }) => name), frame.width() / 3);
  const texts = choices.map((choice, i) => ({ ...choice, text: names[i] + choice.cost }));
  const columns = Math.max(1, Math.floor(0.7 * frame.width() / (widest(texts.map(({ text }) => text)) + 24)));
  const rows = grouped(texts, ({ row }) => row).flatMap((own) => inRows(own, columns));
  const cells = rows.flatMap((own, y) => own.map((cell, x) => ({ ...cell, x, y })));
  const owners = namesWithin(rows.map(([{ row }]) => row), frame.width() / 4);
  return { ...heatTable(owners, cells, { height: frame.height(24 * rows.length + 8) }), heading };
}

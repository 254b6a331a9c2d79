/** The margins of a market: each person's possible partners, with what each would cost. */
import type { MarginsResult } from "../../alternatives/margins.ts";
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import { type Pair, pairKey } from "../../problems/matchings/market.ts";
import { MARGIN_COLORS, marginColor } from "../drawing/colors.ts";
import { diagram, type Node, PLAIN_NODE, sizeFor, textMarks } from "../drawing/diagram.ts";
import type { Frame, View } from "../drawing/figure.ts";
import type { Point } from "../drawing/geometry.ts";
import type { Paint } from "../drawing/legend.ts";
import { namesWithin } from "../drawing/names.ts";
import type { Panel } from "../drawing/panel.ts";
import { lossText } from "../drawing/solutions.ts";
import { widest } from "../drawing/text.ts";
import type { MarketSide } from "./market.ts";

const MOST_PEOPLE = 40;
const MOST_SETTLED = 60;
const CHIP = { height: 21, row: 26, gap: 6 };

/** A row of partners for each person who has a choice, and then the settled pairs. */
export function marketView(frame: Frame, side: MarketSide, result: MarginsResult<Pair>): View {
  const { best, slack, firm, open, undecided, optimum } = result;
  const inBest = new Set(optimum.map(pairKey));
  const chip = (pair: Pair, fill: string, cost: string) => {
    const [member, partner] = side.ends(pair).map(String);
    const isBest = inBest.has(pairKey(pair));
    return { member, partner, isBest, ...isBest ? { ...PLAIN_NODE, cost: "" } : { fill, cost } };
  };
  const chips = [
    ...open.map(({ element, margin }) => chip(element, marginColor(margin, slack), ` +${lossText(margin, best)}`)),
    ...undecided.map((pair) => chip(pair, MARGIN_COLORS.undecided, " ?")),
  ];
  const everyone = grouped(chips, ({ member }) => member);
  const rows = everyone.slice(0, MOST_PEOPLE).map((row) => row.sort((a, b) => Number(b.isBest) - Number(a.isBest)));
  const room = frame.width() / 4;
  const owners = namesWithin(rows.map(([{ member }]) => member), room);
  const partners = namesWithin(rows.flat().map(({ partner }) => partner), room);
  const choices = rows.map((row, i) => ({
    owner: `${owners[i]}:`,
    chips: row.map(({ member, cost, ...paint }) => {
      const label = partners.shift() + cost;
      return { ...paint, label, title: `${member} – ${label}` };
    }),
  }));
  const settled = namesWithin(firm.slice(0, MOST_SETTLED).map((pair) => side.ends(pair).join(" – ")), 2 * room)
    .map((label) => ({ label, title: label, fill: MARGIN_COLORS.firm }));
  const panels = [
    {
      ...drawChips(frame, choices),
      heading: { name: "Who has a choice", note: counted(everyone.length, ...side.noun) },
    },
    {
      ...drawChips(frame, [{ owner: "", chips: settled }]),
      heading: { name: "Settled", note: counted(firm.length, "pair") },
    },
  ];
  return {
    keys: [{ label: "partner in the best matching", box: PLAIN_NODE }],
    panels,
    columns: 1,
    caption: [
      "A partner who is not listed is in no matching within the budget.",
      everyone.length > MOST_PEOPLE && `The ${MOST_PEOPLE} with the smallest margins are drawn.`,
      firm.length > MOST_SETTLED && `The first ${MOST_SETTLED} settled pairs are drawn.`,
    ],
  };
}

/** Each owner's chips, set like words. */
function drawChips(frame: Frame, rows: { owner: string; chips: (Paint & { label: string })[] }[]): Panel {
  const indent = widest(rows.map(({ owner }) => owner)) + CHIP.gap;
  const nodes: Node[] = [];
  const owners: { text: string; at: Point }[] = [];
  let y = CHIP.row / 2;
  for (const { owner, chips } of rows) {
    owners.push({ text: owner, at: [0, y] });
    let x = indent;
    for (const chip of chips) {
      const size = sizeFor(` ${chip.label} `, CHIP.height);
      if (x > indent && x + size.width > frame.width()) [x, y] = [indent, y + CHIP.row];
      nodes.push({ ...chip, ...size, at: [x + size.width / 2, y] });
      x += size.width + CHIP.gap;
    }
    y += CHIP.row;
  }
  const over = [textMarks(owners, { text: "text", textAnchor: "start" })];
  return diagram({ width: frame.width(), height: y - CHIP.row / 2, nodes, links: [], over });
}

import * as Plot from "@observablehq/plot";
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import { listOf } from "../../graph/digraph.ts";
import type { AnyMarket } from "../../problems/matchings/market.ts";
import { rankAt } from "../../problems/matchings/preferences.ts";
import type { Rotation } from "../../problems/matchings/stable_matchings.ts";
import { ACCENT, PAPER, tint } from "../drawing/colors.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import { type HeatCell, heatTable } from "../drawing/heat_map.ts";
import { swatch } from "../drawing/legend.ts";
import { namesWithin } from "../drawing/names.ts";
import { type MarketSide, sidesOf } from "./market.ts";

const STABLE = tint(ACCENT, 0.3);
const MOST_PEOPLE = 30;
const MOST_PLACES = 20;
const ADVICE = 'plotMatchings sums up any market, with view: "ranks"';

/** The pixels that a name has, however long the lists are. */
const LEAST_ROOM = 90;

/**
 * Draws the left side's lists, with an arrow for each move that a rotation makes. It takes the space of
 * `stableMatchings(market)`, or its `rotations`. Only people who move are drawn; it refuses over 30 of them,
 * or a move past place 20. Takes time linear in the size of the market.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { stableMatchings } from "@kdiverse/core";
 * import { plotRotations } from "@kdiverse/core/plot";
 *
 * const market = { left: { a: ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } };
 * assert.equal(plotRotations(market, stableMatchings(market).rotations).title, "1 rotation, moving 2 people");
 * ```
 */
export function plotRotations(
  market: AnyMarket | { market: AnyMarket },
  space: readonly Rotation[] | { rotations: readonly Rotation[] },
  options: FigureOptions = {},
): Figure {
  const frame = new Frame("plotRotations(market, stableMatchings(market))", options);
  const [side] = sidesOf(frame, market);
  const rotations: Rotation[] = Object(space).rotations ?? space;
  if (!Array.isArray(rotations)) throw frame.misuse("the rotations", "a space of matchings, or its `rotations`");
  const people = new Set(rotations.flatMap(({ moves }) => moves.map(({ left }) => String(left))));
  frame.limit(people.size, MOST_PEOPLE, "people who move", ADVICE);
  const movers = side.members.filter((id) => people.has(id));
  const steps = rotations.flatMap(({ name, moves }) =>
    moves.map(({ left, from, to }) => {
      const [x1, x2] = [from, to].map((partner) => side.rank(left, partner) - 1);
      return { name, x1, x2, y: movers.indexOf(String(left)), title: `${name} moves ${left}` };
    })
  );
  const places = Math.max(1, ...steps.map(({ x2 }) => x2 + 1));
  frame.limit(places, MOST_PLACES, "places in a list", ADVICE);
  const choices = movers.flatMap((id, y) => listOfLeft(side, id).slice(0, places).map((text, x) => ({ x, y, text })));
  const texts = namesWithin(choices.map(({ text }) => text), Math.max(LEAST_ROOM, 0.6 * frame.width() / places));
  const cells = choices.map(({ x, y }, i): HeatCell => {
    const isStable = steps.some((step) => step.y === y && [step.x1, step.x2].includes(x));
    return { x, y, text: texts[i], fill: isStable ? STABLE : PAPER };
  });
  const over = [
    Plot.arrow(steps, { x1: "x1", x2: "x2", y: "y", dy: -18, inset: 3, stroke: ACCENT, title: "title" }),
    Plot.text(steps, { x: ({ x1, x2 }) => (x1 + x2) / 2, y: "y", dy: -28, text: "name", fill: ACCENT }),
  ];
  const height = frame.height(54 * movers.length + 34);
  return frame.figure({
    title: `${counted(rotations.length, "rotation")}, moving ${counted(movers.length, "person", "people")}`,
    keys: [swatch("a partner in some stable matching", STABLE), swatch("never a stable partner", PAPER)],
    panels: [heatTable(namesWithin(movers, frame.width() / 4), cells, { height, padding: 0.58, over })],
    caption: [
      "A row is the list of one person on the left, best first.",
      "An arrow is a move. A rotation makes all the moves that bear its name at once.",
      movers.length < side.members.length && "Those who never move are left out.",
    ],
  });
}

/** A name for each place in a list. */
function listOfLeft({ roster }: MarketSide, member: string): string[] {
  const { left } = roster.pairs.market;
  const v = left.ids.find(member);
  const entries = Array.from(listOf(left, v), (other, i) => ({ other, rank: rankAt(left, v, left.first[v] + i) }));
  return grouped(entries, ({ rank }) => rank).map((tie) => tie.map(({ other }) => roster.right[other]).join(", "));
}

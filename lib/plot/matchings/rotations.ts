import { counted } from "../../base/text.ts";
import type { AnyMarket } from "../../problems/matchings/market.ts";
import type { Rotation } from "../../problems/matchings/stable_matchings.ts";
import { ACCENT, FAINT, PAPER, tint } from "../drawing/colors.ts";
import { diagram, type Link, type Node, sizeFor, textMarks } from "../drawing/diagram.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import { bezier, type Point } from "../drawing/geometry.ts";
import type { Paint, Pen } from "../drawing/legend.ts";
import { namesWithin } from "../drawing/names.ts";
import { widest } from "../drawing/text.ts";
import { sidesOf } from "./market.ts";

const STABLE: Paint = { fill: tint(ACCENT, 0.2), stroke: ACCENT };
const OTHER: Paint = { fill: PAPER, stroke: FAINT };
const MOVE: Pen = { color: ACCENT, width: 1.3 };
const MOST_PEOPLE = 30;
const MOST_PLACES = 20;
const ROW = 50;
const ADVICE = 'plotMatchings sums up any market, with view: "ranks"';

/** The pixels around a choice's name, and those that the name has however long the lists are. */
const PADDING = 34;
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
    moves.map(({ left, from, to }) => (
      { name, row: movers.indexOf(String(left)), ranks: [side.rank(left, from), side.rank(left, to)] }
    ))
  );
  const places = Math.max(1, ...steps.map(({ ranks }) => ranks[1]));
  frame.limit(places, MOST_PLACES, "places in a list", ADVICE);
  const owners = namesWithin(movers, frame.width() / 4);
  const room = Math.max(LEAST_ROOM, (frame.width() - widest(owners) - 16) / places - PADDING);
  const choices = movers.map((id) => side.choices(id).slice(0, places));
  const labels = namesWithin(choices.flat(), room);
  const indent = widest(owners) + 16;
  const pitch = Math.max(widest(labels) + PADDING, Math.min(110, (frame.width() - indent) / places));
  const height = frame.height(ROW * Math.max(1, movers.length));
  const place = (
    row: number,
    rank: number,
  ): Point => [indent + (rank - 0.5) * pitch, (row + 1) * height / movers.length - 14];
  const nodes = choices.flatMap((list, row) =>
    labels.splice(0, list.length).map((label, i): Node => {
      const isStable = steps.some((step) => step.row === row && step.ranks.includes(i + 1));
      return { ...sizeFor(label, 22), ...isStable ? STABLE : OTHER, label, at: place(row, i + 1) };
    })
  );
  const links = steps.map(({ name, row, ranks }): Link => {
    const [[x1, y], [x2]] = ranks.map((rank) => place(row, rank));
    const path = bezier([[x1 + 6, y - 10], [x1 + 22, y - 27], [x2 - 22, y - 27], [x2 - 6, y - 10]]);
    return { ...MOVE, path, arrow: true, label: name, title: `${name} moves ${owners[row]}` };
  });
  const rowNames = owners.map((owner, row) => ({ text: `${owner}:`, at: [2, place(row, 1)[1]] as const }));
  const over = [textMarks(rowNames, { text: "text", textAnchor: "start", fontWeight: "bold" })];
  return frame.figure({
    title: `${counted(rotations.length, "rotation")}, moving ${counted(movers.length, "person", "people")}`,
    keys: [
      { label: "a partner in some stable matching", dot: STABLE },
      { label: "never a stable partner", dot: OTHER },
      { label: "a move", line: MOVE },
    ],
    panels: [diagram({ width: Math.ceil(indent + places * pitch), height, nodes, links, over })],
    caption: [
      "A row is the list of one person on the left, best first.",
      "A rotation makes all the moves that bear its name at once.",
      movers.length < side.members.length && "Those who never move are left out.",
    ],
  });
}

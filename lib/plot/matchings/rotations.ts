import { checkArray } from "../../base/checks.ts";
import { counted } from "../../base/text.ts";
import type { TiedMarket } from "../../problems/matchings/market.ts";
import type { Rotation } from "../../problems/matchings/stable_matchings.ts";
import { ACCENT, FAINT, PAPER, tint } from "../drawing/colors.ts";
import { diagram, grouped, type Link, type Node, sizeFor, writing } from "../drawing/diagram.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import { bezier, type Point } from "../drawing/geometry.ts";
import type { Paint, Pen } from "../drawing/legend.ts";
import { shortLabel } from "../drawing/solutions.ts";
import { widest } from "../drawing/type.ts";
import { Side } from "./market.ts";

const STABLE: Paint = { fill: tint(ACCENT, 0.2), stroke: ACCENT }, OTHER: Paint = { fill: PAPER, stroke: FAINT };
const MOVE: Pen = { color: ACCENT, width: 1.3 };
const MOST_PEOPLE = 30, MOST_PLACES = 20, ROW = 50, ADVICE = 'plotMatchings sums up any market, with view: "ranks"';

/**
 * Draws the left side's lists, with an arrow for each move that a rotation makes. `rotations` are those of
 * `stableMatchings(market)`. Only people who move are drawn; it refuses over 30 of them, or a move past place 20.
 * Takes time linear in the size of the market.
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
  market: TiedMarket,
  rotations: readonly Rotation[],
  options: FigureOptions = {},
): Figure {
  const frame = new Frame("the rotations", options), side = new Side(frame.failure, market, "left");
  checkArray(frame.failure, "rotations", rotations);
  const moves = rotations.flatMap(({ name, moves }) =>
    moves.map((move) => ({ ...move, name, person: String(move.left) }))
  );
  frame.limit(grouped(moves, ({ person }) => person).length, MOST_PEOPLE, "people who move", ADVICE);
  const steps = moves.map(({ name, person, from, to }) => ({
    name,
    person,
    ranks: [from, to].map((id) => side.rank(person, id)),
  }));
  const movers = side.people.filter((id) => steps.some(({ person }) => person === id));
  const places = Math.max(1, ...steps.map(({ ranks }) => ranks[1]));
  frame.limit(places, MOST_PLACES, "places in a list", ADVICE);

  const names = movers.map((id) => `${shortLabel(id)}:`), lists = movers.map((id) => side.choices(id).slice(0, places));
  const indent = widest(names) + 12,
    pitch = Math.max(widest(lists.flat()) + 34, Math.min(110, (frame.width() - indent) / places));
  const height = frame.height(ROW * Math.max(1, movers.length)), row = height / Math.max(1, movers.length);
  const place = (y: number, rank: number): Point => [indent + (rank - 0.5) * pitch, (y + 1) * row - 14];
  const nodes = lists.flatMap((list, y) =>
    list.map((label, i): Node => {
      const isStable = steps.some(({ person, ranks }) => person === movers[y] && ranks.includes(i + 1));
      return { ...sizeFor(label, 22), ...isStable ? STABLE : OTHER, label, at: place(y, i + 1) };
    })
  );
  const links = steps.map(({ name, person, ranks }): Link => {
    const [[x1, y], [x2]] = ranks.map((rank) => place(movers.indexOf(person), rank));
    const path = bezier([[x1 + 6, y - 10], [x1 + 22, y - 27], [x2 - 22, y - 27], [x2 - 6, y - 10]]);
    return { ...MOVE, path, arrow: true, label: name, title: `${name} moves ${shortLabel(person)}` };
  });
  const over = [
    writing(names.map((text, y) => ({ text, at: [2, place(y, 1)[1]] as Point })), {
      text: "text",
      textAnchor: "start",
      fontWeight: "bold",
    }),
  ];
  return frame.figure({
    title: `${counted(rotations.length, "rotation")}, moving ${counted(movers.length, "person", "people")}`,
    keys: [
      { label: "a partner in some stable matching", dot: STABLE },
      { label: "never a stable partner", dot: OTHER },
      { label: "a move", line: MOVE },
    ],
    panels: [diagram({ width: Math.ceil(indent + places * pitch), height, nodes, links, over })],
    caption: [
      "A row is the list of one person on the left, best first. A rotation makes all the moves that bear its name at once.",
      movers.length < side.people.length && "Those who never move are left out.",
    ],
  });
}

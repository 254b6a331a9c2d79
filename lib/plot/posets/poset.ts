import type { Solutions } from "../../alternatives/solutions.ts";
import { checkArray, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { counted, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { Poset } from "../../poset/poset.ts";
import type { SolutionSpace } from "../../space/space.ts";
import { ACCENT, INK, tint } from "../drawing/colors.ts";
import { diagram, type Node, PLAIN_NODE, sizeFor, textMarks } from "../drawing/diagram.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import type { Box, Point } from "../drawing/geometry.ts";
import type { Edge } from "../drawing/layout.ts";
import type { Paint } from "../drawing/legend.ts";
import { shortNames } from "../drawing/names.ts";
import { textWidth, widest } from "../drawing/text.ts";
import { hasse, MOST_VERTICES, spaceFor } from "./hasse.ts";

/** Options of {@linkcode plotPoset}. */
export interface PosetOptions extends FigureOptions {
  /** The items of an ideal to mark. Default: none. */
  ideal?: readonly Id[];
  /** For a space, whether to list at each item the elements that enter and leave there. Default: false. */
  elements?: boolean;
}

/** A vertex of the diagram. */
interface Card {
  name: string;
  marked: boolean;
  lines: CardLine[];
}

/** An element that enters or leaves. It is `chosen` if it is in the ideal's solution. */
interface CardLine {
  text: string;
  chosen: boolean;
}

const IN_IDEAL: Paint = { fill: tint(ACCENT, 0.2), stroke: ACCENT };
const LINE_HEIGHT = 14;
const LINE_SIZE = 11;
const MOST_LINES_A_SIGN = 8;
const PADDING = 9;
const ADVICE = "plotLevelSets and plotMultiplicities sum up a space of any size";

/**
 * Draws the Hasse diagram of a poset, or of a space's poset with ⊥ and ⊤. Refuses over 200 items, or too many lines.
 * Takes O(nm) time before the layout.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts } from "@kdiverse/core";
 * import { plotPoset } from "@kdiverse/core/plot";
 *
 * const space = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.match(plotPoset(space, { ideal: ["a"], elements: true }).svg, /\+ a → t/);
 * ```
 */
export function plotPoset<E>(subject: Solutions<E>, options: PosetOptions = {}): Figure {
  const frame = new Frame("plotPoset(space, { ideal })", options, ["ideal", "elements"]);
  const { ideal, elements = false } = options;
  const space = subject instanceof Poset ? undefined : spaceFor(frame, subject);
  const poset = space?.poset ?? subject as Poset;
  if (elements && !space) throw wrong(frame.failure, "elements", elements, "false, since only a space has elements");
  if (!space && poset.size === 0) throw new InputError(`${frame.failure}: it has no items`);
  frame.limit(poset.size, MOST_VERTICES, "items", ADVICE);
  if (ideal !== undefined) checkIdeal(frame, poset, ideal);

  const inIdeal = new Set(ideal?.map(String));
  const place = new Map(poset.items.map((item, v) => [item, v]));
  const names = shortNames(poset.items);
  const cards = poset.items.map((item, v): Card => ({
    name: names[v],
    marked: inIdeal.has(String(item)),
    lines: [],
  }));
  const relations = poset.covers().map(([lower, upper]): Edge => [place.get(upper)!, place.get(lower)!]);
  if (space) addEnds(cards, relations, ideal !== undefined);
  if (space && elements) addElements(cards, space, ideal);
  const { boxes, ...layout } = hasse(frame, cards.map(sizeOf), relations, ADVICE);
  const nodes = cards.map(({ name, marked, lines }, v): Node => (
    { ...boxes[v], ...marked ? IN_IDEAL : PLAIN_NODE, title: name, label: lines.length > 0 ? "" : name }
  ));
  return frame.figure({
    title: `A poset of ${counted(poset.size, "item")}${space ? ", with ⊥ and ⊤" : ""}`,
    keys: ideal ? [{ label: space ? "in the ideal, with ⊥" : "in the ideal", dot: IN_IDEAL }] : [],
    panels: [diagram({ ...layout, nodes, over: cards.map((card, v) => cardTexts(card, boxes[v])) })],
    caption: [
      "An ideal that holds an item also holds all that the lines lead down to.",
      elements && "An element enters the solution (+) when its e⁺ joins the ideal, and leaves (−) when its e⁻ does.",
      elements && ideal !== undefined && "Those in bold have entered and not left: they are this ideal's solution.",
    ],
  });
}

function checkIdeal({ failure }: Frame, poset: Poset, ideal: readonly Id[]): void {
  checkArray(failure, "ideal", ideal);
  const given = new Set(ideal.map(String));
  const missing = poset.downSet(ideal).filter((item) => !given.has(String(item)));
  if (missing.length > 0) {
    throw new InputError(`${failure}: an ideal is closed downwards, so it needs ${listed(missing, quote)} too`, {
      option: "ideal",
    });
  }
}

/** Adds ⊥ and then ⊤, after the items. */
function addEnds(cards: Card[], relations: Edge[], marksBottom: boolean): void {
  const bottom = cards.length;
  const top = bottom + 1;
  relations.push([top, bottom], ...cards.flatMap((_, v): Edge[] => [[v, bottom], [top, v]]));
  cards.push({ name: "⊥", marked: marksBottom, lines: [] }, { name: "⊤", marked: false, lines: [] });
}

function addElements<E>(cards: Card[], space: SolutionSpace<E>, ideal?: readonly Id[]): void {
  const solution = new Set(ideal ? space.solutionOf([...ideal]) : []);
  const names = shortNames(space.reductionMap.map(({ element }) => space.describe(element)));
  const nameOf = new Map(space.reductionMap.map(({ element }, i) => [element, names[i]]));
  const ends = [...space.poset.items, undefined, undefined];
  const bottom = cards.length - 2;
  const top = bottom + 1;
  for (const [v, card] of cards.entries()) {
    const entering = v === top ? [] : space.reductionMap.filter(({ enters }) => enters === ends[v]);
    const leaving = v === bottom ? [] : space.reductionMap.filter(({ leaves }) => leaves === ends[v]);
    card.lines = [...linesFor("+", entering), ...linesFor("−", leaving)];
  }

  function linesFor(sign: string, entries: { element: E }[]): CardLine[] {
    const shown = entries.length > MOST_LINES_A_SIGN ? entries.slice(0, MOST_LINES_A_SIGN - 1) : entries;
    const lines = shown.map(({ element }) => (
      { text: `${sign} ${nameOf.get(element)}`, chosen: sign === "+" && solution.has(element) }
    ));
    const rest = entries.length - shown.length;
    return rest > 0 ? [...lines, { text: `${sign} ${counted(rest, "other")}`, chosen: false }] : lines;
  }
}

function sizeOf({ name, lines }: Card): Omit<Box, "at"> {
  if (lines.length === 0) return sizeFor(name);
  const width = 1.1 * (textWidth(name, 13) + widest(lines.map(({ text }) => text), LINE_SIZE)) + 3 * PADDING;
  return { width: Math.ceil(width), height: LINE_HEIGHT * lines.length + PADDING, radius: 7 };
}

/** A card's name at its left, and its lines beside that. */
function cardTexts({ name, lines }: Card, { at: [x, y], width }: Box): ReturnType<typeof textMarks> {
  if (lines.length === 0) return null;
  const left = x - width / 2 + PADDING;
  const indent = left + 1.1 * textWidth(name, 13) + PADDING;
  const placed = lines.map((line, i) => ({
    ...line,
    at: [indent, y + LINE_HEIGHT * (i - (lines.length - 1) / 2)] as Point,
  }));
  const style = { text: "text", textAnchor: "start", fontSize: LINE_SIZE } as const;
  return [
    textMarks([{ text: name, at: [left, y] }], { ...style, fontSize: 13, fontWeight: "bold" }),
    textMarks(placed.filter(({ chosen }) => !chosen), { ...style, fill: INK }),
    textMarks(placed.filter(({ chosen }) => chosen), { ...style, fill: ACCENT, fontWeight: "bold" }),
  ];
}

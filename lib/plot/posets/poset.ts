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

/** An element that enters or leaves at a vertex. It is `chosen` if it is in the ideal's solution. */
type Line = { text: string; chosen: boolean };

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
  const names = [...shortNames(poset.items), ...space ? ["⊥", "⊤"] : []];
  const relations = poset.covers().map(([lower, upper]): Edge => [place.get(upper)!, place.get(lower)!]);
  const [bottom, top] = [poset.size, poset.size + 1];
  if (space) relations.push([top, bottom], ...poset.items.flatMap((_, v): Edge[] => [[v, bottom], [top, v]]));
  const isMarked = [...poset.items.map((item) => inIdeal.has(String(item))), ideal !== undefined];
  const lines = space && elements ? elementLines(space, ideal) : names.map(() => []);
  const { boxes, ...layout } = hasse(frame, names.map((name, v) => sizeOf(name, lines[v])), relations, ADVICE);
  const nodes = names.map((name, v): Node => (
    { ...boxes[v], ...isMarked[v] ? IN_IDEAL : PLAIN_NODE, title: name, label: lines[v].length > 0 ? "" : name }
  ));
  return frame.figure({
    title: `A poset of ${counted(poset.size, "item")}${space ? ", with ⊥ and ⊤" : ""}`,
    keys: ideal ? [{ label: space ? "in the ideal, with ⊥" : "in the ideal", dot: IN_IDEAL }] : [],
    panels: [diagram({ ...layout, nodes, over: names.map((name, v) => cardTexts(name, lines[v], boxes[v])) })],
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
  if (missing.length === 0) return;
  const reason = `${failure}: an ideal is closed downwards, so it needs ${listed(missing, quote)} too`;
  throw new InputError(reason, { option: "ideal" });
}

/** The lines of each item, and then of ⊥ and ⊤. */
function elementLines<E>(space: SolutionSpace<E>, ideal?: readonly Id[]): Line[][] {
  const solution = new Set(ideal ? space.solutionOf([...ideal]) : []);
  const names = shortNames(space.reductionMap.map(({ element }) => space.describe(element)));
  const entries = space.reductionMap.map((entry, i) => ({ ...entry, name: names[i] }));
  function linesAt(item: Id | undefined, end: "enters" | "leaves"): Line[] {
    const sign = end === "enters" ? "+" : "−";
    const lines = entries.filter((entry) => entry[end] === item)
      .map(({ element, name }) => ({ text: `${sign} ${name}`, chosen: end === "enters" && solution.has(element) }));
    if (lines.length <= MOST_LINES_A_SIGN) return lines;
    const rest = lines.splice(MOST_LINES_A_SIGN - 1);
    return [...lines, { text: `${sign} ${counted(rest.length, "other")}`, chosen: false }];
  }
  const ofItems = space.poset.items.map((item) => [...linesAt(item, "enters"), ...linesAt(item, "leaves")]);
  return [...ofItems, linesAt(undefined, "enters"), linesAt(undefined, "leaves")];
}

function sizeOf(name: string, lines: Line[]): Omit<Box, "at"> {
  if (lines.length === 0) return sizeFor(name);
  const width = 1.1 * (textWidth(name, 13) + widest(lines.map(({ text }) => text), LINE_SIZE)) + 3 * PADDING;
  return { width: Math.ceil(width), height: LINE_HEIGHT * lines.length + PADDING, radius: 7 };
}

/** A card's name at its left, and its lines beside that. */
function cardTexts(name: string, lines: Line[], { at: [x, y], width }: Box): ReturnType<typeof textMarks> {
  if (lines.length === 0) return null;
  const left = x - width / 2 + PADDING;
  const indent = left + 1.1 * textWidth(name, 13) + PADDING;
  const top = y - LINE_HEIGHT * (lines.length - 1) / 2;
  const placed = lines.map((line, i) => ({ ...line, at: [indent, top + LINE_HEIGHT * i] as Point }));
  const style = { text: "text", textAnchor: "start", fontSize: LINE_SIZE } as const;
  return [
    textMarks([{ text: name, at: [left, y] }], { ...style, fontSize: 13, fontWeight: "bold" }),
    textMarks(placed.filter(({ chosen }) => !chosen), { ...style, fill: INK }),
    textMarks(placed.filter(({ chosen }) => chosen), { ...style, fill: ACCENT, fontWeight: "bold" }),
  ];
}

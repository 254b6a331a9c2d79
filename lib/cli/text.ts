/** An answer for a person at a terminal: its sentences, and then its solutions. */

import { type InputError, withFixes } from "../base/errors.ts";
import { aligned } from "../base/text.ts";
import type { Id } from "../graph/ids.ts";
import { describeLoss, numeral } from "../alternatives/verdict.ts";
import type { Answer, Sentence } from "../ask/answer.ts";
import { valueFinder } from "../ask/closures.ts";
import { namerOf } from "../ask/elements.ts";
import { asFlags, flagName, FLAGS, spell } from "../ask/flags.ts";
import { type AnyElement, type ClosureInput, type Input, keyOf } from "../ask/request.ts";
import { capitalised, describeChange, isUnreachable, sentencesOf } from "../ask/sentences.ts";
import { isGraded, ITEMS_SHOWN, listSolutions, paragraph, shortTable, tabulate } from "./layout.ts";
import { describeMatchings } from "./matchings_text.ts";

/** Cuts of roads are long, and are listed further than other solutions. */
const ROADS_SHOWN = 100;

export function textOf(input: Input, answer: Answer): string {
  const hasMore = answer.solutions.length > 0 && !isUnreachable(answer);
  const rest = hasMore
    ? [describeCurve(answer), describeSolutions(input, answer), ...describeMargins(input, answer)]
    : [];
  const blocks = [sentencesOf(answer).map(withFix), ...rest].filter(({ length }) => length > 0);
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/** The notes of an answer, and the command's own on `--check`, whose matchings have these `numbers` for `--pick`. */
export function notesOf(answer: Answer, numbers: number[]): string[] {
  const notes = answer.notes.map(withFix);
  if (answer.question !== "blockingPairs") return notes;
  const { k } = answer.request;
  if (k > 1 && k !== answer.solutions.length) notes.push("-k has no effect on --check; use --pick N.");
  const unstable = numbers.find((_, i) => answer.result.blocking[i].length > 0);
  if (unstable !== undefined) {
    const pick = numbers.length > 1 ? `, with just --pick ${unstable}` : "";
    notes.push(`To repair matching ${unstable} with the fewest moves, put --like in place of --check${pick}.`);
  }
  return notes;
}

/** A sentence, and the flags that do what it proposes. */
function withFix({ text, fix }: Sentence): string {
  return fix ? `${text} Use ${asFlags(fix)}` : text;
}

/** An error with its fixes as flags. An option that its words set in backticks is shown as its flag too. */
export function describeError({ reason, fixes }: InputError): string {
  const spelt = reason.replace(/`(\w+)`/g, (code, option) => FLAGS.has(flagName(option)) ? spell(option) : code);
  return withFixes(spelt, fixes, asFlags);
}

function describeSolutions(input: Input, answer: Answer): string[] {
  if ("market" in input) return describeMatchings(input, answer);
  if ("closure" in input && answer.terms.element[0] !== "item") return describeCells(input, answer);
  return listSolutions(answer, namerOf(input), "network" in input && isGraded(answer) ? ROADS_SHOWN : ITEMS_SHOWN);
}

/** The numbers of thousands of blocks or pixels tell a reader nothing, so each set is measured against the first. */
function describeCells(input: ClosureInput, answer: Answer): string[] {
  const { terms: { noun, element }, ore, waste } = answer;
  const sets = answer.solutions as Id[][];
  const valueOf = valueFinder(input.closure);
  const compared = (set: Id[]): Id[] => ore ? set.filter((id) => valueOf(id) > 0) : set;
  const air = ore && waste && sets.map((set, i) => set.length - ore[i] - waste[i]);
  const hasChoice = sets.length > 1 && !(answer.question === "diverse" && answer.result.distinct === 1);
  const first = new Set(hasChoice ? compared(sets[0]) : []);

  function changesOf(set: Id[]): Record<string, string> {
    const kept = set.filter((id) => first.has(id)).length;
    return {
      [`${ore ? "Ore not" : "Not"} in ${noun} 1`]: numeral(set.length - kept),
      [ore ? "Ore left out" : "Left out"]: numeral(first.size - kept),
    };
  }
  const table = tabulate(answer, (i) => ({
    [capitalised(element[1])]: numeral(sets[i].length),
    ...ore && waste && { Ore: numeral(ore[i]), Waste: numeral(waste[i]) },
    ...air?.some(Boolean) && { Air: numeral(air[i]) },
    ...hasChoice && changesOf(compared(sets[i])),
  }));
  return [...table, "", `For the ${element[1]} themselves, add --json or --out FILE.csv.`];
}

/** The firm elements, and the open ones with the smallest margins. Of a pit, only the ore is of interest. */
function describeMargins(input: Input, { margins, terms, ore }: Answer): string[][] {
  if (!margins) return [];
  const valueOf = "closure" in input && ore ? valueFinder(input.closure) : undefined;
  const matters = (element: AnyElement): boolean => !valueOf || valueOf(element as Id) > 0;
  const firm = margins.firm.filter(matters);
  const open = margins.open.filter(({ element }) => matters(element));
  const what = valueOf ? "ore" : terms.element[1];
  const show = namerOf(input);
  const held = new Set(margins.optimum.map(keyOf));
  const rowOf = ({ element, margin }: typeof open[number]): string[] => [
    show(element),
    numeral(margin),
    describeChange(held.has(keyOf(element)), margin, margins),
  ];
  return [
    [paragraph(`Firm ${what} (${numeral(firm.length)}):`, firm, show, "network" in input ? ROADS_SHOWN : ITEMS_SHOWN)],
    open.length > 0 ? shortTable([`Open ${what} (${numeral(open.length)})`, "Margin", ""], open, rowOf) : [],
  ];
}

function describeCurve(answer: Answer): string[] {
  if (answer.question === "diverse" && answer.result.curve) {
    return [paragraph("Diversity:", answer.result.curve, ({ diversity, k }) => `${numeral(diversity)} at k = ${k}`)];
  }
  if (answer.question !== "alternatives" || !answer.result.curve) return [];
  const { curve, best, comparedBy, solutions } = answer.result;
  // Where fewer are found than at the end, the score is of other pairs, and is left out.
  const rows = curve.map(({ slack, found, score, bound }) => [
    describeLoss(slack, best),
    numeral(found),
    ...found < solutions.length ? ["", ""] : [numeral(score), numeral(bound)],
  ]);
  return aligned([["Budget", "Found", capitalised(comparedBy), "Bound"], ...rows]);
}

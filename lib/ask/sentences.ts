/** An answer in words: what was found, how different the solutions are, and what is proven. */

import { exactSum } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { counted } from "../base/text.ts";
import type { Id } from "../graph/ids.ts";
import type { MarginsResult } from "../alternatives/margins.ts";
import { describeBudget, describeGap, describeLoss, describeScore } from "../alternatives/verdict.ts";
import { numeral, shortfall, verdict } from "../alternatives/verdict.ts";
import type { Move, Roster } from "../problems/matchings/roster.ts";
import type { Answer, AnswerTo, Sentence, TiedBest } from "./answer.ts";
import { type AnyElement, hasBudget, keyOf } from "./request.ts";

const PROVEN: Sentence = { text: "This answer is proven.", proven: true };

const MEANINGS = {
  sum: "differences, summed over all pairs",
  cov: "the size of their union",
  abs: "rank distances, summed over all pairs",
};

/** What to say of an answer before showing its solutions. The first sentence is its headline. */
export function sentencesOf(answer: Answer): Sentence[] {
  if (isUnreachable(answer)) {
    return [{ text: "No path leads from the source to the sink, so the only minimum cut is empty.", proven: true }];
  }
  switch (answer.question) {
    case "diverse":
      return [...aboutDiverse(answer), ...aboutAny(answer), PROVEN];
    case "alternatives":
      return [...aboutAlternatives(answer), ...aboutAny(answer), ...aboutMargins(answer)];
    case "tradeOff":
      return [...aboutTradeOff(answer), ...aboutAny(answer), PROVEN];
    case "alternativesWithTies":
      return aboutTies(answer);
    case "blockingPairs":
      return aboutBlocking(answer);
  }
}

/** Whether it is the empty cut of a network that is cut already. */
export function isUnreachable({ kind, solutions }: Answer): boolean {
  return kind === "cuts" && solutions[0]?.length === 0;
}

/** A value's gap: "4.2% above the best". If conditions have a cost, it adds the gap to the best without them. */
export function gapOf({ best, unrestrictedBest = best }: Answer, value: number): string {
  if (unrestrictedBest === best) return describeGap(value, best!);
  return `${describeGap(value, best!)} allowed, ${describeGap(value, unrestrictedBest!)} of all`;
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

function hasConditions({ conditions, request }: Answer): boolean {
  return conditions.length > 0 || request.worstRank !== undefined;
}

/** Words to follow a noun, if the solutions were narrowed down. */
function scopeOf(answer: Answer): string {
  const order = answer.request.ties === "order" ? " with ties broken in file order" : "";
  return order + (hasConditions(answer) ? " under the conditions" : "");
}

/** "3 cuts", or where fewer were found than were asked for, "Only 2 cuts" or "No cut". */
function howMany({ solutions: { length }, request, given }: Answer, noun: string): string {
  const name = given.length > 0 ? `new ${noun}` : noun;
  if (length === 0) return `No ${name}`;
  return length < request.k ? `Only ${counted(length, name)}` : counted(length, name);
}

/** Words to follow "3 cuts", where some may be equal. */
function variety(k: number, distinct: number): string {
  if (k === 1) return "";
  if (distinct === k) return ", all different";
  return distinct === 1 ? ", all the same" : `, only ${numeral(distinct)} of them different`;
}

function aboutDiverse(answer: AnswerTo<"diverse">): Sentence[] {
  const { terms, best, request: { k }, result: { measure, diversity, distinct, unique, count } } = answer;
  const noun = answer.kind === "cuts" && hasConditions(answer) ? "cheapest cut" : terms.best;
  const scope = scopeOf(answer);
  const quality = terms.value ? ` of ${terms.value} ${numeral(best!)}` : "";
  if (unique) return [{ text: `There is only one ${noun}${scope}${quality && `,${quality}`}.` }];

  const several = `${counted(k, noun)}${quality}${scope}${variety(k, distinct)}.`;
  const texts = [k === 1 && terms.value ? `The ${noun}${scope} has ${terms.value} ${numeral(best!)}.` : several];
  const unit = terms.unit[1] === terms.element[1] ? "" : `, in ${terms.unit[1]}`;
  if (k > 1) texts.push(`Diversity ${numeral(diversity)} (${MEANINGS[measure]}${unit}), the most possible.`);
  if (count !== undefined) texts.push(`There are ${numeral(count)} ${noun}s in all${scope}.`);
  return texts.map((text) => ({ text }));
}

function alternativesHeadline(answer: AnswerTo<"alternatives">): string {
  const { terms, request, result, given } = answer;
  const scope = scopeOf(answer);
  if (!terms.value) return `${howMany(answer, terms.best)}${scope}.`;
  const value = `has ${terms.value} ${numeral(result.best)}`;
  if (request.k === 1 && given.length === 0 && result.losses[0] === 0) {
    return `The best ${terms.noun}${scope} ${value}.`;
  }
  return `${howMany(answer, terms.noun)} ${nearness(answer)} the best${scope}, which ${value}.`;
}

function aboutAlternatives(answer: AnswerTo<"alternatives">): Sentence[] {
  const { terms, request, result, solutions, given } = answer;
  const sentences: Sentence[] = [{ text: alternativesHeadline(answer) }];
  if (solutions.length < request.k) {
    const isAll = !terms.value && result.fitting !== undefined;
    sentences.push(isAll ? { text: "There is no other.", proven: true } : shortfall(result, terms.value!));
  }
  if (solutions.length > 0 && solutions.length + given.length > 1) {
    sentences.push(verdict(result, terms.unit, given.length > 0));
  } else if (result.optimal) sentences.push(PROVEN);
  return sentences;
}

/** Words to precede "the best". */
function nearness({ request, result: { slack } }: AnswerTo<"alternatives">): string {
  if (slack === 0 || !hasBudget(request)) return "as good as";
  if (slack === Infinity) return "at any distance from";
  return `within ${describeBudget(request.within === undefined ? { slack } : { within: request.within })} of`;
}

function aboutMargins(answer: AnswerTo<"alternatives">): Sentence[] {
  const { margins, terms: { noun, element } } = answer;
  if (!margins) return [];
  const { firm, open, undecided, optimal } = margins;
  const counts = `${counted(firm.length, ...element)} firm (in every one), ${numeral(open.length)} open (in some), ` +
    `${numeral(undecided.length)} undecided`;
  const text = `Over all the ${noun}s ${nearness(answer)} the best, shown or not: ${counts}. The rest are in none.`;
  const caveat = "Each margin is the loss of a real solution, but more effort may find a smaller one.";
  return [{ text, proven: true }, ...optimal ? [] : [{ text: caveat, proven: false }]];
}

/** What the margins say of one element, as in "Avoiding it costs 3.1%". */
export function describeMargin({ margins, terms: { noun } }: Answer, element: AnyElement): string {
  if (!margins) throw new InputError("Cannot describe a margin: the request asked for none", { option: "margins" });
  const key = keyOf(element);
  const isIt = (other: AnyElement): boolean => keyOf(other) === key;
  const open = margins.open.find(({ element }) => isIt(element));
  if (open) return describeChange(margins.optimum.some(isIt), open.margin, margins);
  if (margins.undecided.some(isIt)) return "Undecided at this effort";
  return `In ${margins.firm.some(isIt) ? "every" : "no"} ${noun} within the budget`;
}

/** What it costs to go the other way from the optimum on an open element. */
export function describeChange(isHeld: boolean, margin: number, { best, optimal }: MarginsResult<unknown>): string {
  const cost = margin === 0 ? "nothing" : `${optimal ? "" : "at most "}${describeLoss(margin, best)}`;
  return `${isHeld ? "Avoiding" : "Including"} it costs ${cost}`;
}

function aboutTradeOff(answer: AnswerTo<"tradeOff">): Sentence[] {
  const { terms, request: { k, price }, result, given } = answer;
  const found = `${counted(k, terms.noun)} at a price of ${numeral(price!)}${variety(k, result.distinct)}.`;
  const score = describeScore({ ...result, measure: "sum" }, terms.unit) +
    (given.length > 0 ? ", counting those given" : "");
  const charge = result.comparedBy === "overlap"
    ? "plus the price of what they share"
    : "less the price of their differences";
  return [
    { text: `${found} The best${scopeOf(answer)} has ${terms.value} ${numeral(result.best)}.` },
    ...k + given.length > 1 ? [{ text: `${score}.` }] : [],
    { text: `Cost ${numeral(result.cost)} (their losses, ${charge}), the least possible.` },
  ];
}

/** What the conditions cost, who moves, and what a cut closes. */
function aboutAny(answer: Answer): Sentence[] {
  const { terms, best, unrestrictedBest, direction, solutions } = answer;
  const texts = describeMovers(answer);
  if (unrestrictedBest !== undefined) texts.push(describeConditions(best!, unrestrictedBest, terms.value!));
  if (direction && solutions.length > 0) {
    texts.push(
      `A cut stops travel from ${direction.from} to ${direction.to}: it closes each arc only the way that it points.`,
    );
  }
  return texts.map((text) => ({ text }));
}

function describeConditions(best: number, unrestrictedBest: number, valueName: string): string {
  if (best === unrestrictedBest) return "The conditions cost nothing.";
  const loss = Math.abs(exactSum([best, -unrestrictedBest], "Cannot price the conditions"));
  const share = unrestrictedBest === 0 ? "" : `, or ${describeLoss(loss, unrestrictedBest)}`;
  const cost = `they cost ${numeral(loss)}${share}`;
  return `Without the conditions the best has ${valueName} ${numeral(unrestrictedBest)}: ${cost}.`;
}

function describeMovers({ movers = [], people }: Answer): string[] {
  const counts = movers.flatMap((row, i) => row.slice(0, i));
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  if (!(most > 0)) return [];
  const range = fewest === most ? numeral(most) : `${numeral(fewest)} to ${numeral(most)}`;
  const between = movers.length === 2 ? "the two" : "any two";
  return [`Between ${between} matchings, ${range} of the ${counted(people!.count, "person", "people")} change places.`];
}

function aboutTies(answer: AnswerTo<"alternativesWithTies">): Sentence[] {
  const { terms, request, solutions, result: { moves, proven, optimal } } = answer;
  const found = `${howMany(answer, terms.best)}${scopeOf(answer)}`;
  const noOther = optimal
    ? "It is proven that no other is good enough."
    : "The search found no other, but more effort may.";
  const shortage = solutions.length < request.k ? [{ text: noOther, proven: optimal }] : [];
  if (solutions.length === 0) return [{ text: `${found} was found.` }, ...shortage];

  const aim = moves ? "like the earlier one" : "chosen for people placed and then for their ranks";
  const sentences: Sentence[] = [{ text: `${found}, ${aim}.` }];
  if (moves) {
    const text = proven.moves
      ? "It is proven that no matching moves fewer people."
      : "The moves were searched for, and fewer may be possible.";
    sentences.push({ text, proven: proven.moves });
  }
  sentences.push(...aboutTiedBest(answer), ...describeMovers(answer).map((text) => ({ text })));
  if (solutions.length > 1) {
    const text = proven.diversity
      ? "It is proven that no other choice of matchings differs more."
      : "The choice of matchings was searched for, and another may differ more.";
    sentences.push({ text, proven: proven.diversity });
  }
  return [...sentences, ...shortage];
}

function aboutTiedBest({ people, result }: AnswerTo<"alternativesWithTies">): Sentence[] {
  const { best, unrestrictedBest, placedBound, proven, moves } = result;
  const placed = ({ placed }: TiedBest): string =>
    people!.takeSeveral ? counted(placed, "pair") : `${numeral(placed)} of ${numeral(people!.count)}`;
  const bound = proven.placed
    ? "proven the most"
    : `found by search; no matching places more than ${numeral(placedBound)}`;
  const rank = proven.meanRank ? "proven the least" : "found by search";
  const sentences: Sentence[] = [
    { text: `The best ${moves ? "with so few moves " : ""}places ${placed(best)} (${bound}).`, proven: proven.placed },
    { text: `Its mean rank is ${best.meanRank.toFixed(3)} (${rank}).`, proven: proven.meanRank },
  ];
  if (!unrestrictedBest) return sentences;
  const other = `places ${placed(unrestrictedBest)}, at a mean rank of ${unrestrictedBest.meanRank.toFixed(3)}`;
  return [...sentences, { text: `Without the conditions, the best that was found ${other}.` }];
}

function aboutBlocking({ result: { blocking } }: AnswerTo<"blockingPairs">): Sentence[] {
  const unstable = blocking.filter(({ length }) => length > 0).length;
  const found = `${unstable === 0 ? "none" : numeral(unstable)} ${unstable > 1 ? "are" : "is"} unstable`;
  return [{ text: `Every pair of ${counted(blocking.length, "matching")} was checked: ${found}.` }, PROVEN];
}

/** What stands above the moves of matching `i`. */
export function movesTitle(moves: Move[], i: number): string {
  const movers = new Set(moves.map(({ left }) => left)).size;
  return `Matching ${i + 1} moves ${movers > 0 ? `${counted(movers, "person", "people")}:` : "no one."}`;
}

export function describeMove({ left, from, to }: Move, roster: Roster): string {
  function withRank(right: Id): string {
    const rank = roster.leftRank({ left, right });
    return rank === undefined ? String(right) : `${right} (rank ${rank})`;
  }
  if (from === undefined) return `${left} gets a place at ${withRank(to!)}`;
  if (to === undefined) return `${left} loses ${withRank(from)}`;
  return `${left} moves from ${withRank(from)} to ${withRank(to)}`;
}

/** Late changes to a market, whose sheets stay as they are: those who have left, and pairs that are ruled out. */

import { InputError } from "../base/errors.ts";
import { didYouMean, listed, quote } from "../base/text.ts";
import type { Id } from "../graph/ids.ts";
import { describePair, entriesOf, isProjectMarket, pairKey } from "../problems/matchings/market.ts";
import type { AnyMarket, ById, Pair } from "../problems/matchings/market.ts";
import type { SideFinders } from "../io/answers/finders.ts";
import { failureOf, findMatch, findOne, unknownName } from "./names.ts";
import type { Request } from "./request.ts";
import { eachEntry } from "./subject.ts";

export type ChoiceList = readonly (Id | readonly Id[])[];

type Side = keyof SideFinders;

const SIDES = ["left", "right"] as const;

export class Withdrawals {
  readonly #gone: Record<Side, Set<string>> = { left: new Set(), right: new Set() };
  readonly #ruledOut: Map<string, Pair>;

  constructor({ without, ruleOut }: Request, sides: SideFinders) {
    for (const [side, id] of eachEntry("without", without, (name) => findOnEitherSide(String(name), sides))) {
      this.#gone[side].add(String(id));
    }
    const pairs = eachEntry("ruleOut", ruleOut, (name) => findMatch(name, sides, failureOf("ruleOut")));
    this.#ruledOut = new Map(pairs.map((pair) => [pairKey(pair), pair]));
  }

  get isEmpty(): boolean {
    return this.#gone.left.size + this.#gone.right.size + this.#ruledOut.size === 0;
  }

  /** What was taken out, in a sentence. */
  get summary(): string {
    const names = [...this.#gone.left, ...this.#gone.right];
    const pairs = Array.from(this.#ruledOut.values(), (pair) => `the pair ${describePair(pair)}`);
    return `Taken off the lists: ${listed([...names, ...pairs], String, Infinity)}.`;
  }

  /** Whether neither member of a pair has left, and it is not ruled out. */
  allows(pair: Pair): boolean {
    const hasLeft = SIDES.some((side) => this.#gone[side].has(String(pair[side])));
    return !hasLeft && !this.#ruledOut.has(pairKey(pair));
  }

  /** The market that remains. Every other choice keeps the rank that it was given. */
  from(market: AnyMarket): AnyMarket {
    if (this.isEmpty) return market;
    const leftList = (list: ChoiceList, left: Id): ChoiceList => only(list, (right) => this.allows({ left, right }));
    const rightList = (list: ChoiceList): ChoiceList => only(list, (left) => !this.#gone.left.has(String(left)));
    if (isProjectMarket(market)) {
      return {
        students: mapValues(this.#remaining("left", market.students), leftList),
        projects: this.#remaining("right", market.projects),
        lecturers: mapValues(market.lecturers, (lecturer) => ({ ...lecturer, prefers: rightList(lecturer.prefers) })),
      };
    }
    return {
      left: mapValues(this.#remaining("left", market.left), leftList),
      right: mapValues(this.#remaining("right", market.right), rightList),
      capacities: this.#remaining("right", market.capacities ?? {}),
      ...market.leftCapacities && { leftCapacities: this.#remaining("left", market.leftCapacities) },
    };
  }

  #remaining<T>(side: Side, table: ById<T>): Map<Id, T> {
    return new Map(entriesOf(side, table).filter(([id]) => !this.#gone[side].has(String(id))));
  }
}

/** Where both sides have a name, as when both are numbered, it is written "left:7" or "right:7". */
function findOnEitherSide(text: string, sides: SideFinders): [Side, Id] {
  const failure = failureOf("without");
  const found = SIDES.filter((side) => sides[side].find(text) !== undefined);
  if (found.length === 1) return [found[0], sides[found[0]].find(text)!];
  if (found.length === 2) {
    const ways = SIDES.map((side) => quote(`${side}:${text}`)).join(" or ");
    throw new InputError(`${failure}: ${quote(text)} is on both sides; write ${ways}`, { code: "ambiguous" });
  }
  const side = SIDES.find((side) => text.startsWith(`${side}:`));
  if (side) return [side, findOne(text.slice(side.length + 1).trim(), sides[side], failure)];
  const nearest = didYouMean(text, SIDES.flatMap((side) => sides[side].index.ids));
  const hint = text.includes(",") ? "; repeat the flag for several names, or say --rule-out for a pair" : nearest;
  throw unknownName(failure, `${quote(text)} is on neither side${hint}`);
}

/** A place that loses all its choices stays, as a skipped rank. */
function only(list: ChoiceList, stays: (id: Id) => boolean): ChoiceList {
  return list.map((place) => {
    if (typeof place === "object") return place.filter(stays);
    return stays(place) ? place : [];
  });
}

export function mapValues<T>(table: ById<T>, change: (value: T, id: Id) => T): Map<Id, T> {
  return new Map(entriesOf("a side", table).map(([id, value]) => [id, change(value, id)]));
}

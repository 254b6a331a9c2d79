/**
 * Improves a choice one solution at a time. This is a heuristic.
 *
 * With the others held, a solution's weighted closeness to them is a sum over its elements. So at a price for that,
 * its best response is one minimum cut. The nearest rivals weigh most. The price follows the budget: it rises after a
 * response that fits, and falls after one that does not. A response is seldom right as a whole, so a local search then
 * takes those parts of it that pay. Noise on the price and on the elements makes each response another.
 *
 * @module
 */
import type { Random } from "../base/random.ts";
import { type SourceSide, valueAt } from "../space/cut_function.ts";
import { elementsAt } from "../space/indexed_problem.ts";
import { leastWeight } from "./comparison.ts";
import { LocalSearch, type TrialSide } from "./local_search.ts";
import { type AlternativesMeasure, compareScores, type Pool } from "./pool.ts";
import type { PricedKernel } from "./priced_kernel.ts";
import { Rivals } from "./rivals.ts";

export type ResponseHeuristic = "noise" | "path relinking" | "greedy flips" | "exchanges";

export interface ResponseSettings {
  /** The solution in place i may lose `budgets[i]`. They never fall. */
  readonly budgets: readonly number[];
  /** The price to start from. */
  readonly price: number;
  readonly random: Random;
  readonly without?: string;
}

/** One response changes the price by this factor at most. Noise changes its logarithm by up to that much. */
const MOST_RISE = 1.5;
const PRICE_NOISE = 0.3;

/**
 * A change that is cheap for its size, but too large to fit, can hold the price down. So one response in this many
 * multiplies the price by up to this much.
 */
const LEAP = 10;

/** Each round draws the softness of the penalty between this share of the worst closeness, and a tenth of it. */
const MOST_SOFTNESS = 0.3;

export class BestResponses {
  readonly #local: LocalSearch;
  readonly #leastWeight: number;
  /** The side and the price of each member of the pool that has one. */
  readonly #sides: SourceSide[] = [];
  readonly #prices: number[] = [];

  constructor(readonly priced: PricedKernel, readonly pool: Pool, readonly settings: ResponseSettings) {
    this.#local = new LocalSearch(priced.kernel, pool.counter);
    this.#leastWeight = leastWeight(pool.comparison.weight);
  }

  /** Adds the solution of a side to the pool, if it fits. Returns its index, or −1. */
  offer(side: SourceSide): number {
    const candidate = this.priced.candidateAt(side);
    if (candidate === undefined || candidate.loss > this.settings.budgets.at(-1)!) return -1;
    const index = this.pool.add(candidate);
    if (index >= 0) this.#sides[index] ??= side;
    return index;
  }

  /** For each of k targets, the response to all the others, made to fit. Returns their indices, or −1. */
  aimAt(targets: SourceSide[]): number[] {
    const { priced, pool, settings: { price, budgets } } = this;
    const { elements } = priced.kernel;
    const members = targets.map((side) => pool.memberOf({ elements: elementsAt(elements, side), loss: Infinity }));
    return members.map((member, place) => {
      const rivals = new Rivals(pool, [...members.toSpliced(place, 1), ...pool.given], Infinity);
      const shares = rivals.gradient(rivals.closenessOf(member));
      const response = priced.cheapestSide(rivals.weightedCloseness(elements.element, shares), price);
      const draft = this.#draft(response, rivals, budgets[place]);
      this.#local.flipGreedily(draft, this.#local.patches(response, priced.bestSide), rivals, price);
      return this.offer(draft.side);
    });
  }

  /** Goes round the places until two rounds in a row gain nothing, a round ends past `steps`, or `goesOn` says no. */
  descend(
    start: number[],
    measure: AlternativesMeasure,
    steps: number,
    goesOn: () => boolean,
  ): { choice: number[]; hasStalled: boolean } {
    const { pool, settings: { random, without } } = this;
    const choice = pool.bestFirst(start);
    const k = choice.length;
    const lastStep = pool.counter.steps + steps;
    let reached = pool.scoreOf(choice);
    for (let idle = 0; idle < 2; idle++) {
      const share = MOST_SOFTNESS / 10 ** this.#uniform();
      const softness = measure === "sum" ? Infinity : Math.max(this.#leastWeight / 2, share * Math.abs(reached.worst));
      for (let place = 0; place < k && goesOn(); place++) {
        if (k > 1 && without !== "exchanges") {
          this.#exchange(choice, [place, (place + 1 + random(k - 1)) % k], softness);
        }
        this.#respond(choice, place, softness);
      }
      if (pool.counter.steps >= lastStep) return { choice, hasStalled: false };
      const score = pool.scoreOf(choice);
      if (compareScores(measure, score, reached) >= 0) continue;
      reached = score;
      idle = -1;
    }
    return { choice, hasStalled: true };
  }

  /** Puts a response in one place of a choice, if it does no worse than the solution there. */
  #respond(choice: number[], place: number, softness: number): void {
    const { priced, pool, settings } = this;
    const old = choice[place];
    const budget = settings.budgets[place];
    const rivals = this.#rivals(choice.toSpliced(place, 1), softness);
    const now = rivals.closenessOf(pool.members[old]);
    const usual = this.#prices[old] ?? settings.price;
    const isLeap = settings.random(LEAP) === 0;
    const factor = isLeap ? LEAP ** Math.abs(this.#noise()) : Math.exp(PRICE_NOISE * this.#noise());
    const price = Math.min(priced.highestPrice, usual * factor);
    const response = priced.cheapestSide(this.#closenessByArc(rivals, now), price);
    // The loss rises about as the square of the price. A cube root goes part of the way, which damps noise.
    const rise = Math.cbrt((budget + 1) / (valueAt(priced.kernel, response) + 1));
    this.#prices[old] = isLeap ? usual : price * Math.max(1 / MOST_RISE, Math.min(MOST_RISE, rise));

    const own = this.#sides[old] ?? priced.bestSide;
    const index = this.offer(this.#between(own, response, rivals, budget, price));
    if (index < 0 || choice.includes(index) || pool.members[index].loss > budget) return;
    const isRepeat = choice.indexOf(old) < place;
    if (!isRepeat && rivals.penalty(rivals.closenessOf(pool.members[index])) > rivals.penalty(now)) return;
    choice[place] = index;
    this.#prices[index] = this.#prices[old];
  }

  /** A good side between a solution's own and its response. The local search sets out from either, at random. */
  #between(own: SourceSide, response: SourceSide, rivals: Rivals, budget: number, price: number): SourceSide {
    const { random, without } = this.settings;
    const local = this.#local;
    const [from, to] = random(2) === 0 ? [own, response] : [response, own];
    const draft = this.#draft(from, rivals, budget);
    if (from === own && without !== "path relinking") {
      for (const patch of local.patches(own, response)) local.relink(draft, patch, rivals);
    }
    if (without !== "greedy flips") local.flipGreedily(draft, local.patches(draft.side, to), rivals, price);
    return draft.side;
  }

  /** Lets the solutions in two places exchange patches. */
  #exchange(choice: number[], places: [number, number], softness: number): void {
    const { budgets, random } = this.settings;
    const sides = places.map((place) => this.#sides[choice[place]]);
    const hasRivals = choice.length + this.pool.given.length > 2;
    if (!hasRivals || !sides[0] || !sides[1]) return;
    const rivals = this.#rivals(choice.filter((_, place) => !places.includes(place)), softness);
    const [a, b] = places.map((place, i) => this.#draft(sides[i], rivals, budgets[place]));
    const found = this.#local.exchange(a, b, rivals, random).map((side) => this.offer(side));
    if (new Set(found).size < 2 || found.some((index) => index < 0 || choice.includes(index))) return;
    places.forEach((place, i) => {
      this.#prices[found[i]] = this.#prices[choice[place]];
      choice[place] = found[i];
    });
  }

  #rivals(others: number[], softness: number): Rivals {
    const { pool } = this;
    return new Rivals(pool, [...others.map((i) => pool.members[i]), ...pool.given], softness);
  }

  #draft(side: SourceSide, rivals: Rivals, budget: number): TrialSide {
    const { kernel } = this.priced;
    const loss = valueAt(kernel, side);
    const member = this.pool.memberOf({ elements: elementsAt(kernel.elements, side), loss });
    this.pool.counter.tick(kernel.tail.length);
    return { side: side.slice(), loss, closeness: rivals.closenessOf(member), budget };
  }

  /** What it adds to the penalty to cut each element arc, as far as the gradient tells, with noise. */
  #closenessByArc(rivals: Rivals, now: Float64Array): Float64Array {
    const { weight, isCut } = this.pool.comparison;
    const { element } = this.priced.kernel.elements;
    const closeness = rivals.weightedCloseness(element, rivals.gradient(now));
    // Half of the responses have no noise, and a few have as much as the closeness itself.
    const loudness = Math.max(0, this.#noise()) ** 2;
    for (let a = 0; a < element.length; a++) {
      // No arc of a cut may be given less capacity than it has.
      closeness[a] += loudness * weight[element[a]] * (isCut ? this.#uniform() : this.#noise());
    }
    this.pool.counter.tick(3 * element.length);
    return closeness;
  }

  /** From −1 to 1. */
  #noise(): number {
    return this.settings.without === "noise" ? 0 : 2 * this.#uniform() - 1;
  }

  #uniform(): number {
    return this.settings.random(2 ** 30) / 2 ** 30;
  }
}

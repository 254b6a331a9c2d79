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
import { type Draft, LocalSearch } from "./local_search.ts";
import { type AlternativesMeasure, compareScores, type Pool } from "./pool.ts";
import type { PricedKernel } from "./priced_kernel.ts";
import { Rivals } from "./rivals.ts";
import { T } from "./tune.ts";

export type ResponseHeuristic = "noise" | "path relinking" | "greedy flips" | "exchanges";

export interface ResponseSettings {
  /** The solution in place i may lose `budgets[i]`. They never fall. */
  readonly budgets: readonly number[];
  /** The price to start from. */
  readonly price: number;
  readonly random: Random;
  readonly without?: string;
}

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
    if (index >= 0) this.#sides[index] ??= side.slice();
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

  /** Goes round the places, at least once, until two rounds in a row gain nothing or the steps are used up. */
  descend(start: number[], measure: AlternativesMeasure, steps: number): { choice: number[]; hasStalled: boolean } {
    const { pool, settings: { random, without } } = this;
    const choice = pool.bestFirst(start);
    const k = choice.length;
    const lastStep = pool.counter.steps + steps;
    let reached = pool.scoreOf(choice);
    for (let idle = 0; idle < 2; idle++) {
      const share = T.softLo * (T.softHi / T.softLo) ** this.#uniform();
      const softness = measure === "sum"
        ? Infinity
        : Math.max(T.floor * this.#leastWeight, share * Math.abs(reached.worst));
      for (let place = 0; place < k; place++) {
        for (let x = 0; x < T.exchange && k > 1 && without !== "exchanges"; x++) {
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
    const price = Math.min(
      priced.highestPrice,
      (this.#prices[old] ?? settings.price) * Math.exp(T.spread * this.#noise()),
    );
    const response = priced.cheapestSide(this.#closenessByArc(rivals, now), price);
    // The loss rises about as the square of the price. A cube root takes the price part of the way, and evens out noise.
    const rise = Math.cbrt((budget + 1) / (valueAt(priced.kernel, response) + 1));
    this.#prices[old] = price * Math.max(1 / MOST_RISE, Math.min(MOST_RISE, rise));

    const isRepeat = choice.indexOf(old) < place;
    let least = isRepeat ? Infinity : rivals.penalty(now);
    for (const side of this.#variations(this.#sides[old] ?? priced.bestSide, response, rivals, budget, price)) {
      const index = this.offer(side);
      if (index < 0 || choice.includes(index) || pool.members[index].loss > budget) continue;
      const penalty = rivals.penalty(rivals.closenessOf(pool.members[index]));
      if (penalty > least) continue;
      least = penalty;
      choice[place] = index;
      this.#prices[index] = this.#prices[old];
    }
  }

  /** The response, and sides between it and a solution's own. The local search sets out from either, at random. */
  *#variations(
    own: SourceSide,
    response: SourceSide,
    rivals: Rivals,
    budget: number,
    price: number,
  ): Generator<SourceSide> {
    const { random, without } = this.settings;
    const local = this.#local;
    if (T.raw) yield response;
    const isFromOwn = random(2) === 0;
    const draft = this.#draft(isFromOwn ? own : response, rivals, budget);
    if (isFromOwn && without !== "path relinking") {
      for (const patch of local.patches(own, response)) local.relink(draft, patch, rivals);
      if (T.relOffer) yield draft.side;
    }
    if (without === "greedy flips") return yield draft.side;
    const patches = [isFromOwn ? response : own, ...T.bestPatches ? [this.priced.bestSide] : []].flatMap((side) =>
      local.patches(draft.side, side)
    );
    local.flipGreedily(draft, patches, rivals, price);
    yield draft.side;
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

  #draft(side: SourceSide, rivals: Rivals, budget: number): Draft {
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
    const closeness = rivals.weightedCloseness(
      element,
      ((g) => {
        const j = g.map((x) => x * Math.exp(T.jitter * this.#noise())), s = j.reduce((a, b) => a + b);
        return j.map((x) => x / s);
      })(rivals.gradient(now)),
    );
    // Most responses have little noise, and a few have as much as the closeness itself.
    const loudness = T.noise * this.#noise() ** 2;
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

/** One response changes the price by this factor at most. */
const MOST_RISE = 1.5;

/**
 * Improves a choice one solution at a time, where there are too many to list. This is a heuristic.
 *
 * With the others held, a solution's total closeness to them is a sum over its elements. At a price for that, its best
 * reply is one minimum cut. The price is raised until the budget runs out, and what is left is spent greedily.
 * For the measure "closest" the nearest of the others weigh most, and a reply is judged by a soft maximum.
 *
 * @module
 */
import { largest } from "../base/arrays.ts";
import type { Random } from "../base/random.ts";
import type { SourceSide } from "../space/cut_function.ts";
import { areEqual } from "./collection.ts";
import { GreedyMoves, MovingSide } from "./greedy_moves.ts";
import type { Candidate } from "./lawler.ts";
import { patchwork } from "./patchwork.ts";
import {
  type AlternativesMeasure,
  compareStandings,
  type Goal,
  Pool,
  type Standing,
  standingOf,
  standingOfAll,
} from "./pool.ts";
import type { PricedKernel } from "./priced_kernel.ts";

/** So many sides next to a reply are tried, if it is a solution that is already there. */
const MOST_NEIGHBOURS = 20;

/** Weights are drawn between 1 ± this, and so lead away from a choice that no plain reply improves. */
const JITTER = 0.25;

/** A whole reply often overshoots, and comes too close to others. So these shares of the way to it are tried too. */
const PART_STEPS = [0.5, 0.25, 0.1];

/** How hard a target draws. It is less than the push of one other solution, so that the weights add up to more than 0. */
const PULL = 0.9;

export class BestReplies {
  /** Every solution that has been part of a choice, or might be. */
  readonly found: Candidate[] = [];
  readonly #moves: GreedyMoves;
  readonly #sides = new WeakMap<Candidate, SourceSide>();
  #price: number;

  /** The solution in place i may lose `budgets[i]`. */
  constructor(readonly priced: PricedKernel, readonly goal: Goal, readonly budgets: number[], readonly random: Random) {
    this.#moves = new GreedyMoves(priced.kernel, priced.counter);
    this.#price = (Math.max(...budgets) + 1) / (largest(goal.comparison.weight) * Math.sqrt(priced.kernel.size));
  }

  /** Goes round the places until `goesOn` says no, or `patience` rounds have gained nothing. Returns the best choice. */
  improve(
    start: Candidate[],
    measure: AlternativesMeasure,
    patience: number,
    goesOn: (standing: Standing, round: number) => boolean,
  ): Candidate[] {
    const choice = [...start];
    let best = { choice: start, standing: this.#standing(start) };
    let idle = 0;
    for (let round = 0; idle < patience; round++, idle++) {
      for (let place = 0; place < choice.length; place++) {
        if (!goesOn(best.standing, round)) return best.choice;
        const reply = this.#betterReply(choice, place, measure, idle);
        if (reply === undefined) continue;
        choice[place] = reply;
        const standing = this.#standing(choice);
        if (compareStandings(measure, standing, best.standing) >= 0) continue;
        best = { choice: [...choice], standing };
        idle = 0;
      }
    }
    return best.choice;
  }

  /** Another choice, made of replies to a patchwork of this one. It is this one, if some place finds no new reply. */
  reshuffled(choice: Candidate[]): Candidate[] {
    const { priced: { kernel, counter }, goal: { comparison }, budgets } = this;
    const targets = patchwork(kernel, choice.map(({ elements }) => elements), comparison, this.random, counter);
    const all = [...targets, ...comparison.given];
    const replies: Candidate[] = [];
    for (let place = 0; place < choice.length; place++) {
      // Where distance counts, a negative weight draws the reply to its own target.
      const weights = new Float64Array(all.length).fill(1).with(place, comparison.isCut ? 0 : -PULL);
      const [reply] = this.#replies(all, weights, budgets[place]);
      if (reply === undefined || replies.some(({ elements }) => areEqual(elements, reply.elements))) return choice;
      replies.push(reply);
    }
    return replies;
  }

  #standing(choice: Candidate[]): Standing {
    return standingOfAll(choice.map(({ elements }) => elements), this.goal.comparison, this.priced.counter);
  }

  /** A solution that does no worse in this place than the one there, if one is found. */
  #betterReply(choice: Candidate[], place: number, measure: AlternativesMeasure, idle: number): Candidate | undefined {
    const { comparison } = this.goal;
    const others = [...choice.toSpliced(place, 1).map(({ elements }) => elements), ...comparison.given];
    const rivals = new Pool(others, { ...comparison, given: [] }, this.priced.counter);
    const now = rivals.closenessTo(choice[place].elements);
    const judge = measure === "sum" ? plainSum : softMaximum(now, largest(comparison.weight));
    const jitter = (): number => 1 + JITTER * (this.random(2001) / 1000 - 1) * Math.min(2, idle + 0.1);
    const weights = judge.weights(now).map((w) => w * jitter());
    const from = measure === "sum" ? undefined : this.#sides.get(choice[place]);
    const replies = this.#replies(others, weights, this.budgets[place], from);
    const scores = replies.map(({ elements }) => judge.score(rivals.closenessTo(elements)));
    const least = Math.min(...scores);
    return least <= judge.score(now) ? replies[scores.indexOf(least)] : undefined;
  }

  /** New solutions within the budget that have little weighted closeness to the others, and some on the way `from` a side. */
  #replies(others: Int32Array[], weights: Float64Array, budget: number, from?: SourceSide): Candidate[] {
    const { priced } = this;
    const moves = this.#moves;
    const closeness = this.#closenessByArc(others, weights);
    const { fitting, exceeding = fitting } = priced.bracket(closeness, budget, this.#price, 0.05);
    if (exceeding !== fitting) this.#price = exceeding.price;
    moves.aimAt(closeness);
    const starts = [...new Set([fitting, exceeding])].map((trial) => new MovingSide(trial));
    for (const share of from ? PART_STEPS : []) {
      const moving = new MovingSide(fitting);
      for (const patch of moves.patches(fitting.side, from!)) {
        if (this.random(100) >= 100 * share) moves.flip(moving, patch);
      }
      starts.push(moving);
    }
    const further = moves.patches(fitting.side, exceeding.side);
    const replies = starts.flatMap((moving) => {
      if (moving.loss > budget) {
        moves.save(moving, [...further, ...moves.patches(priced.bestSide, moving.side)], budget);
      }
      moves.spend(moving, further, budget);
      return this.#newSolutionNear(moving, others, budget) ?? [];
    });
    this.found.push(...replies);
    return replies;
  }

  /** What it adds to the weighted closeness to hold the element of each element arc. */
  #closenessByArc(others: Int32Array[], weights: Float64Array): Float64Array {
    const { weight, isCut } = this.goal.comparison;
    const sharing = new Float64Array(weight.length);
    others.forEach((elements, j) => elements.forEach((e) => sharing[e] += weights[j]));
    const all = weights.reduce((sum, w) => sum + w);
    const { element } = this.priced.kernel.elements;
    return new Float64Array(element.length).map((_, a) => {
      const e = element[a];
      return weight[e] * (isCut ? sharing[e] : 2 * sharing[e] - all) / all;
    });
  }

  #newSolutionNear(moving: MovingSide, others: Int32Array[], budget: number): Candidate | undefined {
    const isNew = (candidate: Candidate | undefined): boolean =>
      candidate !== undefined && candidate.loss <= budget &&
      !others.some((other) => areEqual(other, candidate.elements));
    const attempt = (side: SourceSide): Candidate | undefined => {
      const candidate = this.priced.candidateAt(side);
      if (!isNew(candidate)) return undefined;
      this.#sides.set(candidate!, side);
      return candidate;
    };
    const own = attempt(moving.side);
    if (own) return own;
    let tries = 0;
    for (const side of this.#moves.neighbours(moving, budget)) {
      const candidate = attempt(side);
      if (candidate || ++tries === MOST_NEIGHBOURS) return candidate;
    }
  }
}

/** How one solution is judged by its closeness to each of the others. */
interface Judge {
  score(closeness: Float64Array): number;
  /** How much the score hangs on each. */
  weights(closeness: Float64Array): Float64Array;
}

const plainSum: Judge = {
  score: (closeness) => standingOf(closeness).total,
  weights: (closeness) => closeness.map(() => 1),
};

/** A pair that is less close than the worst by this share of it weighs 1/e as much. */
const SOFTNESS = 0.06;

function softMaximum(now: Float64Array, unit: number): Judge {
  const { worst, total } = standingOf(now);
  const softness = Math.max(unit / 2, SOFTNESS * Math.abs(total / now.length));
  const terms = (closeness: Float64Array, top: number): Float64Array =>
    closeness.map((c) => Math.exp((c - top) / softness));
  return {
    score: (closeness) => standingOf(terms(closeness, worst)).total,
    weights(closeness): Float64Array {
      const raw = terms(closeness, standingOf(closeness).worst);
      const sum = standingOf(raw).total;
      return raw.map((w) => 0.9 * w / sum + 0.1 / raw.length);
    },
  };
}

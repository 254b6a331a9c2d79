import type { Clock } from "../../base/progress.ts";
import type { Random } from "../../base/random.ts";
import type { Crowding } from "./crowding.ts";
import type { Flip, Moves } from "./moves.ts";
import type { Values } from "./values.ts";

/** A step of search takes about as long as this many plain operations on a word. */
export const WORDS_PER_STEP = 32;

/** The search ends after so many moves without a gain, for each arc in play and each solution. */
const PATIENCE = 20;

/** How often the search sets out again where given solutions may block every gain. */
const MOST_EXCURSIONS = 30;

/**
 * A random walk among optimal tuples that never crowds them more. It takes level moves too, to get past plateaus.
 * Given solutions can block every way on. It then makes a few moves blindly and walks on, and returns unless that paid.
 */
export class RandomWalk {
  readonly #sets: Int32Array;
  /** The moves since an excursion began. */
  #made: Flip[] | undefined;

  constructor(
    readonly moves: Moves,
    readonly crowding: Crowding,
    readonly elementsOn: Int32Array,
    readonly random: Random,
    readonly values?: Values,
  ) {
    this.#sets = new Int32Array(moves.tuple.k);
  }

  run(inPlay: number[], budget: number, clock: Clock): void {
    const { moves, crowding } = this;
    this.#walk(inPlay, budget, clock);
    for (let tried = 0; tried < MOST_EXCURSIONS && crowding.mayBeBlocked && moves.steps < budget; tried++) {
      const { variety } = crowding;
      const made = this.#stray(inPlay, 1 + tried);
      this.#made = made;
      this.#walk(inPlay, budget, clock);
      if (crowding.variety <= variety) made.reverse().forEach((move) => this.#make(move));
    }
  }

  /** Tries moves at random until the budget is spent, or a long run of them has gained nothing. */
  #walk(inPlay: number[], budget: number, clock: Clock): void {
    const { moves, random } = this;
    const patience = PATIENCE * inPlay.length * moves.tuple.k;
    for (let idle = 0; moves.steps < budget && idle < patience; idle++) {
      const before = moves.steps;
      const move = this.#propose(inPlay[random(inPlay.length)]);
      if (move && this.#improves(move)) idle = 0;
      clock.reach(moves.steps / budget);
      clock.tick(WORDS_PER_STEP * (moves.steps - before));
    }
  }

  /** Proposes so many moves, and makes each that is allowed, whether or not it crowds the solutions. */
  #stray(inPlay: number[], proposals: number): Flip[] {
    const made: Flip[] = [];
    for (let i = 0; i < proposals; i++) {
      // A vertex with no element may be what ties two parts together, so start at any arc next to one in play.
      const v = this.#anyEndOf(inPlay[this.random(inPlay.length)]);
      const move = this.#propose(this.#anyArcAt(v));
      if (move === undefined) continue;
      this.#make(move);
      if (this.#isAllowed(move)) made.push(move);
      else this.#make(move);
    }
    return made;
  }

  /** A move at one end of an arc, most often for a solution that holds it, since such a move tends to be small. */
  #propose(arc: number): Flip | undefined {
    const { moves, random } = this;
    const { tuple } = moves;
    const v = this.#anyEndOf(arc);
    const i = this.#oneIn(12) ? random(tuple.k) : this.#holderOf(arc);
    const partner = this.#oneIn(2) ? random(tuple.k) : this.#holderOf(this.#anyArcAt(v));
    const canSwap = tuple.has(v, i) !== tuple.has(v, partner);
    return canSwap && !this.#oneIn(4) ? moves.swap(v, i, partner) : moves.shift(v, i);
  }

  #oneIn(n: number): boolean {
    return this.random(n) === 0;
  }

  #anyEndOf(arc: number): number {
    const { tail, head } = this.moves.arcs;
    return this.#oneIn(2) ? head[arc] : tail[arc];
  }

  #anyArcAt(v: number): number {
    const { first, items } = this.moves.arcsAt;
    return items[first[v] + this.random(first[v + 1] - first[v])];
  }

  /** A solution that holds an arc, or any solution if none does. */
  #holderOf(arc: number): number {
    const { tuple } = this.moves;
    const count = tuple.holders(arc, this.#sets);
    this.moves.steps += 4 + tuple.words + (count >> 2);
    return count > 0 ? this.#sets[this.random(count)] : this.random(tuple.k);
  }

  /** Makes a move, and takes it back if it crowds the solutions. Says whether it did better than that. */
  #improves(move: Flip): boolean {
    const { crowding } = this;
    const { variety } = crowding;
    const clearance = crowding.clearance(move.solutions);
    this.#make(move);
    const isAllowed = this.#isAllowed(move);
    const gain = crowding.variety - variety || crowding.clearance(move.solutions) - clearance;
    if (!isAllowed || gain < 0) this.#make(move);
    else this.#made?.push(move);
    return isAllowed && gain > 0;
  }

  #isAllowed({ solutions }: Flip): boolean {
    return this.values?.allows(solutions) ?? true;
  }

  /** Making a move twice changes nothing. */
  #make(move: Flip): void {
    const { moves, crowding } = this;
    const { tuple } = moves;
    const border = move.border.filter((a) => this.elementsOn[a] > 0);
    for (const i of move.solutions) {
      const held = border.map((a) => tuple.holds(a, i));
      moves.apply(move, i);
      const changed = border.filter((a, x) => tuple.holds(a, i) !== held[x]);
      crowding.record(i, changed);
      this.values?.record(tuple, i, changed);
      moves.steps += move.vertices.length + (1 + border.length) * crowding.costOfRecording;
    }
  }
}

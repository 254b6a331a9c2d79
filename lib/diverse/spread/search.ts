import type { Clock } from "../../base/progress.ts";
import type { Random } from "../../base/random.ts";
import type { Crowding } from "./crowding.ts";
import type { Move, Moves } from "./moves.ts";
import type { Values } from "./values.ts";

/** A random walk among optimal tuples that never crowds them more. It takes level moves too, to get past plateaus. */
export class Search {
  readonly #sets: Int32Array;

  constructor(
    readonly moves: Moves,
    readonly crowding: Crowding,
    readonly elementsOn: Int32Array,
    readonly random: Random,
    readonly values?: Values,
  ) {
    this.#sets = new Int32Array(moves.tuple.k);
  }

  /** Tries moves at random until the effort is spent, or a long run of them has gained nothing. */
  run(inPlay: number[], effort: number, clock: Clock): void {
    const { moves, random } = this, patience = 20 * inPlay.length * moves.tuple.k;
    for (let idle = 0; moves.work < effort && idle < patience; idle++) {
      const before = moves.work, move = this.#propose(inPlay[random(inPlay.length)]);
      if (move && this.#improves(move)) idle = 0;
      clock.reach(moves.work / effort);
      clock.tick(moves.work - before);
    }
  }

  /** A move at one end of an arc, most often for a solution that holds it, since such a move tends to be small. */
  #propose(arc: number): Move | undefined {
    const { moves, random } = this, { tuple, arcs: { tail, head }, arcsAt: { first, items } } = moves;
    const v = random(2) ? tail[arc] : head[arc], i = random(12) ? this.#holderOf(arc) : random(tuple.k);
    const j = random(2) ? this.#holderOf(items[first[v] + random(first[v + 1] - first[v])]) : random(tuple.k);
    return tuple.has(v, i) !== tuple.has(v, j) && random(4) ? moves.trade(v, i, j) : moves.step(v, i);
  }

  /** A solution that holds an arc, or any solution if none does. */
  #holderOf(arc: number): number {
    const { tuple } = this.moves, count = tuple.holders(arc, this.#sets);
    this.moves.work += 4 + tuple.words + (count >> 2);
    return count > 0 ? this.#sets[this.random(count)] : this.random(tuple.k);
  }

  /** Makes a move, and takes it back if it crowds the solutions. Says whether it did better than that. */
  #improves(move: Move): boolean {
    const { crowding } = this, distinct = crowding.distinct, clearance = crowding.clearance(move.solutions);
    this.#make(move);
    const isAllowed = this.values?.allows(move.solutions) ?? true;
    const gain = isAllowed ? crowding.distinct - distinct || crowding.clearance(move.solutions) - clearance : -1;
    if (gain < 0) this.#make(move);
    return gain > 0;
  }

  #make(move: Move): void {
    const { moves, crowding } = this, { tuple } = moves, border = move.border.filter((a) => this.elementsOn[a] > 0);
    for (const i of move.solutions) {
      const held = border.map((a) => tuple.holds(a, i));
      moves.apply(move, i);
      const changed = border.filter((a, x) => tuple.holds(a, i) !== held[x]);
      crowding.record(i, changed);
      this.values?.record(tuple, i, changed);
      moves.work += move.vertices.length + (1 + border.length) * crowding.costOfRecording;
    }
  }
}

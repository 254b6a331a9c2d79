/** How many of some matchings hold each pair. The sum measure depends on nothing else. */
export class PairCounts {
  readonly uses: Int32Array;
  /** The number of matchings, and of their pairs in all. */
  count = 0;
  #size = 0;

  constructor(pairs: number, matchings: readonly (readonly number[])[]) {
    this.uses = new Int32Array(pairs);
    for (const matching of matchings) this.add(matching);
  }

  add(matching: readonly number[], times = 1): void {
    for (const e of matching) this.uses[e] += times;
    this.count += times;
    this.#size += times * matching.length;
  }

  remove(matching: readonly number[]): void {
    this.add(matching, -1);
  }

  /** What holding a pair adds to the distance from all of them: 1 for each that lacks it, −1 for each that has it. */
  gain(e: number): number {
    return this.count - 2 * this.uses[e];
  }

  /** The sum of a matching's Hamming distances to all of them. */
  distanceTo(matching: readonly number[]): number {
    return matching.reduce((sum, e) => sum + this.gain(e), this.#size);
  }

  /** The sum of the Hamming distances between all pairs of them. */
  get diversity(): number {
    return this.uses.reduce((sum, uses) => sum + uses * (this.count - uses), 0);
  }
}

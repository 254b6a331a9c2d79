import type { Clock } from "../base/progress.ts";

/** Counts the steps of a search. Searches stop by steps and not by time, so their answers can be repeated. */
export class Work {
  steps = 0;

  constructor(readonly clock: Clock) {}

  add(steps: number): void {
    this.steps += steps;
    this.clock.tick(steps);
  }

  /** Allows so many more steps. Returns a test of whether any are left, which also reports the progress. */
  allow(steps: number): () => boolean {
    const start = this.steps;
    return () => {
      const share = (this.steps - start) / steps;
      this.clock.reach(share);
      return share < 1;
    };
  }
}

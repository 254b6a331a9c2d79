import { Clock } from "../base/progress.ts";

/**
 * Counts the steps of a search, which stops by steps and not by time, so that its answer can be repeated.
 * A solver takes it in place of the question's clock, and then its steps count too, but its stages are not reported.
 */
export class StepCounter extends Clock {
  steps = 0;

  constructor(readonly clock: Clock) {
    super();
  }

  override tick(steps = 1): void {
    this.steps += steps;
    this.clock.tick(steps);
  }

  /** Starts a step budget. Returns a test of whether any of it is left, which also reports the progress. */
  budget(steps: number): () => boolean {
    const start = this.steps;
    return () => {
      const share = (this.steps - start) / steps;
      this.clock.reach(share);
      return share < 1;
    };
  }
}

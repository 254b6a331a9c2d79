import { Clock } from "../../lib/base/progress.ts";

/** A clock that adds up the work it is told of. A solver that tells it none could not be stopped. */
export class WorkClock extends Clock {
  work = 0;

  override tick(steps = 1): void {
    this.work += steps;
  }
}

import { wrong } from "./checks.ts";
import { TimeLimitError } from "./errors.ts";

/** How far a question has come. */
export interface Progress {
  /** What is being done, in a word or two. */
  stage: string;
  /** The share of this stage that is finished, from 0 to 1. An estimate, which never falls within a stage. */
  fraction: number;
  /** Milliseconds since the question was asked. */
  elapsed: number;
}

/** Options that every question takes. */
export interface RunOptions {
  /** Called when a stage begins, and then about ten times a second. Throw from it to cancel. */
  onProgress?: (progress: Progress) => void;
  /** Milliseconds after which the question throws a `TimeLimitError`. Default: no limit. */
  timeLimit?: number;
}

const STEPS_BETWEEN_CHECKS = 50_000;
const MILLISECONDS_BETWEEN_REPORTS = 100;

/** Watches one question: solvers count their steps on it, and it reports progress and keeps the time limit. */
export class Clock {
  readonly #onProgress?: (progress: Progress) => void;
  readonly #timeLimit: number;
  #start = performance.now();
  #stage = "starting";
  #fraction = 0;
  #part = 0;
  #parts = 1;
  #steps = 0;
  #nextReport = 0;

  constructor(options: RunOptions = {}) {
    const { onProgress, timeLimit } = checkedRunOptions(options);
    this.#onProgress = onProgress;
    this.#timeLimit = timeLimit;
  }

  /** Starts a stage, and reports it at once. */
  begin(stage: string): void {
    this.#stage = stage;
    this.#fraction = 0;
    this.#nextReport = 0;
    this.enter(0, 1);
    this.#checkTime();
  }

  /** Moves on to one of a stage's equal parts, counted from 0. */
  enter(part: number, parts: number): void {
    this.#part = part;
    this.#parts = parts;
    this.reach(0);
  }

  /** Records that this share of the present part is finished. */
  reach(share: number): void {
    this.#fraction = Math.max(this.#fraction, (this.#part + Math.min(1, share)) / this.#parts);
  }

  /** Counts steps of work. Cheap enough for an inner loop. */
  tick(steps = 1): void {
    this.#steps += steps;
    if (this.#steps >= STEPS_BETWEEN_CHECKS) this.#checkTime();
  }

  /** Options for a smaller question inside this one: they keep this time limit, and leave the stage as it is. */
  asOptions(): RunOptions {
    return { onProgress: () => this.#checkTime() };
  }

  /** Yields a value, without counting the time that the caller takes over it. */
  *pausedFor<T>(value: T): Generator<T, void, undefined> {
    // Reading the time costs more than a small solution does, so it is read only if there is a limit or a listener.
    const isWatched = this.#timeLimit < Infinity || this.#onProgress !== undefined;
    const pause = isWatched ? performance.now() : 0;
    yield value;
    if (isWatched) this.#start += performance.now() - pause;
  }

  #checkTime(): void {
    this.#steps = 0;
    const elapsed = performance.now() - this.#start;
    if (elapsed >= this.#timeLimit) {
      throw new TimeLimitError(`Stopped while ${this.#stage}: the time limit of ${this.#timeLimit} ms has passed`);
    }
    if (elapsed < this.#nextReport) return;
    this.#nextReport = elapsed + MILLISECONDS_BETWEEN_REPORTS;
    this.#onProgress?.({ stage: this.#stage, fraction: this.#fraction, elapsed });
  }
}

/** Gives the options for the next piece of work: the caller's `onProgress`, and what is left of the time limit. */
export type Watch = () => RunOptions & { timeLimit: number };

/** Lets several questions share one time limit, and one count of the time that has elapsed. */
export function watchOf(options: RunOptions): Watch {
  const { onProgress, timeLimit } = checkedRunOptions(options);
  const start = performance.now();
  const elapsed = (): number => performance.now() - start;
  return () => ({
    timeLimit: Math.max(0, timeLimit - elapsed()),
    onProgress: onProgress && ((progress) => onProgress({ ...progress, elapsed: elapsed() })),
  });
}

function checkedRunOptions({ onProgress, timeLimit = Infinity }: RunOptions): ReturnType<Watch> {
  if (typeof timeLimit !== "number" || !(timeLimit >= 0)) {
    throw wrong("Cannot keep time", "timeLimit", timeLimit, "milliseconds >= 0");
  }
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw wrong("Cannot report progress", "onProgress", onProgress, "a function");
  }
  return { onProgress, timeLimit };
}

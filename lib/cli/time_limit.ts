import { TimeLimitError } from "../base/errors.ts";

/** The time that is left of a run, from its start to its last file. */
export class TimeLimit {
  readonly #start = performance.now();
  readonly #milliseconds: number;

  constructor(seconds = Infinity) {
    this.#milliseconds = 1000 * seconds;
  }

  get elapsed(): number {
    return performance.now() - this.#start;
  }

  get left(): number {
    return Math.max(0, this.#milliseconds - this.elapsed);
  }

  check(): void {
    if (this.left === 0) throw new TimeLimitError();
  }

  /** Does synchronous work that keeps no time itself, such as drawing, and interrupts it when the limit passes. */
  async keep<T>(work: () => T): Promise<T> {
    if (this.left >= 2 ** 31) return work();
    this.check();
    const { runInNewContext } = await import("node:vm");
    try {
      return runInNewContext("work()", { work }, { timeout: Math.ceil(this.left) || 1 });
    } catch (error) {
      throw (error as { code?: string }).code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? new TimeLimitError() : error;
    }
  }

  /** The same parts, as long as there is time. */
  *during<T>(parts: Iterable<T>): Generator<T> {
    for (const part of parts) {
      this.check();
      yield part;
    }
  }
}

/** Keeps `--time-limit` during work that has no clock of its own, such as drawing and writing. */

import { TimeLimitError } from "../base/errors.ts";
import type { Watch } from "../base/progress.ts";

export function checkTime(watch: Watch): void {
  if (watch().timeLimit === 0) throw new TimeLimitError();
}

/** Does synchronous work, and interrupts it when the limit passes. */
export async function withinTime<T>(watch: Watch, work: () => T): Promise<T> {
  if (watch().timeLimit >= 2 ** 31) return work();
  checkTime(watch);
  const { runInNewContext } = await import("node:vm");
  try {
    return runInNewContext("work()", { work }, { timeout: Math.ceil(watch().timeLimit) || 1 });
  } catch (error) {
    throw (error as { code?: string }).code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? new TimeLimitError() : error;
  }
}

/** The same parts, as long as there is time. */
export function* partsWithinTime<T>(watch: Watch, parts: Iterable<T>): Generator<T> {
  for (const part of parts) {
    checkTime(watch);
    yield part;
  }
}

import type { Progress } from "../base/progress.ts";
import { gauge } from "../base/text.ts";

const MILLISECONDS_BETWEEN_LINES = 500;

/**
 * Makes an `onProgress` that prints a bar about twice a second, so that quick work prints nothing. It prints lines,
 * since only they reach a Jupyter cell while the work is still going on. Takes O(1) time a call.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diverse, minCuts } from "@kdiverse/core";
 * import { showProgress } from "@kdiverse/core/plot";
 *
 * const space = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.equal(diverse(space, { k: 2, onProgress: showProgress() }).diversity, 2);
 * ```
 */
export function showProgress(print: (line: string) => void = console.log): (progress: Progress) => void {
  let latest = 0;
  let printed = 0;
  return ({ stage, fraction, elapsed }) => {
    if (elapsed < latest) printed = 0; // Another question has begun.
    latest = elapsed;
    if (elapsed < printed + MILLISECONDS_BETWEEN_LINES) return;
    printed = elapsed;
    print(`${gauge(fraction)}  ${(elapsed / 1000).toFixed(1)} s  ${stage}`);
  };
}

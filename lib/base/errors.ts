/**
 * The input cannot be used. The message names the value and the cause.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { InputError, minCuts } from "@kdiverse/core";
 *
 * assert.throws(() => minCuts({ arcs: [{ from: "s", to: "t" }], source: "s", sink: "x" }), InputError);
 * ```
 */
export class InputError extends Error {
  /** Always `"InputError"`. */
  override name = "InputError";
}

/** A question ran past its `timeLimit`. The space that it was asked of can be used again. */
export class TimeLimitError extends Error {
  /** Always `"TimeLimitError"`. */
  override name = "TimeLimitError";
}

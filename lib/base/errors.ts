/** The kinds of fault. A program may rely on these, and never on a message's words. */
export type ErrorCode =
  | "invalid" // A value is not what is needed.
  | "unknown-option" // An option or a field does not exist, or would be ignored.
  | "unknown-name" // The input has no such vertex, element, person or column.
  | "malformed" // A file breaks the rules of its format.
  | "ambiguous" // The input has several readings.
  | "unsupported" // The question cannot be asked of this input, or the format is not read.
  | "infeasible" // No solution meets the conditions.
  | "not-a-solution" // What was given as a solution is none.
  | "gave-up" // A search ended with neither a solution nor a proof that there is none.
  | "too-large"; // A limit on size or on exact arithmetic was passed.

/** Options that would settle an error. The command shows them as flags. */
export interface Fix {
  /** The options to add to the call. */
  readonly options: Readonly<Record<string, unknown>>;
  /** When they are the right ones, as in "if the rows are two-way". */
  readonly when?: string;
}

/** What is at fault. A field is present where it applies. */
export interface Fault {
  /** The kind of fault. Default: `"invalid"`. */
  readonly code?: ErrorCode;
  /** The option or argument. */
  readonly option?: string;
  /** The position in that option, where it is a list. */
  readonly index?: number;
  /** The value, name or element. */
  readonly value?: unknown;
  /** The name of the file. */
  readonly file?: string;
  /** The line or row of that file, from 1. */
  readonly line?: number;
  /** The heading of the column. */
  readonly column?: string;
  /** The ways to settle it, of which the caller picks one. */
  readonly fixes?: readonly Fix[];
}

/**
 * The input cannot be used. The message names the value and the cause, and the fields say the same to a program.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diverse, minCuts } from "@kdiverse/core";
 *
 * const cuts = minCuts({ arcs: [{ from: "s", to: "t" }], source: "s", sink: "t" });
 * assert.throws(() => diverse(cuts, { k: 0 }), { name: "InputError", code: "invalid", option: "k", value: 0 });
 * ```
 */
export class InputError extends Error implements Fault {
  /** Always `"InputError"`. */
  override name = "InputError";
  /** The kind of fault. */
  readonly code: ErrorCode;
  /** The message without its fixes. */
  readonly reason: string;
  /** The option or argument at fault. */
  declare readonly option?: string;
  /** The position in that option, where it is a list. */
  declare readonly index?: number;
  /** The value, name or element at fault. */
  declare readonly value?: unknown;
  /** The name of the file. */
  declare readonly file?: string;
  /** The line or row of that file, from 1. */
  declare readonly line?: number;
  /** The heading of the column. */
  declare readonly column?: string;
  /** The ways to settle it, of which the caller picks one. */
  declare readonly fixes?: readonly Fix[];

  /** The message is the reason, and then a line for each fix. */
  constructor(reason: string, fault: Fault = {}) {
    super(withFixes(reason, fault.fixes, asOptions));
    Object.assign(this, fault);
    this.code = fault.code ?? "invalid";
    this.reason = reason;
  }

  /** The same fault under another reason, with any further fields. */
  restated(reason: string, more: Fault = {}): InputError {
    const { code, option, index, value, file, line, column, fixes } = this;
    return new InputError(reason, { code, option, index, value, file, line, column, fixes, ...more });
  }
}

/** A reason with its fixes below it. `spell` writes options as the reader would type them. */
export function withFixes(
  reason: string,
  fixes: readonly Fix[] | undefined,
  spell: (options: Fix["options"]) => string,
): string {
  if (!fixes?.length) return reason;
  const lines = fixes.map(({ options, when }) => `  ${spell(options)}${when ? `   (${when})` : ""}`);
  return [reason, fixes.length === 1 ? "Add:" : "Add one of:", ...lines].join("\n");
}

function asOptions(options: Fix["options"]): string {
  return Object.entries(options).map(([name, value]) => `${name}: ${JSON.stringify(value)}`).join(", ");
}

/** A question ran past its `timeLimit`. The space that it was asked of can be used again. */
export class TimeLimitError extends Error {
  /** Always `"TimeLimitError"`. */
  override name = "TimeLimitError";
}

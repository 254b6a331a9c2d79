/** What a command is given, and what it gives back. */

import type { RunOptions } from "../base/progress.ts";
import type { DecimalMark } from "../io/numbers.ts";
import type { Arguments } from "./arguments.ts";
import type { Files } from "./files.ts";

export interface Job {
  args: Arguments;
  files: Files;
  k: number;
  decimal?: DecimalMark;
  /** Tells the user how the input was read. */
  announce(file: { summary: string; warnings: string[] }): void;
  /** Options for the next question: the progress bar, and what is left of the time limit. */
  watch(): RunOptions;
}

/** What was found, where a solution is made of `E`. */
export interface Report<E> {
  /** What `--json` prints. */
  json: { solutions: E[][]; resolution?: number; [field: string]: unknown };
  /** For a person. */
  lines(): string[];
  /** For standard error, once the answer has been given. */
  notes: string[];
}

/** A report, with the files that `--out` can make of it. */
export interface Answer extends Report<unknown> {
  csv(): string;
  svg(): Promise<string>;
}

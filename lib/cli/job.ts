import type { RunOptions } from "../base/progress.ts";
import type { CommandLine } from "../ask/command_line.ts";
import type { Kind } from "../ask/request.ts";
import type { Files } from "./files.ts";
import type { TimeLimit } from "./time_limit.ts";

/** What every part of a run may use. */
export interface Job {
  line: CommandLine;
  kind: Kind;
  files: Files;
  limit: TimeLimit;
  /** Writes a line to standard error. */
  tell(message: string): void;
  /** Options for the next piece of work: the progress bar, and what is left of the time limit. */
  watch(): RunOptions;
}

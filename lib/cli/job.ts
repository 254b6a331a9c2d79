import type { Watch } from "../base/progress.ts";
import type { CommandLine } from "../ask/command_line.ts";
import type { InputKind } from "../ask/request.ts";
import type { Files } from "./files.ts";

/** What every part of a run may use. */
export interface Job {
  line: CommandLine;
  kind: InputKind;
  files: Files;
  /** Writes a line to standard error. */
  tell(message: string): void;
  /** Drives the progress bar, and keeps the time limit from the start of the run to its last file. */
  watch: Watch;
}

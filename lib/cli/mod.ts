/**
 * The `kdiverse` command. It needs permission to read its input and to write `--out`, and no other.
 *
 * @module
 */
import process from "node:process";
import { run } from "./run.ts";
import { processStreams } from "./streams.ts";

/**
 * Runs the command line on this process's standard streams. Resolves to the exit code: 0 for an answer, 1 when
 * `--check` finds a blocking pair, 2 for bad input, 3 when `--time-limit` has passed and 4 when memory has run out or
 * the program is at fault. Takes the time of reading the files and of the questions that the flags ask.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { main } from "@kdiverse/core/cli";
 *
 * assert.equal(await main(["--version"]), 0);
 * ```
 */
export function main(args: readonly string[]): Promise<number> {
  return run(args, processStreams());
}

if (import.meta.main) process.exitCode = await main(process.argv.slice(2));

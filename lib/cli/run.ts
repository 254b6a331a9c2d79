/** One run of the command: from its arguments to its answer, or to a message and an exit code. */

import { InputError, TimeLimitError } from "../base/errors.ts";
import { watchOf } from "../base/progress.ts";
import type { Answer } from "../ask/answer.ts";
import { ask } from "../ask/ask.ts";
import { CommandLine } from "../ask/command_line.ts";
import { missingTerminals } from "../ask/cuts.ts";
import { checkRequest, planOf } from "../ask/plan.ts";
import type { Request } from "../ask/request.ts";
import { Files } from "./files.ts";
import { help, VERSION } from "./help.ts";
import type { Job } from "./job.ts";
import { checkOutputs, reserveOutputs, writeOutputs, writesJson, writesOnlyPages } from "./outputs.ts";
import { ProgressBar } from "./progress_bar.ts";
import { readEarlier, readInput } from "./reading.ts";
import { printable, type Streams } from "./streams.ts";
import { describeError, notesOf, textOf } from "./text.ts";
import { partsWithinTime, withinTime } from "./time_limit.ts";

const EXIT = { answer: 0, unstable: 1, badInput: 2, timeLimit: 3, failure: 4 };

/** Runs a command line, and gives its exit code. */
export async function run(words: readonly string[], streams: Streams): Promise<number> {
  const bar = new ProgressBar(streams);
  function tell(message: string): void {
    bar.clear();
    streams.say(`${printable(message)}\n`);
  }
  try {
    const line = new CommandLine(words);
    const wantsHelp = words.length === 0 || line.has("help") || line.operands[0] === "help";
    if (wantsHelp || line.has("version")) {
      await streams.print(wantsHelp ? help() : `kdiverse ${VERSION}\n`);
      return EXIT.answer;
    }
    const seconds = line.amount("time-limit") ?? Infinity;
    const watch = watchOf({ timeLimit: 1000 * seconds, onProgress: (progress) => bar.show(progress) });
    const job = { line, kind: line.kind(), files: new Files(streams, bar), tell, watch };
    return await respond(job, (text) => {
      bar.clear();
      return streams.print(text);
    });
  } catch (error) {
    const [code, message] = explain(error);
    tell(message);
    return code;
  } finally {
    bar.clear();
  }
}

function explain(error: unknown): [exitCode: number, message: string] {
  if (error instanceof InputError) return [EXIT.badInput, describeError(error)];
  if (error instanceof TimeLimitError) return [EXIT.timeLimit, "Stopped: the --time-limit has passed"];
  if (error instanceof RangeError) return [EXIT.failure, `Cannot go on: memory has run out (${error.message})`];
  return [EXIT.failure, `kdiverse is at fault. Please report this:\n${(error as Error)?.stack ?? error}`];
}

async function respond(job: Job, print: Streams["print"]): Promise<number> {
  const { line, tell, watch } = job;
  const flagged = line.request();
  checkBeforeReading(job, flagged);
  await reserveOutputs(job);
  const input = await readInput(job, writesOnlyPages(job));
  const { numbers, ...earlier } = await readEarlier(job, input);
  const request = { ...flagged, ...earlier, unique: writesJson(job) };
  await checkOutputs(job, input, request);

  // The terminals of a page can be chosen on its map.
  if ("network" in input && writesOnlyPages(job) && missingTerminals(input, request).length > 0) {
    return await writeOutputs(job, input, request) ? EXIT.answer : EXIT.badInput;
  }
  const answer = ask(input, request, watch());
  const parts = line.has("json")
    ? (await import("../ask/tables.ts")).jsonOf(answer)
    : [printable(await withinTime(watch, () => textOf(input, answer)))];
  for (const part of partsWithinTime(watch, parts)) {
    if (!await print(part)) break;
  }
  for (const note of notesOf(answer, numbers)) tell(note);
  if (!await writeOutputs(job, input, request, answer)) return EXIT.badInput;
  return isUnstable(answer) ? EXIT.unstable : EXIT.answer;
}

/** Reading may take long, so whatever is wrong with the flags alone is said first. */
function checkBeforeReading({ line, kind }: Job, flagged: Request): void {
  const earlier = (["given", "like", "check", "start"] as const).filter((flag) => line.has(flag));
  if (line.integers("pick").length > 0 && earlier.every((flag) => flag === "start")) {
    throw new InputError("Cannot use --pick without --given, --like or --check: nothing would use it");
  }
  const request: Request = { ...flagged, ...Object.fromEntries(earlier.map((flag) => [flag, [[]]])) };
  checkRequest(kind, request);
  const dependsOnLists = kind === "matchings" && !request.ties && !request.check;
  if (!dependsOnLists) planOf(kind, request, false);
}

function isUnstable(answer: Answer): boolean {
  return answer.question === "blockingPairs" && answer.result.blocking.flat().length > 0;
}

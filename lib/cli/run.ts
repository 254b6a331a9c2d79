/** One run of the command: from its arguments to its answer, or to a message and an exit code. */

import { InputError, TimeLimitError, withFixes } from "../base/errors.ts";
import { amongBest } from "./among_best.ts";
import { Arguments } from "./arguments.ts";
import { closures } from "./closures.ts";
import { conditionsOf, namingGiven } from "./conditions.ts";
import { cuts } from "./cuts.ts";
import { Files } from "./files.ts";
import { asFlags, type Command, withFlags } from "./flags.ts";
import { help, VERSION } from "./help.ts";
import type { Conditions, Job, Report, Subject } from "./job.ts";
import { toJson } from "./json.ts";
import { matchings } from "./matchings.ts";
import { outputFor, reserveOutputs, writeOutputs } from "./outputs.ts";
import { ProgressBar } from "./progress_bar.ts";
import { type Question, questionOf, solutionCount } from "./question.ts";
import { printable, type Streams } from "./streams.ts";
import { tieOptions } from "./ties.ts";
import { budgetOptions, withinBudget } from "./within_budget.ts";

/** From here on, what a subject's elements are does not matter. */
const SUBJECTS = { cuts, matchings, closures } as Record<Command, (job: Job) => Promise<Subject<unknown>>>;

/** Runs a command line, and gives its exit code. */
export async function run(words: readonly string[], streams: Streams): Promise<number> {
  const bar = new ProgressBar(streams);
  function tell(message: string): void {
    bar.clear();
    streams.say(`${printable(withFlags(message))}\n`);
  }
  try {
    const args = new Arguments(words);
    if (!args.wantsHelp && !args.has("version")) return await respond(jobOf(args, streams, bar, tell), streams, bar);
    await streams.print(args.wantsHelp ? help() : `kdiverse ${VERSION}\n`);
    return 0;
  } catch (error) {
    if (error instanceof TimeLimitError) {
      tell(`${error.message.split(":")[0]}: the --time-limit has passed`);
      return 3;
    }
    if (!(error instanceof InputError)) throw error;
    tell(withFixes(error.reason, error.fixes, asFlags));
    return 2;
  }
}

function jobOf(args: Arguments, streams: Streams, bar: ProgressBar, tell: Job["tell"]): Job {
  const command = args.command();
  const start = performance.now();
  const deadline = start + 1000 * (args.amount("time-limit") ?? Infinity);
  return {
    args,
    command,
    files: new Files(streams, bar),
    k: solutionCount(args, command),
    tell,
    announce({ summary, warnings }) {
      tell(summary);
      for (const warning of warnings) tell(`Warning: ${warning}`);
    },
    watch: () => ({
      timeLimit: Math.max(0, deadline - performance.now()),
      onProgress: (progress) => bar.show({ ...progress, elapsed: performance.now() - start }),
    }),
  };
}

async function respond(job: Job, streams: Streams, bar: ProgressBar): Promise<number> {
  const { args, tell } = job;
  const paths = [...new Set(args.all("out"))];
  checkFlags(job);
  await reserveOutputs(job, paths);
  const subject = await SUBJECTS[job.command](job);
  const question = questionOf(args, subject.hasTies ?? false);
  for (const path of paths) outputFor(path, subject).check?.(question);

  const conditions = await conditionsOf(job, subject);
  const report = withAdvice(subject, () => ask(question, job, subject, conditions));
  bar.clear();
  for (const part of args.has("json") ? toJson(report.json) : [textOf(report, subject)]) {
    if (!await streams.print(part)) break;
  }
  const { resolution, solutions } = report.json;
  if (resolution) tell(`Warning: to add up exactly, the numbers were rounded to multiples of ${resolution}`);

  const contentOf = (path: string) => outputFor(path, subject).content(report, conditions, question);
  const wroteAll = await writeOutputs(job, paths, contentOf);
  for (const note of [...subject.notes?.(solutions) ?? [], ...report.notes?.() ?? []]) tell(note);
  bar.clear();
  return wroteAll ? report.exitCode ?? 0 : 2;
}

/** Reading may take long, so whatever is wrong with the flags alone is said first. */
function checkFlags({ args, command }: Job): void {
  if (command !== "matchings" || args.has("ties")) questionOf(args, false);
  if (command !== "matchings" && args.text("measure") === "abs") {
    throw new InputError(`Cannot use --measure abs with ${command}: it needs ranks`);
  }
  if (args.has("vertex-cost") && !args.has("cut-vertices")) {
    throw new InputError("Cannot use --vertex-cost without --cut-vertices: arcs have capacities");
  }
  // Reading a number checks it.
  budgetOptions(args);
  tieOptions(args);
  args.amount("penalty");
}

function ask<E>(question: Question, job: Job, subject: Subject<E>, conditions: Conditions<E>): Report<E> {
  if (question === "amongBest") return amongBest(job, subject, conditions);
  return namingGiven(conditions, () => {
    if (question === "withinBudget") return withinBudget(job, subject, conditions);
    return subject.questions![question]!(conditions, subject);
  });
}

function withAdvice<E>(subject: Subject<E>, answer: () => Report<E>): Report<E> {
  try {
    return answer();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const advice = subject.advise?.(error.message);
    throw advice ? new InputError(`${error.message}. ${advice}`) : error;
  }
}

function textOf<E>({ json, lines }: Report<E>, { whenEmpty }: Subject<E>): string {
  const text = whenEmpty && json.solutions[0]?.length === 0 ? whenEmpty : lines().join("\n");
  return printable(`${text}\n`);
}

/** One run of the command: from its arguments to its answer, or to a message and an exit code. */

import { extname } from "node:path";
import { InputError, TimeLimitError } from "../base/errors.ts";
import { MOST_CURVE_POINTS, MOST_SOLUTIONS } from "../base/limits.ts";
import { quote } from "../base/text.ts";
import { Arguments } from "./arguments.ts";
import { cuts } from "./cuts.ts";
import { Files } from "./files.ts";
import { withFlags } from "./flags.ts";
import { help, VERSION } from "./help.ts";
import type { Answer, Job } from "./job.ts";
import { toJson } from "./json.ts";
import { matchings } from "./matchings.ts";
import { ProgressBar } from "./progress_bar.ts";
import { figure } from "./report.ts";
import { printable, type Terminal } from "./terminal.ts";

type Writer = (answer: Answer) => Iterable<string> | Promise<string>;

const COMMANDS = {
  cuts,
  matchings,
  closures: (): Promise<Answer> => Promise.reject(new InputError("Cannot find closures yet")),
};

const WRITERS = new Map<string, Writer>([
  [".csv", (answer) => forSpreadsheets(answer.csv())],
  [".svg", (answer) => answer.svg()],
  [".json", (answer) => toJson(answer.json)],
]);

/** Runs a command line, and gives its exit code. */
export async function run(words: readonly string[], terminal: Terminal): Promise<number> {
  try {
    const args = new Arguments(words);
    if (args.wantsHelp) await terminal.print(help());
    else if (args.has("version")) await terminal.print(`kdiverse ${VERSION}\n`);
    else await respond(args, terminal);
    return 0;
  } catch (error) {
    if (!(error instanceof InputError || error instanceof TimeLimitError)) throw error;
    if (error instanceof InputError) tell(terminal, error.message);
    else tell(terminal, `${error.message.split(":")[0]}: the --time-limit has passed`);
    return error instanceof InputError ? 2 : 3;
  }
}

async function respond(args: Arguments, terminal: Terminal): Promise<void> {
  const command = COMMANDS[args.command()], bar = new ProgressBar(terminal), files = new Files(terminal, bar);
  const job = jobOf(args, files, terminal, bar), out = args.text("out"), writer = out && writerFor(out);
  if (out) await files.reserve(out);
  const answer = await command(job).finally(() => bar.clear());

  for (const part of args.has("json") ? toJson(answer.json) : [printable(`${answer.lines().join("\n")}\n`)]) {
    if (!await terminal.print(part)) break;
  }
  for (const note of answer.notes) tell(terminal, note);
  if (!writer) return;
  await files.write(out, await writer(answer));
  tell(terminal, `Wrote ${out}`);
}

function jobOf(args: Arguments, files: Files, terminal: Terminal, bar: ProgressBar): Job {
  const k = args.integer("k", 1, MOST_SOLUTIONS) ?? (args.has("count") ? 1 : undefined);
  if (k === undefined) throw new InputError("Cannot start: say how many solutions you want, as in -k 3");
  if (args.has("curve") && k > MOST_CURVE_POINTS) {
    throw new InputError(`Cannot use --curve: -k is ${figure(k)}, need at most ${figure(MOST_CURVE_POINTS)}`);
  }
  const start = performance.now(), deadline = start + 1000 * (args.amount("time-limit") ?? Infinity);
  return {
    args,
    files,
    k,
    decimal: args.text("decimal"),
    announce({ summary, warnings }) {
      bar.clear();
      tell(terminal, summary);
      for (const warning of warnings) tell(terminal, `Warning: ${warning}`);
    },
    watch: () => ({
      timeLimit: Math.max(0, deadline - performance.now()),
      onProgress: (progress) => bar.show({ ...progress, elapsed: performance.now() - start }),
    }),
  };
}

function writerFor(path: string): Writer {
  const writer = WRITERS.get(extname(path).toLowerCase());
  if (writer) return writer;
  throw new InputError(`Cannot use --out: it is ${quote(path)}, need a name that ends in .csv, .svg or .json`);
}

/** Without a byte-order mark, Excel takes UTF-8 for the local code page. */
function forSpreadsheets(csv: string): string {
  return /\P{ASCII}/u.test(csv) ? `\uFEFF${csv}` : csv;
}

function tell(terminal: Terminal, message: string): void {
  terminal.say(`${printable(withFlags(message))}\n`);
}

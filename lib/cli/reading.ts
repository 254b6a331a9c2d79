/** From the files that a command names to an input, and to earlier solutions. A reader loads only when it is needed. */

import { basename } from "node:path";
import { InputError } from "../base/errors.ts";
import { counted, listed } from "../base/text.ts";
import type { Pair } from "../problems/matchings/market.ts";
import type { Content, FileOptions, SolutionsFile } from "../io/mod.ts";
import { FileArgument } from "../ask/command_line.ts";
import { type FlagName, flagName, spell } from "../ask/flags.ts";
import type { AnyElement, Input, InputKind, MarketInput, Request } from "../ask/request.ts";
import { extensionOf } from "./files.ts";
import type { Job } from "./job.ts";

/** How a file was read. */
type ReadingReport = Pick<SolutionsFile<never>, "summary" | "warnings">;

/** A solution from a file, and what to call it. */
interface Earlier {
  solution: AnyElement[];
  title: string;
  /** What `--pick` calls it. */
  number: number;
}

const READERS: Record<InputKind, (content: Content, options: FileOptions) => Promise<Input & ReadingReport>> = {
  async cuts(content, options) {
    const { readNetwork } = await import("../io/network/read_network.ts");
    return Object.assign(await readNetwork(content, options), { decimal: options.decimal });
  },
  async matchings(content, options) {
    const { readPreferences } = await import("../io/market/read_market.ts");
    return readPreferences(content, { ...options, ties: "best" });
  },
  async closures(content, options) {
    const { readClosure } = await import("../io/closure/read_closure.ts");
    return readClosure(content, options);
  },
};

const NOUNS = { cuts: "cut", matchings: "matching", closures: "set" };

/** `isForPage` says that a network's terminals may be left to be chosen on its map. */
export async function readInput(job: Job, isForPage: boolean): Promise<Input> {
  const { file, options } = job.line.reading();
  const isNamed = (role: string): boolean => job.line.flags.some((flag) => flag.startsWith(role));
  if (isForPage && job.kind === "cuts" && !(isNamed("source") && isNamed("sink"))) options.terminalsLater = true;
  const { content, name, sheet } = await job.files.read(file);
  for (const [option, value] of Object.entries(options)) {
    if (value instanceof FileArgument) options[option] = await job.files.read(value);
  }
  try {
    const input = await READERS[job.kind](content, { ...options, name, sheet, ...job.watch() });
    announce(job, input);
    return input;
  } catch (error) {
    throw error instanceof InputError ? inTermsOfFlags(job, error) : error;
  }
}

function announce({ tell }: Job, { summary, warnings }: ReadingReport): void {
  tell(summary);
  for (const warning of warnings) tell(`Warning: ${warning}`);
}

/** Puts the flag that is at fault before a reader's message. */
function inTermsOfFlags({ line }: Job, error: InputError): InputError {
  const { reason, option, code } = error;
  if (option && line.has(flagName(option) as FlagName)) return error.restated(`${spell(option)}: ${reason}`);
  // Once there is a matching, a name that one sheet lacks has more likely been deleted than misspelt.
  if (code !== "unknown-name" || !(line.has("like") || line.has("check"))) return error;
  return error.restated(`${reason}\nIf they have left, keep them in every sheet and say --without NAME`);
}

/**
 * The fields of the request that hold earlier solutions, and the numbers that those with titles have in their files.
 * `--pick` is for `--like` or `--check`, or else `--given`.
 */
export async function readEarlier(job: Job, input: Input): Promise<Request & { numbers: number[] }> {
  const [given, like, check] = [
    await readAll(job, input, "given"),
    await readAll(job, input, "like"),
    await readAll(job, input, "check"),
  ];
  const used = like.size > 0 ? [...given.values()] : picked(job, check.size > 0 ? check : given);
  const request = {
    [check.size > 0 ? "check" : "given"]: used.map(({ solution }) => solution),
    start: Array.from((await readAll(job, input, "start")).values(), ({ solution }) => solution as Pair[]),
    titles: used.map(({ title }) => title),
    numbers: used.map(({ number }) => number),
  };
  if (like.size === 0) return request;

  const [first, ...others] = picked(job, like);
  if (others.length > 0 && job.line.has("pick")) {
    throw new InputError("Cannot use --pick twice with --like: it takes one");
  }
  if (others.length > 0) {
    job.tell(`Warning: --like takes the first of ${counted(like.size, "matching")}; choose one with --pick N`);
  }
  return { ...request, like: first.solution as Request["like"] };
}

/** The solutions in the files of a flag, by their numbers there. A later file continues the count. */
async function readAll(
  job: Job,
  input: Input,
  flag: "given" | "like" | "check" | "start",
): Promise<Map<number, Earlier>> {
  const { line, kind, files } = job;
  const earlier = new Map<number, Earlier>();
  for (const word of line.all(flag)) {
    const { readSolutions } = await import("../io/answers/read_solutions.ts");
    const { content, name, sheet } = await files.read(new FileArgument(word));
    const options = {
      name,
      sheet,
      // JSON is always UTF-8. Our other files have a byte-order mark where it matters, and that comes first.
      encoding: extensionOf(name!).endsWith("json") ? undefined : line.text("encoding"),
      ...line.has("cut-vertices") && { cutVertices: true },
      // A repair must know who had a place that is gone, to say where they move from.
      ...flag === "like" && { departures: true },
    };
    const file = await readSolutions(content, input as MarketInput, options);
    announce(job, file);
    const last = [...earlier.keys()].reduce((a, b) => Math.max(a, b), 0);
    for (const [i, number] of file.numbers.entries()) {
      earlier.set(last + number, {
        solution: file.solutions[i],
        title: `${NOUNS[kind]} ${number} of ${basename(name!)}`,
        number: last + number,
      });
    }
  }
  return earlier;
}

function picked({ line }: Job, earlier: Map<number, Earlier>): Earlier[] {
  if (!line.has("pick")) return [...earlier.values()];
  return [...new Set(line.integers("pick"))].map((number) => {
    if (earlier.has(number)) return earlier.get(number)!;
    const numbers = listed([...earlier.keys()], String);
    throw new InputError(`Cannot use --pick ${number}: the earlier answer has only ${numbers}`);
  });
}

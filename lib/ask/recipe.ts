/**
 * The command and the call that give an answer again. Both start from `words`, a command line that reads the input,
 * such as `["kdiverse", "cuts", "roads.csv", "--unit"]`. Its own question and outputs are left out.
 *
 * @module
 */

import { InputError } from "../base/errors.ts";
import { isProjectMarket } from "../problems/matchings/market.ts";
import { CommandLine, FileArgument } from "./command_line.ts";
import { missingTerminals } from "./cuts.ts";
import { nameOf } from "./elements.ts";
import { asFlags, type FlagName, flagName, FLAGS, shellLine } from "./flags.ts";
import { fieldsOf, type Input, kindOf, type Request } from "./request.ts";

/** The file that a copied command expects the request's `given` in. */
export const GIVEN_FILE = "kept.csv";

/** The file that it expects the request's `start` in. */
export const START_FILE = "start.csv";

/** Stands for the input, where it is not known how that was read. */
export const FILE_TO_NAME = "FILE";

/** The command that asks a request, quoted for a POSIX shell. */
export function commandOf(input: Input, request: Request, words: readonly string[] = []): string {
  const { program, line } = parse(input, words);
  if (!line) return `${shellLine(words)} ${asFlags(flaggedFields(input, request, []))}`;
  const kept = line.flags.filter((name) => staysFor(request, name));
  const flags = asFlags(flaggedFields(input, request, kept));
  return `${shellLine([...program, ...line.words(kept)])} ${flags}`.trimEnd();
}

/** The words before the command's name, and the rest, if they make a command line. */
function parse(input: Input, words: readonly string[]): { program: readonly string[]; line?: CommandLine } {
  const kind = kindOf(input);
  if (words.length === 0) return { program: ["kdiverse"], line: new CommandLine([kind, FILE_TO_NAME]) };
  const start = words.indexOf(kind);
  try {
    const line = new CommandLine(words.slice(start));
    line.kind();
    line.reading();
    return { program: words.slice(0, start), line };
  } catch (error) {
    if (error instanceof InputError) return { program: words };
    throw error;
  }
}

/** Whether a flag of the first command line belongs in one that asks this request. */
function staysFor(request: Request, name: FlagName): boolean {
  if (name.startsWith("source")) return !request.source;
  if (name.startsWith("sink")) return !request.sink;
  if (name === "like" || name === "check") return request[name] !== undefined;
  if (name === "pick") return request.like !== undefined || request.check !== undefined;
  const { asks, reads, sets } = FLAGS.get(name)!;
  return !asks && Boolean(reads || sets);
}

/** The fields that have flags and are not among `kept`, with text in place of elements and files in place of lists. */
function flaggedFields(input: Input, request: Request, kept: string[]): object {
  const fields = fieldsOf(request).filter((field) => FLAGS.has(flagName(field)) && !kept.includes(field));
  return Object.fromEntries(fields.map((field) => {
    const value = request[field];
    if (field === "given") return [field, GIVEN_FILE];
    if (field === "start") return [field, START_FILE];
    if (field === "like" || field === "check") return [field, FILE_TO_NAME];
    if (field === "within" && value === Infinity) return ["slack", value];
    return [field, Array.isArray(value) ? [...new Set(value.map((name) => nameOf(input, name)))] : value];
  }));
}

/** A script that asks a request. It reads the files that `words` name. Without any, it needs a variable `input`. */
export function callOf(input: Input, request: Request, words: readonly string[] = []): string {
  const fields = fieldsOf(request).filter((field) => field !== "titles");
  const asked = literal(Object.fromEntries(fields.map((field) => [field, request[field]])));
  const importing = 'import { ask } from "@kdiverse/core/ask";\n';
  const asking = `const answer = ask(input, ${asked});\n`;
  const { file, options } = parse(input, words).line?.reading() ?? {};
  if (!file || file.path === FILE_TO_NAME) return `${importing}\n${asking}`;

  const [reader, own] = readerOf(input);
  const reading = literal({ name: file.path, sheet: file.sheet, ...options, ...own });
  return `${importing}import { ${reader} } from "@kdiverse/core/io";

const input = await ${reader}(${contentOf(file)}, ${reading});
${asking}`;
}

/** The function that reads such an input, and the options that the command adds to those of its flags. */
function readerOf(input: Input): [name: string, options: object] {
  if ("network" in input) {
    return ["readNetwork", { terminalsLater: missingTerminals(input, {}).length > 0 || undefined }];
  }
  if ("closure" in input) return ["readClosure", {}];
  return [isProjectMarket(input.market) ? "readProjectMarket" : "readMarket", { ties: "best" }];
}

function contentOf({ path }: FileArgument): string {
  return path === "-" ? "await new Response(Deno.stdin.readable).bytes()" : `await Deno.readFile(${literal(path)})`;
}

/** A value as one would type it. An arc goes by its index, and fields that are undefined are left out. */
function literal(value: unknown): string {
  if (typeof value === "number") return String(value);
  if (typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (value instanceof FileArgument) {
    const sheet = value.sheet ? ` sheet: ${literal(value.sheet)},` : "";
    return `{ name: ${literal(value.path)},${sheet} content: ${contentOf(value)} }`;
  }
  const { index } = value as { index?: number };
  const fields = Object.entries(index === undefined ? value! : { index }).filter(([, field]) => field !== undefined);
  return `{ ${fields.map(([name, field]) => `${name}: ${literal(field)}`).join(", ")} }`;
}

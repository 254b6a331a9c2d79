/** From the words of a command to its request, and to the options of its reader. */

import { InputError } from "../base/errors.ts";
import { didYouMean, listed, quote, withCommas } from "../base/text.ts";
import { type Conversion, type FlagName, FLAGS, flagWith, kindsWith, optionName, shifted, spell } from "./flags.ts";
import { type InputKind, KINDS, type Request } from "./request.ts";

/** `--name`, `--name=value`, `-k`, `-k3` or `-k=3`. */
const FLAG = /^(?:--([^=]+)(?:=(.*))?|-([a-zA-Z])=?(.+)?)$/s;

/** A word that is taken for the next flag where a value is due. So `-2` and `-1,-1,1,1` are values. */
const NEXT_FLAG = /^(?:--.|-[a-z]$)/;

/** Numbers between commas are meant as an area, even if there are too few or too many. */
const NUMBERS = /^[\s\d.eE+-]+(?:,[\s\d.eE+-]+)+(?:k?m)?$/;

const SHEET_OF_WORKBOOK = /^(.*\.xls[xm])#([^/]+)$/i;

/** What took the place of each flag of an earlier release. */
const REPLACED = new Map([["penalty", "--price"]]);

/** A file that a command names: a path, "-" for standard input, or "book.xlsx#sheet". */
export class FileArgument {
  readonly path: string;
  readonly sheet?: string;

  constructor(word: string) {
    const [, path = word, sheet] = SHEET_OF_WORKBOOK.exec(word) ?? [];
    this.path = path;
    this.sheet = sheet;
  }
}

/** A command line, parsed and checked against the table of flags. */
export class CommandLine {
  /** The words that are no flags: the command, and then its files. */
  readonly operands: string[] = [];
  readonly #values = new Map<FlagName, string[]>();

  constructor(words: readonly string[]) {
    const rest = [...words];
    while (rest.length > 0) {
      const word = rest.shift()!;
      const match = FLAG.exec(word);
      if (match) this.#addFlag(match, rest);
      else this.operands.push(...word === "--" ? rest.splice(0) : [word]);
    }
  }

  /** The flags that were given, in order. */
  get flags(): FlagName[] {
    return [...this.#values.keys()];
  }

  /** The same line with its command and files first, and then these of its flags. */
  words(flags = this.flags): string[] {
    const operands = this.operands.map((word) => /^-./.test(word) ? `./${word}` : word);
    const wordsOf = (name: FlagName): string[] =>
      FLAGS.get(name)!.value ? this.all(name).flatMap((text) => flagWith(name, text)) : [spell(name)];
    return [...operands, ...flags.flatMap(wordsOf)];
  }

  /** The command, once it is known to have all the flags that were given, and they to go together. */
  kind(): InputKind {
    const kind = this.operands[0] as InputKind;
    if (!KINDS.includes(kind)) {
      const found = kind === undefined ? "there is no command" : `the command is ${quote(kind)}`;
      throw new InputError(`Cannot start: ${found}, need cuts, matchings or closures${didYouMean(kind ?? "", KINDS)}`);
    }
    for (const name of this.flags) {
      checkKind(name, kind);
      const clash = FLAGS.get(name)!.excludes?.find((other) => this.has(other as FlagName));
      if (clash) throw new InputError(`Cannot use ${spell(clash)} with ${spell(name)}: leave one of them out`);
    }
    if (this.has("vertex-cost") && !this.has("cut-vertices")) {
      throw new InputError("Cannot use --vertex-cost without --cut-vertices: arcs have capacities");
    }
    return kind;
  }

  has(name: FlagName): boolean {
    return this.#values.has(name);
  }

  text(name: FlagName): string | undefined {
    return this.all(name)[0];
  }

  all(name: FlagName): string[] {
    return this.#values.get(name) ?? [];
  }

  /** A number that is at least 0, and may be `inf`. */
  amount(name: FlagName): number | undefined {
    return this.#numbers(name, (value) => value >= 0, "a number >= 0, such as 2.5")[0];
  }

  integers(name: FlagName): number[] {
    const [least, most] = FLAGS.get(name)!.range!;
    const need = `a whole number from ${least} to ${withCommas(most)}`;
    return this.#numbers(name, (value) => Number.isInteger(value) && value >= least && value <= most, need);
  }

  /** The request, but for the earlier solutions, which are in files. */
  request(): Request {
    const request: Request = this.#options("asks");
    const weighsByCost = this.has("vertex-cost") && request.compareBy === this.text("vertex-cost");
    return weighsByCost ? { ...request, compareBy: "cost" } : request;
  }

  /** The first file, and the options of its reader, in which any further file is a {@link FileArgument}. */
  reading(): { file: FileArgument; options: Record<string, unknown> } {
    const [kind, ...files] = this.operands;
    const most = kind === "matchings" ? 2 : 1;
    if (files.length === 0) throw new InputError(`Cannot start: ${kind} needs a file, or - for standard input`);
    if (files.length > most) {
      const rule = `${kind} takes ${most === 1 ? "one file" : "one or two files"}, and a flag one value`;
      const advice = "repeat the flag for several, and put a name with spaces in quotes";
      throw new InputError(`Cannot use ${listed(files.slice(most), quote)}: ${rule}; ${advice}`);
    }
    const [file, right] = files.map((word) => new FileArgument(word));
    const set = Object.fromEntries(this.flags.map((name) => FLAGS.get(name)!.sets!).filter(Boolean));
    return { file, options: { ...right && { right }, ...this.#options("reads"), ...set } };
  }

  #options(use: "asks" | "reads"): Record<string, unknown> {
    const names = this.flags.filter((name) => FLAGS.get(name)![use]);
    return Object.fromEntries(names.map((name) => [optionName(name), this.#convert(name, FLAGS.get(name)![use]!)]));
  }

  #convert(name: FlagName, conversion: Conversion): unknown {
    const texts = this.all(name);
    const [text] = texts;
    switch (conversion) {
      case "switch":
        return true;
      case "text":
        return text;
      case "texts":
        return texts;
      case "textOrTexts":
        return texts.length > 1 ? texts : text;
      case "list": // A heading may have a comma in it, and the flag is then given once for each.
        return texts.length > 1 ? texts : text.split(/ *, */);
      case "amount":
        return this.amount(name);
      case "integer":
        return this.integers(name)[0];
      case "share":
        return shareOf(name, text);
      case "sizes":
        return sizesOf(name, text);
      case "file":
        return new FileArgument(text);
      case "fileOrNumber":
        return /^\d+$/.test(text) ? Number(text) : new FileArgument(text);
      case "fileOrNumbers":
        return NUMBERS.test(text) ? text : new FileArgument(text);
    }
  }

  #numbers(name: FlagName, fits: (value: number) => boolean, need: string): number[] {
    const misfit = this.all(name).find((text) => !fits(toNumber(text)));
    if (misfit !== undefined) throw wrongValue(name, misfit, need);
    return this.all(name).map(toNumber);
  }

  /** Takes the flag's value off `rest`, if it is there. */
  #addFlag([, long, afterLong, short, afterShort]: RegExpExecArray, rest: string[]): void {
    const typed = long ? `--${long}` : `-${short}`;
    const found = [...FLAGS].find(([name, flag]) => long ? name === long : flag.short === short);
    const fail = (problem: string) => new InputError(`Cannot use ${typed}: ${problem}`);
    if (REPLACED.has(long)) throw fail(`${REPLACED.get(long)} has taken its place`);
    if (!found) throw fail(`there is no such flag${didYouMean(typed, [...FLAGS.keys()].map(spell)) || "; see --help"}`);

    const [name, flag] = found as [FlagName, typeof found[1]];
    let value: string | undefined = afterLong ?? afterShort;
    if (!flag.value && value !== undefined) throw fail("it takes no value");
    if (flag.value && !NEXT_FLAG.test(rest[0] ?? "")) value ??= rest.shift();
    const lacksValue = value === undefined || (value === "" && flag.value !== "TEXT");
    if (flag.value && lacksValue) throw fail(`it needs a value, as in ${typed} ${flag.value}`);
    checkAlternatives(name, value);

    const earlier = this.all(name);
    if (flag.repeats || earlier.length === 0) this.#values.set(name, [...earlier, value ?? ""]);
    else if (earlier[0] !== (value ?? "")) throw fail("it is given twice");
  }
}

/** Refuses a flag that belongs to other commands. */
export function checkKind(name: string, kind: InputKind): void {
  const owners = kindsWith(name);
  if (owners.includes(kind)) return;
  throw new InputError(`Cannot use ${spell(name)} with ${kind}: it is for ${owners.join(" and ")}`, {
    code: "unknown-option",
    option: optionName(name),
  });
}

/** Refuses a value that is not among a flag's alternatives, if it has any. */
export function checkAlternatives(name: string, value: unknown): void {
  const choices = FLAGS.get(name)!.value?.split("|") ?? [];
  if (choices.length > 1 && !choices.includes(value as string)) throw wrongValue(name, value, choices.join(" or "));
}

/** A share, written as 5% or as 0.05. */
function shareOf(name: string, text: string): number {
  const value = toNumber(text.replace(/ *%$/, ""));
  if (!(value >= 0 && value < Infinity)) throw wrongValue(name, text, "a share >= 0, such as 5% or 0.05");
  if (text.endsWith("%")) return shifted(value, -2);
  if (value < 1) return value;
  const advice = `write ${text}% for a share, or --slack ${text} for an amount`;
  throw new InputError(`Cannot use ${spell(name)} ${text}: it is ambiguous; ${advice}`, { code: "ambiguous" });
}

/** Three sizes, written as 75x1x40, or an image's two. */
function sizesOf(name: string, text: string): number[] {
  const sizes = text.split(/ *[x×,] */i).map(toNumber);
  const counts = name === "grid" ? [2, 3] : [3];
  if (counts.includes(sizes.length) && sizes.every((size) => size > 0)) return sizes;
  throw wrongValue(name, text, "three sizes, such as 75x1x40");
}

/** A comma could be a decimal mark or part a thousand, so it makes no number. */
function toNumber(text: string): number {
  if (/^(?:inf|infinity|∞)$/i.test(text)) return Infinity;
  return /^[\d.e+-]+$/i.test(text) ? Number(text) : NaN;
}

function wrongValue(name: string, value: unknown, need: string): InputError {
  return new InputError(`Cannot use ${spell(name)}: it is ${quote(value)}, need ${need}`, {
    option: optionName(name),
    value,
  });
}

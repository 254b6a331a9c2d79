import { parseArgs } from "node:util";
import { withoutNoise } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { didYouMean, listed, quote } from "../base/text.ts";
import { parse } from "../io/numbers.ts";
import { type Command, COMMANDS, commandsWith, type FlagName, FLAGS, spell } from "./flags.ts";
import { numeral } from "./wording.ts";

/** What the parser takes for a value when a flag that needs one is followed by another flag. */
const NEXT_FLAG = /^(?:--.|-[a-z]$)/;

/** A command line, parsed and checked against the table of flags. */
export class Arguments {
  readonly #words: string[] = [];
  readonly #values = new Map<FlagName, string[]>();

  constructor(args: readonly string[]) {
    const options = Object.fromEntries(Array.from(FLAGS, ([name, { value, short }]) => {
      return [name, { type: value ? "string" as const : "boolean" as const, ...short && { short } }];
    }));
    for (const token of parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.#words.push(token.value);
      if (token.kind !== "option") continue;
      const tookNextFlag = !token.inlineValue && NEXT_FLAG.test(token.value ?? "");
      const isShort = token.rawName.length === 2;
      const value = isShort ? token.value?.replace(/^=/, "") : token.value; // As in -k=3.
      this.#add(token.name as FlagName, token.rawName, tookNextFlag ? undefined : value);
    }
  }

  get wantsHelp(): boolean {
    return this.has("help") || this.#words[0] === "help" || this.#words.length + this.#values.size === 0;
  }

  /** The flags that were given, in order. */
  get flags(): FlagName[] {
    return [...this.#values.keys()];
  }

  /** The command, once it is known to have all the flags that were given, and they to go together. */
  command(): Command {
    const command = this.#words[0] as Command;
    if (!COMMANDS.includes(command)) {
      const found = command === undefined ? "there is no command" : `the command is ${quote(command)}`;
      const hint = didYouMean(command ?? "", COMMANDS);
      throw new InputError(`Cannot start: ${found}, need cuts, matchings or closures${hint}`);
    }
    for (const name of this.flags) {
      const owners = commandsWith(name);
      if (!owners.includes(command)) {
        throw new InputError(`Cannot use ${spell(name)} with ${command}: it is for ${owners.join(" and ")}`);
      }
      const clash = FLAGS.get(name)!.excludes?.find((other) => this.has(other as FlagName));
      if (clash) throw new InputError(`Cannot use ${spell(clash)} with ${spell(name)}: leave one of them out`);
    }
    return command;
  }

  /** The files after the command: at least one, and at most `most`. */
  files(most: number): string[] {
    const [command, ...files] = this.#words;
    if (files.length === 0) throw new InputError(`Cannot start: ${command} needs a file, or - for standard input`);
    if (files.length <= most) return files;
    const allowed = most === 1 ? "one file" : "one or two files";
    throw new InputError(
      `Cannot use ${listed(files.slice(most), quote)}: ${command} takes ${allowed}, and a flag one value; ` +
        "repeat the flag for several, and put a name with spaces in quotes",
    );
  }

  has(name: FlagName): boolean {
    return this.#values.has(name);
  }

  /** A flag's value. `T` is its alternatives, if the table gives any. */
  text<T extends string = string>(name: FlagName): T | undefined {
    return this.all(name)[0] as T | undefined;
  }

  all(name: FlagName): string[] {
    return this.#values.get(name) ?? [];
  }

  /** A number that is at least 0, and may be `inf`. */
  amount(name: FlagName): number | undefined {
    return this.#numbers(name, (value) => value >= 0, "a number >= 0, such as 2.5")[0];
  }

  integer(name: FlagName, least: number, most: number): number | undefined {
    return this.integers(name, least, most)[0];
  }

  integers(name: FlagName, least: number, most: number): number[] {
    const need = `a whole number from ${least} to ${numeral(most)}`;
    return this.#numbers(name, (value) => Number.isInteger(value) && value >= least && value <= most, need);
  }

  /** A share, written as 5% or as 0.05. */
  share(name: FlagName): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = toNumber(text.replace(/ *%$/, ""));
    if (!(value >= 0 && value < Infinity)) throw this.#wrong(name, text, "a share >= 0, such as 5% or 0.05");
    if (text.endsWith("%")) return withoutNoise(value / 100);
    if (value < 1) return value;
    const advice = `write ${text}% for a share, or --slack ${text} for an amount`;
    throw new InputError(`Cannot use ${spell(name)} ${text}: it is ambiguous; ${advice}`);
  }

  /** Three sizes, written as 75x1x40, or an image's two. */
  sizes(name: FlagName): number[] | undefined {
    const text = this.text(name);
    const sizes = text?.split(/ *[x×,] */i).map(toNumber);
    const counts = name === "grid" ? [2, 3] : [3];
    if (!sizes || (counts.includes(sizes.length) && sizes.every((size) => size > 0))) return sizes;
    throw this.#wrong(name, text!, "three sizes, such as 75x1x40");
  }

  #numbers(name: FlagName, fits: (value: number) => boolean, need: string): number[] {
    const misfit = this.all(name).find((text) => !fits(toNumber(text)));
    if (misfit !== undefined) throw this.#wrong(name, misfit, need);
    return this.all(name).map(toNumber);
  }

  #wrong(name: FlagName, text: string, need: string): InputError {
    return new InputError(`Cannot use ${spell(name)}: it is ${quote(text)}, need ${need}`);
  }

  #add(name: FlagName, typed: string, value: string | undefined): void {
    const flag = FLAGS.get(name);
    const fail = (problem: string) => new InputError(`Cannot use ${typed}: ${problem}`);
    if (!flag) throw fail(`there is no such flag${didYouMean(typed, [...FLAGS.keys()].map(spell)) || "; see --help"}`);
    const lacksValue = value === undefined || (value === "" && flag.value !== "TEXT");
    if (flag.value && lacksValue) throw fail(`it needs a value, as in ${typed} ${flag.value}`);
    if (!flag.value && value !== undefined) throw fail("it takes no value");
    const choices = flag.value?.split("|") ?? [];
    if (choices.length > 1 && !choices.includes(value!)) throw this.#wrong(name, value!, choices.join(" or "));
    const earlier = this.all(name);
    if (!flag.repeats && earlier.length > 0 && earlier[0] !== (value ?? "")) throw fail("it is given twice");
    if (earlier.length === 0) this.#values.set(name, earlier);
    earlier.push(value ?? "");
  }
}

/** A comma could be a decimal mark or part a thousand, so it makes no number. */
function toNumber(text: string): number {
  return text.includes(",") ? NaN : parse(text, "point");
}

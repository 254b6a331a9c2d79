import { parseArgs } from "node:util";
import { InputError } from "../base/errors.ts";
import { didYouMean, listed, quote } from "../base/text.ts";
import { parse } from "../io/numbers.ts";
import { type Command, type FlagName, FLAGS, spell } from "./flags.ts";

const COMMANDS = ["cuts", "matchings"];

/** A command line, parsed and checked against the table of flags. */
export class Arguments {
  readonly #words: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(args: readonly string[]) {
    const options = Object.fromEntries(Array.from(FLAGS, ([name, { value, short }]) => {
      return [name, { type: value ? "string" as const : "boolean" as const, ...short && { short } }];
    }));
    for (const token of parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.#words.push(token.value);
      if (token.kind !== "option") continue;
      const tookNextFlag = !token.inlineValue && /^(?:--.|-[a-z]$)/.test(token.value ?? "");
      const value = token.rawName.length === 2 ? token.value?.replace(/^=/, "") : token.value; // As in -k=3.
      this.#add(token.name, token.rawName, tookNextFlag ? undefined : value);
    }
  }

  get wantsHelp(): boolean {
    return this.has("help") || this.#words[0] === "help" || this.#words.length + this.#values.size === 0;
  }

  /** The command, once it is known to have all the flags that were given, and they to go together. */
  command(): Command {
    const [command] = this.#words;
    if (!COMMANDS.includes(command)) {
      const found = command === undefined ? "there is no command" : `the command is ${quote(command)}`;
      throw new InputError(`Cannot start: ${found}, need cuts or matchings${didYouMean(command ?? "", COMMANDS)}`);
    }
    for (const name of this.#values.keys()) {
      const { only = command, excludes = [] } = FLAGS.get(name)!;
      if (only !== command) throw new InputError(`Cannot use ${spell(name)} with ${command}: it is for ${only}`);
      this.exclude(spell(name), excludes as FlagName[]);
    }
    return command as Command;
  }

  /** The files after the command: at least one, and at most `most`. */
  files(most: number): string[] {
    const [command, ...files] = this.#words;
    if (files.length === 0) throw new InputError(`Cannot start: ${command} needs a file, or - for standard input`);
    if (files.length <= most) return files;
    const extra = listed(files.slice(most), quote), allowed = most === 1 ? "one file" : "one or two files";
    throw new InputError(
      `Cannot use ${extra}: ${command} takes ${allowed}, and a flag one value; ` +
        "repeat the flag for several, and put a name with spaces in quotes",
    );
  }

  has(name: FlagName): boolean {
    return this.#values.has(name);
  }

  /** A flag's value. `T` is its alternatives, if the table gives any. */
  text<T extends string = string>(name: FlagName): T | undefined {
    return this.#values.get(name)?.[0] as T | undefined;
  }

  all(name: FlagName): string[] | undefined {
    return this.#values.get(name);
  }

  /** A number that is at least 0, and may be `inf`. */
  amount(name: FlagName): number | undefined {
    return this.#number(name, (value) => value >= 0, "a number >= 0, such as 2.5");
  }

  integer(name: FlagName, least: number, most: number): number | undefined {
    const need = `a whole number from ${least} to ${most.toLocaleString("en-US")}`;
    return this.#number(name, (value) => Number.isInteger(value) && value >= least && value <= most, need);
  }

  /** Refuses any of these flags, which `other` would leave without effect. */
  exclude(other: string, names: readonly FlagName[]): void {
    const clash = names.find((name) => this.has(name));
    if (clash) throw new InputError(`Cannot use ${spell(clash)} with ${other}: leave one of them out`);
  }

  #number(name: FlagName, fits: (value: number) => boolean, need: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = text.includes(",") ? NaN : parse(text, "point");
    if (!fits(value)) throw new InputError(`Cannot use ${spell(name)}: it is ${quote(text)}, need ${need}`);
    return value;
  }

  #add(name: string, typed: string, value: string | undefined): void {
    const flag = FLAGS.get(name), fail = (problem: string) => new InputError(`Cannot use ${typed}: ${problem}`);
    if (!flag) throw fail(`there is no such flag${didYouMean(typed, [...FLAGS.keys()].map(spell)) || "; see --help"}`);
    if (flag.value && !value) throw fail(`it needs a value, as in ${typed} ${flag.value}`);
    if (!flag.value && value !== undefined) throw fail("it takes no value");
    const choices = flag.value?.split("|") ?? [];
    if (choices.length > 1 && !choices.includes(value!)) {
      throw fail(`it is ${quote(value)}, need ${choices.join(" or ")}`);
    }
    const earlier = this.#values.get(name) ?? [];
    if (!flag.repeats && earlier.length > 0 && earlier[0] !== (value ?? "")) throw fail("it is given twice");
    this.#values.set(name, [...earlier, value ?? ""]);
  }
}

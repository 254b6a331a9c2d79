import { type Fault, type Fix, InputError } from "../base/errors.ts";
import { Clock } from "../base/progress.ts";
import { quote, withCommas } from "../base/text.ts";

/** The file that something was read from, as errors and warnings name it. */
export class Origin {
  readonly name: string;
  readonly #warnings: string[];
  readonly #unit: string;
  readonly #clock: Clock;
  #items?: readonly { line: number; name: string }[];

  /** Warnings are appended to `warnings`. `unit` is what the file counts in: lines, or a workbook's rows. */
  constructor(name: string, warnings: string[], unit: "line" | "row" = "line", clock: Clock = new Clock()) {
    this.name = name;
    this.#warnings = warnings;
    this.#unit = unit;
    this.#clock = clock;
  }

  /** Counts work done on this file, such as cells read, so that the reader keeps its time limit. */
  tick(steps = 1): void {
    this.#clock.tick(steps);
  }

  /** The same file, in which every `line` is given as the index of one of these items, such as features. */
  byItems(items: readonly { line: number; name: string }[]): Origin {
    const origin = new Origin(this.name, this.#warnings, "line", this.#clock);
    origin.#items = items;
    return origin;
  }

  /** The line on which an item starts. In a file with no items, that is the number itself. */
  lineOf(line: number): number {
    return this.#items?.[line]?.line ?? line;
  }

  /** A place in this file, for a message that already names the file: "line 4". */
  at(line: number): string {
    return [`${this.#unit} ${this.lineOf(line)}`, this.#items?.[line]?.name].filter(Boolean).join(", ");
  }

  /** An error in this file. Its code is "malformed" unless `fault` has another. */
  error(problem: string, line?: number, fault: Fault = {}): InputError {
    const reason = `Cannot read ${this.#place(line)}: ${problem}`;
    if (line !== undefined) line = this.lineOf(line);
    return new InputError(reason, { code: "malformed", file: this.name, line, ...fault });
  }

  /** The error for something that has several readings, with the options that choose each. */
  ambiguous(problem: string, fixes: readonly Fix[], line?: number): InputError {
    return this.error(problem, line, { code: "ambiguous", fixes });
  }

  /** The error for a file that is past a limit. `things` is a plural. */
  tooMany(most: number, things: string, line?: number): InputError {
    const problem = `it has more than ${withCommas(most)} ${things}; keep only the part that you need`;
    return this.error(problem, line, { code: "too-large" });
  }

  /** The error for something that is understood, and is not read. */
  unsupported(problem: string, line?: number): InputError {
    return this.error(problem, line, { code: "unsupported" });
  }

  /** The error for an option that this file has no use for. */
  needless(option: string, problem: string): InputError {
    return this.error(problem, undefined, { code: "unknown-option", option });
  }

  /** The error for a name that is on `line` and was already on `first`. */
  listedTwice(name: string | number, first: number, line: number): InputError {
    const earlier = first === line ? "" : `, first on ${this.at(first)}`;
    return this.error(`${quote(name)} is listed twice${earlier}`, line, { value: name });
  }

  warn(note: string, line?: number): void {
    this.#warnings.push(`${this.#place(line)}: ${note}`);
  }

  #place(line?: number): string {
    return line === undefined ? this.name : `${this.name}, ${this.at(line)}`;
  }
}

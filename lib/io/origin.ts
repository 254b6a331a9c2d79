import { InputError } from "../base/errors.ts";
import { Clock } from "../base/progress.ts";
import { quote } from "../base/text.ts";

/**
 * The file that something was read from, as errors and warnings name it. A message that points to an option writes it
 * in backticks, as code would; the command line respells it as a flag.
 */
export class Origin {
  readonly name: string;
  readonly #warnings: string[];
  readonly #unit: string;
  readonly #clock: Clock;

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

  /** A place in this file, for a message that already names the file: "line 4". */
  at(line: number): string {
    return `${this.#unit} ${line}`;
  }

  error(problem: string, line?: number): InputError {
    return new InputError(`Cannot read ${this.#place(line)}: ${problem}`);
  }

  /** The error for something that can be read in several ways. Each reading comes with the option that chooses it. */
  question(problem: string, readings: [reading: string, option: string][], line?: number): InputError {
    const choices = readings.map(([reading, option]) => `${option} ${reading}`);
    return this.error(`${problem}; say ${choices.join(", or ")}`, line);
  }

  /** The error for a name that is on `line` and was already on `first`. */
  listedTwice(name: string | number, first: number, line: number): InputError {
    return this.error(`${quote(name)} is listed twice${first === line ? "" : `, first on ${this.at(first)}`}`, line);
  }

  warn(note: string, line?: number): void {
    this.#warnings.push(`${this.#place(line)}: ${note}`);
  }

  #place(line?: number): string {
    return line === undefined ? this.name : `${this.name}, ${this.at(line)}`;
  }
}

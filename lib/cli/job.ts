/**
 * The three parts of a run. A command reads its files into a {@link Subject}. The flags choose a question, which is
 * asked of that subject. Its {@link Report} is printed, and written to files.
 *
 * @module
 */

import type { Problem, Restriction, RunOptions, SolutionSpace } from "../../mod.ts";
import type { FurtherFile, SolutionsFile } from "../io/mod.ts";
import type { Arguments } from "./arguments.ts";
import type { Files } from "./files.ts";
import type { Command } from "./flags.ts";
import type { Question } from "./question.ts";
import type { Grade, Wording } from "./wording.ts";

/** What every part of a run may use. */
export interface Job {
  args: Arguments;
  command: Command;
  files: Files;
  k: number;
  /** Writes a line to standard error. */
  tell(message: string): void;
  /** Tells the user how a file was read. */
  announce(file: { summary: string; warnings: string[] }): void;
  /** Options for the next piece of work: the progress bar, and what is left of the time limit. */
  watch(): RunOptions;
}

/** What the flags say about the solutions, in the subject's own elements. */
export interface Conditions<E> {
  restriction: { require: E[]; forbid: E[] };
  given: E[][];
  /** What to call each of those: "cut 2 of cordons.csv". */
  givenNames: string[];
  /** The solutions of `--like` or `--check`, each with its number in the file. */
  earlier: Map<number, E[]>;
}

/** A network, a market or a closure problem, whose solutions are made of `E`. */
export interface Subject<E> {
  wording: Wording<E>;
  /** A bound on how many different elements the solutions can hold. */
  mostElements: number;
  hasTies?: boolean;
  /** The elements that one value of a flag stands for. */
  find(text: string, flag: "require" | "forbid" | "forbid-both"): E[];
  /** The elements of `--require`, where what is forbidden bears on them. Default: all that `find` gives. */
  required?(forbid: E[]): E[];
  /** Default: every element counts 1. */
  weighing?: Weighing<E>;
  readSolutions(file: FurtherFile, flag: "given" | "like" | "check"): Promise<SolutionsFile<E>>;
  /** Absent where no solution is better than another. */
  problem?(): Problem<E>;
  best(restriction: Restriction<E>): BestSolutions<E>;
  /** The questions that only this kind of subject takes. */
  questions?: Partial<Record<Question, (conditions: Conditions<E>, subject: Subject<E>) => Report<E>>>;
  /** Solutions as lines of text, with how each stands if they have values. */
  describe(solutions: E[][], grades?: Grade[]): string[];
  /** What to say in place of an answer whose first solution is empty. */
  whenEmpty?: string;
  /** What else the user should know of an answer. */
  notes?(solutions: E[][]): string[];
  /** What to try, when a question was refused with this message. */
  advise?(message: string): string | undefined;
  /** What `--out` can write besides JSON, by extension. */
  outputs: Record<string, Output<E> | undefined>;
}

/** What `--compare-by` makes each element count for. */
export interface Weighing<E> {
  weight(element: E): number;
  /** What a weight of 1 is called, in the singular and the plural. */
  unit: [string, string];
}

/** The solutions that a question with no budget chooses among. */
export interface BestSolutions<E> {
  space: SolutionSpace<E>;
  /** What they all have, to follow their noun: "of capacity 7". */
  quality?: string;
  /** What else sets them apart: "with ties broken in file order". */
  proviso?: string;
  /** Whether one solution alone should be the smallest, as a pit should not hold blocks of air. */
  smallIsNatural?: boolean;
  /** Fields for the JSON, and lines for the text, that hold of them all. */
  fields: Record<string, unknown>;
  facts?: string[];
}

/** One kind of file. */
export interface Output<E> {
  /** Present if it has a row for each element that some solution holds. */
  table?: { columns: number; mostCells: number };
  /** Throws, before any solving, if the file could not be written. */
  check?(question: Question): void;
  content(report: Report<E>, conditions: Conditions<E>, question: Question): FileContent | Promise<FileContent>;
}

export type FileContent = string | Uint8Array | Iterable<string>;

export interface Report<E> {
  /** What `--json` prints. */
  json: { solutions: E[][]; resolution?: number; [field: string]: unknown };
  /** For a person. */
  lines(): string[];
  /** For standard error, once the answer has been given. */
  notes?(): string[];
  /** Default: 0. */
  exitCode?: number;
}

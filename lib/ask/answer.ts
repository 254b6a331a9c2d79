/** What `ask` gives: the library's result, with what a reader needs around it. It is plain data. */

import type { Id } from "../graph/ids.ts";
import type { CurvePoint } from "../diverse/diversity_curve.ts";
import type { AlternativesResult } from "../alternatives/alternatives.ts";
import type { MarginsResult } from "../alternatives/margins.ts";
import type { TradeOffResult } from "../alternatives/trade_off.ts";
import type { Statement } from "../alternatives/verdict.ts";
import type { TiedAlternativesResult } from "../problems/matchings/alternatives_with_ties.ts";
import type { Pair } from "../problems/matchings/market.ts";
import type { AnyElement, InputKind, Request } from "./request.ts";

/** A statement about an answer, perhaps with the change of the request that it proposes. */
export type Sentence = Statement<Request>;

/** How to speak of one kind of solution. */
export interface Terms {
  /** "cut", "matching", "pit", "outline" or "set". */
  noun: string;
  /** What a best one is called: "minimum cut". */
  best: string;
  /** "capacity", "rank total" or "value". Absent where no solution is better than another. */
  value?: string;
  /** What a solution is made of. */
  element: [one: string, many: string];
  /** What solutions are compared in: their elements, or what those are weighed by. */
  unit: [one: string, many: string];
}

/** One entry of a request's `require`, `forbid` or `forbidBoth`. */
export interface Condition<E = AnyElement> {
  /** The list that it is in. */
  option: "require" | "forbid" | "forbidBoth";
  /** Its place there. */
  index: number;
  /** What it was taken to mean. */
  elements: E[];
}

/** One of a request's `given`. */
export interface GivenSolution {
  /** Its elements, as they were compared. */
  solution: AnyElement[];
  /** Its value, if solutions have one. */
  value?: number;
  /** Whether it lacks something that is required, or has something that is forbidden. */
  breaks: boolean;
}

/** The figures of k best solutions. */
export interface DiverseFigures {
  /** What they were chosen by. */
  measure: "sum" | "cov" | "abs";
  /** Their measure, which is the greatest possible. */
  diversity: number;
  /** How many of them differ. */
  distinct: number;
  /** Whether there is only one best solution. For a k of 1, it is there only if it was asked for. */
  unique?: boolean;
  /** How many best solutions there are. */
  count?: bigint;
  /** The diversity for each smaller k. */
  curve?: CurvePoint[];
  /** The unit that values were rounded to, if they were. */
  resolution?: number;
}

/** The alternatives at one budget. */
export interface BudgetStep extends Pick<AlternativesResult<unknown>, "slack" | "score" | "bound" | "optimal"> {
  /** How many solutions were found. */
  found: number;
}

/** For each matching that was checked, its blocking pairs and a sentence about each. */
export interface Blocking {
  /** The pairs who would both rather be together. */
  blocking: Pair[][];
  /** Why they would. */
  reasons: string[][];
}

/** The question, by the name of the library's function, and its result. */
export type Finding =
  | { question: "diverse"; result: DiverseFigures }
  | { question: "alternatives"; result: AlternativesResult<AnyElement> & { curve?: BudgetStep[] } }
  | { question: "tradeOff"; result: Omit<TradeOffResult<AnyElement>, "potential" | "certificate"> }
  | { question: "alternativesWithTies"; result: TiedAlternativesResult & { unrestrictedBest?: TiedBest } }
  | { question: "blockingPairs"; result: Blocking };

/** How many the best matching places, and at what mean rank. */
export type TiedBest = TiedAlternativesResult["best"];

/** What a request can ask. */
export type Question = Finding["question"];

/** What is known of the solutions, whatever the question. */
export interface Found {
  /** In the order in which every table and figure numbers them. */
  solutions: AnyElement[][];
  /** The value of each, if they have one. With ties it is the mean rank. */
  values?: number[];
  /** The best value under the conditions. */
  best?: number;
  /** With conditions, the best value without them. */
  unrestrictedBest?: number;
  /** For closures, a best solution under the conditions. */
  optimum?: AnyElement[];
  /** What is firm within the budget, and what it costs to change the rest. */
  margins?: MarginsResult<AnyElement>;
  /** What else the user should know or try. */
  notes?: Sentence[];
}

/** What only one kind of input adds. */
export interface Details {
  /** For cuts: where travel is stopped from and to, if the network is directed. */
  direction?: { from: string; to: string };
  /** For pits: how many blocks of ore each digs. */
  ore?: number[];
  /** For pits: how many blocks of negative value each digs. */
  waste?: number[];
  /** For up to 20 matchings: how many people have another partner, for each two of them. */
  movers?: number[][];
  /** For matchings: how many people there are on the left, and whether they may take several partners. */
  people?: { count: number; takeSeveral: boolean };
  /** For matchings without ties: those on the left whom no stable matching places. */
  unplaced?: Id[];
  /** What else the user should know or try. */
  notes?: Sentence[];
}

/** What was asked. */
export interface Asked {
  /** The kind of input. */
  kind: InputKind;
  /** The request, with its defaults filled in. It asks the same question. */
  request: Request & { k: number };
  /** How to speak of the solutions. */
  terms: Terms;
  /** What each condition was taken to mean. */
  conditions: Condition[];
  /** The earlier solutions. */
  given: GivenSolution[];
  /** What else the user should know or try. */
  notes: Sentence[];
}

/** The answer to a request. */
export type Answer = Finding & Found & Details & Asked;

/** The answer to one question. */
export type AnswerTo<Q extends Question> = Answer & { question: Q };

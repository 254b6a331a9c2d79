import type { Scored } from "./scorer.ts";

/** The options of `alternativesWithTies` that are no criteria, with their defaults filled in. */
export interface TiedRequest {
  readonly k: number;
  readonly given: readonly (readonly number[])[];
  readonly starts: readonly (readonly number[])[];
  readonly keepBest: boolean;
  readonly effort: number;
  readonly seed: number;
}

/** What was found for a request, in the numbers of pairs. */
export interface TiedOutcome {
  readonly best: Scored;
  /** Whether no matching has fewer violations than `best`. */
  readonly isClosest: boolean;
  readonly chosen: readonly Scored[];
  readonly placedBound: number;
  readonly proven: Readonly<Record<"moves" | "placed" | "meanRank" | "diversity", boolean>>;
}

/** Chooses between the lattice, listing and searching, and keeps track of what that proves. */
import { Clock } from "../../../base/progress.ts";
import { seededRandom } from "../../../base/random.ts";
import { chooseExactly } from "../../../alternatives/branch_and_bound.ts";
import { Pool } from "../../../alternatives/pool.ts";
import { chooseBySwaps } from "../../../alternatives/swaps.ts";
import { Work } from "../../../alternatives/work.ts";
import { firstTie } from "../indexed_market.ts";
import { IndexedMatching } from "../indexed_matching.ts";
import { everyMatching } from "./every_matching.ts";
import { bestFirst, type Graded, type Grader, isBetter } from "./grader.ts";
import { possiblePairs } from "./possible_pairs.ts";
import { TiedSearch } from "./search.ts";
import { Shortlist } from "./shortlist.ts";
import { findWithoutTies } from "./strict_finding.ts";
import { cheapestMatching } from "./trade.ts";

/** The options of `alternativesWithTies` that are no criteria, with their defaults filled in. */
export interface TiedRequest {
  readonly k: number;
  readonly given: readonly (readonly number[])[];
  readonly starts: readonly (readonly number[])[];
  readonly keepBest: boolean;
  readonly effort: number;
  readonly seed: number;
}

export interface Finding {
  readonly best: Graded;
  /** Whether no matching has fewer violations than `best`. */
  readonly isClosest: boolean;
  /** The alternatives, best first. */
  readonly chosen: readonly Graded[];
  readonly placedBound: number;
  readonly proven: Readonly<Record<"moves" | "placed" | "meanRank" | "diversity", boolean>>;
}

/** The steps, at an effort of 1, for listing every matching, and for choosing among them. */
const LISTING_STEPS = 1_000_000;
const CHOOSING_STEPS = 50_000_000;

export function findAlternatives(grader: Grader, request: TiedRequest, clock: Clock): Finding {
  const finding = find(grader, request, clock);
  return { ...finding, chosen: [...finding.chosen].sort(bestFirst) };
}

function find(grader: Grader, request: TiedRequest, clock: Clock): Finding {
  if (firstTie(grader.pairs.market) === undefined) return findWithoutTies(grader, request, clock);
  clock.begin("listing matchings");
  const all = everyMatching(grader.pairs, request.effort * LISTING_STEPS, clock);
  if (all) return choose(grader, all.map((matching) => grader.grade(matching)).sort(bestFirst), request, clock);
  return search(grader, request, clock);
}

/** Chooses from all the weakly stable matchings, which come best first. */
function choose(grader: Grader, all: Graded[], request: TiedRequest, clock: Clock): Finding {
  const [best] = all;
  const known = new Set(request.given.map(String));
  const good = all.filter((each) => grader.admits(each, best) && !known.has(String(each.matching)));
  const { chosen, isProven } = good.length > request.k
    ? farthestApart(good, grader.pairs.size, request, clock)
    : { chosen: [...good.keys()], isProven: true };
  return {
    best,
    isClosest: true,
    chosen: chosen.map((i) => good[i]),
    placedBound: all.reduce((most, { violations, placed }) => violations > 0 ? most : Math.max(most, placed), 0),
    proven: { moves: true, placed: true, meanRank: true, diversity: isProven },
  };
}

function farthestApart(
  candidates: Graded[],
  pairCount: number,
  { k, given, keepBest, effort, seed }: TiedRequest,
  clock: Clock,
): ReturnType<typeof chooseExactly> {
  const weight = new Float64Array(pairCount).fill(1);
  const comparison = { isCut: false, weight, given: given.map((matching) => Int32Array.from(matching)) };
  const pool = new Pool(candidates.map(({ matching }) => Int32Array.from(matching)), comparison, new Work(clock));
  const leaders = keepBest ? candidates.filter((each) => !isBetter(candidates[0], each)).length : pool.size;
  const wanted = { k, measure: "sum", comparison, leaders } as const;
  const steps = effort * CHOOSING_STEPS;
  return chooseExactly(pool, wanted, chooseBySwaps(pool, wanted, seededRandom(seed), steps), steps);
}

function search(grader: Grader, { k, given, starts, keepBest, effort, seed }: TiedRequest, clock: Clock): Finding {
  const { pairs, earlier } = grader;
  const shortlist = new Shortlist(grader, k, given, keepBest);
  const walk = new TiedSearch(shortlist, earlier ? [earlier] : starts, effort, seededRandom(seed), clock);
  for (const matching of [...given, ...starts]) {
    if (new IndexedMatching(pairs, matching).isStable) shortlist.offer(grader.grade(matching));
  }

  clock.begin("placing the most");
  const bound = relaxedBest(grader, new Clock(clock.asOptions()));
  const fewestMoves = forcedMoves(grader);
  const proofsOf = ({ violations, moves, placed, totalRank }: Graded): Finding["proven"] => {
    const isUnique = earlier !== undefined && moves === 0;
    const areMovesLeast = violations === 0 && moves === fewestMoves;
    const isMost = isUnique || placed === bound.placed;
    return {
      moves: areMovesLeast,
      placed: isMost,
      meanRank: isUnique || totalRank === placed || (isMost && totalRank === bound.totalRank),
      diversity: isUnique || k + given.length === 1,
    };
  };
  walk.climb(bound.placed, (best) => {
    const { moves, placed, meanRank } = proofsOf(best);
    return moves && placed && meanRank;
  });
  if (shortlist.best.violations === 0 && !proofsOf(shortlist.best).diversity) {
    clock.begin("seeking variety");
    walk.spread();
  }
  const { best, members } = shortlist;
  return { best, isClosest: false, chosen: members, placedBound: bound.placed, proven: proofsOf(best) };
}

/** Whoever has lost their pair must move. If nobody has, but a pair blocks, then someone must. */
function forcedMoves(grader: Grader): number {
  if (grader.earlier === undefined) return 0;
  const kept = grader.earlier.filter((e) => grader.violation[e] <= 0);
  const { moves } = grader.grade(kept);
  if (moves > 0) return moves;
  return new IndexedMatching(grader.pairs, kept).isStable ? 0 : 1;
}

/** The best matching of the pairs that are not ruled out, stable or not. No stable one is better. */
function relaxedBest(grader: Grader, clock: Clock): Graded {
  const { rank } = grader.pairs.left;
  const possible = possiblePairs(grader.pairs, (e) => grader.violation[e] <= 0, clock);
  const allRanks = rank.reduce((a, b) => a + b, 0);
  // One more pair outweighs all the ranks together, and one that is ruled out never pays.
  const cost = Float64Array.from(rank, (own, e) => possible[e] ? own - allRanks - 1 : 1);
  return grader.grade(cheapestMatching(grader.pairs, cost, clock));
}

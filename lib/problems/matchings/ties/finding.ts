/** Chooses between the lattice, listing and searching, and keeps track of what that proves. */
import { chooseExactly } from "../../../alternatives/branch_and_bound.ts";
import { Pool } from "../../../alternatives/pool.ts";
import { chooseBySwaps } from "../../../alternatives/swaps.ts";
import { Work } from "../../../alternatives/work.ts";
import { Clock } from "../../../base/progress.ts";
import { seededRandom } from "../../../base/random.ts";
import { firstTie } from "../indexed_market.ts";
import { Standings } from "../standing.ts";
import { everyMatching } from "./every_matching.ts";
import { type Goal, type Graded, isBetter } from "./goal.ts";
import { TiedSearch } from "./search.ts";
import { Shortlist } from "./shortlist.ts";
import { findWithoutTies } from "./strict_finding.ts";
import { cheapestMatching } from "./trade.ts";

export interface Request {
  readonly k: number;
  readonly given: readonly (readonly number[])[];
  readonly effort: number;
  readonly seed: number;
}

export interface Finding {
  readonly best: Graded;
  /** Whether no matching has fewer faults than `best`. */
  readonly isClosest: boolean;
  /** The alternatives, best first. */
  readonly chosen: readonly Graded[];
  readonly placedBound: number;
  readonly proven: Readonly<Record<"moves" | "placed" | "meanRank" | "diversity", boolean>>;
}

/** The steps, at an effort of 1, for listing every matching, and for choosing among them. */
const LISTING_STEPS = 1_000_000;
const CHOOSING_STEPS = 50_000_000;

export function findAlternatives(goal: Goal, request: Request, clock: Clock): Finding {
  const finding = find(goal, request, clock);
  return { ...finding, chosen: [...finding.chosen].sort(bestFirst) };
}

function find(goal: Goal, request: Request, clock: Clock): Finding {
  const isStrict = firstTie(goal.pairs.market) === undefined;
  // The lattice compares only with stable matchings, so where any is given, a small market is better listed.
  if (isStrict && request.given.length === 0) return findWithoutTies(goal, request, clock);
  clock.begin("listing matchings");
  const all = everyMatching(goal.pairs, request.effort * LISTING_STEPS, clock);
  if (all) return choose(goal, all.map((matching) => goal.grade(matching)).sort(bestFirst), request, clock);
  return isStrict ? findWithoutTies(goal, request, clock) : search(goal, request, clock);
}

function bestFirst(a: Graded, b: Graded): number {
  return Number(isBetter(b, a)) - Number(isBetter(a, b));
}

/** Chooses from all the weakly stable matchings, which come best first. */
function choose(goal: Goal, all: Graded[], request: Request, clock: Clock): Finding {
  const [best] = all;
  const known = new Set(request.given.map(String));
  const good = all.filter((each) => goal.admits(each, best) && !known.has(String(each.matching)));
  const { chosen, isProven } = good.length > request.k
    ? farthestApart(good, goal.pairs.size, request, clock)
    : { chosen: [...good.keys()], isProven: true };
  return {
    best,
    isClosest: true,
    chosen: chosen.map((i) => good[i]),
    placedBound: all.reduce((most, { faults, placed }) => faults > 0 ? most : Math.max(most, placed), 0),
    proven: { moves: true, placed: true, meanRank: true, diversity: isProven },
  };
}

function farthestApart(
  candidates: Graded[],
  pairCount: number,
  { k, given, effort, seed }: Request,
  clock: Clock,
): ReturnType<typeof chooseExactly> {
  const weight = new Float64Array(pairCount).fill(1);
  const comparison = { isCut: false, weight, given: given.map((matching) => Int32Array.from(matching)) };
  const pool = new Pool(candidates.map(({ matching }) => Int32Array.from(matching)), comparison, new Work(clock));
  const wanted = { k, measure: "sum", comparison, leaders: pool.size } as const;
  const steps = effort * CHOOSING_STEPS;
  return chooseExactly(pool, wanted, chooseBySwaps(pool, wanted, seededRandom(seed), steps), steps);
}

function search(goal: Goal, { k, given, effort, seed }: Request, clock: Clock): Finding {
  const { pairs, earlier } = goal;
  const shortlist = new Shortlist(goal, k, given);
  const walk = new TiedSearch(shortlist, effort, seededRandom(seed), clock);
  const isStable = (matching: readonly number[]): boolean => new Standings(pairs, matching).isStable;
  for (const matching of given) if (isStable(matching)) shortlist.measure(goal.grade(matching));

  clock.begin("placing the most");
  const ideal = idealOf(goal, new Clock(clock.asOptions()));
  // Whoever has lost their pair must move. If nobody has, but a pair blocks, then someone must.
  const kept = earlier?.filter((e) => goal.fault[e] <= 0);
  const fewestMoves = kept ? goal.grade(kept).moves || Number(!isStable(kept)) : 0;
  const proofsOf = ({ faults, moves, placed, totalRank }: Graded): Finding["proven"] => {
    const isUnique = earlier !== undefined && moves === 0;
    const areMovesLeast = faults === 0 && moves === fewestMoves;
    const isMost = isUnique || placed === ideal.placed;
    return {
      moves: areMovesLeast,
      placed: isMost,
      meanRank: isUnique || totalRank === placed || (isMost && totalRank === ideal.totalRank),
      diversity: isUnique || k + given.length === 1,
    };
  };
  walk.climb((best) => {
    const { moves, placed, meanRank } = proofsOf(best);
    return moves && placed && meanRank;
  });
  if (shortlist.best.faults === 0 && !proofsOf(shortlist.best).diversity) {
    clock.begin("seeking variety");
    walk.spread();
  }
  const { best, members } = shortlist;
  return { best, isClosest: false, chosen: members, placedBound: ideal.placed, proven: proofsOf(best) };
}

/** The best matching if stability and the required pairs did not matter. No stable one is better. */
function idealOf(goal: Goal, clock: Clock): Graded {
  const { rank } = goal.pairs.left;
  const allRanks = rank.reduce((a, b) => a + b, 0);
  const cost = Float64Array.from(rank, (own, e) => goal.fault[e] > 0 ? 1 : own - allRanks - 1);
  return goal.grade(cheapestMatching(goal.pairs, cost, clock));
}

/** Chooses between listing and searching, and keeps track of what that proves. */
import { Clock } from "../../../base/progress.ts";
import { seededRandom } from "../../../base/random.ts";
import { Standings } from "../standing.ts";
import { everyMatching } from "./every_matching.ts";
import { type Goal, type Graded, isBetter } from "./goal.ts";
import { TiedSearch } from "./search.ts";
import { Shortlist } from "./shortlist.ts";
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
const CHOOSING_STEPS = 5_000_000;

export function findWithTies(goal: Goal, request: Request, clock: Clock): Finding {
  clock.begin("listing matchings");
  const all = everyMatching(goal.pairs, request.effort * LISTING_STEPS, clock);
  const finding = all ? choose(goal, all.map((m) => goal.grade(m)), request, clock) : search(goal, request, clock);
  const bestFirst = (a: Graded, b: Graded): number => Number(isBetter(b, a)) - Number(isBetter(a, b));
  return { ...finding, chosen: [...finding.chosen].sort(bestFirst) };
}

function choose(goal: Goal, all: Graded[], { k, given, effort }: Request, clock: Clock): Finding {
  const shortlist = new Shortlist(goal, k, given);
  for (const candidate of all) shortlist.measure(candidate);
  const isExact = shortlist.chooseFrom(all, effort * CHOOSING_STEPS, clock);
  return {
    best: shortlist.best,
    isClosest: true,
    chosen: shortlist.members,
    placedBound: all.reduce((most, { faults, placed }) => faults > 0 ? most : Math.max(most, placed), 0),
    proven: { moves: true, placed: true, meanRank: true, diversity: isExact },
  };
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

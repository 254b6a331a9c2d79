/** Chooses between the lattice, listing and searching, and keeps track of what that proves. */
import { Clock } from "../../../base/progress.ts";
import { seededRandom } from "../../../base/random.ts";
import { chooseAmong } from "../../../alternatives/choose_among.ts";
import { firstTie } from "../indexed_market.ts";
import { IndexedMatching } from "../indexed_matching.ts";
import { everyMatching } from "./every_matching.ts";
import { bestFirst, isBetter, type Scored, type Scorer } from "./scorer.ts";
import type { TiedOutcome, TiedRequest } from "./outcome.ts";
import { possiblePairs } from "./possible_pairs.ts";
import { TiedSearch } from "./search.ts";
import { Shortlist } from "./shortlist.ts";
import { findWithoutTies } from "./without_ties.ts";
import { cheapestMatching } from "./cutoffs.ts";

/** The steps, at an effort of 1, for listing every matching, and for choosing among them. */
const LISTING_STEPS = 1_000_000;
const CHOOSING_STEPS = 50_000_000;

export function findAlternatives(scorer: Scorer, request: TiedRequest, clock: Clock): TiedOutcome {
  if (firstTie(scorer.pairs.market) === undefined) return findWithoutTies(scorer, request, clock);
  clock.begin("listing matchings");
  const all = everyMatching(scorer.pairs, request.effort * LISTING_STEPS, clock);
  if (all) return choose(scorer, all.map((matching) => scorer.score(matching)).sort(bestFirst), request, clock);
  return search(scorer, request, clock);
}

/** Chooses from all the weakly stable matchings, which come best first. */
function choose(scorer: Scorer, all: Scored[], request: TiedRequest, clock: Clock): TiedOutcome {
  const [best] = all;
  const known = new Set(request.given.map(String));
  const good = all.filter((each) => scorer.admits(each, best) && !known.has(String(each.matching)));
  const { chosen, isProven } = good.length > request.k
    ? farthestApart(good, scorer.pairs.size, request, clock)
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
  candidates: Scored[],
  pairCount: number,
  { k, given, keepBest, effort, seed }: TiedRequest,
  clock: Clock,
): ReturnType<typeof chooseAmong> {
  const weight = new Float64Array(pairCount).fill(1);
  const comparison = { isCut: false, weight, given: given.map((matching) => Int32Array.from(matching)) };
  const solutions = candidates.map((candidate) => ({
    elements: Int32Array.from(candidate.matching),
    loss: Number(isBetter(candidates[0], candidate)),
  }));
  const budget = { steps: effort * CHOOSING_STEPS, random: seededRandom(seed) };
  return chooseAmong(solutions, { k, measure: "sum", comparison, keepBest }, budget, clock);
}

function search(scorer: Scorer, { k, given, starts, keepBest, effort, seed }: TiedRequest, clock: Clock): TiedOutcome {
  const { pairs, earlier } = scorer;
  const shortlist = new Shortlist(scorer, k, given, keepBest);
  const tiedSearch = new TiedSearch(shortlist, earlier ? [earlier] : starts, effort, seededRandom(seed), clock);
  for (const matching of [...given, ...starts]) {
    if (new IndexedMatching(pairs, matching).isStable) shortlist.offer(scorer.score(matching));
  }

  clock.begin("placing the most");
  const bound = relaxedBest(scorer, new Clock(clock.asOptions()));
  const fewestMoves = forcedMoves(scorer);
  const proofsOf = ({ violations, moves, placed, totalRank }: Scored): TiedOutcome["proven"] => {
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
  tiedSearch.improve((best) => {
    const { moves, placed, meanRank } = proofsOf(best);
    return moves && placed && meanRank;
  });
  if (shortlist.best.violations === 0 && !proofsOf(shortlist.best).diversity) {
    clock.begin("seeking variety");
    tiedSearch.spread();
  }
  const { best, members } = shortlist;
  return { best, isClosest: false, chosen: members, placedBound: bound.placed, proven: proofsOf(best) };
}

/** Whoever has lost their pair must move. If nobody has, but a pair blocks, then someone must. */
function forcedMoves(scorer: Scorer): number {
  if (scorer.earlier === undefined) return 0;
  const kept = scorer.earlier.filter((e) => scorer.violation[e] <= 0);
  const { moves } = scorer.score(kept);
  if (moves > 0) return moves;
  return new IndexedMatching(scorer.pairs, kept).isStable ? 0 : 1;
}

/** The best matching of the pairs that are not ruled out, stable or not. No stable one is better. */
function relaxedBest(scorer: Scorer, clock: Clock): Scored {
  const { rank } = scorer.pairs.left;
  const possible = possiblePairs(scorer.pairs, (e) => scorer.violation[e] <= 0, clock);
  const allRanks = rank.reduce((a, b) => a + b, 0);
  // One more pair outweighs all the ranks together, and one that is ruled out never pays.
  const cost = Float64Array.from(rank, (own, e) => possible[e] ? own - allRanks - 1 : 1);
  return scorer.score(cheapestMatching(scorer.pairs, cost, clock));
}

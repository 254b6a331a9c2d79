/** Without ties there is a lattice, so the best matching, and the fewest moves, are exact at any size. */
import type { Clock } from "../../../base/progress.ts";
import type { SolutionSpace } from "../../../space/space.ts";
import { withCost } from "../../../space/with_cost.ts";
import { alternatives } from "../../../alternatives/alternatives.ts";
import { optima } from "../../../alternatives/optima.ts";
import { restrict } from "../../../alternatives/restrict.ts";
import { IndexedMatching } from "../indexed_matching.ts";
import type { Pair } from "../market.ts";
import { strictSpace } from "../stable_matchings.ts";
import type { Finding, TiedRequest } from "./finding.ts";
import type { Graded, Grader } from "./grader.ts";

const FAILURE = "Cannot read a stable matching";

export function findWithoutTies(grader: Grader, request: TiedRequest, clock: Clock): Finding {
  const { k, given, keepBest, effort, seed } = request;
  const { pairs, earlier } = grader;
  const { worstRank, require, forbid, within } = grader.criteria;
  const quietly = clock.asOptions();
  const numberOf = (pair: Pair): number => pairs.find(pair, FAILURE);
  const grade = (solution: Pair[]): Graded => grader.grade(pairs.matchingOf(solution, FAILURE));

  clock.begin("finding rotations");
  const allowed = restrict(strictSpace(pairs.market, worstRank, clock), { require, forbid });
  // Everyone has as many partners in one stable matching as in another, so keeping a pair saves just one move.
  const wasHeld = new Set(earlier);
  const fewestMoves = (): SolutionSpace<Pair> =>
    optima(withCost(allowed, (pair) => wasHeld.has(numberOf(pair)) ? 0 : 1), quietly);
  const space = earlier ? fewestMoves() : allowed;
  const best = grade(space.solutionOf([]));

  clock.begin("seeking variety");
  const stable = given.filter((matching) => new IndexedMatching(pairs, matching).isStable);
  const problem = withCost(space, (pair) => pairs.left.rank[numberOf(pair)]);
  const known = stable.map((matching) => matching.map((e) => pairs.at(e)));
  const { solutions, optimal } = alternatives(problem, {
    k,
    within,
    measure: "sum",
    given: known,
    keepBest,
    effort,
    seed,
    ...quietly,
  });
  return {
    best,
    isClosest: true,
    chosen: solutions.map(grade),
    placedBound: best.placed,
    proven: { moves: true, placed: true, meanRank: true, diversity: optimal && stable.length === given.length },
  };
}

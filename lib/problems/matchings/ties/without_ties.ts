/** Without ties there is a lattice, so the best matching, and the fewest moves, are exact at any size. */
import { range } from "../../../base/arrays.ts";
import type { Clock } from "../../../base/progress.ts";
import type { IndexedProblem } from "../../../space/indexed_problem.ts";
import { indexSpace, type Kind } from "../../../space/indexed_space.ts";
import { StatedProblem } from "../../../space/problem.ts";
import type { SolutionSpace } from "../../../space/space.ts";
import { problemOfSpace, withCost } from "../../../space/with_cost.ts";
import { alternatives } from "../../../alternatives/alternatives.ts";
import { optima } from "../../../alternatives/optima.ts";
import { restrict } from "../../../alternatives/restrict.ts";
import type { Pair } from "../market.ts";
import { strictSpace } from "../stable_matchings.ts";
import type { TiedOutcome, TiedRequest } from "./outcome.ts";
import type { Scored, Scorer } from "./scorer.ts";

const FAILURE = "Cannot read a stable matching";

export function findWithoutTies(scorer: Scorer, request: TiedRequest, clock: Clock): TiedOutcome {
  const { k, given, keepBest, effort, seed } = request;
  const { pairs, earlier } = scorer;
  const { worstRank, require, forbid, within } = scorer.criteria;
  const quietly = clock.asOptions();
  const numberOf = (pair: Pair): number => pairs.find(pair, FAILURE);
  const score = (solution: Pair[]): Scored => scorer.score(pairs.matchingOf(solution, FAILURE));

  clock.begin("finding rotations");
  const all = strictSpace(pairs.market, worstRank, clock);
  const allowed = restrict(all, { require, forbid });
  // Everyone has as many partners in one stable matching as in another, so keeping a pair saves just one move.
  const wasHeld = new Set(earlier);
  const fewestMoves = (): SolutionSpace<Pair> =>
    optima(withCost(allowed, (pair) => wasHeld.has(numberOf(pair)) ? 0 : 1), quietly);
  const space = earlier ? fewestMoves() : allowed;
  const best = score(space.solutionOf([]));

  clock.begin("seeking variety");
  const { indexed } = StatedProblem.open(withCost(space, (pair) => pairs.left.rank[numberOf(pair)]), FAILURE);
  // A given matching may be unstable, or need more moves, so it is read as any set of pairs. Those of its pairs that no
  // stable matching holds add the same distance to every alternative, and are left out.
  const problem = new StatedProblem({ ...indexed, unrestricted: anySubset(indexed) });
  const isStablePair = (pair: Pair): boolean => indexed.catalogue.find(pair, FAILURE) >= 0;
  const known = given.map((matching) => matching.map((e) => pairs.at(e)).filter(isStablePair));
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
    chosen: solutions.map(score),
    placedBound: best.placed,
    proven: { moves: true, placed: true, meanRank: true, diversity: optimal },
  };
}

/** The problem whose solutions are all the sets of a catalogue's pairs. Each pair is a point of its own. */
function anySubset({ catalogue, noun }: Kind<Pair>): IndexedProblem<Pair> {
  const [bottom, top] = [catalogue.size, catalogue.size + 1];
  const implications = { size: top + 1, tail: new Int32Array(catalogue.size).fill(top), head: range(catalogue.size) };
  return problemOfSpace(indexSpace({ catalogue, noun, names: [], implications, always: [bottom], never: [top] })!);
}

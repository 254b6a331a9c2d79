import assert from "node:assert/strict";
import { DISPLAY } from "../../../lib/base/display.ts";
import {
  alternativesWithTies,
  type TiedAlternativesOptions,
} from "../../../lib/problems/matchings/alternatives_with_ties.ts";
import { blockingPairs } from "../../../lib/problems/matchings/blocking_pairs.ts";
import { enumerate, type InputError, type Pair, stableMatchings, TimeLimitError } from "../../../mod.ts";
import { bad, Chance, forSeeds, refuses, sum, upTo } from "../../support/chance.ts";
import { hamming, least, pairsOf, subsets } from "../../support/definitions.ts";
import {
  acceptable,
  allStable,
  anyMatching,
  cohort,
  keyOf,
  KINDS,
  leftLists,
  leftRank,
  nameOf,
  randomMarket,
  type Sides,
  type Small,
  totalRank,
  TWO_WAYS,
  withTies,
} from "./support.ts";

const distance = ([a, b]: readonly (readonly Pair[])[]) => hamming(a.map(keyOf), b.map(keyOf));
const holds = (matching: readonly Pair[], pair: Pair) => matching.some((own) => keyOf(own) === keyOf(pair));

function diversityOf(chosen: Pair[][], given: readonly (readonly Pair[])[] = []) {
  return sum([...pairsOf(chosen), ...chosen.flatMap((a) => given.map((b) => [a, b]))].map(distance));
}

function movesBetween(market: Small, before: readonly Pair[], after: readonly Pair[]) {
  const lacking = (left: string, a: readonly Pair[], b: readonly Pair[]) =>
    a.filter((pair) => pair.left === left && !holds(b, pair)).length;
  const movesOf = (left: string) => Math.max(lacking(left, before, after), lacking(left, after, before));
  return sum(Object.keys(leftLists(market)).map(movesOf));
}

/** The best matching and all that may be returned, by brute force. */
function byDefinition(market: Small, options: TiedAlternativesOptions) {
  const { require = [], forbid = [], worstRank = Infinity, like, given = [], fewerPlaced = 0, within = 0 } = options;
  const allowed = allStable(market).filter((matching) =>
    require.every((pair) => holds(matching, pair)) && !forbid.some((pair) => holds(matching, pair)) &&
    matching.every((pair) => leftRank(market, pair) <= worstRank)
  );
  if (allowed.length === 0) return undefined;
  const nearest = least(allowed, (matching) => like ? movesBetween(market, like, matching) : 0);
  const [best] = least(least(nearest, ({ length }) => -length), (matching) => totalRank(market, matching));
  const meanOf = (matching: Pair[]) => totalRank(market, matching) / (matching.length || 1);
  const good = nearest.filter((matching) =>
    matching.length >= best.length - fewerPlaced && meanOf(matching) <= (1 + within) * meanOf(best) + 1e-12 &&
    !given.some((known) => nameOf(known) === nameOf(matching))
  );
  return { best: { placed: best.length, meanRank: meanOf(best) }, good, allowed };
}

function anyOptions(chance: Chance, market: Small): TiedAlternativesOptions {
  const [a, b] = chance.shuffled(acceptable(market).filter((pair) => leftRank(market, pair) <= 3));
  const hasRoom = chance.oneIn(3) && allStable(market).some((matching) => holds(matching, a));
  return {
    k: chance.between(1, 3),
    fewerPlaced: chance.below(2),
    within: chance.pick([0, 0.2, 0.25]),
    ...hasRoom && { require: [a] },
    ...chance.oneIn(3) && { forbid: [b] },
    ...chance.oneIn(4) && { worstRank: 3 },
    ...chance.oneIn(3) && { like: anyMatching(chance, market) },
    ...chance.oneIn(3) && { given: [chance.oneIn(2) ? anyMatching(chance, market) : chance.pick(allStable(market))] },
  };
}

for (const [kind, make] of Object.entries(KINDS)) {
  Deno.test(`${kind}: a small market gets the exact answer, with every option`, () =>
    forSeeds(70, (chance) => {
      const strict = make(chance);
      const market = chance.oneIn(3) ? strict : withTies(chance, strict, 3);
      const options = anyOptions(chance, market);
      const expected = byDefinition(market, options);
      if (expected === undefined) {
        return refuses(() => alternativesWithTies(market, options), /no stable matching|rank 3/);
      }

      const result = alternativesWithTies(market, options);
      const { solutions } = result;
      const { k, given, like } = options;
      assert.deepEqual(result.best, expected.best);
      assert.equal(new Set(solutions.map(nameOf)).size, Math.min(k, expected.good.length));
      assert.ok(solutions.every((matching) => expected.good.map(nameOf).includes(nameOf(matching))));
      assert.deepEqual(result.placed, solutions.map(({ length }) => length).sort((a, b) => b - a));
      assert.deepEqual(result.meanRank, solutions.map((each) => totalRank(market, each) / (each.length || 1)));
      assert.equal(result.placedBound, Math.max(...expected.allowed.map(({ length }) => length)));
      assert.equal(result.diversity, diversityOf(solutions, given));
      assert.deepEqual(
        result.moves?.map(({ length }) => length),
        like && solutions.map((s) => movesBetween(market, like, s)),
      );
      if (expected.good.length > 10) return;
      const choices = subsets(expected.good).filter(({ length }) => length === solutions.length);
      assert.equal(result.diversity, Math.max(...choices.map((chosen) => diversityOf(chosen, given))));
      assert.ok(result.optimal);
    }));
}

Deno.test("both of two matchings are found, and no third is made up", () => {
  assert.equal(allStable(TWO_WAYS).length, 2);
  const result = alternativesWithTies(TWO_WAYS, { k: 3 });
  assert.deepEqual(result.solutions.map(nameOf).sort(), allStable(TWO_WAYS).map(nameOf).sort());
  assert.match(Reflect.get(result, DISPLAY)()["text/plain"], /^2 weakly stable matchings, as no other is as good/);
});

/** So many left members without a list that the market is searched, not listed. */
function padded(market: Small): Small {
  const idle = Object.fromEntries(upTo(700).map((i) => [`idle${i}`, []]));
  if ("left" in market) return { ...market, left: { ...market.left, ...idle } };
  return { ...market, students: { ...market.students, ...idle } };
}

Deno.test("the search mostly finds the best, and claims no proof that it lacks", () => {
  let hits = 0;
  forSeeds(45, (chance) => {
    const market = withTies(chance, chance.pick(Object.values(KINDS))(chance), 3);
    const options = { ...anyOptions(chance, market), effort: 0.05 };
    const expected = byDefinition(market, options);
    const search = () => alternativesWithTies(padded(market), options);
    if (expected === undefined) {
      hits++;
      return refuses(search, /no stable matching|rank 3/);
    }
    let result;
    try {
      result = search();
    } catch (error) {
      return assert.equal((error as InputError).code, "gave-up");
    }
    const { solutions, best, placedBound, proven, moves } = result;
    assert.ok(solutions.every((matching) => expected.allowed.map(nameOf).includes(nameOf(matching))));
    assert.ok(expected.allowed.every(({ length }) => length <= placedBound));
    if (proven.moves && moves?.length) {
      assert.equal(moves[0].length, movesBetween(market, options.like!, expected.good[0]));
    }
    if (proven.moves !== false && proven.placed) assert.equal(best.placed, expected.best.placed);
    if (proven.moves !== false && proven.placed && proven.meanRank) assert.deepEqual(best, expected.best);
    hits += Number(best.placed === expected.best.placed && best.meanRank === expected.best.meanRank);
  });
  assert.ok(hits >= 42, `${hits}`);
});

Deno.test("a search proves its moves fewest only if all of them are forced", () => {
  const [cx, dy, dz] = ["cx", "dy", "dz"].map(([left, right]) => ({ left, right }));
  const repair = (like: Pair[], forbid: Pair[]) => {
    const { moves, proven } = alternativesWithTies(padded(TWO_WAYS), { k: 1, like, forbid, effort: 0.05 });
    return [moves![0].length, proven.moves];
  };
  assert.deepEqual(repair([cx, dz], []), [1, true]);
  assert.deepEqual(repair([cx, dy], [cx]), [2, false]);
});

const market = cohort(new Chance(1), 150, 15);
const effort = 0.1;

Deno.test("a cohort gets different matchings that all place more than lotteries do", () => {
  const chance = new Chance(2);
  const drawn = (side: Sides["left"]) =>
    Object.fromEntries(
      Object.entries(side).map(([id, list]) => [id, list.flatMap((tie) => chance.shuffled([tie].flat()))]),
    );
  const lottery = () => stableMatchings({ ...market, left: drawn(market.left), right: drawn(market.right) });
  const byLot = Math.max(...upTo(20).map(() => lottery().solutionOf([]).length));
  const result = alternativesWithTies(market, { k: 4, effort });
  const { solutions, best } = result;
  assert.ok(best.placed > byLot);
  assert.equal(new Set(solutions.map(nameOf)).size, 4);
  for (const [i, matching] of solutions.entries()) {
    assert.deepEqual([blockingPairs(market, matching), matching.length, result.meanRank[i]], [
      [],
      best.placed,
      best.meanRank,
    ]);
  }
  assert.ok(pairsOf(solutions).every((both) => distance(both) > 40));
  assert.deepEqual(alternativesWithTies(market, { k: 4, effort }), result);

  const more = alternativesWithTies(market, { k: 2, given: solutions, effort, seed: 2 });
  assert.equal(new Set([...solutions, ...more.solutions].map(nameOf)).size, 6);
  assert.ok(more.best.placed >= best.placed);
});

Deno.test("a cohort's matching is kept if it is stable, and repaired in few moves after a withdrawal", () => {
  const [like] = alternativesWithTies(market, { k: 1, effort }).solutions;
  const same = alternativesWithTies(market, { k: 2, like });
  assert.deepEqual([same.solutions, same.moves, same.optimal], [[like], [[]], true]);
  for (const { left: gone } of like.slice(0, 5)) {
    const left = Object.fromEntries(Object.entries(market.left).filter(([id]) => id !== gone));
    const without = (list: Sides["left"][string]) => list.map((tie) => [tie].flat().filter((id) => id !== gone));
    const right = Object.fromEntries(Object.entries(market.right).map(([id, list]) => [id, without(list)]));
    const repair = alternativesWithTies({ ...market, left, right }, { k: 1, like, effort });
    assert.deepEqual(blockingPairs({ ...market, left, right }, repair.solutions[0]), []);
    assert.ok(repair.moves![0].length <= 3);
    assert.match(Reflect.get(repair, DISPLAY)()["text/plain"], /moves: \d \((proven fewest|searched for)\)/);
  }
});

Deno.test("a cohort's pairs can be required and forbidden", () => {
  const [first, second] = alternativesWithTies(market, { k: 2, effort }).solutions;
  const forbid = first.filter((pair) => !holds(second, pair)).slice(0, 8);
  const require = second.filter((pair) => !holds(first, pair)).slice(-8);
  const { solutions } = alternativesWithTies(market, { k: 2, require, forbid, effort: 0.5 });
  assert.equal(solutions.length, 2);
  for (const matching of solutions) {
    assert.ok(require.every((pair) => holds(matching, pair)) && !forbid.some((pair) => holds(matching, pair)));
  }
});

Deno.test("keepBest puts a best matching first, and the others are as far from it as can be", () =>
  forSeeds(60, (chance) => {
    const strict = chance.pick(Object.values(KINDS))(chance);
    const market = chance.oneIn(4) ? strict : withTies(chance, strict, 3);
    const options = { k: 2, fewerPlaced: 1, within: 0.5, keepBest: true };
    const { best, good } = byDefinition(market, options)!;
    const isBest = (each: Pair[]) =>
      each.length === best.placed && totalRank(market, each) / (each.length || 1) === best.meanRank;
    const { solutions, diversity } = alternativesWithTies(market, options);
    assert.ok(isBest(solutions[0]));
    assert.equal(diversity, Math.max(0, ...pairsOf(good).filter((two) => two.some(isBest)).map(distance)));
  }));

Deno.test("a cohort's best matching is given up for variety, unless it is to be kept", () => {
  const options = { k: 3, fewerPlaced: 10, within: 0.5, effort: 2 * effort };
  const free = alternativesWithTies(market, options);
  assert.notDeepEqual({ placed: free.placed[0], meanRank: free.meanRank[0] }, free.best);
  const { placed, meanRank, best } = alternativesWithTies(market, { ...options, keepBest: true });
  assert.deepEqual([placed.length, { placed: placed[0], meanRank: meanRank[0] }], [3, best]);
});

Deno.test("a search does not ask for more effort where no effort can help", () => {
  const lists = { left: { a: ["x"], b: [["x", "y"]] }, right: { x: ["a", "b"], y: ["b"] } };
  const large = padded({ ...lists, capacities: {}, leftCapacities: {} });
  const ask = (options: object) => () => alternativesWithTies(large, { k: 1, effort: 0.01, ...options });
  refuses(ask({ require: [{ left: "b", right: "x" }] }), /: no stable matching .* closest found, b – x is missing/);
  refuses(ask({ forbid: [{ left: "a", right: "x" }] }), /: no stable matching .* closest found, a – x stays/);
});

Deno.test("everyone who must go below the worst rank is named", () => {
  const names = upTo(30).map((i) => `s${i}`);
  const left = Object.fromEntries(names.map((name) => [name, ["x", "y"]]));
  for (const list of [names, [names]]) {
    const crowded = { left, right: { x: list, y: list }, capacities: { y: 30 } };
    refuses(() => alternativesWithTies(crowded, { k: 1, worstRank: 1, effort }), /(?:"s\d+" has rank 2(?:, |$)){29}/);
  }
});

Deno.test("impossible conditions and bad options are refused by name", () => {
  const ask = (options: object) => () => alternativesWithTies(TWO_WAYS, bad({ k: 2, ...options }));
  const [cx, dx, ey] = ["cx", "dx", "ey"].map(([left, right]) => ({ left, right }));
  refuses(ask({ worstRank: 1 }), /at rank 1 or better: no stable matching .* in the closest, "[cd]" has rank 2/);
  refuses(ask({ require: [ey] }), /e – y is missing/);
  refuses(ask({ forbid: [cx, dx] }), /[cd] – x stays/);
  refuses(ask({ require: [cx, dx] }), /required pairs: "x" has 2 partners/);
  refuses(ask({ require: [cx], forbid: [cx] }), /c – x is required, but is forbidden too/);
  refuses(ask({ require: [{ left: "c", right: "y" }], worstRank: 1 }), /is required, but has rank 2/);
  refuses(ask({ given: [[cx, dx]] }), /given\[0\]: "x" has 2 partners/);
  refuses(ask({ like: [cx, cx] }), /holds c – x twice/);
  refuses(ask({ like: [{ left: "x", right: "c" }] }), /sides swapped/);
  for (const name of ["k", "fewerPlaced", "within", "effort", "worstRank"]) {
    refuses(ask({ [name]: -1 }), RegExp(`${name} is -1`));
  }
  assert.throws(ask({ forbid: [cx, dx] }), { code: "infeasible", option: "forbid" });
  assert.throws(ask({ require: [cx, dx] }), { code: "infeasible", option: "require" });
  assert.throws(ask({ given: [[cx, dx]] }), { code: "not-a-solution" });
  refuses(ask({ fewer: 1 }), /no option "fewer"/);
  assert.throws(() => alternativesWithTies(market, { k: 2, timeLimit: 0 }), TimeLimitError);
});

Deno.test("without ties, a large market differs as much as can be from any given matching", () =>
  forSeeds(8, (chance) => {
    const strict = randomMarket(chance, 40, 40);
    const stable = [...enumerate(stableMatchings(strict))];
    const unstable = anyMatching(chance, { ...strict, capacities: {}, leftCapacities: {} });
    const [like, other] = [stable[0], stable.at(-1)!];
    assert.deepEqual(alternativesWithTies(strict, { k: 1, like, given: [other] }).solutions.map(nameOf), [
      nameOf(like),
    ]);
    const given = [other, unstable];
    const { diversity, optimal } = alternativesWithTies(strict, { k: 1, within: 100, given });
    const farthest = Math.max(...stable.slice(0, -1).map((matching) => diversityOf([matching], given)));
    assert.deepEqual([diversity, optimal], [farthest, true]);
  }));

Deno.test("requiring a pair of the starting matching costs nothing, however short the search", () => {
  const { solutions: start, best } = alternativesWithTies(market, { k: 1, effort: 3 * effort });
  for (const pair of start[0].slice(0, 3)) {
    const pinned = alternativesWithTies(market, { k: 1, require: [pair], start, effort: 0.001 });
    assert.ok(holds(pinned.solutions[0], pair));
    assert.ok(
      pinned.best.placed > best.placed || (pinned.best.placed === best.placed && pinned.best.meanRank <= best.meanRank),
    );
  }
  const earlier = [[...start[0], { left: "gone", right: "p0" }]];
  assert.ok(alternativesWithTies(market, { k: 1, start: earlier, effort: 0.001 }).best.placed >= best.placed);
});

import assert from "node:assert/strict";
import { count, diverse, diverseWithTies, type Pair, restrict, stableMatchings } from "../../../mod.ts";
import { bad, Chance, forSeeds, refuses, sum, upTo } from "../../support/chance.ts";
import { hamming, isStable, type Lists, pairsOf, placeIn, withoutRepeats } from "../../support/definitions.ts";
import { smallMarket } from "../../support/inputs.ts";

const asPairs = (matching: Pair[]) => matching.map(({ left, right }): [string, string] => [`${left}`, `${right}`]);

function randomMarket(chance: Chance, lefts: number, rights: number) {
  const ids = (side: string, n: number) => upTo(n).map((i) => side + i);
  const [left, right] = [ids("l", lefts), ids("r", rights)];
  const lists = (own: string[], other: string[]) => Object.fromEntries(own.map((id) => [id, chance.shuffled(other)]));
  return { left: lists(left, right), right: lists(right, left) };
}

Deno.test("doing the rotations in order passes through stable matchings, each worse for the left side", () =>
  forSeeds(200, (chance) => {
    const market = smallMarket(chance);
    const space = stableMatchings(market);
    const partner = new Map(asPairs(space.solutionOf([])));
    for (const { moves } of space.rotations) {
      for (const [i, { left, from, to }] of moves.entries()) {
        assert.deepEqual([partner.get(`${left}`), moves[(i + 1) % moves.length].from], [from, to]);
        assert.ok(market.left[left].indexOf(`${to}`) > market.left[left].indexOf(`${from}`));
        partner.set(`${left}`, `${to}`);
      }
      assert.ok(isStable(market, [...partner]));
    }
    assert.deepEqual([...partner], asPairs(space.solutionOf(space.poset.items)));
  }));

Deno.test("a member with several seats acts as that many members with one", () =>
  forSeeds(60, (chance) => {
    const market = randomMarket(chance, 36, 12), seats = (r: string) => upTo(3).map((seat) => `${r}.${seat}`);
    const cloned = {
      left: Object.fromEntries(Object.entries(market.left).map(([l, list]) => [l, list.flatMap(seats)])),
      right: Object.fromEntries(
        Object.entries(market.right).flatMap(([r, list]) => seats(r).map((seat) => [seat, list])),
      ),
    };
    const seated = { ...market, capacities: Object.fromEntries(Object.keys(market.right).map((r) => [r, 3])) };
    assert.equal(count(stableMatchings(seated)), count(stableMatchings(cloned)));
    assert.ok(
      diverse(stableMatchings(seated), { k: 4 }).solutions.every((matching) => isStable(seated, asPairs(matching))),
    );
  }));

Deno.test("a market of 1,000 a side needs no deep recursion", () => {
  const { solutions, distinct } = diverse(stableMatchings(randomMarket(new Chance(1), 1000, 1000)), { k: 5 });
  assert.deepEqual([distinct, solutions.map((matching) => matching.length)], [5, upTo(5).map(() => 1000)]);
});

Deno.test("ids may be numbers or any text, in objects or Maps, and seats may be unlimited", () => {
  const market = {
    left: new Map([[1, ["__proto__"]], [2, ["__proto__"]]]),
    right: JSON.parse(`{"__proto__": ["1", 2]}`),
  };
  const { certain } = stableMatchings({ ...market, capacities: new Map([["__proto__", Infinity]]) });
  assert.deepEqual(certain, [{ left: 1, right: "__proto__" }, { left: 2, right: "__proto__" }]);
  assert.deepEqual(diverse(stableMatchings({ left: {}, right: {} }), { k: 2 }).solutions, [[], []]);
});

Deno.test("a bad market is refused by name", () => {
  const market = { left: { a: ["north"], b: ["north"] }, right: { north: ["a", "b"] } };
  const read = (change: object) => () => stableMatchings(bad({ ...market, ...change }));
  refuses(read({ left: { a: ["nort"] } }), /list of "a": "nort" has no list on the right side; did you mean "north"/);
  refuses(read({ left: { a: ["toString"] } }), /"toString" has no list/);
  refuses(read({ right: { north: ["a", "a"] } }), /"a" is in it twice/);
  refuses(read({ right: { north: [["a", "b"]] } }), /is a tie; use alternativesWithTies/);
  refuses(read({ right: { north: "a" } }), /the list of "north" is "a"/);
  refuses(read({ left: new Map<unknown, unknown>([[1, []], ["1", []]]) }), /"1" is in left twice/);
  refuses(read({ capacity: { north: 2 } }), /did you mean "capacities"/);
  refuses(read({ left: new Set(["a"]) }), /left is a Set/);
  refuses(read({ capacities: { north: 1.5 } }), /capacity of "north" is 1.5/);
  refuses(read({ capacities: { south: 1 } }), /"south" has no list/);
  refuses(
    () => restrict(stableMatchings(market), { require: [{ left: "b", right: "north" }] }),
    /b – north is required/,
  );
  refuses(() => restrict(stableMatchings(market), { forbid: [{ left: "b" }] }), /need \{ left, right \}/);
  refuses(() => diverseWithTies(bad({ ...market, left: { a: 3 } }), { k: 2 }), /the list of "a" is 3/);
});

function withTies(chance: Chance, market: Lists): Lists {
  const tie = (list: (string | string[])[]) =>
    list.flat().reduce(
      (ties: string[][], id) => ties.length && chance.oneIn(2) ? ties.with(-1, [...ties.at(-1)!, id]) : [...ties, [id]],
      [],
    );
  const tied = (side: Lists["left"]) => Object.fromEntries(Object.entries(side).map(([id, list]) => [id, tie(list)]));
  return { ...market, left: tied(market.left), right: tied(market.right) };
}

Deno.test("diverseWithTies gives weakly stable matchings, and reports them truly", () =>
  forSeeds(120, (chance) => {
    const market = withTies(chance, smallMarket(chance));
    const k = chance.between(1, 5);
    const options = { k, seed: chance.below(99) };
    const result = diverseWithTies(market, options), matchings = result.solutions.map(asPairs);
    const keys = matchings.map((matching) => matching.map(String));
    assert.ok(matchings.length === k && matchings.every((matching) => isStable(market, matching)));
    assert.equal(result.diversity, sum(pairsOf(keys).map(([a, b]) => hamming(a, b))));
    assert.deepEqual([result.distinct, result.placed], [
      withoutRepeats(keys).length,
      keys.map((pairs) => pairs.length),
    ]);
    const meanRank = (pairs: [string, string][]) =>
      sum(pairs.map(([l, r]) => 1 + placeIn(market.left[l], r))) / (pairs.length || 1);
    assert.deepEqual(result.meanRank, matchings.map(meanRank));
    assert.deepEqual(diverseWithTies(market, options), result);
  }));

Deno.test("diverseWithTies is exact where there is no tie", () =>
  forSeeds(60, (chance) => {
    const market = smallMarket(chance);
    assert.equal(diverseWithTies(market, { k: 3 }).diversity, diverse(stableMatchings(market), { k: 3 }).diversity);
  }));

Deno.test("diverseWithTies beats k lotteries", () =>
  forSeeds(5, (chance) => {
    const market = withTies(chance, withTies(chance, randomMarket(chance, 40, 40)));
    const drawn = (side: Lists["left"]) =>
      Object.fromEntries(
        Object.entries(side).map(([id, list]) => [id, list.flatMap((tie) => chance.shuffled([tie].flat()))]),
      );
    const lottery = () =>
      asPairs(stableMatchings({ left: drawn(market.left), right: drawn(market.right) }).solutionOf([]));
    const byLot = sum(pairsOf(upTo(5).map(() => lottery().map(String))).map(([a, b]) => hamming(a, b)));
    assert.ok(diverseWithTies(market, { k: 5 }).diversity > 1.15 * byLot);
  }));

Deno.test("short lists in a large market give stable matchings", () =>
  forSeeds(20, (chance) => {
    const { left: complete, right: ranking } = randomMarket(chance, 60, 60);
    const left = Object.fromEntries(Object.entries(complete).map(([l, list]) => [l, list.slice(0, chance.below(20))]));
    const isListed = (r: string) => (l: string) => left[l].includes(r) !== chance.oneIn(20);
    const right = Object.fromEntries(Object.entries(ranking).map(([r, list]) => [r, list.filter(isListed(r))]));
    const { solutions } = diverse(stableMatchings({ left, right }), { k: 3 });
    assert.ok(solutions.every((matching) => isStable({ left, right }, asPairs(matching))));
  }));

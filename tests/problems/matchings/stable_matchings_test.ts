import assert from "node:assert/strict";
import { Roster } from "../../../lib/problems/matchings/roster.ts";
import { projectAllocations } from "../../../lib/problems/matchings/stable_matchings.ts";
import { alternativesWithTies, count, diverse, enumerate, type Pair, restrict, stableMatchings } from "../../../mod.ts";
import { bad, Chance, forSeeds, refuses, sum, upTo } from "../../support/chance.ts";
import { hamming, isStable, multisets, pairsOf } from "../../support/definitions.ts";
import { irvingLeather, smallMarket } from "../../support/inputs.ts";
import * as small from "./support.ts";
import { allStable, asPairs, keyOf, KINDS, leftLists, leftRank, nameOf, randomMarket, totalRank } from "./support.ts";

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
    const market = randomMarket(chance, 36, 12);
    const seats = (r: string) => upTo(3).map((seat) => `${r}.${seat}`);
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
  refuses(() => alternativesWithTies(bad({ ...market, left: { a: 3 } }), { k: 2 }), /the list of "a" is 3/);
});

Deno.test("short lists in a large market give stable matchings", () =>
  forSeeds(20, (chance) => {
    const { left: complete, right: ranking } = randomMarket(chance, 60, 60);
    const left = Object.fromEntries(Object.entries(complete).map(([l, list]) => [l, list.slice(0, chance.below(20))]));
    const isListed = (r: string) => (l: string) => left[l].includes(r) !== chance.oneIn(20);
    const right = Object.fromEntries(Object.entries(ranking).map(([r, list]) => [r, list.filter(isListed(r))]));
    const { solutions } = diverse(stableMatchings({ left, right }), { k: 3 });
    assert.ok(solutions.every((matching) => isStable({ left, right }, asPairs(matching))));
  }));

for (const [kind, make] of Object.entries({ ...KINDS, richProjects })) {
  Deno.test(`${kind}: the space, its rotations and every measure agree with brute force`, () =>
    forSeeds(kind === "richProjects" ? 25 : 60, (chance) => {
      const market = make(chance);
      const space = stableMatchings(market);
      const all = allStable(market);
      const names = all.map(nameOf).sort();
      assert.deepEqual([...enumerate(space)].map(nameOf).sort(), names);
      assert.equal(count(space), BigInt(all.length));

      let matching = space.solutionOf([]);
      for (const { moves } of space.rotations) {
        const vacated = moves.map(({ left, from }) => keyOf({ left, right: from }));
        const taken = moves.map(({ left, to }) => ({ left, right: to }));
        matching = [...matching.filter((pair) => !vacated.includes(keyOf(pair))), ...taken];
        assert.ok(names.includes(nameOf(matching)));
      }
      assert.equal(totalRank(market, matching), Math.max(...all.map((each) => totalRank(market, each))));

      const rankOf = (left: string, each: Pair[]) => totalRank(market, each.filter((pair) => pair.left === left));
      const rankGap = (a: Pair[], b: Pair[]) =>
        sum(Object.keys(leftLists(market)).map((left) => Math.abs(rankOf(left, a) - rankOf(left, b))));
      const measures = {
        sum: (chosen: Pair[][]) => sum(pairsOf(chosen).map(([a, b]) => hamming(a.map(keyOf), b.map(keyOf)))),
        cov: (chosen: Pair[][]) => new Set(chosen.flat().map(keyOf)).size,
        abs: (chosen: Pair[][]) => sum(pairsOf(chosen).map(([a, b]) => rankGap(a, b))),
      };
      const k = chance.between(2, 3);
      for (const measure of ["sum", "cov", "abs"] as const) {
        const best = Math.max(...Array.from(multisets(all, k), measures[measure]));
        const { solutions, diversity } = diverse(space, { k, measure });
        assert.deepEqual([diversity, measures[measure](solutions)], [best, best]);
      }
    }));

  Deno.test(`${kind}: worstRank keeps just the matchings within it, or names who cannot be`, () =>
    forSeeds(kind === "richProjects" ? 5 : 40, (chance) => {
      const market = make(chance);
      const worstRank = chance.between(1, 3);
      const all = allStable(market);
      const tooLow = (matching: Pair[]) => matching.filter((pair) => leftRank(market, pair) > worstRank);
      const kept = all.filter((matching) => tooLow(matching).length === 0);
      const solve = () => [...enumerate(stableMatchings(market, { worstRank }))];
      if (kept.length > 0) return assert.deepEqual(solve().map(nameOf).sort(), kept.map(nameOf).sort());
      const isAlwaysTooLow = (left: string) => all.every((matching) => tooLow(matching).some((p) => p.left === left));
      const atFault = Object.keys(leftLists(market)).filter(isAlwaysTooLow);
      refuses(
        solve,
        new RegExp(`at rank ${worstRank} or better.*` + atFault.map((id) => `"${id}" has rank`).join(".*")),
      );
    }));
}

/** Random lists seldom give lecturers many stable matchings, so keep each small change that loses none. */
function richProjects(chance: Chance, size = 6, changes = 200): small.Projects {
  let market = small.projects(chance, size);
  let most = 0n;
  for (const _ of upTo(changes)) {
    const changed = structuredClone(market);
    const lecturerLists = Object.values(changed.lecturers).map(({ prefers }) => prefers);
    const list = chance.pick(chance.pick([Object.values(changed.students), lecturerLists]));
    list.splice(chance.below(list.length), 0, ...list.splice(chance.below(list.length), 1));
    if (chance.oneIn(10)) chance.pick(Object.values(changed.projects)).capacity = chance.between(1, 3);
    const matchings = count(stableMatchings(changed));
    if (matchings >= most) [market, most] = [changed, matchings];
  }
  return market;
}

Deno.test("with lecturers, rotations wait for all that they must, and whichever is found first", () =>
  forSeeds(10, (chance) => {
    const market = richProjects(chance, 11, 700);
    const all = [...enumerate(stableMatchings(market))];
    assert.ok(all.every((matching) => small.isStable(market, matching)));
    for (const _ of upTo(4)) {
      const projects = Object.fromEntries(chance.shuffled(Object.entries(market.projects)));
      assert.equal(count(stableMatchings({ ...market, projects })), BigInt(all.length));
    }
  }));

Deno.test("a restricted space keeps only the rotations that can still happen", () => {
  const space = stableMatchings(irvingLeather(4));
  const [first, last] = [space.solutionOf([]), space.solutionOf(space.poset.items)];
  for (const require of [first.slice(0, 1), last.slice(0, 1), first]) {
    const rest = restrict(space, { require });
    assert.ok(rest.rotations.length < space.rotations.length);
    assert.deepEqual(rest.rotations.map(({ name }) => name).sort(), rest.blocks.slice(1, -1).flat().sort());
  }
});

Deno.test("an empty array skips a rank, and a lone id in an array is no tie", () => {
  const market = { left: { a: ["x", [], [], ["y"]], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } };
  assert.equal(diverse(stableMatchings(market), { k: 2, measure: "abs" }).diversity, 3 + 1);
  assert.equal(count(stableMatchings(market, { worstRank: 3 })), 1n);
  const roster = new Roster(market);
  assert.deepEqual([roster.hasTies, roster.leftRank({ left: "a", right: "y" })], [false, 4]);
});

Deno.test("another tool's name for a field is refused, and a field of one's own is not", () => {
  const market = { left: { a: ["x"] }, right: { x: ["a"] } };
  const read = (change: object) => () => stableMatchings(bad({ ...market, ...change }));
  refuses(read({ quotas: { x: 2 } }), /no field "quotas"; did you mean "capacities"/);
  refuses(read({ left_capacities: { a: 2 } }), /did you mean "leftCapacities"/);
  refuses(read({ lecturers: { t: {} } }), /need students, projects and lecturers/);
  refuses(read({ leftCapacities: { x: 2 } }), /"x" has no list on the left side/);
  refuses(read({ left: { a: [[["x"]]] } }), /a tie holds an array/);
  refuses(() => stableMatchings(market, { worstRank: 0 }), /worstRank is 0/);
  assert.equal(read({ name: "spring", year: 2026 })().certain.length, 1);
});

Deno.test("a bad market of projects is refused by name", () => {
  const market = { students: { a: ["x"] }, projects: { x: { lecturer: "t" } }, lecturers: { t: { prefers: ["a"] } } };
  const read = (change: object) => () => projectAllocations(bad({ ...market, ...change }));
  assert.deepEqual(read({})().certain, [{ left: "a", right: "x" }]);
  refuses(read({ students: { a: ["y"] } }), /list of "a": "y" is not among the projects/);
  refuses(read({ projects: { x: { lecturer: "u" } } }), /lecturer of "x": "u" is not among the lecturers/);
  refuses(
    read({ projects: { x: { lecturer: "t", seats: 2 } } }),
    /"seats" in projects\["x"\]; did you mean "capacity"/,
  );
  refuses(read({ projects: { x: 2 } }), /projects\["x"\] is 2, need an object/);
  refuses(read({ lecturers: { t: { prefers: ["a"], capacity: -1 } } }), /capacity of "t" is -1/);
  refuses(read({ lecturers: { t: { prefers: ["b"] } } }), /"b" is not among the students/);
  refuses(read({ capacities: { x: 2 } }), /a capacity inside each project/);
  refuses(read({ students: { a: [], b: [] }, lecturers: { t: { prefers: [["a", "b"]] } } }), /list of "t".* is a tie/);
});

import assert from "node:assert/strict";
import { blockingPairs, explainBlocking } from "../../../lib/problems/matchings/blocking_pairs.ts";
import { Roster } from "../../../lib/problems/matchings/roster.ts";
import { bad, forSeeds, refuses } from "../../support/chance.ts";
import { acceptable, anyMatching, blocks, KINDS, nameOf, withTies } from "./support.ts";

const pairs = (words: string) => words.split(" ").map(([left, right]) => ({ left, right }));

Deno.test("the blocking pairs of any matching are those of the definition", () =>
  forSeeds(300, (chance) => {
    const market = withTies(chance, chance.pick(Object.values(KINDS))(chance), 4);
    const matching = anyMatching(chance, market);
    const expected = acceptable(market).filter((pair) => blocks(market, matching, pair));
    assert.equal(nameOf(blockingPairs(market, matching)), nameOf(expected));
  }));

const sides = {
  left: { a: ["x", "y"], b: ["x"], c: ["z", "y"], d: ["z"] },
  right: { x: ["a", "b"], y: ["a", "c"], z: ["c", "d"] },
  capacities: { y: 2 },
  leftCapacities: { c: 2 },
};
const projects = {
  students: { a: ["x", "y"], b: ["y", "x"], c: ["z"] },
  projects: { x: { lecturer: "t" }, y: { lecturer: "t" }, z: { lecturer: "u" } },
  lecturers: { t: { capacity: 1, prefers: ["a", "b"] }, u: { prefers: ["c"] } },
};

Deno.test("each blocking pair has its reason", () => {
  const reasons = (...args: Parameters<typeof explainBlocking>) => explainBlocking(...args).map(({ reason }) => reason);
  assert.deepEqual(reasons(sides, pairs("ay bx cz")), [
    "a prefers x (rank 1) to y (rank 2), and x prefers a (rank 1) to b (rank 2)",
    "c has room for another and lists y (rank 2), and y has an empty seat",
  ]);
  assert.deepEqual(reasons(projects, pairs("by")), [
    "a has no place and lists x (rank 1), and x has an empty seat and its lecturer t prefers a (rank 1) to b (rank 2)",
    "a has no place and lists y (rank 2), and y is full, but its lecturer t prefers a (rank 1) to b (rank 2), who is in it",
    "c has no place and lists z (rank 1), and both z and its lecturer u have room",
  ]);
  assert.deepEqual(reasons(projects, pairs("ay cz")), [
    "a prefers x (rank 1) to y (rank 2), and x has an empty seat and the same lecturer",
  ]);
});

Deno.test("what is no matching is refused by name", () => {
  refuses(() => blockingPairs(sides, pairs("ax bx")), /"x" has 2 partners, and room for 1/);
  refuses(() => blockingPairs(sides, pairs("ax ay")), /"a" has 2 partners/);
  refuses(() => blockingPairs(sides, pairs("cy cy")), /holds c – y twice/);
  refuses(() => blockingPairs(sides, pairs("by")), /"b" does not list "y"/);
  refuses(() => blockingPairs({ ...sides, right: { ...sides.right, x: [] } }, pairs("ax")), /"x" does not list "a"/);
  refuses(() => blockingPairs(sides, pairs("qx")), /"q" has no list on the left side/);
  refuses(() => blockingPairs(sides, bad([["a", "x"]])), /need \{ left, right \}/);
  refuses(() => blockingPairs(projects, pairs("ax by")), /"t" has 2 partners, and room for 1/);
  refuses(
    () => blockingPairs({ ...projects, students: { ...projects.students, a: ["z"] } }, pairs("az")),
    /"u", who offers/,
  );
});

Deno.test("a roster knows the kind, the seats, the ranks and the outcome", () => {
  const roster = new Roster(sides);
  assert.deepEqual([roster.kind, roster.seats("y"), roster.leftSeats("c")], ["many-to-many", 2, 2]);
  assert.deepEqual(pairs("cy by").map((pair) => roster.rightRank(pair)), [2, undefined]);
  assert.deepEqual(roster.outcome(pairs("ay cy cz")), {
    placed: 2,
    pairs: 3,
    unplaced: ["b", "d"],
    byRank: [1, 2],
    meanRank: 5 / 3,
    worstRank: 2,
    emptySeats: 1,
  });
  assert.deepEqual(roster.moves(pairs("ax cz dz qy"), pairs("ay bx cy cz")), [
    { left: "a", from: "x", to: "y" },
    { left: "b", to: "x" },
    { left: "c", to: "y" },
    { left: "d", from: "z" },
  ]);
  const ofProjects = new Roster(projects);
  assert.equal(ofProjects.kind, "projects");
});

import assert from "node:assert/strict";
import { samples } from "../io/samples.ts";
import { fails, json, kdiverse } from "./support.ts";

const marriage = samples["marriage.txt"];
const market = samples["market.json"];

Deno.test("five disjoint matchings of five pairs have the diversity that each measure defines", async () => {
  const diversity = async (flags: string) => (await json(`matchings - ${flags}`, marriage)).diversity;
  assert.equal(await diversity("-k 5"), 10 * 10);
  assert.equal(await diversity("-k 5 --measure cov"), 25);
  assert.equal(await diversity("-k 2 --measure abs"), 5 * 4);
});

Deno.test("--count needs no k, and --require and --forbid narrow it", async () => {
  assert.equal((await json("matchings - --count", marriage)).count, 5);
  assert.equal((await json("matchings - --count --forbid 1,1 --forbid 1,5", marriage)).count, 3);
  const { solutions } = await json("matchings - -k 2 --require S1,optics", market);
  for (const pairs of solutions) assert.deepEqual(pairs[0], { left: "s1", right: "Optics" });
  await fails("matchings - -k 1 --require Optics,s1", /"Optics" is not on the left side/, market);
});

Deno.test("those who are never placed are named", async () => {
  assert.match((await kdiverse("matchings - -k 2", market)).out, /\nNever placed \(1\): s6\n/);
  assert.deepEqual((await json("matchings - -k 2", market)).unplaced, ["s6"]);
});

Deno.test("where there are ties, the most people are placed", async () => {
  // In file order, a takes x and b is left out.
  const tied = JSON.stringify({ left: { a: [["x", "y"]], b: ["x"] }, right: { x: [["a", "b"]], y: ["a"] } });
  const { placed, placedBound } = await json("matchings - -k 1", tied);
  assert.deepEqual([placed, placedBound], [[2], 2]);
  const { out, err } = await kdiverse("matchings - -k 2", tied);
  assert.match(out, /^Only 1 weakly stable matching.*\nThe best places 2 of 2 \(proven the most\)/);
  assert.match(err, /try --fewer-placed 1/);
  assert.deepEqual((await json("matchings - -k 2 --fewer-placed 1", tied)).placed, [2, 1]);
  assert.deepEqual((await json("matchings - -k 1 --ties order", tied)).unplaced, ["b"]);
  await fails("matchings - -k 1 --ties order --worst-rank 1", /changes the left side's ranks/, tied);
  await fails("matchings - --count", /--count where lists have ties: add --ties order/, tied);
});

Deno.test("the answer shows whom the choice affects", async () => {
  const { out } = await kdiverse("matchings - -k 2", "a,x\nb,x\nc,y,x");
  assert.match(out, /\nMatching +Placed +1st +2nd +Later +Worst +Mean rank +Empty seats\n1 +2 +2 +0 +0 +1 +1.000 +0\n/);
  assert.match(
    out,
    /The choice affects 2 of 3 people \(ranks in brackets\):\nPerson +Matching 1 +Matching 2\na +(x \(1\) +none|none +x \(1\))\n/,
  );
});

Deno.test("a goal picks the side that fares best, and a budget admits the next", async () => {
  assert.deepEqual((await json("matchings - --goal left", marriage)).values, [5]);
  assert.deepEqual((await json("matchings - --goal right -k 3 --within 100%", marriage)).values, [5, 10]);
  assert.match(
    (await kdiverse("matchings - --goal left -k 2", marriage)).err,
    /2 different matchings, add --within 100%/,
  );
  assert.match((await kdiverse("matchings - -k 9 --measure closest", marriage)).out, /^Only 5 stable matchings/);
});

Deno.test("nobody is placed below the worst rank, or those who must be are named", async () => {
  assert.equal((await json("matchings - --count --worst-rank 3", marriage)).count, 3);
  const crowded = JSON.stringify({ left: { a: ["x", "y"], b: ["x", "y"] }, right: { x: ["a", "b"], y: ["a", "b"] } });
  await fails("matchings - -k 1 --worst-rank 1", /"b" has rank 2/, crowded);
});

Deno.test("ties in file order may leave one matching, and varied they give more", async () => {
  const sheet = "a,x\nb,x\nc,y,x";
  const inOrder = await kdiverse("matchings - -k 2 --ties order", sheet);
  assert.match(
    inOrder.out,
    /^There is only one stable matching with ties broken in file order.\n.*\n\nThe matching: a – x, c – y\n$/,
  );
  assert.match(inOrder.err, /holds of that order only/);
  const { diversity, optimal, placed, meanRank } = await json("matchings - -k 2 --ties vary --seed 7", sheet);
  assert.deepEqual([diversity, optimal, placed, meanRank], [2, false, [2, 2], [1, 1]]);
  const varied = await kdiverse("matchings - -k 2 --ties vary", sheet);
  assert.match(varied.out, /Matching 1 \(places 2 of 3, mean rank 1.00\) also has: [ab] – x/);
});

Deno.test("a matrix needs --scores or --ranks", async () => {
  const sheet = ",x,y\na,1,2";
  await fails("matchings - -k 1", /line 1: .* say --scores if high is best, or --ranks if low is best/, sheet);
  assert.equal((await json("matchings - -k 1 --scores", sheet)).solutions[0][0].right, "y");
  assert.equal((await json("matchings - -k 1 --ranks", sheet)).solutions[0][0].right, "x");
});

import assert from "node:assert/strict";
import { samples } from "../io/samples.ts";
import { fails, json, kdiverse } from "./support.ts";

const marriage = samples["marriage.txt"], market = samples["market.json"];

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

Deno.test("ties need a flag; in file order they may leave one matching, and varied they give more", async () => {
  const sheet = "a,x\nb,x\nc,y,x";
  await fails("matchings - -k 2", /say --ties best to .* or --ties order to /, sheet);
  const inOrder = await kdiverse("matchings - -k 2 --ties order", sheet);
  assert.match(inOrder.out, /^There is only one stable matching.\n.*\n\nThe matching: a – x, c – y\n$/);
  assert.match(inOrder.err, /try --ties vary/);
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

import assert from "node:assert/strict";
import { forSeeds } from "../support/chance.ts";
import { Withdrawals } from "../../lib/ask/withdrawals.ts";
import { sideFinders } from "../../lib/io/answers/finders.ts";
import { open } from "../../lib/io/content.ts";
import { Roster } from "../../lib/problems/matchings/roster.ts";
import { acceptable, keyOf, KINDS, leftRank, rightRank, withTies } from "../problems/matchings/support.ts";
import { fails, json, kdiverse, testInFolder } from "./support.ts";

const MARKET = JSON.stringify({
  left: { a: ["x"], b: ["x", "y"], c: ["z", "y"] },
  right: { x: ["a", "b"], y: ["b", "c"], z: ["c"] },
});

Deno.test("in every kind of market, just the pairs named go, and the others keep both their ranks", () =>
  forSeeds(60, (chance) => {
    const market = withTies(chance, chance.pick(Object.values(KINDS))(chance), 3);
    const all = acceptable(market);
    const [first, second, third] = [1, 2, 3].map(() => chance.pick(all));
    const request = { without: [`left:${first.left}`, `right:${second.right}`], ruleOut: [third] };
    const before = new Roster(market);
    const withdrawals = new Withdrawals(request, sideFinders(before));
    const after = new Roster(withdrawals.from(market));
    assert.deepEqual([after.left.length, after.right.length], [before.left.length - 1, before.right.length - 1]);
    for (const id of after.left) assert.equal(after.leftSeats(id), before.leftSeats(id));
    for (const id of after.right) assert.equal(after.seats(id), before.seats(id));
    for (const pair of all) {
      const isGone = pair.left === first.left || pair.right === second.right || keyOf(pair) === keyOf(third);
      const ranks = isGone ? [undefined, undefined] : [leftRank(market, pair), rightRank(market, pair)];
      assert.deepEqual([after.leftRank(pair), after.rightRank(pair)], ranks);
    }
  }));

testInFolder(
  "a withdrawal and a cancellation are checked and repaired with the sheets as they were",
  async (dir, file) => {
    const agreed = file("agreed.csv", "a,x\nb,y\nc,z");
    const late = "matchings - --without a --without z";
    const { out, err } = await kdiverse(`${late} --like ${agreed} --out '${dir}/a.xlsx'`, MARKET);
    assert.match(out, /2 people:\n +b moves from y \(rank 2\) to x \(rank 1\)\n +c moves from z to y \(rank 2\)\n$/);
    assert.match(err, /Taken off the lists: a, z.\n/);
    assert.doesNotMatch(err, /Warning/);
    const { body } = await open({ content: await Deno.readFile(`${dir}/a.xlsx`), sheet: "Summary" }, []);
    assert.match(String(body), /c moves from z to y \(rank 2\).*Taken off the lists: a, z/);

    const checked = await kdiverse(`${late} --check ${agreed} --json`, MARKET);
    assert.deepEqual([checked.code, JSON.parse(checked.out).blocking], [1, [[{ left: "b", right: "x" }]]]);
    assert.match(checked.err, /passed over, as off the lists: a – x, c – z/);
  },
);

Deno.test("a pair that cannot be forbidden can be ruled out, and the refusal says so", async () => {
  for (const question of ["-k 1", "-k 1 --ties best", "-k 1 --within 5%"]) {
    await fails(`matchings - ${question} --forbid a,x`, /may block\nAdd:\n {2}--rule-out a,x /, MARKET);
    const { solutions } = await json(`matchings - ${question} --rule-out a,x`, MARKET);
    assert.deepEqual(solutions[0].map(keyOf), ["b-x", "c-z"]);
  }
});

Deno.test("a name that is unknown, on both sides, or on the wrong one is refused with what to write", async () => {
  const numbered = JSON.stringify({ left: { 1: [1, 2], 2: [1, 2] }, right: { 1: [1, 2], 2: [1, 2] } });
  await fails("matchings - -k 1 --without 1", /on both sides; write "left:1" or "right:1"/, numbered);
  assert.deepEqual((await json("matchings - -k 1 --without right:1", numbered)).solutions[0].map(keyOf), ["1-2"]);
  await fails("matchings - -k 1 --without a,b", /on neither side; repeat the flag/, MARKET);
  await fails("matchings - -k 1 --rule-out x,a", /"x" is not on the left side; write "a,x"/, MARKET);
  await fails("matchings - -k 1 --without a --require a,x", /a – x is off the lists/, MARKET);
});

testInFolder("someone who was deleted from one sheet only leads to --without", async (_, file) => {
  const rest = `${file("projects.csv", "x,a,b\ny,b,a")} --like ${file("agreed.csv", "a,x\nb,y")}`;
  await fails(`matchings - ${rest}`, /"a" is not in [^]* say --without NAME/, "b,x,y\nc,y,x");
});

import assert from "node:assert/strict";
import { Clock } from "../../../../lib/base/progress.ts";
import { Roster } from "../../../../lib/problems/matchings/roster.ts";
import { withTiesBroken } from "../../../../lib/problems/matchings/ties/tie_breaking.ts";
import { cheapestUnderCutoffs } from "../../../../lib/problems/matchings/ties/cutoffs.ts";
import { forSeeds, sum, upTo } from "../../../support/chance.ts";
import { anyMatching, isStable, KINDS, withTies } from "../support.ts";

for (const [kind, make] of Object.entries(KINDS)) {
  Deno.test(`${kind}: broken ties and kept cutoffs give weakly stable matchings, and cutoffs never cost more`, () => {
    let gains = 0;
    forSeeds(200, (chance) => {
      const market = withTies(chance, make(chance));
      const { pairs } = new Roster(market);
      const check = (matching: number[]) => assert.ok(isStable(market, matching.map((e) => pairs.at(e))));
      const anyCosts = () => Float64Array.from(upTo(pairs.size), () => chance.between(-9, 9));
      const isTight = () => chance.oneIn(2);
      let matching = withTiesBroken(pairs, { priority: anyCosts(), cost: anyCosts() }, chance.below, new Clock());
      check(matching);
      for (const _ of upTo(4)) {
        const cost = anyCosts();
        const next = cheapestUnderCutoffs(pairs, matching, cost, isTight, new Clock())!;
        const gain = sum(matching.map((e) => cost[e])) - sum(next.map((e) => cost[e]));
        assert.ok(gain >= 0);
        gains += Math.sign(gain);
        check(next);
        matching = next;
      }
      const unstable = pairs.matchingOf(anyMatching(chance, market), "");
      check(cheapestUnderCutoffs(pairs, unstable, anyCosts(), isTight, new Clock()) ?? matching);
    });
    assert.ok(gains > 200);
  });
}

Deno.test("a tight cutoff frees a partner to go down their list, which a loose one forbids", () => {
  const { pairs } = new Roster({
    left: { a: ["x", "y"], b: [["x", "z"]] },
    right: { x: [["a", "b"]], y: ["a"], z: ["b"] },
  });
  const [ax, ay, bx, bz] = upTo(4);
  const cost = Float64Array.of(0, -2, 1, 0);
  const cheapestWith = (tight: boolean[]) =>
    cheapestUnderCutoffs(pairs, [ax, bz], cost, () => tight.shift()!, new Clock());
  assert.deepEqual(cheapestWith([false, false, false]), [ax, bz]);
  assert.deepEqual(cheapestWith([true, false, false]), [ay, bx]);
});

import assert from "node:assert/strict";
import { Clock } from "../../../../lib/base/progress.ts";
import { Roster } from "../../../../lib/problems/matchings/roster.ts";
import { isHopeless, possiblePairs } from "../../../../lib/problems/matchings/ties/possible_pairs.ts";
import { forSeeds, sum, upTo } from "../../../support/chance.ts";
import { allStable, keyOf, KINDS, withTies } from "../support.ts";

for (const [kind, make] of Object.entries(KINDS)) {
  Deno.test(`${kind}: no pair of a weakly stable matching is ruled out, and many others are`, () => {
    let useless = 0;
    let ruledOut = 0;
    forSeeds(80, (chance) => {
      const market = withTies(chance, make(chance), chance.between(2, 6));
      const { pairs } = new Roster(market);
      const keys = upTo(pairs.size).map((e) => keyOf(pairs.at(e)));
      const forbidden = keys.filter(() => chance.oneIn(15));
      const allowed = allStable(market).filter((matching) => !matching.some((pair) => forbidden.includes(keyOf(pair))));
      const used = new Set(allowed.flat().map(keyOf));
      const possible = possiblePairs(pairs, (e) => !forbidden.includes(keys[e]), new Clock());
      assert.deepEqual(keys.filter((key, e) => used.has(key) && !possible[e]), []);
      useless += keys.length - used.size;
      ruledOut += keys.length - sum([...possible]);
    });
    assert.ok(ruledOut > useless / 2, `${ruledOut} of ${useless}`);
  });

  Deno.test(`${kind}: conditions are called hopeless only if they are, and then mostly`, () => {
    let impossible = 0;
    let caught = 0;
    forSeeds(200, (chance) => {
      const market = withTies(chance, make(chance), chance.between(2, 6));
      const { pairs } = new Roster(market);
      const forbidden = upTo(pairs.size).filter(() => chance.oneIn(8));
      const required = upTo(pairs.size).filter((e) => !forbidden.includes(e) && chance.oneIn(25));
      const isPossible = allStable(market).map((matching) => pairs.matchingOf(matching, "")).some((matching) =>
        required.every((e) => matching.includes(e)) && !forbidden.some((e) => matching.includes(e))
      );
      const verdict = isHopeless(pairs, (e) => !forbidden.includes(e), required, new Clock());
      assert.ok(!(verdict && isPossible));
      impossible += Number(!isPossible);
      caught += Number(verdict);
    });
    assert.ok(caught > impossible / 2, `${caught} of ${impossible}`);
  });
}

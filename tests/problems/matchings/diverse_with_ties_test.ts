import assert from "node:assert/strict";
import { diverse, diverseWithTies, stableMatchings } from "../../../mod.ts";
import { forSeeds, sum, upTo } from "../../support/chance.ts";
import { hamming, pairsOf } from "../../support/definitions.ts";
import { smallMarket } from "../../support/inputs.ts";
import {
  isStable,
  keyOf,
  manyToMany,
  nameOf,
  oneToMany,
  randomMarket,
  type Sides,
  totalRank,
  TWO_WAYS,
  withTies,
} from "./support.ts";

Deno.test("diverseWithTies gives weakly stable matchings, and reports them truly", () =>
  forSeeds(40, (chance) => {
    const market = withTies(chance, chance.pick([oneToMany, manyToMany])(chance)) as Sides;
    const options = { k: chance.between(1, 5), seed: chance.below(99) };
    const result = diverseWithTies(market, options);
    const { solutions } = result;
    assert.ok(solutions.length === options.k && solutions.every((matching) => isStable(market, matching)));
    assert.equal(result.diversity, sum(pairsOf(solutions).map(([a, b]) => hamming(a.map(keyOf), b.map(keyOf)))));
    assert.equal(result.distinct, new Set(solutions.map(nameOf)).size);
    assert.deepEqual(result.placed, solutions.map(({ length }) => length));
    assert.deepEqual(result.meanRank, solutions.map((each) => totalRank(market, each) / (each.length || 1)));
    assert.deepEqual(diverseWithTies(market, options), result);
  }));

Deno.test("diverseWithTies is exact where there is no tie", () =>
  forSeeds(60, (chance) => {
    const market = smallMarket(chance);
    assert.equal(diverseWithTies(market, { k: 3 }).diversity, diverse(stableMatchings(market), { k: 3 }).diversity);
  }));

Deno.test("diverseWithTies finds both of two matchings, whatever the seed", () => {
  for (const seed of upTo(20)) assert.equal(diverseWithTies(TWO_WAYS, { k: 3, seed }).distinct, 2);
});

Deno.test("diverseWithTies beats k lotteries", () =>
  forSeeds(3, (chance) => {
    const market = withTies(chance, { ...randomMarket(chance, 40, 40), capacities: {}, leftCapacities: {} }) as Sides;
    const drawn = (side: Sides["left"]) =>
      Object.fromEntries(
        Object.entries(side).map(([id, list]) => [id, list.flatMap((tie) => chance.shuffled([tie].flat()))]),
      );
    const lottery = () => stableMatchings({ left: drawn(market.left), right: drawn(market.right) }).solutionOf([]);
    const byLot = sum(pairsOf(upTo(5).map(() => lottery().map(keyOf))).map(([a, b]) => hamming(a, b)));
    const { solutions, diversity } = diverseWithTies(market, { k: 5 });
    assert.ok(diversity > 1.15 * byLot && solutions.every((matching) => isStable(market, matching)));
  }));

import assert from "node:assert/strict";
import * as kd from "../../../mod.ts";
import { type Chance, forSeeds, refuses, sum, upTo } from "../../support/chance.ts";
import { multisets, pairsOf } from "../../support/definitions.ts";
import { distance, type Mine, smallMine } from "../../support/pits.ts";

const names = (pits: Iterable<readonly kd.Id[]>) => Array.from(pits, String).sort();
const bestOf = ({ pits }: Mine) => pits.filter(({ value }) => value === pits[0].value).map(({ blocks }) => blocks);
const oreOf = ({ isOre }: Mine) => (block: number) => Number(isOre(block));
/** Many pits tie in these. */
const tiedMine = (chance: Chance) => smallMine(chance, [-1, -1, -1, 0, 0, 1]);

/** The distances of the pairs that have a chosen pit in them. */
const distances = (chosen: kd.Id[][], given: kd.Id[][], weight: (block: number) => number) =>
  chosen.flatMap((a, i) => [...chosen.slice(0, i), ...given].map((b) => distance(a, b, weight)));

Deno.test("the optima of a block model are its best pits, each once", () =>
  forSeeds(300, (chance) => {
    const mine = tiedMine(chance);
    const best = bestOf(mine);
    const space = kd.optima(mine.problem);
    assert.equal(space.value, mine.pits[0].value);
    assert.deepEqual(names(kd.enumerate(space)), names(best));
    assert.equal(kd.count(space), BigInt(best.length));
    assert.deepEqual(space.possible, mine.cone(best.flat()));
    assert.deepEqual(space.certain, best[0].filter((block) => best.every((pit) => pit.includes(block))));
    for (const pit of best) assert.deepEqual(space.solutionOf(space.idealOf(pit)), pit);
  }));

Deno.test("forbidding any block in the space of best pits leaves those without it", () =>
  forSeeds(200, (chance) => {
    const mine = tiedMine(chance);
    const block = chance.below(mine.values.length);
    const left = bestOf(mine).filter((pit) => !pit.includes(block));
    const restrict = () => kd.restrict(kd.optima(mine.problem), { forbid: [block] });
    if (left.length === 0) refuses(restrict, /no pit is left/);
    else assert.deepEqual(names(kd.enumerate(restrict())), names(left));
  }));

Deno.test("diverse pits differ most in their ore", () =>
  forSeeds(150, (chance) => {
    const mine = tiedMine(chance);
    const best = bestOf(mine);
    const given = chance.some(0, 1, () => chance.pick(best));
    const options = { k: best.length > 12 ? 2 : 3, given };
    const total = (chosen: kd.Id[][]) => sum(distances(chosen, given, oreOf(mine)));
    const space = kd.optima(mine.problem);
    const result = kd.diverse(space, options);
    for (const name of names(result.solutions)) assert.ok(names(best).includes(name));
    assert.equal(total(result.solutions), Math.max(...[...multisets(best, options.k)].map(total)));
    assert.equal(result.diversity, total(result.solutions));
    assert.ok(kd.verify(space, options, result));
  }));

Deno.test("a trade-off of pits is the cheapest by their ore, and a given pit stands for the pit of its ore", () =>
  forSeeds(150, (chance) => {
    const mine = smallMine(chance);
    const { problem, pits, values, isOre } = mine;
    const given = chance.some(0, 1, () => chance.pick(pits).blocks);
    const stored = given.map((pit) => upTo(values.length).filter((b) => isOre(b) ? pit.includes(b) : chance.oneIn(2)));
    const options = { k: 2, price: chance.pick([0, 0.5, 2, 9]), given: stored };
    const costOf = (chosen: kd.Id[][]) =>
      sum(chosen.map((pit) => pits[0].value - sum(pit.map((b) => values[b as number])))) -
      options.price * sum(distances(chosen, given, oreOf(mine)));
    const result = kd.tradeOff(problem, options);
    const all = pits.map(({ blocks }) => blocks);
    for (const name of names(result.solutions)) assert.ok(names(all).includes(name));
    assert.equal(result.cost, Math.min(...[...multisets(all, 2)].map(costOf)) + 0);
    assert.equal(result.cost, costOf(result.solutions) + 0);
    assert.ok(kd.verify(problem, options, JSON.parse(JSON.stringify(result))));
  }));

Deno.test("the ranked list has each pit once, best first", () =>
  forSeeds(200, (chance) => {
    const { problem, pits } = smallMine(chance);
    const list = [...kd.ranked(problem)];
    assert.deepEqual(list.map(({ value }) => value), pits.map(({ value }) => value));
    assert.deepEqual(names(list.map(({ solution }) => solution)), names(pits.map(({ blocks }) => blocks)));
  }));

Deno.test("alternatives are the pits that differ most, by their ore or by the weights given", () =>
  forSeeds(150, (chance) => {
    const mine = smallMine(chance);
    const slack = chance.between(0, 6);
    const fitting = mine.pits.filter(({ value }) => mine.pits[0].value - value <= slack).map(({ blocks }) => blocks);
    const weights = mine.values.map(() => chance.between(0, 3));
    const weight = chance.oneIn(2) ? (block: kd.Id) => weights[block as number] : undefined;
    const result = kd.alternatives(mine.problem, { k: 2, slack, weight });
    const apart = ([a, b]: kd.Id[][]) => distance(a, b, weight ?? oreOf(mine));
    for (const name of names(result.solutions)) assert.ok(names(fitting).includes(name));
    assert.equal(new Set(names(result.solutions)).size, Math.min(2, fitting.length));
    assert.equal(result.score, Math.max(0, ...pairsOf(fitting).map(apart)));
    assert.equal(result.score, Math.max(0, ...pairsOf(result.solutions).map(apart)));
  }));

const section = (values: number[]) =>
  kd.closureProblem({ values, requires: kd.slopeRequirements({ size: [values.length / 2, 1, 2], slope: 45 }) });

Deno.test("an exact question refuses a weight on a block that it cannot count", () => {
  const problem = section([1, -9, 1, -1, 0, -1]);
  const fault = { code: "unsupported", option: "weight" };
  assert.throws(() => kd.tradeOff(problem, { k: 2, price: 1, weight: () => 1 }), fault);
  assert.throws(() => kd.diverse(kd.optima(problem), { k: 2, weight: () => 1 }), fault);
  assert.equal(kd.diverse(kd.optima(problem), { k: 2, weight: (b) => Number(b !== 4) }).diversity, 4);
});

Deno.test("verify rejects a pit with waste that uncovers no ore", () => {
  const problem = section([5, -1, -1, -1, -1, 0]);
  const result = kd.tradeOff(problem, { k: 1, price: 0 });
  refuses(() => kd.verify(problem, { k: 1, price: 0 }, { ...result, solutions: [[0, 3, 4, 5]] }), /no pit/);
});

Deno.test("a required block under a forbidden one is refused, even if both are air", () =>
  refuses(() => kd.restrict(section([0, 0, 0, 0]), { require: [0], forbid: [3] }), /requiring 0.*forbidding 3/));

Deno.test("walls slope by default on flat blocks, and on steep slopes", () => {
  for (const shape of [{ slope: 45, blockSize: [20, 20, 2] }, { slope: 85 }]) {
    const values = upTo(3 * 30).map((block) => block === 1 ? 1000 : -1);
    const requires = kd.slopeRequirements({ size: [3, 1, 30], ...shape });
    assert.deepEqual(kd.optima(kd.closureProblem({ values, requires })).certain.slice(-3), [87, 88, 89]);
  }
});

Deno.test("by default no wall of a deep pit is more than 1.8° too steep", () =>
  forSeeds(30, (chance) => {
    const slope = chance.between(35, 70);
    const [length, width, height] = chance.pick([[1, 1, 1], [2, 2, 1], [3, 2, 2]]);
    const { offsets } = kd.slopeRequirements({ size: [99, 99, 99], slope, blockSize: [length, width, height] });
    const bearing = chance.below(360) * Math.PI / 180;
    const runs = offsets.map(([x, y, z]) => (x * length * Math.cos(bearing) + y * width * Math.sin(bearing)) / z);
    const wall = Math.atan2(height, Math.max(...runs)) * 180 / Math.PI;
    assert.ok(wall > slope - 1e-6 && wall < slope + 1.8, `${wall}° for ${slope}°`);
  }));

Deno.test("a slope survives JSON, and takes values by block number in any order", () => {
  const requires = JSON.parse(JSON.stringify(kd.slopeRequirements({ size: [2, 1, 2], slope: 80 })));
  const values = new Map([[3, -1], [2, -7], [1, 5], [0, 5]]);
  assert.deepEqual(kd.optima(kd.closureProblem({ values, requires })).certain, [1, 3]);
  refuses(() => kd.closureProblem({ values: [1, 2, 3], requires }), /the number of values is 3, need 4/);
  refuses(() => kd.closureProblem({ values, requires: { ...requires, offsets: [[1, 0, 1]] } }), /offsets/);
});

Deno.test("a gentle slope gives the same best pit as its requirements written out", () =>
  forSeeds(10, (chance) => {
    const requires = kd.slopeRequirements({ size: [14, 11, 4], slope: chance.between(6, 14) });
    const values = upTo(14 * 11 * 4).map((block) => chance.oneIn(40) && block < 462 ? 150 : chance.pick([-1, -1, 0]));
    const [pit] = kd.ranked(kd.closureProblem({ values, requires }));
    const [set] = kd.ranked(kd.closureProblem({ values, requires: { from: requires.from, to: requires.to } }));
    assert.deepEqual(pit, set);
  }));

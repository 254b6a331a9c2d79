import assert from "node:assert/strict";
import { alternatives, closureProblem, imageBonds, optima, slopeRequirements } from "../../../mod.ts";
import { bad, forSeeds, refuses, upTo } from "../../support/chance.ts";

Deno.test("a slope's requirements imply just the blocks of the cone, as far as the benches go", () =>
  forSeeds(40, (chance) => {
    const size = [chance.between(1, 6), chance.between(1, 5), chance.between(1, 5)];
    const blockSize = [chance.pick([1, 2]), chance.pick([1, 1.5]), chance.pick([1, 1, 2])];
    const slope = chance.pick([30, 45, 45, 60, 90]);
    const { from, to } = slopeRequirements({ size, slope, blockSize });
    const blocks = upTo(size[0] * size[1] * size[2]);
    const centre = (b: number) =>
      [b % size[0], Math.floor(b / size[0]) % size[1], Math.floor(b / size[0] / size[1])].map((x, i) =>
        x * blockSize[i]
      );
    for (const block of blocks) {
      const implied = new Set([block]);
      for (const b of implied) from.forEach((a, i) => a === b && implied.add(to[i]));
      const inCone = blocks.filter((other) => {
        const [dx, dy, dz] = centre(other).map((x, i) => x - centre(block)[i]);
        return dz >= 0 && Math.hypot(dx, dy) <= dz / Math.tan(slope * Math.PI / 180) + 1e-6;
      });
      assert.deepEqual(implied, new Set(inCone));
    }
  }));

Deno.test("one bench at 45° gives the classic five blocks above", () => {
  const { from, to } = slopeRequirements({ size: [3, 3, 2], slope: 45, benches: 1 });
  assert.deepEqual(Array.from(to.filter((_, i) => from[i] === 4)).sort(), [10, 12, 13, 14, 16]);
});

Deno.test("an image's bonds join each two pixels that share an edge, once", () => {
  const { from, to, weight } = imageBonds({ size: [3, 2], weight: (a, b) => 10 * a + b });
  assert.deepEqual(Array.from(weight).sort((a, b) => a - b), [1, 3, 12, 14, 25, 34, 45]);
  assert.deepEqual(Array.from(from, (a, i) => 10 * a + to[i]), Array.from(weight));
});

Deno.test("a problem with no ids has one solution, the empty set", () => {
  const empty = closureProblem({ values: {} });
  assert.deepEqual([optima(empty).value, alternatives(empty, { k: 2 }).solutions], [0, [[]]]);
});

Deno.test("a bad closure is refused with its cause", () => {
  const state = (rest: object) => () => closureProblem(bad({ values: { ore: 1, rock: -1 }, ...rest }));
  refuses(state({ bonds: [["ore", "rock", -1]] }), /the weight of bonds\[0\] is -1, need a finite number >= 0/);
  refuses(state({ bonds: [["ore", "rock"]] }), /bonds\[0\] is .*need \[a, b, weight\]/);
  refuses(state({ requires: { from: ["ore"], to: [] } }), /requires.to has 0 entries, need 1 as in requires.from/);
  refuses(state({ requires: { from: ["ore"] } }), /requires.to is undefined/);
  refuses(state({ requires: "ore" }), /an array of \[a, b\], or columns/);
  refuses(state({ requires: [["ore", "rocks"]] }), /requires\[0\]: "rocks" is not one of the ids.*"rock"/);
  refuses(state({ precedence: [] }), /"precedence".*"requires"/);
  refuses(state({ values: [1, NaN] }), /the value of 1 is NaN/);
  refuses(state({ values: new Map<unknown, number>([[1, 1], ["1", 2]]) }), /"1" is in values twice/);
});

Deno.test("a bad grid is refused with its cause", () => {
  refuses(() => slopeRequirements({ size: [3, 3], slope: 45 }), /size/);
  refuses(() => slopeRequirements({ size: [3, 3, 3], slope: 0 }), /slope is 0/);
  refuses(() => slopeRequirements({ size: [3, 3, 3], slope: 45, blockSize: [1, 0, 1] }), /blockSize/);
  refuses(() => slopeRequirements({ size: [1e4, 1e4, 1e4], slope: 45 }), /Cannot make the slope's requirements/);
  refuses(() => imageBonds({ size: [2, 1], weight: -1 }), /the weight between the pixels 0 and 1 is -1/);
});

/** A small random block model, beside its pits as their definition gives them. */
import * as kd from "../../mod.ts";
import { type Chance, sum, upTo } from "./chance.ts";
import { subsets, withoutRepeats } from "./definitions.ts";

export interface Mine {
  problem: kd.Problem<kd.Id>;
  values: number[];
  isOre(block: number): boolean;
  /** The blocks, and all that lie in the cones above them. */
  cone(blocks: number[]): number[];
  /** Every pit that meets the conditions, best first. */
  pits: { blocks: number[]; value: number }[];
}

/** The cone is found from the geometry, and not from the slope's pattern. */
export function smallMine(chance: Chance, choices = [-3, -2, -1, -1, 0, 0, 0, 1, 2, 5]): Mine {
  const [size, slope] = chance.pick<[number[], number]>([
    [[5, 1, 3], 45],
    [[3, 2, 3], 45],
    [[4, 2, 2], 30],
    [[3, 1, 4], 60],
    [[10, 1, 2], 14],
  ]);
  const blocks = upTo(size[0] * size[1] * size[2]);
  const values = blocks.map(() => chance.pick(choices));
  const conditions = chance.some(0, chance.oneIn(2) ? 0 : 2, () => ({
    require: chance.some(0, 1, () => chance.pick(blocks)),
    forbid: chance.some(0, 1, () => chance.pick(blocks)),
  }));
  const required = conditions.flatMap(({ require }) => require);
  const forbidden = conditions.flatMap(({ forbid }) => forbid);
  const isOre = (block: number) => values[block] > 0 || required.includes(block);
  if (blocks.filter(isOre).length > 7) return smallMine(chance, choices);

  const centre = (b: number) => [b % size[0], Math.floor(b / size[0]) % size[1], Math.floor(b / size[0] / size[1])];
  function isAbove(upper: number, lower: number) {
    const [dx, dy, dz] = centre(upper).map((x, axis) => x - centre(lower)[axis]);
    return dz >= 0 && Math.hypot(dx, dy) <= dz / Math.tan(slope * Math.PI / 180) + 1e-6;
  }
  const cone = (lowest: number[]) => blocks.filter((upper) => lowest.some((lower) => isAbove(upper, lower)));
  const pits = withoutRepeats(subsets(blocks.filter(isOre)).map(cone))
    .filter((pit) => required.every((b) => pit.includes(b)) && !forbidden.some((b) => pit.includes(b)))
    .map((pit) => ({ blocks: pit, value: sum(pit.map((b) => values[b])) }))
    .sort((a, b) => b.value - a.value);
  if (pits.length === 0) return smallMine(chance, choices);

  const whole = kd.closureProblem({ values, requires: kd.slopeRequirements({ size, slope }) });
  const problem = conditions.reduce((problem, restriction) => kd.restrict(problem, restriction), whole);
  return { problem, values, isOre, cone, pits };
}

/** The weight of the blocks that just one of two pits has. */
export const distance = (a: readonly kd.Id[], b: readonly kd.Id[], weight: (block: number) => number) =>
  sum([...new Set(a).symmetricDifference(new Set(b))].map((block) => weight(block as number)));

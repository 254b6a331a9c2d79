/**
 * Finds the cheapest levels where every element's arc ends at ⊤, as in a closure problem.
 *
 * A vertex's j-th level then costs it one bend more than the level before, whatever the other vertices do. So level j
 * is a best side under costs that rise with j, and those sides are nested (Kirillov, Shekhovtsov, Rother and
 * Savchynskyy, 2016). Each level goes on from the flow of the last, and no excess can leave the last side, so the
 * work shrinks with the sides. No deficit ever deepens, which makes the final flow a certificate for all the levels.
 *
 * @module
 */
import { finiteSum, range } from "../base/arrays.ts";
import { checkOutputSize } from "../base/limits.ts";
import type { Clock } from "../base/progress.ts";
import { drain } from "../flow/drain.ts";
import type { Residual } from "../flow/residual.ts";
import { copyOfFlow, emptyFlow, leastSide, type Minimum, reprice } from "../space/cut_function.ts";
import type { Levels } from "./levels.ts";

export function areNested({ elements: { size, head }, bend }: Levels): boolean {
  return head.every((v) => v === size - 1) && !bend.includes(Infinity);
}

/**
 * It goes on from the flow of `start`, which stays as it is, if that differs from the levels' function only in cost.
 */
export function nestedLevels(
  { k, f, elements, bend }: Levels,
  clock: Clock,
  start?: Minimum,
): { potential: Float64Array; residual: Residual } {
  const residual = start?.f.capacity === f.capacity ? reprice(copyOfFlow(start.residual), start.f, f) : emptyFlow(f);
  const { size, excess } = residual;
  const rise = new Float64Array(size);
  for (let a = 0; a < bend.length; a++) if (elements.tail[a] > 0) rise[elements.tail[a]] += bend[a];
  const plenty = finiteSum(f.cost) + k * finiteSum(rise);
  excess[0] += plenty;
  excess[size - 1] -= plenty;

  const potential = new Float64Array(size).fill(k, 0, 1);
  let inside = range(size).subarray(1, -1);
  let output = 0;
  for (let level = 1; level <= k && inside.length > 0; level++) {
    clock.enter(level - 1, k);
    drain(residual, clock);
    const side = leastSide(residual);
    for (const v of inside) {
      excess[v] = side[v] ? excess[v] - rise[v] : 0;
      potential[v] += side[v];
    }
    inside = inside.filter((v) => side[v]);
    output += inside.length;
    checkOutputSize(k, output);
    clock.tick(size);
  }
  return { potential, residual };
}

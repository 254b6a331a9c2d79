import { InputError } from "../base/errors.ts";
import type { Clock } from "../base/progress.ts";
import { reversed, successors } from "../graph/digraph.ts";
import { zeroOneDistances } from "../graph/search.ts";
import type { IndexedSpace } from "../space/indexed_space.ts";
import { withAir } from "../space/pit.ts";
import { slice } from "./level_sets.ts";
import { listSolutions } from "./listing.ts";

/**
 * `maxDisjoint`, on a space in numbers.
 *
 * Disjoint solutions add up to a potential with no element's tension above 1. The highest such potential is the
 * distance from ⊤, where a step down an element's arc has length 1 and a step up is free.
 */
export function disjointSolutions<E>(space: IndexedSpace<E>, clock: Clock): E[][] {
  const { order, enters, leaves, carrier, catalogue } = space;
  const { size } = order;
  clock.begin("finding disjoint solutions");
  const up = successors(reversed(order));
  const down = successors({ size, tail: leaves, head: enters });
  const distance = zeroOneDistances(up, down, [size - 1]);
  if (distance[0] < Infinity) {
    const { solutions } = listSolutions(slice(order, carrier, distance), carrier.length, catalogue.at, clock);
    return solutions.map((solution) => withAir(space, solution));
  }
  if (carrier.every((arc) => arc < 0)) return [[]];
  throw new InputError(
    "Cannot find the most disjoint solutions: the empty set is a solution, and any number of copies of it are disjoint",
    { code: "unsupported" },
  );
}

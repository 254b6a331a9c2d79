/**
 * Several ideals can give one solution, so the search branches on the arcs that carry elements, not on vertices.
 *
 * That takes O(n + m) time for a solution, however small. A tall and narrow poset, such as a long path's, has few and
 * small solutions, and it is far quicker to find them all and sort them into the same order.
 *
 * @module
 */
import { Clock, type RunOptions } from "../base/progress.ts";
import { placesByKey } from "../graph/digraph.ts";
import { fewBorders } from "../poset/borders.ts";
import { everyWay } from "../poset/branching.ts";
import { IN } from "../poset/partial_ideal.ts";
import { type IndexedSpace, openIdeal } from "../space/indexed_space.ts";
import { solutionOf, withAir } from "../space/pit.ts";

/** Finding all solutions at once is tried after this many, which take about as long as the try may. */
const BEFORE_SORTING = 32;

/** `enumerate`, on a space in numbers. */
export function* everySolution<E>(space: IndexedSpace<E>, options: RunOptions): Generator<E[], void, undefined> {
  const clock = new Clock(options);
  clock.begin("listing solutions");
  const { carrier } = space;
  const arcs = [...new Set(carrier)].filter((arc) => arc >= 0);
  const ideal = openIdeal(space);
  const answer = (place: number, crosses: boolean): boolean => {
    clock.tick();
    return crosses ? ideal.cross(arcs[place]) : ideal.tie(arcs[place]);
  };

  let listed = 0;
  for (const _ of everyWay(ideal, arcs.length, answer)) {
    const borders = listed === BEFORE_SORTING ? fewBorders(openIdeal(space), arcs, clock) : undefined;
    if (borders !== undefined) return yield* solutionsOn(space, inOrder(space, borders, arcs).slice(listed), clock);
    clock.tick(carrier.length);
    yield* clock.pausedFor(withAir(space, heldElements(space, ideal.state)));
    listed++;
  }
}

/** The solution of the vertices that are in. This is the hot loop, so it takes no callback. */
function heldElements<E>({ catalogue, enters, leaves }: IndexedSpace<E>, state: Int8Array): E[] {
  const held: E[] = [];
  for (let e = 0; e < enters.length; e++) {
    if (state[enters[e]] === IN && state[leaves[e]] !== IN) held.push(catalogue.at(e));
  }
  return held;
}

/** The different borders, in the order that branching on `arcs` meets them. */
function inOrder({ order }: IndexedSpace<unknown>, borders: number[][], arcs: readonly number[]): number[][] {
  const place = new Int32Array(order.tail.length);
  for (const [i, arc] of arcs.entries()) place[arc] = i;
  for (const border of borders) border.sort((a, b) => place[a] - place[b]);
  const compare = (one: number[], other: number[]): number => {
    for (let i = 0; i < one.length && i < other.length; i++) {
      if (one[i] !== other[i]) return place[other[i]] - place[one[i]];
    }
    return one.length - other.length;
  };
  return borders.sort(compare).filter((border, i) => i === 0 || compare(borders[i - 1], border) !== 0);
}

/** The elements that lie on each border, in the order of their numbers. */
function* solutionsOn<E>(space: IndexedSpace<E>, borders: number[][], clock: Clock): Generator<E[], void, undefined> {
  const { order, carrier } = space;
  const nowhere = order.tail.length;
  const { first, items } = placesByKey(nowhere + 1, carrier.map((arc) => arc < 0 ? nowhere : arc));
  for (const border of borders) {
    const numbers: number[] = [];
    for (const a of border) for (let i = first[a]; i < first[a + 1]; i++) numbers.push(items[i]);
    clock.tick(1 + numbers.length);
    yield* clock.pausedFor(solutionOf(space, numbers.sort((e, f) => e - f)));
  }
}

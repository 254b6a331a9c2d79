/** What the questions take, and the space or problem that it stands for. */
import { Clock } from "../base/progress.ts";
import { DigraphBuilder } from "../graph/digraph.ts";
import type { Id } from "../graph/ids.ts";
import { Poset } from "../poset/poset.ts";
import { findItem, indexItems, indexRelations } from "../poset/relations.ts";
import { type IndexedSpace, indexSpace } from "../space/indexed_space.ts";
import { type Problem, StatedProblem } from "../space/problem.ts";
import { type SolutionSpace, Space } from "../space/space.ts";
import { problemOfSpace } from "../space/with_cost.ts";
import { wrongInput } from "../space/wrong_input.ts";
import { optima } from "./optima.ts";

/** A space; a problem, which stands for its optima; or a poset, which stands for its ideals as sets of its items. */
export type Solutions<E> = SolutionSpace<E> | Problem<E> | Poset;

/** The numbers behind a space, the optima of a problem, or the ideals of a poset. */
export function openSolutions<E>(solutions: Solutions<E>, clock: Clock, failure: string): IndexedSpace<E> {
  if (solutions instanceof Poset) return idealsOf(solutions) as IndexedSpace<unknown> as IndexedSpace<E>;
  if (solutions instanceof Space) return Space.open<E>(solutions, failure);
  if (!(solutions instanceof StatedProblem)) throw wrongInput(failure, "space", solutions);
  clock.begin("finding the best solutions");
  return Space.open(optima<E, SolutionSpace<E>>(solutions, clock.asOptions()), failure);
}

/** A problem as it is. A space or a poset's ideals become one whose values are all 0, to which `offset` is added. */
export function openProblem<E>(solutions: Solutions<E>, failure: string): { stated: StatedProblem<E>; offset: number } {
  const isProblem = !(solutions instanceof Space || solutions instanceof Poset);
  if (isProblem) return { stated: StatedProblem.open(solutions as Problem<E>, failure), offset: 0 };
  const { value, capacity } = solutions as { value?: number; capacity?: number };
  const space = openSolutions(solutions, new Clock(), failure);
  return { stated: new StatedProblem(problemOfSpace(space)), offset: value ?? capacity ?? 0 };
}

/** Each item is an element that enters at itself, and never leaves. */
function idealsOf(poset: Poset): IndexedSpace<Id> {
  const ids = indexItems(poset.items);
  const top = ids.size;
  const implications = new DigraphBuilder(top);
  for (let v = 0; v < top; v++) implications.add(top, v);
  implications.addAll(indexRelations(poset.relations, ids));
  const catalogue = {
    size: ids.size,
    at: (v: number): Id => ids.list[v],
    find: (item: unknown, failure: string): number => findItem(ids, item, failure),
    describe: String,
  };
  const ring = { implications: implications.build(top + 1), always: [], never: [top] };
  return indexSpace({ ...ring, catalogue, names: ids.list, noun: "ideal" })!;
}

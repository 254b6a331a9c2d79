/**
 * An open pit as a problem. Its network has only the blocks that can matter: those that are ore or lie above some,
 * less the air, which is worth nothing and has nothing but air above it.
 *
 * @module
 */
import type { IndexedProblem, PitTerms } from "../../space/indexed_problem.ts";
import type { Kind } from "../../space/indexed_space.ts";
import type { Pit } from "../../space/pit.ts";
import { withConditions } from "../../space/restriction.ts";
import type { Cones } from "./cones.ts";
import { PitNetwork } from "./pit_network.ts";

/** A block model. */
export interface Mine<E> {
  readonly kind: Kind<E>;
  /** The negative of each block's value. */
  readonly cost: Float64Array;
  readonly cones: Cones;
}

export function pitProblem<E>(mine: Mine<E>, terms: Required<PitTerms>, failure: string): IndexedProblem<E> {
  const { cones } = mine;
  const { required, forbidden, keepsAir } = terms;
  const { isOre, ore, rock } = classify(mine.cost, required);
  const floor = cones.floorOf(ore);
  const ceiling = keepsAir ? cones.top() : cones.ceilingOf(rock);
  const network = new PitNetwork(cones, floor, ceiling, failure);
  const arcs = network.build();
  const { size } = arcs;

  const blocks = cones.between(floor, ceiling);
  const vertexOf = new Int32Array(isOre.length).fill(size - 1);
  const tail = new Int32Array(blocks.length);
  const cost = new Float64Array(blocks.length);
  const isOreVertex = new Uint8Array(size);
  for (let i = 0; i < blocks.length; i++) {
    tail[i] = network.vertexOf(blocks[i]);
    cost[i] = mine.cost[blocks[i]];
    vertexOf[blocks[i]] = tail[i];
    isOreVertex[tail[i]] = isOre[blocks[i]];
  }
  const problem: IndexedProblem<E> = {
    ...mine.kind,
    pit: pitOf(cones, isOre),
    isOre: isOreVertex,
    network: { ...arcs, capacity: new Float64Array(arcs.tail.length).fill(Infinity), edges: 0 },
    vertexOf,
    elements: { size, tail, head: new Int32Array(blocks.length).fill(size - 1), element: blocks },
    cost,
    sign: -1,
    restate: (more, failure) => pitProblem(mine, joinTerms(terms, more), failure),
  };
  return required.length + forbidden.length > 0 ? withConditions(problem, required, forbidden, failure) : problem;
}

/** Rock is ore, or waste that costs something. */
function classify(
  cost: Float64Array,
  required: readonly number[],
): { isOre: Uint8Array; ore: Int32Array; rock: Int32Array } {
  const isOre = new Uint8Array(cost.length);
  for (const block of required) isOre[block] = 1;
  const ore = new Int32Array(cost.length);
  const rock = new Int32Array(cost.length);
  let ores = 0;
  let rocks = 0;
  for (let block = 0; block < cost.length; block++) {
    if (cost[block] < 0) isOre[block] = 1;
    if (isOre[block]) ore[ores++] = block;
    if (isOre[block] || cost[block] > 0) rock[rocks++] = block;
  }
  return { isOre, ore: ore.subarray(0, ores), rock: rock.subarray(0, rocks) };
}

function joinTerms(terms: Required<PitTerms>, more: PitTerms): Required<PitTerms> {
  return {
    required: [...terms.required, ...more.required ?? []],
    forbidden: [...terms.forbidden, ...more.forbidden ?? []],
    keepsAir: more.keepsAir ?? terms.keepsAir,
  };
}

function pitOf(cones: Cones, isOre: Uint8Array): Pit {
  function oreAmong(blocks: ArrayLike<number>): number[] {
    const ore: number[] = [];
    for (let i = 0; i < blocks.length; i++) if (isOre[blocks[i]]) ore.push(blocks[i]);
    return ore;
  }
  return {
    isOre,
    dig: (blocks) => cones.between(cones.floorOf(oreAmong(blocks))),
    oreBeneath: (block) => oreAmong(cones.between(new Int32Array(cones.columns), cones.ceilingOf([block]))),
  };
}

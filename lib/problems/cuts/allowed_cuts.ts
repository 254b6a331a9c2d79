/** The conditions of `nearMinCuts`, as networks: a forbidden arc cannot be cut, and a required one joins terminals. */
import { checkArray, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { listed } from "../../base/text.ts";
import { type Catalogue, nameOf } from "../../space/indexed_space.ts";
import type { Restriction } from "../../space/restrict.ts";
import { uncuttablePath } from "../../flow/capacities.ts";
import type { IndexedNetwork } from "../../flow/network.ts";
import type { CutArc } from "./arc_catalogue.ts";
import { disjointLevels } from "./disjoint_levels.ts";

const FAILURE = "Cannot restrict the cuts";

/** Each required edge of an undirected network doubles the work. */
const MOST_REQUIRED_EDGES = 8;

/** Networks whose cuts, taken together, are those allowed: one for each way to cross the required edges. */
export function restricted(
  network: IndexedNetwork,
  catalogue: Catalogue<CutArc>,
  options: Restriction<CutArc>,
): IndexedNetwork[] {
  const [required, forbidden] = (["require", "forbid"] as const).map((name) => {
    checkArray(FAILURE, name, options[name] ?? []);
    return [...new Set(options[name]?.map((arc) => catalogue.find(arc, FAILURE)))];
  });
  const { tail, head, undirected } = network, capacity = network.capacity.slice();
  const names = (arcs: number[]): string => listed(arcs, (a) => nameOf(catalogue, a));
  if (undirected && required.length > MOST_REQUIRED_EDGES) {
    throw wrong(FAILURE, "the number of required edges", required.length, `at most ${MOST_REQUIRED_EDGES}`);
  }
  const absent = required.filter((a) => capacity[a] === 0);
  if (absent.length > 0) throw new InputError(`${FAILURE}: ${names(absent)} is required, but has capacity 0`);
  for (const a of forbidden) if (capacity[a] > 0) capacity[a] = Infinity;

  const variants = Array.from({ length: undirected ? 2 ** required.length : 1 }, (_, turned): IndexedNetwork => ({
    ...network,
    capacity,
    sources: [...network.sources, ...required.map((a, i) => (turned >> i & 1 ? head : tail)[a])],
    sinks: [...network.sinks, ...required.map((a, i) => (turned >> i & 1 ? tail : head)[a])],
  }));
  if (required.length + forbidden.length === 0) return variants;
  const feasible = variants.filter((variant) => uncuttablePath(variant) === undefined);
  if (feasible.length > 0) return feasible;
  const path = new Set(uncuttablePath(variants[0]));
  const atOdds = [
    ["requiring", required.filter((a) => path.has(tail[a]) || path.has(head[a]))] as const,
    ["forbidding", forbidden.filter((a) => path.has(tail[a]) && path.has(head[a]))] as const,
  ].filter(([, arcs]) => arcs.length > 0).map(([verb, arcs]) => `${verb} ${names(arcs)}`);
  throw new InputError(`${FAILURE}: no cut is left after ${atOdds.join(" and ")}`);
}

/** The networks that have k disjoint cuts. There must be one. */
export function withDisjointCuts(networks: IndexedNetwork[], k: number): IndexedNetwork[] {
  const most = networks.map((network) => disjointLevels(network).count);
  if (most.some((count) => count >= k)) return networks.filter((_, i) => most[i] >= k);
  throw new InputError(
    `Cannot find ${k} disjoint cuts: the most that exist is ${Math.max(...most)}; use a smaller k or a finite penalty`,
  );
}

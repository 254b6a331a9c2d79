/** Elements as a reader sees them, and as a request or a flag names them. */

import { isId } from "../graph/ids.ts";
import type { CutArc } from "../problems/cuts/arc_catalogue.ts";
import { describePair, type Pair } from "../problems/matchings/market.ts";
import { placeOf, showItem } from "./closures.ts";
import type { AnyElement, Input, Name } from "./request.ts";
import { arcName, Roads } from "./roads.ts";

/** Shows the elements of an input: an arc by its road and its ends, a vertex by its label, a block by its place. */
export function namerOf(input: Input): (element: AnyElement) => string {
  if ("market" in input) return (pair) => describePair(pair as Pair);
  if ("closure" in input) return (id) => showItem(input, id as string);
  const roads = new Roads(input);
  return (element) => isId(element) ? roads.showJunction(element) : roads.show(element as CutArc);
}

/** The text that names an element in a flag. For an arc, that also names any parallel ones, which are cut with it. */
export function nameOf(input: Input, name: Name): string {
  if (typeof name === "number" && "closure" in input && input.grid) return placeOf(input, name).join();
  if (isId(name)) return String(name);
  if ("left" in name) return `${name.left}->${name.right}`;
  return arcName("network" in input && name.index !== undefined ? input.network.arcs[name.index] : name as CutArc);
}

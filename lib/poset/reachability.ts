import { type Digraph, listOf, type Lists, successors } from "../graph/digraph.ts";

/**
 * Answers "is there a path?" in a graph whose arcs all lead to lower numbers, without a transitive closure.
 *
 * Each vertex hangs from its highest successor, which makes a forest. A vertex reaches all that it hangs from, and
 * numbering the forest in preorder turns that into two comparisons. For a chain that is the whole answer. Otherwise a
 * search runs until it meets a vertex that hangs from the target, and skips all below the target.
 */
export class Reachability {
  readonly #successors: Lists;
  /** The vertices that hang from `v`, itself included, have the places from `place[v]` to `place[v] + span[v] − 1`. */
  readonly #place: Int32Array;
  readonly #span: Int32Array;
  readonly #seenIn: Float64Array;
  #searches = 0;

  constructor(graph: Digraph) {
    const { size, tail, head } = graph, parent = new Int32Array(size).fill(-1);
    const span = new Int32Array(size).fill(1), place = new Int32Array(size), nextPlace = new Int32Array(size);
    for (let a = 0; a < tail.length; a++) parent[tail[a]] = Math.max(parent[tail[a]], head[a]);
    for (let v = size - 1; v >= 0; v--) if (parent[v] >= 0) span[parent[v]] += span[v];
    for (let v = 0, nextRoot = 0; v < size; v++) {
      place[v] = (parent[v] < 0 ? nextRoot += span[v] : nextPlace[parent[v]] += span[v]) - span[v];
      nextPlace[v] = place[v] + 1;
    }
    this.#successors = successors(graph);
    this.#place = place;
    this.#span = span;
    this.#seenIn = new Float64Array(size);
  }

  /** Whether a path, perhaps an empty one, leads from `upper` to `lower`. */
  leads(upper: number, lower: number): boolean {
    const start = this.#place[lower], end = start + this.#span[lower];
    return this.#search([upper], lower, (v) => start <= this.#place[v] && this.#place[v] < end);
  }

  /** The successors of `upper` that no longer path leads to. The graph must have no parallel arcs. */
  justBelow(upper: number): number[] {
    const below = Array.from(listOf(this.#successors, upper));
    this.#search([...below], below.reduce((a, b) => Math.min(a, b), upper), () => false);
    return below.filter((v) => this.#seenIn[v] !== this.#searches);
  }

  /** Marks what can be reached from `stack` by one arc or more, down to `floor`, and stops at the first goal. */
  #search(stack: number[], floor: number, isGoal: (v: number) => boolean): boolean {
    const { first, items } = this.#successors, search = ++this.#searches;
    if (stack.some(isGoal)) return true;
    while (stack.length > 0) {
      const u = stack.pop()!;
      for (let i = first[u]; i < first[u + 1]; i++) {
        const v = items[i];
        if (v < floor || this.#seenIn[v] === search) continue;
        if (isGoal(v)) return true;
        this.#seenIn[v] = search;
        stack.push(v);
      }
    }
    return false;
  }
}

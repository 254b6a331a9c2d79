import { type Digraph, type Lists, successors } from "../graph/digraph.ts";

const NONE = -1;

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
  /** The last search that saw each vertex. */
  readonly #seenIn: Float64Array;
  #searches = 0;

  constructor(graph: Digraph) {
    const parent = highestSuccessors(graph);
    this.#successors = successors(graph);
    this.#span = subtreeSizes(parent);
    this.#place = preorder(parent, this.#span);
    this.#seenIn = new Float64Array(graph.size);
  }

  /** Whether a path, perhaps an empty one, leads from `upper` to `lower`. */
  leads(upper: number, lower: number): boolean {
    if (this.#hangsFrom(upper, lower)) return true;
    const { first, items } = this.#successors;
    const search = ++this.#searches;
    const stack = [upper];
    while (stack.length > 0) {
      const u = stack.pop()!;
      for (let i = first[u]; i < first[u + 1]; i++) {
        const v = items[i];
        if (v < lower || this.#seenIn[v] === search) continue;
        if (this.#hangsFrom(v, lower)) return true;
        this.#seenIn[v] = search;
        stack.push(v);
      }
    }
    return false;
  }

  #hangsFrom(v: number, ancestor: number): boolean {
    const offset = this.#place[v] - this.#place[ancestor];
    return offset >= 0 && offset < this.#span[ancestor];
  }
}

function highestSuccessors({ size, tail, head }: Digraph): Int32Array {
  const highest = new Int32Array(size).fill(NONE);
  for (let a = 0; a < tail.length; a++) highest[tail[a]] = Math.max(highest[tail[a]], head[a]);
  return highest;
}

function subtreeSizes(parent: Int32Array): Int32Array {
  const span = new Int32Array(parent.length).fill(1);
  for (let v = parent.length - 1; v >= 0; v--) if (parent[v] !== NONE) span[parent[v]] += span[v];
  return span;
}

/** A subtree gets the next free places after its parent's own, or after those of the trees before it. */
function preorder(parent: Int32Array, span: Int32Array): Int32Array {
  const place = new Int32Array(parent.length);
  const freeUnder = new Int32Array(parent.length);
  let freeForRoot = 0;
  for (let v = 0; v < parent.length; v++) {
    if (parent[v] === NONE) {
      place[v] = freeForRoot;
      freeForRoot += span[v];
    } else {
      place[v] = freeUnder[parent[v]];
      freeUnder[parent[v]] += span[v];
    }
    freeUnder[v] = place[v] + 1;
  }
  return place;
}

/** No vertex, or no half-arc. */
export const NONE = -1;

/** Rooted trees of half-arcs, which can be cut and joined in constant time. Each vertex starts as a tree of its own. */
export class Forest {
  /** The half-arc from each vertex to its parent. */
  readonly up: Int32Array;
  readonly firstChild: Int32Array;
  readonly nextSibling: Int32Array;
  readonly #previousSibling: Int32Array;
  readonly #head: Int32Array;
  readonly #mate: Int32Array;

  constructor(size: number, head: Int32Array, mate: Int32Array) {
    this.up = new Int32Array(size).fill(NONE);
    this.firstChild = new Int32Array(size).fill(NONE);
    this.nextSibling = new Int32Array(size);
    this.#previousSibling = new Int32Array(size);
    this.#head = head;
    this.#mate = mate;
  }

  parentOf(v: number): number {
    return this.#head[this.up[v]];
  }

  /** Makes a vertex that has a parent the root of its own subtree. */
  cut(v: number): void {
    const previous = this.#previousSibling[v];
    const next = this.nextSibling[v];
    if (previous === NONE) this.firstChild[this.parentOf(v)] = next;
    else this.nextSibling[previous] = next;
    if (next !== NONE) this.#previousSibling[next] = previous;
    this.up[v] = NONE;
  }

  /** Cuts a vertex from its parent and from its children. */
  isolate(v: number): void {
    if (this.up[v] !== NONE) this.cut(v);
    while (this.firstChild[v] !== NONE) this.cut(this.firstChild[v]);
  }

  /** Hangs the whole tree of `v` from another tree, by a half-arc that leaves `v`. Its path to the root turns round. */
  hang(v: number, h: number): void {
    for (let old = this.up[v]; old !== NONE; old = this.up[v]) {
      this.cut(v);
      this.#link(v, h);
      v = this.#head[old];
      h = this.#mate[old];
    }
    this.#link(v, h);
  }

  #link(root: number, h: number): void {
    const parent = this.#head[h];
    const next = this.firstChild[parent];
    this.up[root] = h;
    this.nextSibling[root] = next;
    this.#previousSibling[root] = NONE;
    if (next !== NONE) this.#previousSibling[next] = root;
    this.firstChild[parent] = root;
  }
}

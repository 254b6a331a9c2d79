import { joined } from "../base/arrays.ts";

/** A binary heap of vertices, least key first. A vertex may stand in it more than once. */
export class Heap {
  #keys: Float64Array;
  #vertices: Int32Array;
  #length = 0;

  /** `expected` is roughly how many entries it will hold at once. It affects only the speed. */
  constructor(expected = 63) {
    this.#keys = new Float64Array(expected + 1);
    this.#vertices = new Int32Array(expected + 1);
  }

  /** Infinity when the heap is empty. */
  get leastKey(): number {
    return this.#length > 0 ? this.#keys[0] : Infinity;
  }

  push(vertex: number, key: number): void {
    if (this.#length === this.#keys.length) this.#grow();
    const keys = this.#keys;
    const vertices = this.#vertices;
    let hole = this.#length++;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[hole] = keys[parent];
      vertices[hole] = vertices[parent];
      hole = parent;
    }
    keys[hole] = key;
    vertices[hole] = vertex;
  }

  pop(): number {
    const keys = this.#keys;
    const vertices = this.#vertices;
    const least = vertices[0];
    const last = --this.#length;
    const key = keys[last];
    let hole = 0;
    for (let child = 1; child < last; child = 2 * hole + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[hole] = keys[child];
      vertices[hole] = vertices[child];
      hole = child;
    }
    keys[hole] = key;
    vertices[hole] = vertices[last];
    return least;
  }

  /** Empties the heap, and sets the entry of `keyOf` for each vertex that was in it back to Infinity. */
  clear(keyOf: Float64Array): void {
    for (let i = 0; i < this.#length; i++) keyOf[this.#vertices[i]] = Infinity;
    this.#length = 0;
  }

  #grow(): void {
    const keys = new Float64Array(2 * this.#length);
    keys.set(this.#keys);
    this.#keys = keys;
    this.#vertices = joined(this.#vertices, this.#vertices);
  }
}

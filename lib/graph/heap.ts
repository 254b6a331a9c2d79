/** A binary heap of vertices, least key first. A vertex may stand in it more than once. */
export class Heap {
  readonly #keys: Float64Array;
  readonly #vertices: Int32Array;
  #length = 0;

  constructor(capacity: number) {
    this.#keys = new Float64Array(capacity);
    this.#vertices = new Int32Array(capacity);
  }

  /** Infinity when the heap is empty. */
  get leastKey(): number {
    return this.#length > 0 ? this.#keys[0] : Infinity;
  }

  push(vertex: number, key: number): void {
    const keys = this.#keys, vertices = this.#vertices;
    let i = this.#length++;
    for (let parent = (i - 1) >> 1; i > 0 && keys[parent] > key; i = parent, parent = (i - 1) >> 1) {
      keys[i] = keys[parent];
      vertices[i] = vertices[parent];
    }
    keys[i] = key;
    vertices[i] = vertex;
  }

  pop(): number {
    const keys = this.#keys, vertices = this.#vertices, least = vertices[0];
    const length = --this.#length, key = keys[length];
    let i = 0;
    for (let child = 1; child < length; i = child, child = 2 * i + 1) {
      if (child + 1 < length && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[i] = keys[child];
      vertices[i] = vertices[child];
    }
    keys[i] = key;
    vertices[i] = vertices[length];
    return least;
  }

  /** Empties the heap, and sets the entry of `keyOf` for each vertex that was in it back to Infinity. */
  clear(keyOf: Float64Array): void {
    for (let i = 0; i < this.#length; i++) keyOf[this.#vertices[i]] = Infinity;
    this.#length = 0;
  }
}

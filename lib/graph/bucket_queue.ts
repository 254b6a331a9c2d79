/** Dial's queue of vertices with small whole keys, least first. No key may be below the last one that was popped. */
export class BucketQueue {
  /** Each vertex's key, which it keeps when popped. Above `greatestKey` for a vertex that was never queued. */
  readonly keyOf: Int32Array;
  readonly greatestKey: number;
  /** Each bucket is a doubly linked list. −1 stands for no vertex. */
  readonly #front: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  #least = 0;

  constructor(size: number, greatestKey: number) {
    this.keyOf = new Int32Array(size);
    this.greatestKey = greatestKey;
    this.#front = new Int32Array(greatestKey + 1);
    this.#next = new Int32Array(size);
    this.#previous = new Int32Array(size);
    this.clear();
  }

  clear(): void {
    this.keyOf.fill(this.greatestKey + 1);
    this.#front.fill(-1);
    this.#least = 0;
  }

  /** Queues a vertex, or moves it to a lower key. */
  lower(v: number, key: number): void {
    if (this.keyOf[v] <= this.greatestKey) this.#unlink(v);
    const next = this.#front[key];
    if (next >= 0) this.#previous[next] = v;
    this.#next[v] = next;
    this.#previous[v] = -1;
    this.#front[key] = v;
    this.keyOf[v] = key;
  }

  /** Takes out a vertex of least key, or gives −1 if there is none. */
  pop(): number {
    while (this.#least < this.greatestKey && this.#front[this.#least] < 0) this.#least++;
    const v = this.#front[this.#least];
    if (v >= 0) this.#unlink(v);
    return v;
  }

  #unlink(v: number): void {
    const next = this.#next[v], previous = this.#previous[v];
    if (next >= 0) this.#previous[next] = previous;
    if (previous >= 0) this.#next[previous] = next;
    else this.#front[this.keyOf[v]] = next;
  }
}

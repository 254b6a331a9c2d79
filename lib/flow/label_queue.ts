import { NONE } from "./forest.ts";

/** Vertices that wait their turn: the highest label first, and the longest waiting among equals. */
export class LabelQueue {
  length = 0;
  readonly #front: Int32Array;
  readonly #back: Int32Array;
  readonly #behind: Int32Array;
  #highest = 0;

  constructor(vertices: number, labels: number) {
    this.#front = new Int32Array(labels).fill(NONE);
    this.#back = new Int32Array(labels);
    this.#behind = new Int32Array(vertices);
  }

  /** The vertex must not be waiting already. */
  add(v: number, label: number): void {
    if (this.#front[label] === NONE) this.#front[label] = v;
    else this.#behind[this.#back[label]] = v;
    this.#back[label] = v;
    this.#behind[v] = NONE;
    if (label > this.#highest) this.#highest = label;
    this.length++;
  }

  /** The queue must not be empty. */
  take(): number {
    while (this.#front[this.#highest] === NONE) this.#highest--;
    const v = this.#front[this.#highest];
    this.#front[this.#highest] = this.#behind[v];
    this.length--;
    return v;
  }
}

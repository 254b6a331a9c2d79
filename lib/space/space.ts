import { range } from "../base/arrays.ts";
import { checkArray } from "../base/checks.ts";
import { type Summary, withDisplay } from "../base/display.ts";
import { InputError } from "../base/errors.ts";
import { counted, listed, quote } from "../base/text.ts";
import type { Digraph } from "../graph/digraph.ts";
import type { Id } from "../graph/ids.ts";
import { Poset } from "../poset/poset.ts";
import { elementsWhere } from "./catalogue.ts";
import { commonSize, type IndexedSpace } from "./indexed_space.ts";
import { leastIdeal, numbersOf } from "./membership.ts";
import { withAir } from "./pit.ts";
import { wrongInput } from "./wrong_input.ts";

/** An element, and where it enters and leaves the solutions. */
export interface MappedElement<E> {
  /** The element itself. */
  element: E;
  /** e⁺: a solution holds the element only if its ideal holds this. Left out, it is ⊥, which every ideal holds. */
  enters?: Id;
  /** e⁻: a solution holds the element only if its ideal lacks this. Left out, it is ⊤, which no ideal holds. */
  leaves?: Id;
}

/**
 * All the solutions of a problem, held as a poset and never listed. Each ideal of the poset gives one solution, and
 * every solution comes from some ideal: the paper's property (R).
 *
 * The properties are computed when first read, in O(n + m) time for n items and m relations and elements.
 */
export interface SolutionSpace<E> {
  /** The poset P*, without ⊥ and ⊤. Its items are in a linear extension, each named after its block's first member. */
  readonly poset: Poset;
  /**
   * Birkhoff's partition (§5.1): what each vertex of the poset stands for, such as the vertices of a network that no
   * minimum cut separates. Block 0 is ⊥, block i + 1 is `poset.items[i]`, and the last is ⊤. Potentials are indexed
   * the same way.
   */
  readonly blocks: readonly (readonly Id[])[];
  /** The map e ↦ (e⁺, e⁻), for the elements that are in some solution. */
  readonly reductionMap: readonly MappedElement<E>[];
  /** The elements that are in some solution. */
  readonly possible: readonly E[];
  /** The elements that are in every solution. */
  readonly certain: readonly E[];
  /** Whether all solutions have the same size: the paper's property (S). */
  readonly equalSize: boolean;
  /** A short name for an element, such as `a → b`. It may be passed to `map`. */
  describe(element: E): string;
  /** The solution of an ideal of `poset`. Throws an `InputError` for anything else. Takes O(n + m) time. */
  solutionOf(ideal: readonly Id[]): E[];
  /** The least ideal that gives a solution. Throws an `InputError` for anything else. Takes O(n + m) time. */
  idealOf(solution: readonly Partial<E>[]): Id[];
}

/** The one implementation of `SolutionSpace`. It shows an indexed space in the user's names. */
export class Space<E> implements SolutionSpace<E> {
  #source: IndexedSpace<E> | (() => IndexedSpace<E>);
  #poset?: Poset;
  #blocks?: Id[][];
  #reductionMap?: MappedElement<E>[];
  #possible?: E[];
  #certain?: E[];

  /** A function is called when the poset is first needed, which it never is if only a `value` is read. */
  constructor(source: IndexedSpace<E> | (() => IndexedSpace<E>)) {
    this.#source = source;
    withDisplay(this, () => this.#summary());
  }

  /** The numbers behind a space. */
  static open<E>(space: SolutionSpace<E>, failure: string): IndexedSpace<E> {
    if (space instanceof Space) return space.#indexed;
    throw wrongInput(failure, "space", space);
  }

  get #indexed(): IndexedSpace<E> {
    if (typeof this.#source === "function") this.#source = this.#source();
    return this.#source;
  }

  get poset(): Poset {
    this.#poset ??= innerPoset(this.#indexed.order, this.blocks.map((block) => block[0]));
    return this.#poset;
  }

  get blocks(): Id[][] {
    this.#blocks ??= namesByBlock(this.#indexed);
    return this.#blocks;
  }

  get reductionMap(): MappedElement<E>[] {
    const { catalogue, order, enters, leaves, carrier } = this.#indexed;
    this.#reductionMap ??= Array.from(carrier.keys()).filter((e) => carrier[e] >= 0).map((e) => ({
      element: catalogue.at(e),
      ...(enters[e] > 0 && { enters: this.blocks[enters[e]][0] }),
      ...(leaves[e] < order.size - 1 && { leaves: this.blocks[leaves[e]][0] }),
    }));
    return this.#reductionMap;
  }

  get possible(): E[] {
    const { catalogue, carrier } = this.#indexed;
    this.#possible ??= withAir(this.#indexed, elementsWhere(catalogue, (e) => carrier[e] >= 0));
    return this.#possible;
  }

  get certain(): E[] {
    const { catalogue, order, enters, leaves } = this.#indexed;
    const isCertain = (e: number): boolean => enters[e] === 0 && leaves[e] === order.size - 1;
    this.#certain ??= withAir(this.#indexed, elementsWhere(catalogue, isCertain));
    return this.#certain;
  }

  get equalSize(): boolean {
    return commonSize(this.#indexed) !== undefined;
  }

  get describe(): (element: E) => string {
    return this.#indexed.catalogue.describe;
  }

  solutionOf(ideal: readonly Id[]): E[] {
    const failure = "Cannot form a solution";
    const { catalogue, enters, leaves } = this.#indexed;
    checkArray(failure, "the ideal", ideal);
    const held = new Set(ideal.map(String));
    const lacking = this.poset.downSet(ideal).find((id) => !held.has(String(id)));
    if (lacking !== undefined) {
      throw new InputError(
        `${failure}: the set is no ideal, as it lacks ${quote(lacking)} but holds an item above it`,
        { code: "not-a-solution", value: lacking },
      );
    }
    const inside = [true, ...this.poset.items.map((id) => held.has(String(id))), false];
    return withAir(this.#indexed, elementsWhere(catalogue, (e) => inside[enters[e]] && !inside[leaves[e]]));
  }

  idealOf(solution: readonly Partial<E>[]): Id[] {
    const failure = "Cannot find the solution's ideal";
    const inside = leastIdeal(this.#indexed, numbersOf(this.#indexed, solution, failure), failure);
    return this.poset.items.filter((_, i) => inside[i + 1]);
  }

  #summary(): Summary {
    const { noun, order } = this.#indexed;
    const show = (elements: E[]): string =>
      elements.length > 0 ? `${counted(elements.length, "element")}: ${listed(elements, this.describe, 6)}` : "none";
    const details = Object.entries(this).map(([name, value]): [string, number] => [name, value.length ?? value]);
    return {
      title: this.possible.length > this.certain.length ? `A space of ${noun}s` : `A space of just one ${noun}`,
      rows: [
        ...details,
        ["poset", `${counted(order.size - 2, "item")}, besides ⊥ and ⊤`],
        ["in some solution", show(this.possible)],
        ["in every solution", show(this.certain)],
        ["equal size (S)", this.equalSize ? "yes" : "no"],
      ],
    };
  }
}

/** The order without ⊥ and ⊤, under a name for each vertex. */
function innerPoset({ size, tail, head }: Digraph, names: Id[]): Poset {
  const inner = range(tail.length).filter((a) => head[a] > 0 && tail[a] < size - 1);
  return new Poset(names.slice(1, -1), Array.from(inner, (a) => [names[head[a]], names[tail[a]]]));
}

function namesByBlock({ order, names, blockOf }: IndexedSpace<unknown>): Id[][] {
  const blocks = Array.from({ length: order.size }, (): Id[] => []);
  names.forEach((name, point) => blocks[blockOf[point]].push(name));
  return blocks;
}

/** A space, with any details of its own kind of problem as further properties. */
export function spaceOf<E, Details extends object>(
  indexed: IndexedSpace<E>,
  details: Details,
): SolutionSpace<E> & Details {
  return Object.assign(new Space(indexed), details, indexed.details?.(indexed));
}

/** Finds the vertices, arcs and people that a flag or an earlier answer names. */

import { quote } from "../../base/text.ts";
import type { Network } from "../../flow/network.ts";
import { numberingOf } from "../../flow/numbered_network.ts";
import type { Id } from "../../graph/ids.ts";
import type { Closure } from "../../problems/closures/closure_problem.ts";
import type { CutArc } from "../../problems/cuts/arc_catalogue.ts";
import { NameIndex, ownersOf, toId } from "../names.ts";

/** Looks names up as they are typed, or as a spreadsheet has left them. Builds nothing until it is asked. */
export class NameFinder {
  readonly #makeIndex: () => NameIndex;
  readonly #what: string;
  #index?: NameIndex;
  /** A spreadsheet saves 007 as 7. */
  readonly #padded = ownersOf(
    () => this.index.ids.filter((id) => /^0\d+$/.test(`${id}`)).map((id) => [id, Number(id)]),
    String,
  );

  /** `what` completes "x is not …". */
  constructor(what: string, ids: () => readonly Id[], labels?: ReadonlyMap<Id, string>) {
    this.#what = what;
    this.#makeIndex = () => new NameIndex(ids(), labels);
  }

  get index(): NameIndex {
    this.#index ??= this.#makeIndex();
    return this.#index;
  }

  find(text: string): Id | undefined {
    const id = toId(text);
    const asWritten = String(id) === text ? undefined : this.index.find(text);
    const found = asWritten ?? this.index.find(id);
    return found ?? (this.#padded(id).length === 1 ? this.#padded(id)[0] : undefined);
  }

  /** Whether a cell names one. */
  has(text: string): boolean {
    return text !== "" && this.find(text) !== undefined;
  }

  /** Why {@linkcode find} found nothing. */
  whyNot(text: string): string {
    const id = toId(text);
    return `${quote(id)} ${this.index.whyNot(id, this.#what)}`;
  }
}

/** Who can be named on each side of a market. */
export interface SideFinders {
  left: NameFinder;
  right: NameFinder;
}

export function sideFinders({ left, right }: Record<keyof SideFinders, readonly Id[]>): SideFinders {
  return {
    left: new NameFinder("on the left side", () => left),
    right: new NameFinder("on the right side", () => right),
  };
}

export function memberFinder({ values }: Closure): NameFinder {
  const ids = () => Symbol.iterator in values ? [...(values as ReadonlyMap<Id, number>).keys()] : Object.keys(values);
  return new NameFinder("an id that has a value", ids);
}

export function vertexFinder(network: Network, labels?: ReadonlyMap<Id, string>, what = "a vertex"): NameFinder {
  const ends = (): readonly Id[] =>
    numberingOf(network)?.ids.list ?? network.arcs.flatMap(({ from, to }) => [from, to]);
  return new NameFinder(what, () => [...network.vertices ?? [], ...ends()], labels);
}

/**
 * Gives all the arcs that lead from one vertex to another, since parallel arcs are cut together or not at all.
 * The first call takes time linear in the network, and later ones in the degrees.
 */
export function arcFinder(network: Network): (from: Id, to: Id) => CutArc[] {
  const leaving = ownersOf(() => network.arcs.map(({ from }, index) => [index, from]), String);
  const oneWay = (from: Id, to: Id): number[] =>
    leaving(from).map(Number).filter((index) => String(network.arcs[index].to) === String(to));
  return (from, to) => {
    const found = new Set([...oneWay(from, to), ...network.undirected ? oneWay(to, from) : []]);
    return Array.from(found, (index) => cutArc(network.arcs, index)).filter(({ capacity }) => capacity > 0);
  };
}

export function cutArc(arcs: Network["arcs"], index: number): CutArc {
  const { from, to, capacity = 1 } = arcs[index];
  return { index, from, to, capacity };
}

/** The arcs and vertices of a network, as a planner names them. Nothing is built until a name is looked up. */

import { checkInteger } from "../base/checks.ts";
import { didYouMean, quote } from "../base/text.ts";
import { type Id, isId } from "../graph/ids.ts";
import type { CutArc } from "../problems/cuts/arc_catalogue.ts";
import { arcFinder, cutArc, type NameFinder, vertexFinder } from "../io/answers/finders.ts";
import { vertexNamer } from "../io/names.ts";
import { arcsNamed } from "../io/network/road_names.ts";
import { checkNotSeveral, findOne, findPair, namesPair, unknownName } from "./names.ts";
import type { Name, NetworkInput } from "./request.ts";

export class Roads {
  /** A vertex's label, or its id. */
  readonly showVertex: (vertex: Id) => string;
  readonly #input: NetworkInput;
  #vertices?: NameFinder;
  #arcsBetween?: (from: Id, to: Id) => CutArc[];

  constructor(input: NetworkInput) {
    this.showVertex = vertexNamer(input.labels ?? new Map());
    this.#input = input;
  }

  get vertices(): NameFinder {
    const { network, labels, format } = this.#input;
    const what = format === "tntp" ? "a vertex that paths may pass through" : "a vertex";
    this.#vertices ??= vertexFinder(network, labels, what);
    return this.#vertices;
  }

  /** "High Street (3 → 5)", or just the ends. */
  show({ index, from, to }: CutArc): string {
    const { network, roadNames } = this.#input;
    const ends = `${this.showVertex(from)} ${network.undirected ? "–" : "→"} ${this.showVertex(to)}`;
    if (!roadNames?.[index]) return ends;
    // A vertex of a map may be named by its place, which is in brackets already.
    return `${roadNames[index]} ${ends.startsWith("(") ? ends : `(${ends})`}`;
  }

  /** The arcs that a name stands for: one arc, those from A to B, or all those of a road. */
  find(name: Name, failure: string, bothWays = false): CutArc[] {
    const { arcs } = this.#input.network;
    const { index, from, to } = Object(name) as Partial<CutArc>;
    if (index !== undefined) {
      checkInteger(failure, "an arc's index", index, 0, arcs.length - 1);
      const arc = cutArc(arcs, index);
      if (!this.#hasEnds(arc, from ?? arc.from, to ?? arc.to)) {
        throw unknownName(failure, `${quote(name)} does not have the ends of arcs[${index}]`);
      }
      return bothWays ? [arc, ...this.reverseOf(arc)] : [arc];
    }
    const road = isId(name) ? this.#road(String(name), failure) : undefined;
    if (road) return road;

    const { vertices } = this;
    const [a, b] = isId(name)
      ? findPair(String(name), vertices, vertices, failure)
      : [from, to].map((end) => findOne(end, vertices, failure));
    const found = [...this.#between(a, b), ...bothWays ? this.#between(b, a) : []];
    if (found.length > 0) return found;
    const ends = bothWays ? `joins ${quote(a)} and ${quote(b)}` : `leads from ${quote(a)} to ${quote(b)}`;
    throw unknownName(failure, `no arc ${ends}`);
  }

  /** In a directed network, the arcs that run against this one. */
  reverseOf({ from, to }: CutArc): CutArc[] {
    return this.#input.network.undirected ? [] : this.#between(to, from);
  }

  #hasEnds(arc: CutArc, from: Id, to: Id): boolean {
    const joins = (a: Id, b: Id): boolean => String(arc.from) === String(a) && String(arc.to) === String(b);
    return joins(from, to) || (this.#input.network.undirected === true && joins(to, from));
  }

  #between(from: Id, to: Id): CutArc[] {
    this.#arcsBetween ??= arcFinder(this.#input.network);
    return this.#arcsBetween(from, to);
  }

  /** The arcs of a road, or undefined for text that is meant as two vertices. */
  #road(text: string, failure: string): CutArc[] | undefined {
    const { network, roadNames = [] } = this.#input;
    if (roadNames.length === 0 || namesPair(text, this.vertices, this.vertices)) return undefined;
    const arcs = arcsNamed({ roadNames }, text).map((index) => cutArc(network.arcs, index));
    if (arcs.length > 0) return arcs;
    checkNotSeveral(text, (part) => arcsNamed({ roadNames }, part).length > 0, failure);
    if (/[,:–→]|->/.test(text)) return undefined;
    const hint = didYouMean(text, new Set(roadNames));
    throw unknownName(failure, `${quote(text)} is neither a road nor two vertices, as in A,B${hint}`);
  }
}

/** Text that names the arcs from one end of this one to the other. Parallel arcs are cut together. */
export function arcName({ from, to }: Pick<CutArc, "from" | "to">): string {
  return `${from}->${to}`;
}

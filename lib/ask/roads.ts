/** The arcs and vertices of a network, as a planner names them. Nothing is built until a name is looked up. */

import { checkInteger } from "../base/checks.ts";
import { didYouMean, quote } from "../base/text.ts";
import { type Id, isId } from "../graph/ids.ts";
import type { CutArc } from "../problems/cuts/arc_catalogue.ts";
import { arcFinder, cutArc, type NameFinder, vertexFinder } from "../io/answers/finders.ts";
import { ownersOf, vertexNamer } from "../io/names.ts";
import { arcsNamed } from "../io/network/road_names.ts";
import { checkNotSeveral, findOne, findPair, namesPair, unknownName } from "./names.ts";
import type { Name, NetworkInput } from "./request.ts";

export class Roads {
  /** A vertex's label, or its id. */
  readonly showVertex: (vertex: Id) => string;
  readonly #input: NetworkInput;
  #vertices?: NameFinder;
  #arcsBetween?: (from: Id, to: Id) => CutArc[];
  /** The arcs at a vertex, and the arcs and the vertices that are shown as some text. */
  readonly #arcsAt = ownersOf(
    () => this.#arcs().flatMap(({ index, from, to }) => [[index, from], [index, to]]),
    String,
  );
  readonly #arcsShownAs = ownersOf(() => this.#arcs().map((arc) => [arc.index, this.show(arc)]), String);
  readonly #verticesShownAs = ownersOf(() => this.vertices.index.ids.map((id) => [id, this.showJunction(id)]), String);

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
    return `${roadNames[index]} ${isPlace(ends) ? ends : `(${ends})`}`;
  }

  /** A vertex that has only its place for a name follows the roads that meet there: "Quay / Mill Lane (8.5, 47.3)". */
  showJunction(vertex: Id): string {
    const { roadNames } = this.#input;
    const name = this.showVertex(vertex);
    if (!roadNames?.length || !isPlace(name)) return name;
    const roads = new Set(this.#arcsAt(vertex).map((index) => roadNames[Number(index)]).filter(Boolean));
    return `${[...roads].join(" / ")} ${name}`.trimStart();
  }

  /** The vertex with this id or label, or that is shown so. */
  findVertex(name: Name, failure: string): Id {
    const isOtherText = typeof name === "string" && this.vertices.find(name) === undefined;
    return (isOtherText ? this.#verticesShownAs(name)[0] : undefined) ?? findOne(name, this.vertices, failure);
  }

  /**
   * The arcs that a name stands for: one arc, those from A to B, those of a stretch as it is shown, or a whole road.
   */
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
    const shown = isId(name) ? this.#shownArc(String(name)) : undefined;
    if (shown) return this.find({ from: shown.from, to: shown.to }, failure, bothWays);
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

  #arcs(): CutArc[] {
    const { arcs } = this.#input.network;
    return arcs.map((_, index) => cutArc(arcs, index));
  }

  /** An arc that is shown as this text, unless the text is simply two vertices. */
  #shownArc(text: string): CutArc | undefined {
    if (!/ [→–] /.test(text) || namesPair(text, this.vertices, this.vertices)) return undefined;
    const [index] = this.#arcsShownAs(text.trim());
    return index === undefined ? undefined : cutArc(this.#input.network.arcs, Number(index));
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

/** A vertex of a map may be named by its place, which is in brackets. */
function isPlace(name: string): boolean {
  return name.startsWith("(");
}

/** Text that names the arcs from one end of this one to the other. Parallel arcs are cut together. */
export function arcName({ from, to }: Pick<CutArc, "from" | "to">): string {
  return `${from}->${to}`;
}

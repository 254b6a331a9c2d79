/** The arcs and vertices of a network, as a planner names them. */

import type { CutArc, Id } from "../../mod.ts";
import { InputError } from "../base/errors.ts";
import { didYouMean, listed, quote } from "../base/text.ts";
import { arcFinder, cutArc, type NameFinder, vertexFinder } from "../io/answers/finders.ts";
import type { NetworkFile } from "../io/mod.ts";
import { vertexNamer } from "../io/names.ts";
import { arcsNamed } from "../io/network/road_names.ts";
import { asWord, checkNotSeveral, findPair, namesPair } from "./names.ts";

export class Roads {
  readonly vertices: NameFinder;
  readonly nameOf: (vertex: Id) => string;
  readonly #file: NetworkFile;
  readonly #between: (from: Id, to: Id) => CutArc[];

  constructor(file: NetworkFile) {
    const what = file.format === "tntp" ? "a vertex that paths may pass through" : "a vertex";
    this.vertices = vertexFinder(file.network, file.labels, what);
    this.nameOf = vertexNamer(file.labels);
    this.#file = file;
    this.#between = arcFinder(file.network);
  }

  /** "High Street (3 → 5)", or just the ends. */
  show({ index, from, to }: CutArc): string {
    const { network, roadNames } = this.#file;
    const ends = `${this.nameOf(from)} ${network.undirected ? "–" : "→"} ${this.nameOf(to)}`;
    if (!roadNames[index]) return ends;
    // A vertex of a map may be named by its place, which is in brackets already.
    return `${roadNames[index]} ${ends.startsWith("(") ? ends : `(${ends})`}`;
  }

  /** The arcs that "A,B" or a road's name stands for. */
  find(text: string, flag: string): CutArc[] {
    const { vertices } = this;
    if (!namesPair(text, vertices, vertices)) {
      const road = this.#road(text, flag);
      if (road) return road;
    }
    const [a, b] = findPair(text, vertices, vertices, flag);
    const bothWays = flag === "forbid-both";
    const arcs = [...this.#between(a, b), ...bothWays ? this.#between(b, a) : []];
    if (arcs.length > 0) return arcs;
    const ends = bothWays ? `joins ${quote(a)} and ${quote(b)}` : `leads from ${quote(a)} to ${quote(b)}`;
    throw new InputError(`Cannot use --${flag}: no arc ${ends}`);
  }

  /** If the text is "A,B" in a directed network, the arcs from B to A. */
  reverseOf(text: string): CutArc[] {
    const { vertices } = this;
    if (this.#file.network.undirected || !namesPair(text, vertices, vertices)) return [];
    const [a, b] = findPair(text, vertices, vertices, "forbid");
    return this.#between(b, a);
  }

  /** Where `--forbid` has banned one direction of a street and a cut closes the other, says so. */
  reverseNotices(forbidden: string[], cuts: CutArc[][]): string[] {
    return forbidden.flatMap((text) => {
      const reverse = this.reverseOf(text);
      const closes = (cut: CutArc[]): boolean => cut.some(({ index }) => reverse.some((arc) => arc.index === index));
      const numbers = cuts.flatMap((cut, i) => closes(cut) ? [i + 1] : []);
      if (numbers.length === 0) return [];
      const which = numbers.length === 1 ? `cut ${numbers[0]} has` : `cuts ${listed(numbers, String)} have`;
      return `--forbid bans one direction only, and ${which} ${this.show(reverse[0])}. ` +
        `To ban both, write --forbid-both ${asWord(text)}`;
    });
  }

  #road(name: string, flag: string): CutArc[] | undefined {
    const { network, roadNames } = this.#file;
    const arcs = arcsNamed(this.#file, name).map((index) => cutArc(network.arcs, index));
    if (arcs.length > 0) return arcs;
    if (roadNames.length === 0) return undefined;
    checkNotSeveral(name, (part) => arcsNamed(this.#file, part).length > 0, flag);
    if (/[,:–→]|->/.test(name)) return undefined;
    const hint = didYouMean(name, new Set(roadNames));
    throw new InputError(`Cannot use --${flag}: ${quote(name)} is neither a road nor two vertices, as in A,B${hint}`);
  }
}

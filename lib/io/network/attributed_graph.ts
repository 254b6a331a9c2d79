/** What GML, GraphML and node-link JSON have in common: vertices and edges that carry named attributes. */

import { counted, didYouMean, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { MOST_LINES } from "../limits.ts";
import { Roster, toId } from "../names.ts";
import { isMissing, isNumber, parse } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type Columns, NetworkDraft } from "./draft.ts";

/** Attributes by name. One inside another has a dotted name, such as "graphics.x". */
export type Attributes = Map<string, string>;

const LABELS = ["label", "name", "labelgraphics.text"];
const POSITIONS = [
  ["x", "y"],
  ["longitude", "latitude"],
  ["lon", "lat"],
  ["lng", "lat"],
  ...["pos", "position", "coordinates"].flatMap((name) => [[`${name}.0`, `${name}.1`], [`${name}.x`, `${name}.y`]]),
  ["graphics.x", "graphics.y"],
];
const STRUCTURAL = /^(?:source|target|from|to|id|key|osmid)$|\./;

export class AttributedGraph {
  readonly #draft: NetworkDraft;
  readonly #origin: Origin;
  readonly #capacity?: string;
  /** The line of each vertex. */
  readonly #vertices = new Map<Id, number>();
  /** Every attribute that an edge has, and whether its first value is a number. */
  readonly #edgeAttributes = new Map<string, boolean>();
  /** The names that the attribute of capacities goes by, which may differ in letter case. */
  readonly #capacityNames: string[] = [];

  constructor(title: string, origin: Origin, { capacity }: Columns) {
    this.#draft = new NetworkDraft(title);
    this.#origin = origin;
    this.#capacity = capacity;
  }

  addVertex(name: string | undefined, attributes: Attributes, line: number): void {
    this.#checkSize(line);
    if (!name) throw this.#origin.error("this node has no id", line);
    const id = toId(name), earlier = this.#vertices.get(id);
    if (earlier) throw this.#origin.listedTwice(id, earlier, line);
    this.#vertices.set(id, line);
    const values = new Map(Array.from(attributes, ([key, value]) => [key.toLowerCase(), value]));
    const label = LABELS.map((key) => values.get(key)).find(Boolean);
    if (label) this.#draft.labels.set(id, String(toId(label)));
    for (const keys of POSITIONS) {
      const [x, y] = keys.map((key) => values.has(key) ? parse(values.get(key)!, "point") : NaN);
      if (Number.isFinite(x + y)) return void this.#draft.coordinates.set(id, [x, y]);
    }
  }

  addEdge(from: string | undefined, to: string | undefined, attributes: Attributes, line: number): void {
    this.#checkSize(line);
    if (!from || !to) throw this.#origin.error(`this edge has no ${from ? "target" : "source"}`, line);
    for (const [name, value] of attributes) {
      if (this.#edgeAttributes.has(name) || isMissing(value)) continue;
      this.#edgeAttributes.set(name, isNumber(value));
      const wanted = this.#capacity ?? "capacity";
      if (name === wanted) this.#capacityNames.unshift(name);
      else if (name.toLowerCase() === wanted.toLowerCase()) this.#capacityNames.push(name);
    }
    const capacity = this.#capacityNames.find((name) => attributes.has(name));
    this.#draft.add(toId(from), toId(to), capacity === undefined ? "" : attributes.get(capacity)!, line);
  }

  /** The draft, once every edge's ends have been found among the vertices. A file may also list no vertices at all. */
  finish(undirected: boolean): NetworkDraft {
    const draft = this.#draft, names = [...this.#edgeAttributes.keys()];
    draft.undirected = undirected;
    draft.otherNumbers = names.filter((name) => this.#edgeAttributes.get(name) && !STRUCTURAL.test(name));
    draft.capacitiesFrom = `the attribute ${quote(this.#capacityNames[0] ?? "capacity")}`;
    if (this.#capacity !== undefined && this.#capacityNames.length === 0) {
      const numeric = draft.otherNumbers.length > 0
        ? `; those with numbers are ${listed(draft.otherNumbers, quote)}`
        : "";
      throw this.#origin.error(
        `no edge has the attribute ${quote(this.#capacity)}${numeric}${didYouMean(this.#capacity, names)}`,
      );
    }
    if (this.#vertices.size === 0) return draft;
    draft.vertices = [...this.#vertices.keys()];
    const roster = new Roster(draft.vertices, draft.labels);
    draft.arcs.forEach((arc, i) => {
      for (const end of ["from", "to"] as const) {
        const id = roster.find(arc[end]);
        if (id !== undefined) arc[end] = id;
        else throw this.#origin.error(`${quote(arc[end])} ${roster.whyNot(arc[end], "a node")}`, draft.lines[i]);
      }
    });
    return draft;
  }

  #checkSize(line: number): void {
    if (this.#vertices.size + this.#draft.arcs.length < MOST_LINES) return;
    const limit = counted(MOST_LINES, "node or edge", "nodes and edges");
    throw this.#origin.error(`it has more than ${limit}; keep only the part that you need`, line);
  }
}

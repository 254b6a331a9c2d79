/** What GML, GraphML and node-link JSON have in common: vertices and edges that carry named attributes. */

import { didYouMean, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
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
const STRUCTURAL = /^(?:source|target|from|to|id|key|osmid|directed)$|\./;

/** The value of a flag such as `directed`, if it is there. */
export function truthOf(text: string | undefined): boolean | undefined {
  return text ? /^(?:true|1)$/i.test(text) : undefined;
}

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
  /** For each edge, whether it says that it is directed. */
  readonly #directions: (boolean | undefined)[] = [];

  constructor(title: string, origin: Origin, { capacity }: Columns) {
    this.#draft = new NetworkDraft(title);
    this.#origin = origin;
    this.#capacity = capacity;
  }

  addVertex(name: string | undefined, attributes: Attributes, line: number): void {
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

  /** `directed` is given where the edge has a say of its own. */
  addEdge([from, to]: (string | undefined)[], attributes: Attributes, line: number, directed?: boolean): void {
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
    this.#directions.push(directed);
  }

  /** The finished draft. `directed` holds for the edges that do not say. */
  finish(directed: boolean): NetworkDraft {
    this.#describeCapacities();
    if (this.#vertices.size > 0) this.#findEnds(); // A file may list no vertices at all.
    this.#orient(this.#directions.map((own) => own ?? directed));
    return this.#draft;
  }

  #describeCapacities(): void {
    const names = [...this.#edgeAttributes.keys()], wanted = this.#capacity;
    const numeric = names.filter((name) => this.#edgeAttributes.get(name) && !STRUCTURAL.test(name));
    if (wanted !== undefined && this.#capacityNames.length === 0) {
      const others = numeric.length > 0 ? `; those with numbers are ${listed(numeric, quote)}` : "";
      throw this.#origin.error(`no edge has the attribute ${quote(wanted)}${others}${didYouMean(wanted, names)}`);
    }
    this.#draft.otherNumbers = numeric;
    this.#draft.capacitiesFrom = `the attribute ${quote(this.#capacityNames[0] ?? "capacity")}`;
  }

  #findEnds(): void {
    const draft = this.#draft;
    draft.vertices = [...this.#vertices.keys()];
    const roster = new Roster(draft.vertices, draft.labels);
    draft.arcs.forEach((arc, i) => {
      for (const end of ["from", "to"] as const) {
        const id = roster.find(arc[end]);
        if (id !== undefined) arc[end] = id;
        else throw this.#origin.error(`${quote(arc[end])} ${roster.whyNot(arc[end], "a node")}`, draft.lines[i]);
      }
    });
  }

  #orient(directions: boolean[]): void {
    const draft = this.#draft;
    draft.undirected = !directions.includes(true);
    if (draft.undirected || !directions.includes(false)) return;
    this.#origin.warn("it has both directed and undirected edges, so each undirected one was read as an arc each way");
    directions.forEach((directed, i) => {
      if (!directed) draft.add(draft.arcs[i].to, draft.arcs[i].from, draft.capacities[i], draft.lines[i]);
    });
  }
}

/** What GML, GraphML, GEXF and JSON have in common: vertices and edges that carry named attributes. */

import { quote } from "../../base/text.ts";
import { Ids } from "../../graph/ids.ts";
import { NameIndex, toId } from "../names.ts";
import type { Origin } from "../origin.ts";
import type { Attributes } from "./attribute_table.ts";
import { NetworkDraft } from "./draft.ts";

export class AttributedGraph {
  readonly draft: NetworkDraft;
  readonly #vertices: Ids;
  /** For each edge, whether it says that it is directed. */
  readonly #directed: (boolean | undefined)[] = [];

  /** `size` is that of the file, and affects only the speed. */
  constructor(title: string, origin: Origin, size: number) {
    this.draft = new NetworkDraft(title, origin);
    this.#vertices = new Ids(size >> 4);
  }

  addVertex(name: string | undefined, attributes: Attributes, line: number): void {
    const { origin, described } = this.draft;
    if (!name) throw origin.error("this node has no id", line);
    const id = toId(name);
    const row = this.#vertices.add(id, () => "a node");
    if (row < described.ids.length) throw origin.listedTwice(id, described.lines[row], line);
    described.attributes.setAll(this.draft.describe(id, line), attributes);
  }

  /** `directed` is given where the edge has a say of its own. */
  addEdge([from, to]: (string | undefined)[], attributes: Attributes, line: number, directed?: boolean): void {
    if (!from || !to) throw this.draft.origin.error(`this edge has no ${from ? "target" : "source"}`, line);
    this.draft.attributes.setAll(this.draft.add(toId(from), toId(to), line), attributes);
    this.#directed.push(directed);
  }

  /** The finished draft. `directed` holds for the edges that do not say. */
  finish(directed: boolean, directionIs: NetworkDraft["directionIs"] = "stated"): NetworkDraft {
    const { draft } = this;
    if (this.#vertices.size > 0) this.#findEnds(); // A file may list no vertices at all.
    draft.undirected = !directed;
    draft.directionIs = directionIs;
    if (this.#directed.every((own) => own === undefined)) return draft;
    draft.directions = this.#directed.map((own) => own ?? directed ? "forward" : "both");
    draft.undirected = !draft.directions.includes("forward");
    draft.directionIs = "stated";
    return draft;
  }

  /** An end that is no node's id may be a label, or an id in another spelling. */
  #findEnds(): void {
    const { draft } = this;
    draft.vertices = this.#vertices.list;
    let index: NameIndex | undefined;
    draft.arcs.forEach((arc, row) => {
      for (const end of ["from", "to"] as const) {
        if (this.#vertices.find(arc[end]) >= 0) continue;
        index ??= new NameIndex(this.#vertices.list, draft.labelVertices());
        const id = index.find(arc[end]);
        if (id !== undefined) arc[end] = id;
        else throw draft.origin.error(`${quote(arc[end])} ${index.whyNot(arc[end], "a node")}`, draft.lines[row]);
      }
    });
  }
}

/** Removes an attribute that the format itself gives a meaning, and returns its value. */
export function extract(attributes: Attributes, name: string): string | undefined {
  const value = attributes.get(name);
  attributes.delete(name);
  return value;
}

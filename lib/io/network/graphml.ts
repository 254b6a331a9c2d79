/** GraphML: `key` elements declare attributes, and `data` elements give their values on each node and edge. */

import { SaxesParser } from "saxes";
import { quote } from "../../base/text.ts";
import { checkItemCount, MOST_NESTING } from "../limits.ts";
import type { Origin } from "../origin.ts";
import { AttributedGraph, type Attributes, truthOf } from "./attributed_graph.ts";
import type { Columns, NetworkDraft } from "./draft.ts";

const KINDS = ["node", "edge"] as const;
type Kind = typeof KINDS[number];

interface Element {
  name: string;
  tag: Record<string, string | undefined>;
  line: number;
  text: string;
  /** For a node or an edge, its attributes so far. */
  attributes?: Attributes;
}

export function readGraphml(text: string, origin: Origin, columns: Columns): NetworkDraft {
  checkItemCount(text, /<(?:\w+:)?(?:node|edge)\b/g, "nodes and edges", origin);
  const reader = new GraphmlReader(origin, columns), parser = new SaxesParser();
  let fault = "it is not valid XML";
  parser.on("error", ({ message }) => {
    throw origin.error(`${fault}: ${message.replace(/^[\d: ]+|\.$/g, "")}`, parser.line);
  });
  parser.on(
    "opentag",
    ({ name, attributes }) => reader.open(name.slice(name.indexOf(":") + 1), attributes, parser.line),
  );
  parser.on("text", (part) => reader.addText(part));
  parser.on("cdata", (part) => reader.addText(part));
  parser.on("closetag", () => reader.close());
  // The declaration has served in decoding, and saxes would refuse it after a blank line.
  parser.write(text.replace(/^(\s*)<\?xml[^>\n]*>/, "$1"));
  fault = "it is cut short";
  parser.close();
  return reader.finish();
}

class GraphmlReader {
  readonly #origin: Origin;
  readonly #graph: AttributedGraph;
  /** The elements that are open, outermost first. */
  readonly #path: Element[] = [];
  /** For each kind of item, the names of its attributes by their keys' ids, and their default values. */
  readonly #keys = {
    node: { names: new Map<string | undefined, string>(), defaults: new Map<string, string>() },
    edge: { names: new Map<string | undefined, string>(), defaults: new Map<string, string>() },
  };
  #graphs = 0;

  constructor(origin: Origin, columns: Columns) {
    this.#origin = origin;
    this.#graph = new AttributedGraph("GraphML", origin, columns);
  }

  open(name: string, tag: Element["tag"], line: number): void {
    const depth = this.#path.length, fail = (problem: string) => this.#origin.error(problem, line);
    if (depth === 0 && name !== "graphml") throw fail(`it is XML for ${quote(name)}, need GraphML`);
    if (depth === MOST_NESTING) throw fail(`it nests more than ${MOST_NESTING} levels deep`);
    if (name === "hyperedge") throw fail("a hyperedge has no two ends; replace it with edges");
    if (name === "graph" && depth === 1 && ++this.#graphs > 1) {
      throw fail("a second graph starts here; keep one in each file");
    }
    if (name === "key") this.#declare(tag);
    const isItem = (name === "node" || name === "edge") && this.#path.at(-1)?.name === "graph";
    const attributes = isItem ? new Map(this.#keys[name].defaults) : undefined;
    this.#path.push({ name, tag, line, text: "", attributes });
  }

  addText(part: string): void {
    const element = this.#path.at(-1);
    if (element && element.name !== "graph") element.text += part;
  }

  close(): void {
    const element = this.#path.pop()!, { name, tag } = element, text = element.text.trim(), parent = this.#path.at(-1);
    if (element.attributes) this.#addItem(element, element.attributes);
    else if (name === "data" && parent?.attributes) {
      const { names } = this.#keys[parent.name as Kind];
      parent.attributes.set(names.get(tag.key) ?? tag.key ?? "", text);
    } else if (name === "default" && parent?.name === "key") {
      for (const kind of kindsOf(parent.tag)) this.#keys[kind].defaults.set(nameOf(parent.tag), text);
    } else if (name === "NodeLabel" && text) {
      this.#nearest("node")?.attributes?.set("label", text);
    } else if (name === "Geometry") { // yEd draws with y downwards.
      this.#nearest("node")?.attributes?.set("graphics.x", `${tag.x}`).set("graphics.y", `${-Number(tag.y)}`);
    }
  }

  finish(): NetworkDraft {
    if (this.#graphs === 0) throw this.#origin.error("it has no <graph>");
    return this.#graph.finish(true);
  }

  /** Some files use one id for a key of nodes and a key of edges, and some use a key on the wrong kind of item. */
  #declare(key: Element["tag"]): void {
    for (const kind of KINDS) {
      const { names } = this.#keys[kind];
      if (kindsOf(key).includes(kind) || !names.has(key.id)) names.set(key.id, nameOf(key));
    }
  }

  #addItem({ name, tag, line }: Element, attributes: Attributes): void {
    // Some programs write a value as an attribute of the XML element itself.
    for (const key in tag) if (!attributes.has(key)) attributes.set(key, tag[key]!);
    if (name === "node") return this.#graph.addVertex(tag.id, attributes, line);
    const directed = truthOf(tag.directed) ?? this.#nearest("graph")!.tag.edgedefault !== "undirected";
    this.#graph.addEdge([tag.source, tag.target], attributes, line, directed);
  }

  #nearest(name: string): Element | undefined {
    return this.#path.findLast((element) => element.name === name);
  }
}

function kindsOf(key: Element["tag"]): Kind[] {
  return KINDS.filter((kind) => [kind, "all"].includes(key.for ?? "all"));
}

function nameOf(key: Element["tag"]): string {
  return key["attr.name"] ?? key.id ?? "";
}

/** GEXF, Gephi's format: `attribute` elements declare attributes, and `attvalue` elements give their values. */

import { quote } from "../../base/text.ts";
import type { Origin } from "../origin.ts";
import type { Attributes } from "./attribute_table.ts";
import { AttributedGraph } from "./attributed_graph.ts";
import type { NetworkDraft } from "./draft.ts";
import { addTag, enclosing, walkGraphXml, type XmlElement } from "./xml.ts";

const RESERVED = ["id", "source", "target", "type"];
const EDGE_TYPES = ["directed", "undirected", "mutual"];

export function readGexf(text: string, origin: Origin): NetworkDraft {
  const graph = new AttributedGraph("GEXF", origin, text.length);
  /** The titles of the attributes, under "node ID" or "edge ID". */
  const titles = new Map<string, string>();
  const defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };
  const classOf = (element: XmlElement) => enclosing(element, "attributes")?.tag.class === "edge" ? "edge" : "node";
  const titleOf = ({ tag }: XmlElement): string => tag.title ?? tag.id ?? "";
  let firstTimed: number | undefined;

  function open(element: XmlElement): void {
    const { name, tag, line } = element;
    const item = enclosing(element, "node", "edge");
    if (name === "node" || name === "edge") element.attributes = new Map();
    if (name === "attribute") titles.set(`${classOf(element)} ${tag.id}`, titleOf(element));
    if (name === "position") item?.attributes?.set("graphics.x", `${tag.x}`).set("graphics.y", `${tag.y}`);
    if (name === "spell" || (element.attributes && (tag.start ?? tag.end ?? tag.timestamp))) firstTimed ??= line;
    if (name !== "attvalue" || !item?.attributes) return;
    const key = tag.for ?? tag.id ?? "";
    const title = titles.get(`${item.name} ${key}`) ?? key;
    // A value that changes with time is kept as a list, so that no one moment passes for the whole.
    const earlier = item.attributes.get(title);
    item.attributes.set(title, earlier === undefined ? tag.value ?? "" : `${earlier}, ${tag.value}`);
  }

  function close(element: XmlElement): void {
    const { name, parent, attributes } = element;
    if (attributes) addItem(element, attributes);
    if (name === "default" && parent?.name === "attribute") {
      defaults[classOf(element)].set(titleOf(parent), element.text.trim());
    }
  }

  function addItem(element: XmlElement, attributes: Attributes): void {
    const { name, tag, line } = element;
    addTag(element, attributes, RESERVED);
    const all = new Map([...defaults[name === "node" ? "node" : "edge"], ...attributes]);
    if (name === "node") return graph.addVertex(tag.id, all, line);
    const type = (tag.type ?? enclosing(element, "graph")?.tag.defaultedgetype ?? "undirected").toLowerCase();
    if (!EDGE_TYPES.includes(type)) {
      throw origin.error(`this edge has the type ${quote(type)}, need one of ${EDGE_TYPES.join(", ")}`, line);
    }
    graph.addEdge([tag.source, tag.target], all, line, type === "directed");
  }

  walkGraphXml(text, "gexf", origin, { open, close });
  if (firstTimed) origin.warn("it changes with time, and all its nodes and edges were read as one network", firstTimed);
  return graph.finish(false);
}

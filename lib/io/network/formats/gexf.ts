/** GEXF, Gephi's format: `attribute` elements declare attributes, and `attvalue` elements give their values. */

import { quote } from "../../../base/text.ts";
import { type Document, textOf } from "../../content.ts";
import { type Attributes, type Draft, DraftBuilder } from "../draft.ts";
import type { ReadNetworkOptions } from "../options.ts";
import type { Direction } from "../vocabulary.ts";
import { addTag, enclosing, walkGraphXml, type XmlElement } from "./xml.ts";

const RESERVED = ["id", "source", "target", "type"];
const EDGE_TYPES = ["directed", "undirected", "mutual"];

export function readGexf(document: Document, { capacity }: ReadNetworkOptions): Draft {
  const { origin } = document;
  const builder = new DraftBuilder(document);
  const direction: Direction[] = [];
  /** The titles of the attributes, under "node ID" or "edge ID". */
  const titles = new Map<string, string>();
  const defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };
  const classOf = (element: XmlElement) => enclosing(element, "attributes")?.tag.class === "edge" ? "edge" : "node";
  const titleOf = ({ tag }: XmlElement): string => tag.title ?? tag.id ?? "";
  let isTimed = false;

  function open(element: XmlElement): void {
    const { name, tag } = element;
    const item = enclosing(element, "node", "edge");
    if (name === "node" || name === "edge") element.attributes = new Map();
    if (name === "attribute") titles.set(`${classOf(element)} ${tag.id}`, titleOf(element));
    if (name === "position") item?.attributes?.set("graphics.x", `${tag.x}`).set("graphics.y", `${tag.y}`);
    if (name === "spell" || (element.attributes && (tag.start ?? tag.end ?? tag.timestamp))) isTimed = true;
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
    if (name === "node") return builder.addVertex(tag.id, line, all);
    const type = (tag.type ?? enclosing(element, "graph")?.tag.defaultedgetype ?? "undirected").toLowerCase();
    if (!EDGE_TYPES.includes(type)) {
      throw origin.error(`this edge has the type ${quote(type)}, need one of ${EDGE_TYPES.join(", ")}`, line);
    }
    builder.addArc([tag.source, tag.target], line, all);
    direction.push(type === "directed" ? "forward" : "both");
  }

  walkGraphXml(textOf(document, "gexf"), "gexf", origin, { open, close });
  builder.arcs.fill("weight", "1", capacity);
  const notes = isTimed ? ["it changes with time, and all times are read as one network"] : [];
  return { ...builder.draft("GEXF"), direction, listsAllVertices: true, notes };
}

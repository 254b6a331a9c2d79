/**
 * GraphML and GEXF. Both declare attributes, with names and defaults, and then give their values on each node and edge:
 * GraphML in the elements `key` and `data`, and GEXF in `attribute` and `attvalue`.
 */

import { quote } from "../../../base/text.ts";
import { truthOf } from "../../aliases.ts";
import { type Document, textOf } from "../../content.ts";
import { type Attributes, type Direction, type Draft, DraftBuilder } from "../draft.ts";
import type { ReadNetworkOptions } from "../options.ts";
import { enclosing, walkGraphXml, type XmlElement } from "./xml.ts";

const ITEMS = ["node", "edge"];
/** What the tag of a node or an edge says for the format itself. Anything else in it is an attribute. */
const RESERVED = {
  graphml: ["id", "source", "target", "directed", "sourceport", "targetport"],
  gexf: ["id", "source", "target", "type"],
};
const GEXF_TYPES = new Map<string, Direction>([["directed", "forward"], ["undirected", "both"], ["mutual", "both"]]);

export const readGraphml = (document: Document, options: ReadNetworkOptions) => read(document, options, "graphml");
export const readGexf = (document: Document, options: ReadNetworkOptions) => read(document, options, "gexf");

function read(document: Document, options: ReadNetworkOptions, format: "graphml" | "gexf"): Draft {
  const { origin } = document;
  const builder = new DraftBuilder(document);
  const direction: Direction[] = [];
  /** The names of attributes under "node ID" or "edge ID", and under the bare id for a key on the wrong item. */
  const names = new Map<string | undefined, string>();
  const defaults: Record<string, Attributes> = { node: new Map(), edge: new Map() };
  const extras: Pick<Draft, "crs" | "notes"> = {};

  function declare({ tag, parent }: XmlElement, value?: string): void {
    const name = tag["attr.name"] ?? tag.title ?? tag.id ?? "";
    const scope = tag.for ?? parent?.tag.class ?? "all";
    names.set(tag.id, name);
    for (const item of ITEMS.filter((item) => scope === item || scope === "all")) {
      names.set(`${item} ${tag.id}`, name);
      if (value !== undefined) defaults[item].set(name, value);
    }
  }

  function addValue(element: XmlElement, item: XmlElement | undefined): void {
    const { tag } = element;
    const key = tag.key ?? tag.for ?? tag.id ?? "";
    const name = names.get(`${item?.name} ${key}`) ?? names.get(key) ?? key;
    const value = tag.value ?? element.text.trim();
    // A value that changes with time is kept as a list, so that no one moment passes for the whole.
    const earlier = format === "gexf" && item?.attributes.get(name);
    if (item) item.attributes.set(name, earlier ? `${earlier}, ${value}` : value);
    else if (name === "crs" && /^epsg:(?!4326)\d+$/i.test(value)) {
      extras.crs = { type: "name", properties: { name: value.toUpperCase() } }; // OSMnx has projected the graph.
    }
  }

  function addItem(item: XmlElement): void {
    const { name, tag, line } = item;
    const inTag = Object.entries(tag).filter(([key]) => !RESERVED[format].includes(key)) as [string, string][];
    const attributes = new Map([...defaults[name], ...inTag, ...item.attributes]);
    if (name === "node") return builder.addVertex(tag.id, line, attributes);
    builder.addArc([tag.source, tag.target], line, attributes);
    direction.push(directionOf(item));
  }

  function directionOf(edge: XmlElement): Direction {
    const graph = enclosing(edge, "graph")?.tag;
    if (format === "graphml") {
      const isDirected = truthOf(edge.tag.directed ?? "") ?? graph?.edgedefault !== "undirected";
      return isDirected ? edge.arrows ?? "forward" : "both";
    }
    const type = (edge.tag.type ?? graph?.defaultedgetype ?? "undirected").toLowerCase();
    if (GEXF_TYPES.has(type)) return GEXF_TYPES.get(type)!;
    throw origin.error(`this edge has the type ${quote(type)}, need directed, undirected or mutual`, edge.line);
  }

  walkGraphXml(textOf(document, format), format, origin, (element) => {
    const { name, tag, parent, line } = element;
    const item = enclosing(element, ...ITEMS);
    if (name === "hyperedge") throw origin.unsupported("a hyperedge has no two ends; replace it with edges", line);
    if (name === "key" || name === "attribute") declare(element);
    else if (name === "default") declare(parent!, element.text.trim());
    else if (name === "data" || name === "attvalue") addValue(element, item);
    else if (ITEMS.includes(name) && parent?.name !== "data") addItem(element);
    else if (item) readDrawing(element, item);
    if (format === "gexf" && (tag.start ?? tag.end ?? tag.timestamp)) {
      extras.notes = ["it changes with time, and all times are read as one network"];
    }
  });
  if (format === "gexf") builder.arcs.fill("weight", "1", options.capacity);
  return { ...builder.draft(format === "gexf" ? "GEXF" : "GraphML"), ...extras, direction, listsAllVertices: true };
}

/** Takes a label, a place or arrowheads from the elements that Gephi and yEd draw an item with. */
function readDrawing({ name, tag, text }: XmlElement, item: XmlElement): void {
  const { attributes } = item;
  if ((name === "NodeLabel" || name === "EdgeLabel") && text) attributes.set("label", text.trim());
  if (name === "position") attributes.set("graphics.x", `${tag.x}`).set("graphics.y", `${tag.y}`);
  if (name === "Geometry") attributes.set("graphics.x", `${tag.x}`).set("graphics.y", `${-Number(tag.y)}`); // y is down.
  if (name !== "Arrows") return;
  // yEd calls a graph directed whatever its edges look like.
  const [atSource, atTarget] = [tag.source, tag.target].map((arrowhead) => arrowhead !== "none");
  if (atSource === atTarget) item.arrows = "both";
  else if (atSource) item.arrows = "backward";
}

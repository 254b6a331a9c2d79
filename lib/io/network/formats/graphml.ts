/** GraphML: `key` elements declare attributes, and `data` elements give their values on each node and edge. */

import { truthOf } from "../../aliases.ts";
import { type Document, textOf } from "../../content.ts";
import { type Attributes, type Draft, DraftBuilder } from "../draft.ts";
import type { Direction } from "../vocabulary.ts";
import { addTag, enclosing, walkGraphXml, type XmlElement } from "./xml.ts";

const ITEMS = ["node", "edge"] as const;
type Item = typeof ITEMS[number];

const RESERVED = ["id", "source", "target", "directed", "sourceport", "targetport"];

export function readGraphml(document: Document): Draft {
  const { origin } = document;
  const builder = new DraftBuilder(document);
  const direction: Direction[] = [];
  let crs: unknown;
  /** For nodes and for edges, the names of their attributes by their keys' ids, and their default values. */
  const keys = {
    node: { names: new Map<string | undefined, string>(), defaults: new Map<string, string>() },
    edge: { names: new Map<string | undefined, string>(), defaults: new Map<string, string>() },
  };

  /** Some files use one id for a key of nodes and a key of edges, and some use a key on the wrong kind of item. */
  function declare(key: XmlElement): void {
    for (const item of ITEMS) {
      const { names } = keys[item];
      if (itemsOf(key).includes(item) || !names.has(key.tag.id)) names.set(key.tag.id, nameOf(key));
    }
  }

  function open(element: XmlElement): void {
    const { name, parent, line } = element;
    if (name === "hyperedge") {
      throw origin.unsupported("a hyperedge has no two ends; replace it with edges", line);
    }
    if (name === "key") declare(element);
    if ((name === "node" || name === "edge") && parent?.name === "graph") {
      element.attributes = new Map(keys[name].defaults);
    }
  }

  function close(element: XmlElement): void {
    const { name, tag, parent } = element;
    const text = element.text.trim();
    if (element.attributes) addItem(element, element.attributes);
    else if (name === "data" && parent?.attributes) {
      parent.attributes.set(keys[parent.name as Item].names.get(tag.key) ?? tag.key ?? "", text);
    } else if (name === "data" && keys.node.names.get(tag.key) === "crs" && /^epsg:(?!4326)\d+$/i.test(text)) {
      crs = { type: "name", properties: { name: text.toUpperCase() } }; // OSMnx names the system of a projected graph.
    } else if (name === "default" && parent?.name === "key") {
      for (const item of itemsOf(parent)) keys[item].defaults.set(nameOf(parent), text);
    } else readDrawing(element);
  }

  function addItem(element: XmlElement, attributes: Attributes): void {
    const { name, tag, parent, line } = element;
    addTag(element, attributes, RESERVED); // Some programs write a value as an attribute of the XML element itself.
    if (name === "node") return builder.addVertex(tag.id, line, attributes);
    const directed = truthOf(tag.directed ?? "") ?? parent!.tag.edgedefault !== "undirected";
    builder.addArc([tag.source, tag.target], line, attributes);
    direction.push(directed ? element.arrows ?? "forward" : "both");
  }

  walkGraphXml(textOf(document, "graphml"), "graphml", origin, { open, close });
  return { ...builder.draft("GraphML"), direction, listsAllVertices: true, crs };
}

/** Takes a label, a place or arrowheads from the elements that yEd draws with. */
function readDrawing(element: XmlElement): void {
  const { name, tag } = element;
  const item = enclosing(element, ...ITEMS);
  const attributes = item?.attributes;
  const text = element.text.trim();
  if ((name === "NodeLabel" || name === "EdgeLabel") && text) attributes?.set("label", text);
  if (name === "Geometry") { // Its y runs downwards.
    attributes?.set("graphics.x", `${tag.x}`).set("graphics.y", `${-Number(tag.y)}`);
  }
  // yEd calls a graph directed whatever its edges look like.
  if (name !== "Arrows" || !item) return;
  const [atSource, atTarget] = [tag.source, tag.target].map((arrowhead) => arrowhead !== "none");
  if (atSource === atTarget) item.arrows = "both";
  else if (atSource) item.arrows = "backward";
}

function itemsOf({ tag }: XmlElement): Item[] {
  return ITEMS.filter((item) => [item, "all"].includes(tag.for ?? "all"));
}

function nameOf({ tag }: XmlElement): string {
  return tag["attr.name"] ?? tag.id ?? "";
}

/** GraphML: `key` elements declare attributes, and `data` elements give their values on each node and edge. */

import { SaxesParser } from "saxes";
import { quote } from "../../base/text.ts";
import { MOST_NESTING } from "../limits.ts";
import type { Origin } from "../origin.ts";
import { AttributedGraph, type Attributes } from "./attributed_graph.ts";
import type { Columns, NetworkDraft } from "./draft.ts";

interface Element {
  name: string;
  tag: Record<string, string | undefined>;
  line: number;
  text: string;
  /** For a node or an edge, its attributes so far. */
  attributes?: Attributes;
}

export function readGraphml(text: string, origin: Origin, columns: Columns): NetworkDraft {
  const graph = new AttributedGraph("GraphML", origin, columns), parser = new SaxesParser();
  const open: Element[] = [], keyNames = new Map<string | undefined, string>();
  const defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };
  /** For each edge, whether it is directed. */
  const directions: boolean[] = [];
  let graphs = 0, ending = false;
  const nearest = (name: string) => open.findLast((element) => element.name === name);

  parser.on("error", ({ message }) => {
    const problem = message.replace(/^[\d: ]+|\.$/g, "");
    throw origin.error(ending ? `it is cut short: ${problem}` : `it is not valid XML: ${problem}`, parser.line);
  });
  parser.on("opentag", ({ name: qualified, attributes: tag }) => {
    const name = qualified.slice(qualified.indexOf(":") + 1), { line } = parser;
    if (open.length === 0 && name !== "graphml") throw origin.error(`it is XML for ${quote(name)}, need GraphML`, line);
    if (open.length === MOST_NESTING) throw origin.error(`it nests more than ${MOST_NESTING} levels deep`, line);
    if (name === "hyperedge") throw origin.error("a hyperedge has no two ends; replace it with edges", line);
    if (name === "graph" && open.length === 1 && ++graphs > 1) {
      throw origin.error("a second graph starts here; keep one in each file", line);
    }
    if (name === "key") keyNames.set(tag.id, tag["attr.name"] ?? tag.id);
    const isItem = (name === "node" || name === "edge") && open.at(-1)?.name === "graph";
    open.push({ name, tag, line, text: "", attributes: isItem ? new Map(defaults[name]) : undefined });
  });
  for (const event of ["text", "cdata"] as const) {
    parser.on(event, (part) => {
      if (open.length > 0 && open.at(-1)!.name !== "graph") open.at(-1)!.text += part;
    });
  }
  parser.on("closetag", () => {
    const { name, tag, line, text, attributes } = open.pop()!, parent = open.at(-1);
    if (attributes) {
      // Some programs write a value as an attribute of the XML element itself.
      for (const key in tag) if (!attributes.has(key)) attributes.set(key, tag[key]!);
      if (name === "node") return graph.addVertex(tag.id, attributes, line);
      graph.addEdge(tag.source, tag.target, attributes, line);
      const byDefault = nearest("graph")!.tag.edgedefault !== "undirected";
      directions.push(tag.directed === undefined ? byDefault : /^(?:true|1)$/.test(tag.directed));
    } else if (name === "data") {
      parent?.attributes?.set(keyNames.get(tag.key) ?? tag.key ?? "", text.trim());
    } else if (name === "default" && parent?.name === "key") {
      for (const kind of ["node", "edge"] as const) {
        if ([kind, "all"].includes(parent.tag.for ?? "all")) {
          defaults[kind].set(keyNames.get(parent.tag.id)!, text.trim());
        }
      }
    } else if (name === "NodeLabel" && text.trim()) {
      nearest("node")?.attributes?.set("label", text.trim());
    } else if (name === "Geometry") { // yEd draws with y downwards.
      nearest("node")?.attributes?.set("graphics.x", `${tag.x}`).set("graphics.y", `${-Number(tag.y)}`);
    }
  });
  // The declaration has served in decoding, and saxes would refuse it after a blank line.
  parser.write(text.replace(/^(\s*)<\?xml[^>\n]*>/, "$1"));
  ending = true;
  parser.close();
  if (graphs === 0) throw origin.error("it has no <graph>");

  const draft = graph.finish(!directions.includes(true));
  if (draft.undirected || !directions.includes(false)) return draft;
  origin.warn("it has both directed and undirected edges, so each undirected one was read as an arc each way");
  directions.forEach((directed, i) => {
    if (!directed) draft.add(draft.arcs[i].to, draft.arcs[i].from, draft.capacities[i], draft.lines[i]);
  });
  return draft;
}

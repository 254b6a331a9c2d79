/** Walks through an XML file without holding it as a tree. */

import { SaxesParser } from "saxes";
import type { ErrorCode } from "../../../base/errors.ts";
import { checkItemCount, MOST_NESTING } from "../../limits.ts";
import type { Origin } from "../../origin.ts";
import type { Attributes, Direction } from "../draft.ts";

export interface XmlElement {
  /** Without its namespace. */
  name: string;
  /** What its opening tag says. */
  tag: Record<string, string | undefined>;
  line: number;
  text: string;
  parent?: XmlElement;
  /** For a node or an edge, its attributes so far. */
  attributes: Attributes;
  /** For an edge, the direction that its arrowheads show. */
  arrows?: Direction;
}

/** Visits each element as it closes, in a file that holds one `<graph>` just inside the element `root`. */
export function walkGraphXml(text: string, root: string, origin: Origin, visit: (element: XmlElement) => void): void {
  checkItemCount(text, /<(?:\w+:)?(?:node|edge)\b/g, "nodes and edges", origin);
  const parser = new SaxesParser();
  const path: XmlElement[] = [];
  let graphs = 0;
  let fault = "it is not valid XML";
  const fail = (problem: string, code: ErrorCode = "malformed") => origin.error(problem, parser.line, { code });
  parser.on("error", ({ message }) => {
    throw fail(`${fault}: ${message.replace(/^[\d: ]+|\.$/g, "")}`);
  });
  parser.on("opentag", ({ name: fullName, attributes: tag }) => {
    const name = fullName.slice(fullName.indexOf(":") + 1);
    if (path.length === 0 && name !== root) throw fail(`it is XML for "${name}", need GraphML or GEXF`, "unsupported");
    if (path.length === MOST_NESTING) throw fail(`it nests more than ${MOST_NESTING} levels deep`, "too-large");
    if (name === "graph" && path.length === 1) graphs++;
    if (graphs > 1) throw fail("a second graph starts here; keep one in each file");
    path.push({ name, tag, line: parser.line, text: "", parent: path.at(-1), attributes: new Map() });
    origin.tick(10);
  });
  function addText(part: string): void {
    const element = path.at(-1);
    if (element && (element.text !== "" || /\S/.test(part))) element.text += part;
  }
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => visit(path.pop()!));
  // The declaration has served in decoding, and saxes would refuse it after a blank line.
  parser.write(text.replace(/^(\s*)<\?xml[^>\n]*>/, "$1"));
  fault = "it is cut short";
  parser.close();
  if (graphs === 0) throw origin.error("it has no <graph>");
}

/** The nearest element around this one that has one of the names. */
export function enclosing({ parent }: XmlElement, ...names: string[]): XmlElement | undefined {
  return !parent || names.includes(parent.name) ? parent : enclosing(parent, ...names);
}

/** TNTP road networks: `<KEY> value` lines, a header after `~`, and then a link on each line, closed by `;`. */

import { quote } from "../../base/text.ts";
import { findHeading, namedColumn } from "../headings.ts";
import { checkCount, checkLineCount, type Line, linesOf } from "../lines.ts";
import { Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { NetworkDraft } from "./draft.ts";
import type { ReadNetworkOptions } from "./options.ts";

/** Which words of a link matter, and whether links end in ";". */
interface LinkLayout {
  from: number;
  to: number;
  capacity: number;
  closed: boolean;
}

const STANDARD_HEADINGS = "init_node term_node capacity length free_flow_time b power speed toll link_type".split(" ");
const FROM = /^(?:init|tail|from)/;
const TO = /^(?:term|head|to(?: |node|$))/;

export function readTntp(text: string, origin: Origin, { capacity }: ReadNetworkOptions): NetworkDraft {
  checkLineCount(text, origin);
  const draft = new NetworkDraft("TNTP", origin);
  const numbers = new Numbers(origin);
  let headings = STANDARD_HEADINGS;
  let layout: LinkLayout | undefined;
  let links: { count: number; line: number } | undefined;
  draft.noun = "column";
  for (const current of linesOf(text)) {
    const { text: content, line } = current;
    if (content.startsWith("<")) {
      const [, key = "", value] = /^<([^>]*)>\s*(\S*)/.exec(content.toUpperCase()) ?? [];
      if (key === "NUMBER OF LINKS") links = { count: numbers.integer(value, "the number of links", line, -1), line };
      if (key === "FIRST THRU NODE") draft.firstThroughVertex = numbers.integer(value, "the first node", line, -1);
      if (key === "TOTAL OD FLOW") throw origin.error("it is a table of trips; give the _net file beside it", line);
    } else if (content.startsWith("~")) {
      if (!layout) headings = headingsIn(content) ?? headings;
    } else {
      layout ??= layoutOf(headings, content, capacity, origin);
      const words = wordsOfLink(current, layout, origin);
      const ends = [layout.from, layout.to];
      const [from, to] = ends.map((j) => numbers.integer(words[j], "a node", line));
      draft.attributes.setCells(draft.add(from, to, line), words, headings, ends);
    }
  }
  if (links && links.count >= 0) checkCount(origin, links.line, links.count, draft.arcs.length, "link");
  if (layout) draft.capacityField = draft.attributes.fields[layout.capacity];
  return draft;
}

/** The headings in a comment, if it names the two ends first or after a link's id. Spaces may be inside a heading. */
function headingsIn(comment: string): string[] | undefined {
  const bare = comment.replace(/^~|;$/g, "").trim();
  const cells = bare.includes("\t")
    ? bare.split(/\s*\t\s*/)
    : bare.replace(/free flow time|speed limit|link (?:id|type)/gi, (words) => words.replaceAll(" ", "_"))
      .split(/ +(?! |node\b|\()/i);
  const from = findHeading(cells, FROM);
  const afterId = from === 1 && findHeading(cells, /\b(?:id|link|no)\b/) === 0;
  return (from === 0 || afterId) && findHeading(cells, TO) === from + 1 ? cells : undefined;
}

function layoutOf(headings: string[], firstLink: string, named: string | undefined, origin: Origin): LinkLayout {
  const from = findHeading(headings, FROM);
  const capacity = named === undefined
    ? Math.max(from + 2, findHeading(headings, /^cap/))
    : namedColumn(headings, split(firstLink).length, named, origin);
  return { from, to: from + 1, capacity, closed: firstLink.endsWith(";") };
}

function wordsOfLink({ text, line }: Line, { to, capacity, closed }: LinkLayout, origin: Origin): string[] {
  const words = split(text);
  if (words.length > Math.max(to, capacity) && (!closed || text.endsWith(";"))) return words;
  throw origin.error(`the link ${quote(text)} is cut short, need two nodes, a capacity and a closing ";"`, line);
}

function split(link: string): string[] {
  return link.replace(/;$/, "").trim().split(/\s+/);
}

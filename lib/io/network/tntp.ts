/** TNTP road networks: `<KEY> value` lines, a header after `~`, and then a link on each line, closed by `;`. */

import { quote } from "../../base/text.ts";
import { findHeading, namedColumn } from "../headings.ts";
import { checkCount, checkLineCount, linesOf } from "../lines.ts";
import { Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type Columns, NetworkDraft } from "./draft.ts";

const STANDARD_HEADINGS = "init_node term_node capacity length free_flow_time b power speed toll link_type".split(" ");

export function readTntp(text: string, origin: Origin, columns: Columns): NetworkDraft {
  checkLineCount(text, origin);
  const draft = new NetworkDraft("TNTP"), numbers = new Numbers(origin);
  let headings = STANDARD_HEADINGS, links: { count: number; line: number } | undefined;
  let capacityColumn = -1, closed = false;
  for (const { text: content, line } of linesOf(text)) {
    if (content.startsWith("<")) {
      const [, key = "", value] = /^<([^>]*)>\s*(\S*)/.exec(content.toUpperCase()) ?? [];
      if (key === "NUMBER OF LINKS") links = { count: numbers.integer(value, "the number of links", line, -1), line };
      if (key === "FIRST THRU NODE") draft.firstThroughVertex = numbers.integer(value, "the first node", line, -1);
      if (key === "TOTAL OD FLOW") throw origin.error("it is a table of trips; give the _net file beside it", line);
    } else if (content.startsWith("~")) {
      const cells = content.replace(/^~|;$/g, "").trim().split(content.includes("\t") ? /\t+/ : /\s+/);
      const isHeader = findHeading(cells, /^(?:init|tail|from)/) === 0 && findHeading(cells, /^(?:term|head|to)/) === 1;
      if (isHeader) headings = cells.map((cell) => cell.trim());
    } else {
      const words = content.replace(/;$/, "").trim().split(/\s+/);
      if (capacityColumn < 0) {
        const standard = Math.max(2, findHeading(headings, /^cap/));
        capacityColumn = columns.capacity ? namedColumn(headings, words.length, columns.capacity, origin) : standard;
        draft.capacitiesFrom = `the column ${quote(headings[capacityColumn] ?? capacityColumn + 1)}`;
        closed = content.endsWith(";");
      }
      if (words.length <= Math.max(1, capacityColumn) || (closed && !content.endsWith(";"))) {
        throw origin.error(
          `the link ${quote(content)} is cut short, need two nodes, a capacity and a closing ";"`,
          line,
        );
      }
      const [from, to] = [0, 1].map((j) => numbers.integer(words[j], "a node", line));
      draft.add(from, to, words[capacityColumn], line);
    }
  }
  if (links && links.count >= 0) checkCount(origin, links.line, links.count, draft.arcs.length, "link");
  return draft;
}

/** TNTP road networks: `<KEY> value` lines, a header after `~`, and then a link on each line, closed by `;`. */

import { quote } from "../../../base/text.ts";
import { aliases } from "../../aliases.ts";
import type { Document } from "../../content.ts";
import { checkCount } from "../../lines.ts";
import { Numbers } from "../../numbers.ts";
import { tableOf } from "../../table.ts";
import { type Draft, linesIn } from "../draft.ts";
import { CAPACITY } from "../vocabulary.ts";

const STANDARD_HEADINGS = "init_node term_node capacity length free_flow_time b power speed toll link_type".split(" ");
const FROM = aliases("init node", "init", "tail node", "tail", "from node", "from");

export function readTntp(document: Document): Draft {
  const { origin, decimal } = document;
  const numbers = new Numbers(origin);
  const metadata = new Map<string, { count: number; line: number }>();
  const columns: string[][] = [];
  const lines: number[] = [];
  let headings = STANDARD_HEADINGS;
  let areClosed: boolean | undefined;
  for (const { text, line } of linesIn(document, "tntp")) {
    origin.tick(10);
    if (text.startsWith("<")) {
      const [, key = "", value] = /^<([^>]*)>\s*(\S*)/.exec(text.toUpperCase()) ?? [];
      if (key === "TOTAL OD FLOW") {
        throw origin.unsupported("it is a table of trips; give the _net file beside it", line);
      }
      const isCount = key === "NUMBER OF LINKS" || key === "FIRST THRU NODE";
      if (isCount) metadata.set(key, { count: numbers.integer(value, `<${key}>`, line, -1), line });
    } else if (text.startsWith("~")) {
      if (lines.length === 0) headings = headingsIn(text) ?? headings;
    } else {
      const words = text.replace(/;$/, "").trim().split(/\s+/);
      areClosed ??= text.endsWith(";");
      if (words.length < 3 || (areClosed && !text.endsWith(";"))) {
        throw origin.error(`the link ${quote(text)} is cut short, need two nodes, a capacity and a closing ";"`, line);
      }
      while (columns.length < words.length) columns.push([]);
      words.forEach((word, j) => columns[j][lines.length] = word);
      lines.push(line);
    }
  }
  const links = metadata.get("NUMBER OF LINKS");
  if (links && links.count >= 0) checkCount(origin, links.line, links.count, lines.length, "link");
  const from = headings.findIndex(FROM.has);
  if (columns.length < from + 3) throw origin.error("it has no links with two nodes and a capacity");

  const named = columns.map((column, j) =>
    [headings.indexOf(headings[j]) === j ? headings[j] : `${j + 1}`, column] as const
  );
  const arcs = tableOf(origin, new Map(named), { lines, decimal });
  const ends = arcs.columns.slice(from, from + 2);
  const capacity = arcs.matching(CAPACITY)[0] ?? arcs.columns[from + 2];
  arcs.use(...ends);
  const firstThroughVertex = metadata.get("FIRST THRU NODE")?.count;
  return { title: "TNTP", arcs, ends, capacity, direction: "forward", firstThroughVertex };
}

/** The headings in a comment, if it names the start of a link first or after an id. Spaces may be inside a heading. */
function headingsIn(comment: string): string[] | undefined {
  const bare = comment.replace(/^~|;$/g, "").trim();
  const cells = bare.includes("\t")
    ? bare.split(/\s*\t\s*/)
    : bare.replace(/free flow time|speed limit|link (?:id|type)/gi, (words) => words.replaceAll(" ", "_"))
      .split(/ +(?! |node\b|\()/i);
  const from = cells.slice(0, 2).findIndex(FROM.has);
  return from >= 0 && /^(?:term|head|to(?:\b|_|node))/i.test(cells[from + 1] ?? "") ? cells : undefined;
}

/** Edge lists, whether SNAP's, CSV or a workbook: a row for each arc. */

import { listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Document } from "../content.ts";
import { column, isTotal } from "../headings.ts";
import { lookalikes, toId } from "../names.ts";
import { isNumber } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type Row, Sheet } from "../sheet.ts";
import { type Columns, NetworkDraft } from "./draft.ts";
import { edgeLayout } from "./edge_layout.ts";

/** An edge list, and whether its comments or a column of it call it undirected. */
export interface EdgeList {
  draft: NetworkDraft;
  saysUndirected: boolean;
}

export function readEdgeList(document: Document, options: Columns & { exactNames?: boolean }): EdgeList {
  const sheet = new Sheet(document, { spaced: true }), { origin } = sheet;
  // NetworkX writes a Python dict as the third word, and `capacity` then names a key of it.
  const hasDicts = sheet.head.every(({ cells }) => cells.length === 3 && /^\{.*\}$/.test(cells[2]));
  const { headings, body, from, to, capacity } = edgeLayout(sheet, hasDicts ? { capacity: "3" } : options);
  const draft = new NetworkDraft("an edge list"), key = options.capacity ?? "capacity";
  const width = headings.length || (options.unit || options.capacity ? Infinity : capacity + 1);
  const named = new Map<string, Id>(), skipped: Row[] = [];
  function idOf(cell: string): Id {
    const id = named.get(cell) ?? toId(cell);
    if (typeof id === "string") named.set(cell, id);
    return id;
  }

  sheet.forEach((row) => {
    const { cells, line } = row;
    if (line < body[0].line) return;
    const tail = cells[from], head = cells[to], value = cells[capacity] ?? "";
    if (!tail || !head) {
      if (cells.some(isTotal) || (!tail && !head && !isNumber(value))) return void skipped.push(row);
      throw origin.error(`the row ${quote(cells.join(" "))} lacks an end of its arc`, line);
    }
    if (cells.length > width) {
      throw origin.error(
        `this row has ${cells.length} cells and the table ${width}; put a cell with a separator in it in quotes`,
        line,
      );
    }
    if (tail === headings[from] && cells.join() === headings.join()) return; // Files were joined, headers and all.
    draft.add(idOf(tail), idOf(head), hasDicts ? valueInDict(value, key) : value, line);
  });
  if (skipped.length > 0) {
    origin.warn(`no arc is in ${listed(skipped, ({ cells }) => quote(cells.join(" ").trim()), 3)}`, skipped[0].line);
  }
  if (!options.exactNames) mergeSpellings(draft, [...new Set(named.values())], origin);

  if (headings.length > 0) {
    draft.title += ` from ${quote(headings[from] ?? from + 1)} to ${quote(headings[to] ?? to + 1)}`;
  }
  draft.capacitiesFrom = hasDicts ? `the key ${quote(key)}` : `column ${quote(headings[capacity] ?? capacity + 1)}`;
  draft.numbers = sheet.numbers(draft.capacities);
  draft.otherNumbers = hasDicts
    ? Array.from(body[0].cells[2].matchAll(/'(\w+)': [\d.]/g), ([, name]) => name)
    : headings.filter((heading, j) => heading && j !== from && j !== to && column(body, j).some(isNumber));
  const saysUndirected = sheet.comments.some((comment) => /\b(?:undirected|sym)\b/i.test(comment)) ||
    body.every(({ cells }) => cells.some((cell) => /^undirected$/i.test(cell)));
  return { draft, saysUndirected };
}

function valueInDict(dict: string, key: string): string {
  const entries = dict.matchAll(/['"]([^'"]*)['"]: *(?:np\.\w+\()?['"]?([^,'")}]*)/g);
  return [...entries].find(([, name]) => name === key)?.[2].trim() ?? "";
}

/** Makes one vertex of names that differ only in letter case or spaces, unless an arc between two shows them to differ. */
function mergeSpellings(draft: NetworkDraft, names: Id[], origin: Origin): void {
  const groups = lookalikes(names);
  if (groups.length === 0) return;
  const firsts = new Map(groups.flatMap((group) => group.map((name) => [name, group[0]])));
  const first = (name: Id) => firsts.get(name) ?? name;
  const shown = listed(groups, (group) => group.slice(0, 3).map(quote).join(" and "), 3);
  if (draft.arcs.some(({ from, to }) => from !== to && first(from) === first(to))) {
    return origin.warn(`${shown} are kept apart, since an arc joins two names that differ only in case or spaces`);
  }
  draft.arcs.forEach((arc, i) => draft.arcs[i] = { ...arc, from: first(arc.from), to: first(arc.to) });
  origin.warn(`${shown} were taken for one vertex; \`exactNames: true\` keeps them apart`);
}

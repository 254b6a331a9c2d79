/** Edge lists, whether SNAP's, CSV or a workbook: a row for each arc. */

import { listed, quote } from "../../base/text.ts";
import { type Id, Ids } from "../../graph/ids.ts";
import type { Document } from "../content.ts";
import { column, findHeading, isTotal } from "../headings.ts";
import { lookalikes, toId } from "../names.ts";
import { isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type Row, Sheet } from "../sheet.ts";
import { type Columns, NetworkDraft } from "./draft.ts";
import { type EdgeLayout, edgeLayout } from "./edge_layout.ts";

export function readEdgeList(document: Document, options: Columns & { exactNames?: boolean }): NetworkDraft {
  const sheet = new Sheet(document, { spaced: true }), draft = new NetworkDraft("an edge list");
  // NetworkX writes a Python dict as the third word, and `capacity` then names a key of it.
  const hasDicts = sheet.head.every(({ cells }) => cells.length === 3 && /^\{.*\}$/.test(cells[2]));
  const layout = edgeLayout(sheet, hasDicts ? { capacity: "3" } : options), { headings, body, from, to } = layout;
  const vertices = new Ids(document.body.length >> 2);
  readRows(sheet, layout, draft, vertices);
  draft.vertices = options.exactNames ? vertices.list : mergeSpellings(draft, vertices.list, sheet.origin);
  if (headings.length === 0) warnOfCounts(draft, sheet.origin);
  if (headings.length === 0 && options.unit) warnOfLists(body, sheet.origin);

  const heading = (j: number): string => quote(headings[j] ?? j + 1);
  if (headings.length > 0) draft.title += ` (${heading(from)} → ${heading(to)})`;
  draft.capacitiesFrom = `column ${heading(layout.capacity)}`;
  draft.otherNumbers = headings.filter((text, j) => text && j !== from && j !== to && column(body, j).some(isNumber));
  if (hasDicts) openDicts(draft, options.capacity ?? "capacity");
  draft.numbers = sheet.numbers(draft.capacities);
  draft.saysUndirected = saysUndirected(sheet, layout);
  return draft;
}

/** Whether a comment, a cell such as Gephi's "Undirected", or a column "directed" says so of any edge. */
function saysUndirected({ comments }: Sheet, { headings, body }: EdgeLayout): boolean {
  return comments.some((comment) => /\b(?:undirected|sym)\b/i.test(comment)) ||
    body.some(({ cells }) => cells.some((cell) => /^(?:undirected|--)$/i.test(cell))) ||
    column(body, findHeading(headings, /^directed$/)).some((cell) => /^(?:false|no|0)$/i.test(cell));
}

/** The id in a cell, as one of `vertices`. A name that was met before is not tidied again, and is not stored again. */
function vertexIn(cell: string, vertices: Ids): Id {
  const known = /^\d+$/.test(cell) ? -1 : vertices.find(cell); // Digits are quicker to convert than to hash.
  return vertices.list[known >= 0 ? known : vertices.add(toId(cell), () => "a vertex")];
}

/** Adds an arc for each row. */
function readRows(sheet: Sheet, layout: EdgeLayout, draft: NetworkDraft, vertices: Ids): void {
  const { origin } = sheet, { headings, body, width, from, to, capacity } = layout, skipped: Row[] = [];
  sheet.forEach((row) => {
    const { cells, line } = row, tail = cells[from], head = cells[to], value = cells[capacity] ?? "";
    if (line < body[0].line) return;
    if (!tail || !head) {
      if (cells.some(isTotal) || (!tail && !head && !isNumber(value))) return void skipped.push(row);
      throw origin.error(`the row ${show(row)} lacks an end of its arc`, line);
    }
    if (cells.length > width) {
      const problem = `this row has ${cells.length} cells and the table ${width}`;
      throw origin.error(`${problem}; put a cell with a separator in it in quotes`, line);
    }
    if (tail === headings[from] && cells.join() === headings.join()) return; // Files were joined, headers and all.
    draft.add(vertexIn(tail, vertices), vertexIn(head, vertices), value, line);
  });
  if (skipped.length > 0) origin.warn(`no arc is in ${listed(skipped, show, 3)}`, skipped[0].line);
}

function show({ cells }: Row): string {
  return quote(cells.join(" ").trim());
}

/** Replaces each arc's dict with the value that it has for `key`. */
function openDicts(draft: NetworkDraft, key: string): void {
  const { capacities } = draft;
  draft.capacitiesFrom = `the key ${quote(key)}`;
  draft.otherNumbers = Array.from((capacities[0] ?? "").matchAll(/'(\w+)': [\d.]/g), ([, name]) => name);
  for (const [i, dict] of capacities.entries()) {
    const entries = dict.matchAll(/['"]([^'"]*)['"]: *(?:np\.\w+\()?['"]?([^,'")}]*)/g);
    capacities[i] = [...entries].find(([, name]) => name === key)?.[2].trim() ?? "";
  }
}

/** Makes one vertex of names that differ only in letter case or spaces, unless an arc joins two. Gives those left. */
function mergeSpellings({ arcs }: NetworkDraft, names: Id[], origin: Origin): Id[] {
  const groups = lookalikes(names);
  if (groups.length === 0) return names;
  const shown = listed(groups, (group) => group.slice(0, 3).map(quote).join(" and "), 3);
  const firsts = new Map(groups.flatMap((group) => group.map((name) => [name, group[0]])));
  const first = (name: Id): Id => firsts.get(name) ?? name;
  if (arcs.some(({ from, to }) => from !== to && first(from) === first(to))) {
    origin.warn(`${shown} are kept apart, since an arc joins two names that differ only in case or spaces`);
    return names;
  }
  for (const arc of arcs) [arc.from, arc.to] = [first(arc.from), first(arc.to)];
  origin.warn(`${shown} were taken for one vertex; \`exactNames: true\` keeps them apart`);
  return names.filter((name) => first(name) === name);
}

/** Some lists begin with the numbers of vertices and arcs, which nothing sets apart from an arc. */
function warnOfCounts({ arcs, lines }: NetworkDraft, origin: Origin): void {
  const isWithin = (id: Id): boolean => Number(id) <= Number(arcs[0].from);
  if (arcs[0]?.to !== arcs.length - 1 || !arcs.slice(1).every(({ from, to }) => isWithin(from) && isWithin(to))) return;
  origin.warn("this row was taken for an arc; if it counts the vertices and arcs, put # before it", lines[0]);
}

/** Rows of uneven length may be an adjacency list, whose further neighbours would pass for unused capacities. */
function warnOfLists(body: Row[], origin: Origin): void {
  const long = body.find(({ cells }) => cells.length > 3 || isText(cells[2] ?? ""));
  if (!long || body.every(({ cells }) => cells.length === long.cells.length)) return;
  origin.warn("each row was read as one arc; if this one lists several neighbours, give each a row", long.line);
}

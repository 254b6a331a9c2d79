/** Edge lists, whether SNAP's, CSV or a workbook: a row for each arc. */

import { quote } from "../../base/text.ts";
import { type Id, Ids } from "../../graph/ids.ts";
import type { Document } from "../content.ts";
import { skipRows } from "../fields.ts";
import { isTitle, isTotal } from "../headings.ts";
import { toId } from "../names.ts";
import { isNumber } from "../numbers.ts";
import { type Row, Sheet } from "../sheet.ts";
import { warnOfCounts, warnOfOtherLayouts } from "./bare_numbers.ts";
import { cytoscapeRows } from "./cytoscape_table.ts";
import { NetworkDraft } from "./draft.ts";
import { endsOf } from "./edge_headings.ts";
import { type EdgeLayout, edgeLayout } from "./edge_layout.ts";
import { checkNames, mergeSpellings, warnOfLoneRows } from "./edge_names.ts";
import { readMapSheet } from "./map_sheet.ts";
import type { ReadNetworkOptions } from "./options.ts";
import { entriesOfDict, withLiteralsQuoted } from "./python.ts";

export function readEdgeList(document: Document, options: ReadNetworkOptions): NetworkDraft {
  const body = typeof document.body === "string" ? withLiteralsQuoted(document.body) : document.body;
  const sheet = new Sheet({ ...document, body }, { spaced: true });
  const parted = options.from === undefined ? cytoscapeRows(sheet) : undefined;
  const table = parted ? new Sheet({ ...document, body: parted }, { spaced: false }) : sheet;
  return readMapSheet(table, options) ?? readArcs(table, options, new Ids(body.length >> 2));
}

function readArcs(sheet: Sheet, options: ReadNetworkOptions, vertices: Ids): NetworkDraft {
  const draft = new NetworkDraft("an edge list", sheet.origin);
  // NetworkX writes a Python dict as the third word, and `capacity` then names a key of it.
  const hasDicts = sheet.head.every((row) => isTitle(row) || hasDict(row)) && sheet.head.some(hasDict);
  const layout = edgeLayout(sheet, hasDicts ? { capacity: "3" } : options);
  const { headings, from, to } = layout;
  readRows(sheet, layout, hasDicts, draft, vertices);
  draft.vertices = options.exactNames ? vertices.list : mergeSpellings(draft, vertices.list);
  if (options.format === undefined) checkNames(draft, vertices);
  warnOfLoneRows(draft);
  draft.numbers = (cells) => sheet.numbers(cells);
  draft.noun = hasDicts ? "key" : "column";
  if (!hasDicts) draft.describeCapacities = ({ index }) => `column ${quote(headings[index] ?? index + 1)}`;
  if (!layout.isByPlace) {
    draft.title += ` (${quote(headings[from] ?? from + 1)} → ${quote(headings[to] ?? to + 1)})`;
    if (options.from === undefined) warnOfOtherEnds(draft, layout);
  } else {
    if (!hasDicts) draft.capacityField = draft.attributes.fields[layout.capacity];
    warnOfCounts(draft);
    const isOpen = [options.format, options.from, options.capacity].every((option) => option === undefined);
    if (isOpen && !hasDicts) warnOfOtherLayouts(draft, vertices);
  }

  const says = (words: RegExp): boolean => sheet.comments.some((comment) => words.test(comment));
  draft.saysUndirected = says(/\b(?:undirected|sym)\b/i);
  draft.directionIs = endsOf(headings)?.areAlike ? "unknown" : "customary";
  if (!draft.saysUndirected && says(/\b(?:directed|asym)\b/i)) draft.directionIs = "stated";
  return draft;
}

function hasDict({ cells }: Row): boolean {
  return cells.length === 3 && /^\{.*\}$/.test(cells[2]);
}

/** The id in a cell, as one of `vertices`. A name that was met before is not tidied again, and is not stored again. */
function vertexIn(cell: string, vertices: Ids): Id {
  const known = /^\d+$/.test(cell) ? -1 : vertices.find(cell); // Digits are quicker to convert than to hash.
  return vertices.list[known >= 0 ? known : vertices.add(toId(cell), () => "a vertex")];
}

/** Adds an arc for each row. */
function readRows(sheet: Sheet, layout: EdgeLayout, hasDicts: boolean, draft: NetworkDraft, vertices: Ids): void {
  const { origin } = sheet;
  const { headings, body, width, from, to, capacity, index } = layout;
  const notAttributes = [from, to, index];
  const skipped: Row[] = [];
  headings.forEach((heading, j) => draft.attributes.addField(heading || String(j + 1)));
  sheet.forEach((row) => {
    const { cells, line } = row;
    const tail = cells[from];
    const head = cells[to];
    if (line < body[0].line) return;
    if (!tail || !head) {
      const isRemark = !tail && !head && !isNumber(cells[capacity] ?? "");
      const countsRows = cells.length === 1 && /^\(\d+ \p{L}[\p{L} ]*\)$/u.test(cells[0]); // As database shells do.
      if (isRemark || countsRows || cells.some(isTotal)) return void skipped.push(row);
      throw origin.error(`the row ${quote(cells.join(" ").trim())} lacks an end of its arc`, line);
    }
    if (cells.length > width) throw sheet.tooManyCells(row, width);
    if (tail === headings[from] && cells.join() === headings.join()) return; // Files were joined, headers and all.
    const arc = draft.add(vertexIn(tail, vertices), vertexIn(head, vertices), line);
    if (hasDicts) draft.attributes.setAll(arc, entriesOfDict(cells[2] ?? ""));
    else draft.attributes.setCells(arc, cells, headings, notAttributes);
  });
  skipRows(skipped, "for holding no arc", origin);
}

/** A second pair of ends is harmless if it only gives the same vertices other names. */
function warnOfOtherEnds({ arcs, attributes, origin }: NetworkDraft, { headings, from, to }: EdgeLayout): void {
  const other = endsOf(headings.map((heading, j) => j === from || j === to ? "" : heading));
  if (!other?.certain) return;
  const [tails, heads] = [attributes.fields[other.from].values, attributes.fields[other.to].values];
  const aliases = new Map<Id, string>();
  function agrees(id: Id, alias = ""): boolean {
    if (!aliases.has(id)) aliases.set(id, alias);
    return aliases.get(id) === alias;
  }
  if (arcs.every((arc, row) => agrees(arc.from, tails[row]) && agrees(arc.to, heads[row]))) return;
  const [tail, head] = [quote(headings[other.from]), quote(headings[other.to])];
  origin.warn(`${tail} and ${head} could also be the ends; if they are, say \`from: ${tail}\` \`to: ${head}\``);
}

import { type Id, isId } from "../../graph/ids.ts";
import type { CutArc } from "../../problems/cuts/arc_catalogue.ts";
import type { NetworkFile } from "../network/read_network.ts";
import { toCsv } from "./csv.ts";
import { type Cell, type Description, membershipTable } from "./table.ts";

/** What a table can say of a network's arcs and vertices. */
type Annotations = Partial<Pick<NetworkFile, "labels" | "lines" | "attributes">>;

/** The headings that a table or a map of cuts has for itself. */
const RESERVED = /^(?:(?:from|to)(?: label)?|capacity|line|cut(?: \d+)?)$/i;

/**
 * Cuts as CSV. A row is an arc, or for vertex cuts a vertex, that some cut holds, with 1 or 0 under each cut. Given the
 * `file` that the network was read from, rows also have their labels, lines and attributes, such as street names. Text
 * that a spreadsheet would take for a formula gets a leading apostrophe. Takes time linear in the size of the table,
 * plus that of sorting its rows, and throws past 10 million cells.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { cutsToCsv } from "@kdiverse/core/io";
 *
 * const first = { index: 0, from: "s", to: "a", capacity: 2 };
 * const second = { index: 1, from: "a", to: "t", capacity: 2 };
 * assert.equal(cutsToCsv([[first], [second]]), "from,to,capacity,cut 1,cut 2\ns,a,2,1,0\na,t,2,0,1\n");
 * ```
 */
export function cutsToCsv(
  cuts: readonly (readonly (CutArc | Id)[])[],
  file: Partial<Pick<NetworkFile, "labels" | "lines" | "attributes">> = {},
): string {
  return toCsv(cutTable(cuts, file));
}

export function cutTable(cuts: readonly (readonly (CutArc | Id)[])[], file: Annotations): Cell[][] {
  const keyOf = (element: CutArc | Id): Id => isId(element) ? String(element) : element.index;
  return membershipTable("cut", cuts, describeCuts(cuts, file), keyOf);
}

/** The columns that describe the elements of these cuts, which are all arcs or all vertices. */
export function describeCuts(cuts: readonly (readonly (CutArc | Id)[])[], file: Annotations): Description<CutArc | Id> {
  return cuts.some((cut) => cut.some(isId)) ? describeVertices(file) : describeArcs(file);
}

function describeVertices({ labels }: Annotations): Description<Id> {
  if (!labels?.size) return { headings: ["vertex"], cellsOf: (id) => [id] };
  return { headings: ["vertex", "vertex label"], cellsOf: (id) => [id, labels.get(id)] };
}

function describeArcs({ labels, lines, attributes = new Map() }: Annotations): Description<CutArc> {
  const columns = new Map<string, (arc: CutArc) => Cell>();
  columns.set("from", (arc) => arc.from);
  columns.set("to", (arc) => arc.to);
  if (labels?.size) {
    columns.set("from label", (arc) => labels.get(arc.from));
    columns.set("to label", (arc) => labels.get(arc.to));
  }
  columns.set("capacity", (arc) => arc.capacity);
  if (lines) columns.set("line", (arc) => lines[arc.index]);
  // A file's own attributes come last, so that they never shift the columns that scripts read.
  const leading = columns.size;
  for (const [name, values] of attributes) {
    columns.set(RESERVED.test(name) ? `${name} in the file` : name, (arc) => asCell(values[arc.index]));
  }
  const cellsOf = (arc: CutArc): Cell[] => Array.from(columns.values(), (cellOf) => cellOf(arc));
  return { headings: [...columns.keys()], cellsOf, leading };
}

/** An attribute is a number if writing that number gives the same text, so "-2.5" is one and "007" is not. */
function asCell(text: string): Cell {
  if (text === "") return undefined;
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : text;
}

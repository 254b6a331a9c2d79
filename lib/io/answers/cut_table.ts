import { checkObject } from "../../base/checks.ts";
import { type Id, isId } from "../../graph/ids.ts";
import type { CutArc } from "../../problems/cuts/arc_catalogue.ts";
import type { NetworkFile } from "../network/read_network.ts";
import { toCsv } from "./csv.ts";
import { type Cell, type Description, membershipTable, solutionsOf } from "./table.ts";

/** What a table can say of a network's arcs and vertices. */
type Annotations = Partial<Pick<NetworkFile, "labels" | "lines" | "attributes" | "vertexCosts">>;

/** The headings that a table or a map of cuts has for itself. */
const RESERVED = /^(?:(?:from|to)(?: label)?|capacity|line|cut(?: \d+| total)?)$/i;

/**
 * Cuts as CSV. A row is an arc, or for vertex cuts a vertex, that some cut holds, with 1 or 0 under each cut. Given the
 * `file` that the network was read from, rows also have their labels, costs, lines and attributes, such as street names. Text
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
  cuts: readonly (readonly (CutArc | Id)[])[] | { solutions: readonly (readonly (CutArc | Id)[])[] },
  file: Partial<Pick<NetworkFile, "labels" | "lines" | "attributes" | "vertexCosts">> = {},
): string {
  return toCsv(cutTable(checkedCuts(cuts, file), file));
}

/** The cuts that a writer was given, once both its arguments are checked. */
export function checkedCuts(
  cuts: Parameters<typeof cutsToCsv>[0],
  file: object,
): readonly (readonly (CutArc | Id)[])[] {
  const failure = "Cannot write the cuts";
  const isElement = (element: CutArc | Id): boolean => isId(element) || (isId(element?.from) && isId(element.to));
  const solutions = solutionsOf(failure, cuts, isElement, "arcs or of vertices");
  checkObject(failure, "the file", file);
  return solutions;
}

export function cutTable(cuts: readonly (readonly (CutArc | Id)[])[], file: Annotations): Cell[][] {
  const keyOf = (element: CutArc | Id): Id => isId(element) ? String(element) : element.index;
  return membershipTable("cut", cuts, describeCuts(cuts, file), keyOf);
}

/** The columns that describe the elements of these cuts, which are all arcs or all vertices. */
export function describeCuts(cuts: readonly (readonly (CutArc | Id)[])[], file: Annotations): Description<CutArc | Id> {
  return cuts.some((cut) => cut.some(isId)) ? describeVertices(file) : describeArcs(file);
}

function describeVertices({ labels, vertexCosts }: Annotations): Description<Id> {
  const columns = new Map<string, (id: Id) => Cell>([["vertex", (id) => id]]);
  if (labels?.size) columns.set("vertex label", (id) => labels.get(id));
  if (vertexCosts?.size) columns.set("cost", (id) => vertexCosts.get(id));
  return { headings: [...columns.keys()], cellsOf: (id) => Array.from(columns.values(), (cellOf) => cellOf(id)) };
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
  if (lines) {
    // A line would find nothing in a file that has only one, as JSON may. A two-way row alone makes two arcs.
    const isOneLine = lines.length > 2 && lines.every((line) => line === lines[0]);
    columns.set("line", (arc) => isOneLine ? undefined : lines[arc.index]);
  }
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

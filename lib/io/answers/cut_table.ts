import { checkObject } from "../../base/checks.ts";
import { type Id, isId } from "../../graph/ids.ts";
import type { CutArc } from "../../problems/cuts/arc_catalogue.ts";
import type { NetworkFile } from "../network/read_network.ts";
import { toCsv } from "./csv.ts";
import {
  type Cell,
  type Contents,
  contentsOf,
  type Describer,
  type Description,
  marginColumns,
  membershipTable,
  type Writable,
} from "./table.ts";

/** The headings that a table or a map of cuts has for itself. */
const RESERVED = /^(?:(?:from|to)(?: label)?|capacity|line|cut(?: \d+| total)?)$/i;

/**
 * Cuts as CSV. A row is an arc, or for vertex cuts a vertex, that some cut holds, with 1 or 0 under each cut. With
 * margins, each firm, open or undecided element has a row, a status and a margin. Given the `file` that the network was
 * read from, rows also have their labels, costs, lines and attributes. Text that a spreadsheet would take for a formula
 * gets a leading apostrophe. Takes time linear in the size of the table, plus that of sorting its rows, and throws past
 * 10 million cells.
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
export function cutsToCsv(cuts: Writable<CutArc | Id>, file: Partial<NetworkFile> = {}): string {
  return toCsv(cutTable(cuts, file));
}

export function cutTable(cuts: Writable<CutArc | Id>, file: Partial<NetworkFile>): Cell[][] {
  return membershipTable("cut", ...describeCuts(cuts, file));
}

/** What a writer was given, once it is checked, and the columns that describe its arcs or its vertices. */
export function describeCuts(
  cuts: Writable<CutArc | Id>,
  file: Partial<NetworkFile>,
): [Contents<CutArc | Id>, Description<CutArc | Id>] {
  const failure = "Cannot write the cuts";
  const isElement = (element: CutArc | Id): boolean => isId(element) || (isId(element?.from) && isId(element.to));
  const contents = contentsOf(failure, cuts, isElement, "arcs or of vertices");
  checkObject(failure, "the file", file);
  const keyOf = (element: CutArc | Id): Id => isId(element) ? String(element) : element.index;
  const margins = marginColumns(contents, keyOf);
  const areVertices = contents.solutions.some((cut) => cut.some(isId)) || isId(contents.statuses?.[0]?.element);
  const leading = areVertices ? vertexColumns(file) : arcColumns(file);
  // A file's own attributes come last, so that they never shift the columns that scripts read.
  const trailing = [...margins, ...areVertices ? [] : attributeColumns(file, margins.map(([heading]) => heading))];
  return [contents, { keyOf, leading, trailing } as Description<CutArc | Id>];
}

function vertexColumns({ labels, vertexCosts }: Partial<NetworkFile>): Describer<Id>[] {
  const columns: Describer<Id>[] = [["vertex", (id) => id]];
  if (labels?.size) columns.push(["vertex label", (id) => labels.get(id)]);
  if (vertexCosts?.size) columns.push(["cost", (id) => vertexCosts.get(id)]);
  return columns;
}

function arcColumns({ labels, lines }: Partial<NetworkFile>): Describer<CutArc>[] {
  const columns: Describer<CutArc>[] = [["from", (arc) => arc.from], ["to", (arc) => arc.to]];
  if (labels?.size) {
    columns.push(["from label", (arc) => labels.get(arc.from)], ["to label", (arc) => labels.get(arc.to)]);
  }
  columns.push(["capacity", (arc) => arc.capacity]);
  if (lines) {
    // A line would find nothing in a file that has only one, as JSON may. A two-way row alone makes two arcs.
    const isOneLine = lines.length > 2 && lines.every((line) => line === lines[0]);
    columns.push(["line", (arc) => isOneLine ? undefined : lines[arc.index]]);
  }
  return columns;
}

function attributeColumns({ attributes = new Map() }: Partial<NetworkFile>, taken: string[]): Describer<CutArc>[] {
  return Array.from(attributes, ([name, values]) => {
    const isTaken = RESERVED.test(name) || taken.includes(name.toLowerCase());
    return [isTaken ? `${name} in the file` : name, (arc) => asCell(values[arc.index])];
  });
}

/** An attribute is a number if writing that number gives the same text, so "-2.5" is one and "007" is not. */
function asCell(text: string): Cell {
  if (text === "") return undefined;
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : text;
}

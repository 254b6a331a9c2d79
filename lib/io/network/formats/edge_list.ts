/** Edge lists, whether SNAP's, CSV, NetworkX's or a workbook: a row for each arc, or for each line of a map. */

import type { Fix } from "../../../base/errors.ts";
import { quote } from "../../../base/text.ts";
import { headingKey } from "../../aliases.ts";
import { type Cells, readCells } from "../../cells.ts";
import type { Column } from "../../column.ts";
import type { Document } from "../../content.ts";
import { firstLines } from "../../lines.ts";
import { isNumber, isText } from "../../numbers.ts";
import { readTable, type Table, tableOf } from "../../table.ts";
import { directionOfWord } from "../direction_column.ts";
import { type Direction, type Draft, DraftBuilder, linesIn, Records, unpackTags } from "../draft.ts";
import type { ReadNetworkOptions } from "../options.ts";
import { columnHeaded, cornerColumns, endPairs, follows, SHAPE } from "../vocabulary.ts";
import { askIfMatrix, capacityByPlace, rowsOfMatrix } from "./places.ts";
import { entriesOfDict } from "./python.ts";

const TITLE = "an edge list";
/** The separator in a row of NetworkX's, which is after a first end that is a tuple, or else before a dict. */
const PYTHON_SEPARATOR = /^\([^()]*,[^()]*\)([ \t,;|])\(|([ \t,;|])"?\{(?:'.*)?\}"?$/;
const ARROW = /^(?:<?--?>?|[→←↔])$/;

export function readEdgeList(document: Document, options: ReadNetworkOptions): Draft {
  const { body } = document;
  const [first = ""] = typeof body === "string" ? firstLines(body, 1) : [];
  const [, afterTuple, beforeDict] = PYTHON_SEPARATOR.exec(first.slice(0, 100_000)) ?? [];
  if (afterTuple ?? beforeDict) return readPythonRows(document, afterTuple ?? beforeDict);

  const cells = readCells(document, { spaced: true });
  const isUnexplained = (options.format ?? options.from ?? options.capacity) === undefined;
  const mayBeSquare = cells.size <= cells.width(cells.size >> 1) + 5;
  if (isUnexplained && mayBeSquare) askIfMatrix(cells.origin, rowsOfMatrix(cells), "edge-list");
  const table = readTable(cells, { header: (row) => isHeader(row, cells, options) });
  if (table.size === 0) throw table.origin.error("it has no arcs: each needs a row with its two ends", cells.line(0));
  const draft: Draft = { title: TITLE, arcs: table, hasTypedNames: true };
  // SNAP and KONECT say in a comment that a graph is undirected, and some such files list each edge both ways.
  const saysUndirected = cells.comments.some((comment) => /^[#%]+ *(?:undirected|sym)\b/i.test(comment));
  if (saysUndirected) Object.assign(draft, { direction: "both", isMirrored: true });
  if (!table.hasHeader || isNumbering(table.columns.map(({ heading }) => heading))) {
    return { ...draft, ...rolesByPlace(table, options) };
  }
  if (follows(table, "pgRouting")) draft.direction = directionsByCosts(table);
  const ends = options.from === undefined ? cytoscapeEnds(table) : undefined;
  return { ...draft, arcs: withTagsUnpacked(table, document), ends, isTable: true };
}

/** NetworkX leaves tuples and dicts bare, although they hold separators. A number in a dict's place is a capacity. */
function readPythonRows(document: Document, separator: string): Draft {
  const name = String.raw`(\([^()]*\)|"[^"]*"|[^${separator}]+)`;
  const pattern = new RegExp(String.raw`^${name}[${separator}]${name}(?:[${separator}](?:"?(\{.*\})"?|([\d.e+]+)))?$`);
  const builder = new DraftBuilder(document);
  for (const { text: row, line } of linesIn(document, "edge-list")) {
    if (row.startsWith("#")) continue;
    const [, from, to, dict, capacity = ""] = pattern.exec(row) ?? [];
    if (!from) throw document.origin.error(`this line is ${quote(row)}, need two ends and a dict`, line);
    const ends = [from, to].map((end) => end.replace(/^"(.*)"$/, "$1"));
    builder.addArc(ends, line, dict ? entriesOfDict(dict) : [["capacity", capacity]]);
  }
  return builder.draft(TITLE, "key");
}

/** Whether a row is headings of the ends or of a shape, headings that the options name, or a program's numbering. */
function isHeader(row: string[], cells: Cells, { from, to, capacity }: ReadNetworkOptions): boolean {
  if (isNumbering(row.slice(Number(row[0] === "")))) {
    return row[0] === "" || (row[0] === "0" ? isText(cells.text(1, 0)) : !namesVertex(row, [0, 1], cells));
  }
  const named = [from, to, capacity].filter((name) => name !== undefined && !isNumber(name));
  const keys = row.map(headingKey);
  if (named.length > 0 && named.every((name) => keys.includes(headingKey(name!)))) return true;
  const hasNumber = row.some(isNumber);
  const [ends] = endPairs(row);
  if (!ends) {
    return cornerColumns(row) !== undefined || (!hasNumber && (row.some(SHAPE.has) || keys.includes("interaction")));
  }
  // A row such as "a b" or "source sink 3" may be an arc.
  const mayBeArc = row.length === 2 || hasNumber;
  if (keys[ends[0]].length === 1) return !mayBeArc && !namesVertex(row, ends, cells);
  return !mayBeArc || !namesVertex(row, ends, cells);
}

/** Whether these are the headings that pandas (0, 1, 2) or R (V1, V2, V3) gives to columns that have none. */
function isNumbering(headings: string[]): boolean {
  const stem = /^[VX]?/.exec(headings[0] ?? "")![0];
  return headings.length > 1 && headings.every((heading, j) => heading === stem + (stem ? j + 1 : j));
}

/** Whether another row has, in one of two columns, a name that this row has there. */
function namesVertex(row: string[], [from, to]: number[], cells: Cells): boolean {
  for (let i = 0; i < cells.size; i++) {
    const isSame = cells.is(i, from, row[from]) && cells.is(i, to, row[to]);
    if (!isSame && [row[from], row[to]].some((name) => cells.is(i, from, name) || cells.is(i, to, name))) return true;
  }
  return false;
}

/** With no headings, the columns are the two ends and the capacity. An arrow may stand between the ends. */
function rolesByPlace(table: Table, options: ReadNetworkOptions): Pick<Draft, "ends" | "capacity" | "direction"> {
  const { from, to, format } = options;
  const { columns } = table;
  const hasArrows = columns.length > 2 && columns[1].every((row) => ARROW.test(columns[1].text(row)));
  if (from === undefined && format === undefined && !hasArrows) askIfOtherLayout(table);
  if (columns.length < 2) throw table.origin.error("each row needs the two ends of an arc", table.line(0));
  const ends = from && to
    ? [table.named(from, "from"), table.named(to, "to")]
    : [columns[0], columns[hasArrows ? 2 : 1]];
  const further = columns.filter(({ position }) => ends.every((end) => position > end.position));
  table.use(...columns.filter((column) => !further.includes(column)));
  const capacity = capacityByPlace(table, further, options);
  if (!hasArrows) return { ends, capacity };
  return { ends, capacity, direction: columns[1].texts().map((arrow) => directionOfWord(arrow) ?? "both") };
}

/** Asks about a first row that may count the vertices and arcs, and a first column in which no name comes twice. */
function askIfOtherLayout(table: Table): void {
  const [first, second, third] = table.columns;
  const isFull = (column: Column | undefined): boolean => !!column?.every((row) => !column.isBlank(row));
  const asArcs: Fix[] = isFull(second)
    ? [{ options: { format: "edge-list" }, when: "if a row starts with its ends" }]
    : [];
  const isWithinCount = (column: Column): boolean => column.every((row) => row === 0 || column.id(row) <= first.id(0));
  if (table.size > 2 && second?.id(0) === table.size - 1 && isWithinCount(first) && isWithinCount(second)) {
    throw table.origin.ambiguous(
      "this row may count the vertices and arcs; if so, put # before it",
      asArcs,
      table.line(0),
    );
  }
  if (hasRepeat(first)) return;
  const asLists = { options: { format: "adjacency-list" }, when: "if a row is a vertex and its neighbours" };
  if (!isFull(table.columns.at(-1)) || first.text(0).endsWith(":")) {
    throw table.question("each row may be a vertex and all its neighbours", [asLists, ...asArcs]);
  }
  // The tails of a path or a ring do not repeat either, but then nor do its heads.
  const isChain = second && !hasRepeat(second) && shareName(first, second) && first.text(0) !== second.text(0);
  if (!third || (third.holdsNumbers() && (isChain || !shareName(second, third)))) return;
  const asIds = { options: { from: second.name, to: third.name }, when: "if it is an id" };
  throw table.question("its first column may be an id, and not an end", [asIds, ...asArcs, asLists]);
}

function hasRepeat(column: Column): boolean {
  const seen = new Set<string>();
  return !column.every((row) => seen.add(column.text(row)).size > row);
}

function shareName(column: Column, other: Column): boolean {
  const names = new Set(column.texts());
  return other.texts().some((name) => names.has(name));
}

/** In pgRouting, a negative cost closes a direction. */
function directionsByCosts(table: Table): Direction[] {
  const [costs, reverseCosts] = ["cost", "reverse_cost"].map((heading) =>
    columnHeaded(table, heading)!.numbers("a cost", -1)
  );
  return Array.from(costs, (cost, row) => cost < 0 ? "backward" : reverseCosts[row] < 0 ? "forward" : "both");
}

/** Cytoscape's table of edges has no columns for their ends. It names an edge "a (interacts with) b". */
function cytoscapeEnds(table: Table): readonly Column[] | undefined {
  const name = columnHeaded(table, "shared name") ?? columnHeaded(table, "name");
  const interaction = columnHeaded(table, "shared interaction") ?? columnHeaded(table, "interaction");
  if (!name || !interaction || endPairs(table.columns.map(({ heading }) => heading)).length > 0) {
    return undefined;
  }
  const pairs = name.texts().map((text, row) => text.split(` (${interaction.text(row)}) `));
  const odd = pairs.findIndex((ends) => ends.length !== 2);
  if (odd >= 0) throw name.error(odd, "the name", 'one like "a (interaction) b"');
  const ends = new Map([["from", pairs.map(([from]) => from)], ["to", pairs.map(([, to]) => to)]]);
  return tableOf(table.origin, ends, { lines: pairs.map((_, row) => table.line(row)) }).columns;
}

function withTagsUnpacked(table: Table, document: Document): Table {
  if (!columnHeaded(table, "other_tags")) return table;
  const records = new Records(document);
  for (let row = 0; row < table.size; row++) {
    records.add(table.line(row), unpackTags(new Map(table.columns.map((column) => [column.name, column.text(row)]))));
  }
  return records.table(table.noun);
}

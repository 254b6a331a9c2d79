/** What a network's own file, or a file of nodes, says about the vertices: their labels, places and costs. */

import { counted, quote } from "../../base/text.ts";
import { type Id, Ids } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { NameIndex } from "../names.ts";
import { isMissing } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Table } from "../table.ts";
import { type Arcs, firstRowAt } from "./arcs.ts";
import type { Draft, VertexRows } from "./draft.ts";
import type { Reading } from "./reading.ts";
import { AXES, LABELS, VERTEX_COST } from "./vocabulary.ts";

/** The vertices of a network, and what is known of them. */
export class Vertices {
  ids: Ids;
  readonly origin: Origin;
  readonly labels = new Map<Id, string>();
  readonly coordinates = new Map<Id, [number, number]>();
  /** Where the vertices are 1 to n, that n. `ids` then lacks those that nothing mentions. */
  count?: number;
  /** The tables that describe them. */
  readonly tables: VertexRows[] = [];
  #index?: NameIndex;

  constructor(ids: Ids, origin: Origin, count?: number) {
    this.ids = ids;
    this.origin = origin;
    this.count = count;
  }

  /** The vertex with this id, or else the only one with this label or in another spelling. */
  find(name: Id): Id | undefined {
    const isCounted = typeof name === "number" && name >= 1 && name <= (this.count ?? 0);
    return isCounted || this.ids.find(name) >= 0 ? name : this.#names().find(name);
  }

  /** Why {@linkcode find} found nothing, to follow the name in a message. */
  whyNot(name: Id): string {
    const where = `a vertex of ${this.origin.name}`;
    if (this.count !== undefined && typeof name === "number") return `is not ${where}, which has 1 to ${this.count}`;
    return this.#names().whyNot(name, where);
  }

  /** Takes the labels of a table, and remembers it for the costs. */
  describe(rows: VertexRows): void {
    for (const column of labelsOf(rows.table).reverse()) {
      for (const [row, id] of rows.ids.entries()) {
        if (id !== undefined && !column.isBlank(row)) this.labels.set(id, `${column.id(row)}`);
      }
    }
    this.tables.push(rows);
    this.#index = undefined;
  }

  #names(): NameIndex {
    this.#index ??= new NameIndex(this.ids.list, this.labels);
    return this.#index;
  }
}

/** The vertices that the arcs join, and those that the file lists. */
export function listVertices(draft: Draft, ids: Ids, arcs: Arcs, reading: Reading): Vertices {
  const { origin } = draft.arcs;
  const vertices = new Vertices(ids, origin, draft.vertexCount);
  if (!draft.vertices?.ids.length) return vertices;
  const { table } = draft.vertices;
  const rowOf = new Map<Id, number>();
  for (const [row, id] of (draft.vertices.ids as Id[]).entries()) {
    if (rowOf.has(id) && draft.listsAllVertices) {
      throw origin.listedTwice(id, table.line(rowOf.get(id)!), table.line(row));
    }
    rowOf.set(id, row);
    ids.add(id, () => "a node");
  }
  const stray = draft.listsAllVertices ? ids.list.findIndex((id) => !rowOf.has(id)) : -1;
  if (stray >= 0) {
    const line = draft.arcs.line(firstRowAt(arcs, stray)!);
    const name = ids.list[stray];
    throw origin.error(`${quote(name)} is not among its nodes`, line, { code: "unknown-name", value: name });
  }

  reading.ignoreIn(table);
  const names = namesByLabels(draft, ids, rowOf, reading);
  if (names) Object.assign(vertices, { ids: names, count: undefined });
  const rows = { table, ids: draft.vertices.ids.map((id) => vertices.ids.list[ids.find(id)]) };
  vertices.describe(rows);
  // Of several pairs of attributes, the first that a vertex has counts.
  for (const [xs, ys] of axesOf(table).reverse()) {
    rows.ids.forEach((id, row) => {
      const place: [number, number] = [parseFloat(xs.text(row)), parseFloat(ys.text(row))];
      if (place.every(Number.isFinite)) vertices.coordinates.set(id, place);
    });
  }
  return vertices;
}

/**
 * NetworkX and igraph number the vertices afresh, and write their own names as labels. Those become the ids in Pajek if
 * they are all numbers, and in any format if the option `ignore` names "id".
 */
function namesByLabels(draft: Draft, ids: Ids, rowOf: Map<Id, number>, reading: Reading): Ids | undefined {
  const isAsked = [reading.options.ignore].flat().includes("id");
  const [labels] = labelsOf(draft.vertices!.table);
  if (!labels?.holdsNumbers() || !(isAsked || draft.vertexCount === rowOf.size)) return undefined;
  const names = new Ids(ids.size);
  for (const id of ids.list) {
    if (rowOf.has(id) && !labels.isBlank(rowOf.get(id)!)) names.add(labels.id(rowOf.get(id)!), () => "a label");
  }
  if (names.size < ids.size || names.list.every((name, v) => name === ids.list[v])) return undefined;
  reading.unmatched.delete("id");
  reading.notes.push("vertices go by their labels, which are numbers");
  return names;
}

/** The columns of labels, the surest first. */
export function labelsOf(table: Table): Column[] {
  return LABELS.flatMap((headings) => table.matching(headings));
}

/** The pairs of columns of x and y, the surest first. */
export function axesOf(table: Table): Column[][] {
  return AXES.map((axes) => axes.map((headings) => table.matching(headings)[0])).filter((pair) => pair.every(Boolean));
}

/** The cost of each vertex, from the last table that has the column. Each vertex that is `needed` must have one. */
export function readVertexCosts({ tables, origin }: Vertices, name: string, needed: readonly Id[]): Map<Id, number> {
  const rows = tables.findLast(({ table }) => table.lookUp(name).length > 0) ?? tables.at(-1);
  if (!rows) {
    const fixes = [{ options: { nodes: "FILE" }, when: `a sheet with the vertices and a column ${quote(name)}` }];
    const fault = { code: "unknown-name", option: "vertexCost", fixes } as const;
    throw origin.error("its vertices have no attributes", undefined, fault);
  }
  const { table, ids } = rows;
  const column = table.named(name, "vertexCost");
  const costs = new Map<Id, number>();
  ids.forEach((id, row) => {
    if (id === undefined || isMissing(column.text(row))) return;
    const what = `the cost of ${quote(id)}`;
    const cost = column.number(row, what);
    if (cost < 0) throw column.error(row, what, "a number >= 0");
    if ((costs.get(id) ?? cost) !== cost) {
      throw table.origin.listedTwice(id, table.line(ids.indexOf(id)), table.line(row));
    }
    costs.set(id, cost);
  });
  const lacking = needed.filter((id) => !costs.has(id));
  if (lacking.length === 0) return costs;
  const problem = `${quote(lacking[0])} has no ${quote(column.name)}, which is so for ` +
    `${counted(lacking.length, "vertex", "vertices")}; give each a number, or inf if it cannot be cut`;
  const line = ids.includes(lacking[0]) ? table.line(ids.indexOf(lacking[0])) : undefined;
  throw table.origin.error(problem, line, { column: column.name, value: lacking[0] });
}

/** Where vertices are cut and no option names their costs, asks about a column that may hold them. */
export function askIfVertexCost({ tables }: Vertices): void {
  for (const { table } of tables) {
    const columns = table.matching(VERTEX_COST).filter((column) => column.holdsNumbers());
    if (columns.length === 0) continue;
    throw table.question("it may give the cost of cutting each vertex", [
      ...columns.map(({ name }) => ({ options: { vertexCost: name }, when: "if it does" })),
      { options: { ignore: columns.map(({ name }) => name) }, when: "if each vertex costs 1" },
    ], columns);
  }
}

/** Interprets what a network's own file, or a sheet of nodes, says about the vertices. */

import { counted, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type Field, FieldLedger } from "../fields.ts";
import { wordsOf } from "../headings.ts";
import { isMissing, type Numbers, parse } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { NetworkDraft } from "./draft.ts";
import { valuesOutOfUse } from "./omissions.ts";
import type { ReadNetworkOptions } from "./options.ts";
import { CAPACITY, COST } from "./vocabulary.ts";

/** A table with a row for each of some vertices. */
export interface VertexTable {
  origin: Origin;
  /** Undefined for a row that names no vertex of the network. */
  ids: (Id | undefined)[];
  lines: number[];
  fields: FieldLedger;
  numbers: (cells: Iterable<string>) => Numbers;
}

const POSITIONS = [
  ["x", "y"],
  ["longitude", "latitude"],
  ["lon", "lat"],
  ["lng", "lat"],
  ["long", "lat"],
  ...["pos", "position", "coordinates"].flatMap((name) => [[`${name}.0`, `${name}.1`], [`${name}.x`, `${name}.y`]]),
  ["graphics.x", "graphics.y"],
];

/** Gives the draft the labels and coordinates that its own file has. Of several fields, the first with a value wins. */
export function interpretVertexFields(draft: NetworkDraft, { ignore }: ReadNetworkOptions): VertexTable {
  const { origin, coordinates, numbers } = draft;
  const { ids, lines, attributes } = draft.described;
  attributes.finish(ids.length, origin);
  const fields = new FieldLedger(origin, attributes.fields, { noun: "node attribute", ignore });
  const valuesOf = (key: string) => fields.unused.find(({ name }) => name.toLowerCase() === key)?.values;
  draft.labelVertices();
  for (const [xs, ys] of POSITIONS.map((keys) => keys.map(valuesOf))) {
    if (!xs || !ys) continue;
    ids.forEach((id, row) => {
      const x = parse(xs[row], "point");
      const y = parse(ys[row], "point");
      if (Number.isFinite(x + y) && !coordinates.has(id)) coordinates.set(id, [x, y]);
    });
  }
  return { origin, ids, lines, fields, numbers };
}

/** The cost of each vertex, from the last of the tables that has the field. Only a terminal may have none. */
export function readVertexCosts(tables: VertexTable[], name: string, needed: readonly Id[]): Map<Id, number> {
  const hasField = ({ fields }: VertexTable) => fields.all.some((field) => wordsOf(field.name) === wordsOf(name));
  const { origin, ids, lines, fields, numbers } = tables.findLast(hasField) ?? tables.at(-1)!;
  if (fields.all.length === 0) {
    throw origin.error(`its vertices have no attributes, so none is ${quote(name)}; give a sheet of them as \`nodes\``);
  }
  const field = fields.named(name);
  const notation = numbers(field.values);
  const costs = new Map<Id, number>();
  ids.forEach((id, row) => {
    if (id === undefined || isMissing(field.values[row])) return;
    const cost = notation.amount(field.values[row], `the cost of ${quote(id)}`, lines[row]);
    if ((costs.get(id) ?? cost) !== cost) throw origin.listedTwice(id, lines[ids.indexOf(id)], lines[row]);
    costs.set(id, cost);
  });
  const lacking = needed.filter((id) => !costs.has(id));
  if (lacking.length === 0) return costs;
  throw origin.error(
    `${quote(lacking[0])} has no cost in ${fields.describe(field)}, which is so for ` +
      `${counted(lacking.length, "vertex", "vertices")}; give each a number, or inf if it cannot be cut`,
    lines[ids.indexOf(lacking[0])],
  );
}

/** A vertex's fields only describe it, unless they give it a capacity or a demand, or take it out of use. */
export function closeVertexFields({ fields }: VertexTable, { cutVertices, vertexCost }: ReadNetworkOptions): void {
  const lacksCosts = cutVertices === true && vertexCost === undefined;
  const isCost = ({ name }: Field): boolean => lacksCosts && COST.test(wordsOf(name));
  const isLimit = (heading: string): boolean => CAPACITY[0].test(heading) || /^(?:demand|supply)$/.test(heading);
  const matters = (field: Field): boolean => isLimit(wordsOf(field.name)) || valuesOutOfUse(field).length > 0;
  const outcome = lacksCosts ? "each vertex costs 1" : "no vertex limits the flow";
  fields.close((field) => !matters(field) && !isCost(field), `, so ${outcome}; see \`vertexCost\`, or else \`ignore\``);
}

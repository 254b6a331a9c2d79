/** What a file of nodes says about the vertices: their places, labels and costs. */

import { counted } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Document } from "../content.ts";
import { type Field, FieldLedger } from "../fields.ts";
import { isIndexHeading, wordsOf } from "../headings.ts";
import { type NameIndex, toId } from "../names.ts";
import { isMissing } from "../numbers.ts";
import type { NetworkDraft } from "./draft.ts";
import { coordinateColumns, nodeSheet } from "./node_sheet.ts";
import type { ReadNetworkOptions } from "./options.ts";
import type { VertexTable } from "./vertex_fields.ts";
import { ROW_NUMBER, VERTEX } from "./vocabulary.ts";

/** Adds the sheet's coordinates and labels to the draft. Rows for vertices that the network lacks are passed over. */
export function readNodes(
  document: Document,
  draft: NetworkDraft,
  vertices: NameIndex,
  { ignore, vertexCost }: ReadNetworkOptions,
): VertexTable {
  const { origin } = document;
  const sheet = nodeSheet(document, vertexCost);
  const fields = FieldLedger.ofTable(sheet, origin, { ignore });
  const axes = coordinateColumns(sheet.headings)?.map((j) => fields.all[j]) ?? [];
  fields.use(...axes, fields.all.find(({ name }) => wordsOf(name) === wordsOf(vertexCost ?? "")));
  const key = idField(fields, sheet.headings, vertices);
  if (!key) throw origin.error("it names no vertex of the network; need rows of id, x, y");

  const ids = key.values.map((cell) => vertices.find(toId(cell)));
  const nodes = { origin, ids, lines: sheet.body.map(({ line }) => line), fields, numbers: sheet.numbers };
  const [label] = fields.candidates({ headings: [/^label$/, /\b(?:name|nom|nombre)$/] });
  label?.values.forEach((text, row) => {
    if (text && ids[row] !== undefined) draft.labels.set(ids[row], String(toId(text)));
  });
  if (axes.length > 0) readCoordinates(nodes, axes, draft, vertices);
  else if (!label && vertexCost === undefined) {
    throw origin.error("it has no x and y and no label; need rows of id, x, y");
  }
  return nodes;
}

function readCoordinates(nodes: VertexTable, [xs, ys]: Field[], draft: NetworkDraft, vertices: NameIndex): void {
  const { origin, ids, lines } = nodes;
  const numbers = nodes.numbers([...xs.values, ...ys.values]);
  const firstLines = new Map<Id, number>();
  ids.forEach((id, row) => {
    const cells = [xs.values[row], ys.values[row]];
    if (id === undefined || cells.every(isMissing)) return;
    const [x, y] = cells.map((cell) => numbers.read(cell, "a coordinate", lines[row]));
    if (!Number.isFinite(x + y)) throw origin.error("a coordinate is infinite", lines[row]);
    const moves = firstLines.has(id) && String(draft.coordinates.get(id)) !== String([x, y]);
    if (moves) throw origin.listedTwice(id, firstLines.get(id)!, lines[row]);
    firstLines.set(id, lines[row]);
    draft.coordinates.set(id, [x, y]);
  });
  const unplaced = vertices.ids.filter((vertex) => !draft.coordinates.has(vertex)).length;
  if (unplaced > 0) origin.warn(`it gives no place for ${counted(unplaced, "vertex", "vertices")}`);
}

/**
 * The field that names the most different vertices. Among equals, one that is headed as the vertex wins, then an id,
 * and a program's row numbers come last. If that leaves two which disagree, it is a question.
 */
function idField(fields: FieldLedger, headings: string[], vertices: NameIndex): Field | undefined {
  const found = new Map(fields.unused.map((field) => [field, field.values.map((cell) => vertices.find(toId(cell)))]));
  const countOf = (field: Field): number => new Set(found.get(field)!.filter((id) => id !== undefined)).size;
  const most = fields.unused.reduce((most, field) => Math.max(most, countOf(field)), 1);
  const fullest = fields.unused.filter((field) => countOf(field) === most);
  const isRowNumber = ({ index, name }: Field) =>
    isIndexHeading(headings[index] ?? "id") || ROW_NUMBER.test(wordsOf(name));
  const likeliest = fullest.every(isRowNumber) ? fullest : fullest.filter((field) => !isRowNumber(field));
  const role = { what: "the vertex", headings: [VERTEX, /^(?:id|osmid|number)$/, /^/] };
  const [first, ...rest] = fields.candidates({ ...role, fits: (_, field) => likeliest.includes(field) });
  const rivals = rest.filter((field) => String(found.get(field)) !== String(found.get(first)));
  return fields.take({ ...role, fits: (_, field) => field === first || rivals.includes(field) });
}

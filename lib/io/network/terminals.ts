/** The sources and sinks of a network. */

import { InputError } from "../../base/errors.ts";
import { counted, didYouMean, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { aliases } from "../aliases.ts";
import type { Column } from "../column.ts";
import type { Content, Document, FurtherFile } from "../content.ts";
import { type Line, linesOf } from "../lines.ts";
import { toId } from "../names.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import { readTable, type Table } from "../table.ts";
import type { AreaOption } from "./areas.ts";
import type { Draft } from "./draft.ts";
import type { Reading } from "./reading.ts";
import { labelsOf, type Vertices } from "./vertices.ts";
import { AXES, LABELS, ROW_NUMBER, VERTEX, VERTEX_ID } from "./vocabulary.ts";

type Role = "source" | "sink";

const DISTRICTS = ["sourceList", "sinkList", "sourceArea", "sinkArea", "sinkOutside"] as const;
const LIST_HEADINGS = [VERTEX, VERTEX_ID, ...LABELS, aliases("source", "sources", "sink", "sinks", "terminal", "zone")];

/** The terminals that the options name, list or enclose; or else those that the file names. Each comes once. */
export async function findTerminals(draft: Draft, vertices: Vertices, reading: Reading): Promise<Record<Role, Id[]>> {
  const { options, notes } = reading;
  async function gather(role: Role, areas: AreaOption[]): Promise<Id[]> {
    const list = options[`${role}List`];
    const districts = list === undefined ? [] : [await readList(list, role, vertices, reading)];
    for (const option of areas.filter((option) => options[option] !== undefined)) {
      districts.push(await (await import("./areas.ts")).verticesOfArea(option, vertices, reading));
    }
    const names = options[role] ?? (districts.length > 0 ? [] : draft[role] ?? []);
    const terminals = [...new Set([findNamed(role, [names].flat(), vertices, reading), ...districts].flat())];
    if (districts.length > 0) notes.push(counted(terminals.length, role));
    return terminals;
  }
  const source = await gather("source", ["sourceArea"]);
  const sink = await gather("sink", ["sinkArea", "sinkOutside"]);
  const hasDistrict = DISTRICTS.some((option) => options[option] !== undefined);
  const sources = new Set(source);
  const shared = hasDistrict ? sink.filter((id) => sources.has(id)) : [];
  if (shared.length === 0) return { source, sink };
  const overlap = `${counted(shared.length, "vertex", "vertices")} in both (${listed(shared, quote, 5)})`;
  throw new InputError(`Cannot use the sources and the sinks: they overlap, with ${overlap}; move them apart`, {
    value: shared[0],
  });
}

function findNamed(role: Role, names: Id[], vertices: Vertices, { notes }: Reading): Id[] {
  const ids = names.map((given, index) => {
    const name = toId(String(given));
    const point = String(given).includes(",") ? vertices.find(`(${given})`) : undefined; // A map names one "(x, y)".
    const id = point ?? vertices.find(name);
    if (id !== undefined) return id;
    const fault = { code: "unknown-name", option: role, index, value: given } as const;
    throw new InputError(`Cannot find the ${role}: ${quote(name)} ${vertices.whyNot(name)}`, fault);
  });
  askIfLabels(names, vertices);
  // Later errors speak of ids, so the summary ties them to the labels.
  const { labels } = vertices;
  const labelled = [...new Set(ids)].filter((id) => (labels.get(id) ?? String(id)) !== String(id));
  if (labelled.length > 0) notes.push(listed(labelled, (id) => `${labels.get(id)} is vertex ${quote(id)}`, 4));
  return ids;
}

/** NetworkX's GML has the ids 0, 1, 2, … and the user's own numbers as labels, so a number may mean either. */
function askIfLabels(names: Id[], { ids, labels, tables, origin }: Vertices): void {
  const numbers = new Set(names.map(String).filter((name) => isNumber(name) && ids.find(name) >= 0));
  const clash = numbers.size > 0 && [...labels].find(([id, label]) => numbers.has(label) && label !== String(id));
  if (!clash) return;
  const columns = tables.flatMap(({ table }) => labelsOf(table));
  const fixes = [{ options: { ignore: columns.map(({ name }) => name) }, when: "to go by the ids" }];
  const areNames = tables.length === 1 && columns[0].holdsNumbers() && new Set(labels.values()).size === ids.size;
  if (areNames) fixes.unshift({ options: { ignore: ["id"] }, when: "to go by the labels, as NetworkX and igraph do" });
  throw origin.ambiguous(`${clash[1]} is the id of one vertex, and the label of the vertex ${quote(clash[0])}`, fixes);
}

/** The vertices of a list: one on each line, a column of a sheet, or a JSON array. */
async function readList(list: Content | FurtherFile, role: Role, vertices: Vertices, reading: Reading): Promise<Id[]> {
  const document = await reading.open(list, `the ${role} list`);
  const entries = await entriesOf(document, vertices, reading);
  if (entries.length === 0) throw document.origin.error("it lists no vertex");
  askIfLabels(entries.map(({ text }) => text), vertices);
  return entries.map(({ text, line }) => {
    const name = toId(text);
    const id = vertices.find(name);
    if (id !== undefined) return id;
    throw document.origin.error(`${quote(name)} ${vertices.whyNot(name)}`, line, { code: "unknown-name", value: name });
  });
}

async function entriesOf(document: Document, vertices: Vertices, reading: Reading): Promise<readonly Line[]> {
  const { body, origin } = document;
  const isVertex = (text: string): boolean => vertices.find(toId(text)) !== undefined;
  const isHeading = (cell: string): boolean => !isVertex(cell) && LIST_HEADINGS.some((headings) => headings.has(cell));
  const text = typeof body === "string" ? body : "";
  if (/^\s*\{\s*"/.test(text)) throw origin.error("it is no list of vertices; give polygons as an area instead");
  if (/^\s*\[\s*["'\d\]]/.test(text)) {
    return (await import("./formats/json_attributes.ts")).parseData(document).children;
  }

  // A name may hold spaces or commas, so whole lines come first.
  const lines = [...linesOf(text)].filter(({ text }) => !text.startsWith("#") || isVertex(text));
  if (lines.some(({ text }) => isVertex(text)) && !lines.some(({ text }) => /^"|^\d*,\d|[,;\t|]$/.test(text))) {
    // Text above numbers is a heading too, unless it may be a misspelt label.
    const [first, second] = lines.map(({ text }) => text);
    const isAboveNumbers = isText(first) && isNumber(second ?? "") && !didYouMean(first, vertices.labels.values());
    return lines.slice(Number(isHeading(first) || (isAboveNumbers && !isVertex(first))));
  }
  const header = (cells: string[]): boolean => cells.some(isHeading) || (cells[0] === "" && cells.length === 2);
  const table = readTable(document, { spaced: /^\d+ /m.test(text), header });
  reading.ignoreIn(table);
  const column = vertexColumn(table, isVertex);
  const entries = column.texts().map((text, row) => ({ text, line: table.line(row) }));
  return entries.filter(({ text }) => !isMissing(text) || isVertex(text));
}

/** The column that is headed as the vertex, or else the first that holds neither row numbers nor coordinates. */
function vertexColumn(table: Table, isVertex: (text: string) => boolean): Column {
  const others = [ROW_NUMBER, ...table.columns.length > 1 ? AXES.flat() : []];
  const [first, ...rest] = table.unused.filter(({ heading }) => !others.some((headings) => headings.has(heading)));
  if (!first) throw table.origin.error("it lists no vertex");
  const holdsOtherVertices = (column: Column): boolean => column.holdsNumbers() && column.distinct().every(isVertex);
  if (!table.hasHeader && rest.length > 0 && rest.every(holdsOtherVertices)) {
    const problem = "this row has several vertices; put one on each line, or a header above the columns";
    throw table.origin.error(problem, table.line(0));
  }
  return table.take({ what: "the vertex", aliases: VERTEX }) ?? first;
}

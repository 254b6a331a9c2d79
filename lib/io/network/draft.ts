/** What the parser of every format gives: a table of arcs, a table of vertices, and what the format says of them. */

import { counted, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { type Document, textOf } from "../content.ts";
import { checkLineCount, type Line, linesOf } from "../lines.ts";
import { toId } from "../names.ts";
import { type Table, tableOf } from "../table.ts";
import { columnHeaded } from "./vocabulary.ts";

/** Which way a row can be used: from its `from` to its `to`, the other way, or both. */
export type Direction = "forward" | "backward" | "both";

/** x and y, or longitude and latitude, and perhaps a height. */
export type Position = readonly number[];

/** A table with a row for each of some vertices. */
export interface VertexRows {
  table: Table;
  /** Undefined for a row that names no vertex of the network. */
  ids: readonly (Id | undefined)[];
}

export interface Draft {
  /** The format, for a person. */
  title: string;
  /** A row for each arc, or for each line of a map. */
  arcs: Table;
  /** Whether that table is all that the file holds, as in a sheet. */
  isTable?: boolean;
  /** Whether people may have typed its names, which then match across letter case and spaces. */
  hasTypedNames?: boolean;
  /** The columns of the ends and of the capacity, where the format tells them by their place. */
  ends?: readonly Column[];
  capacity?: Column;
  /** What the format says of all rows, or of each. With `"unknown"`, the user is asked. */
  direction?: Direction | Direction[] | "unknown";
  /** Whether the format lists an undirected edge from both its ends. */
  isMirrored?: boolean;
  /** For each row, the points of each part of its line. */
  shapes?: Position[][][];
  /** The coordinate system, as GeoJSON's member `crs` has it. */
  crs?: unknown;

  vertices?: VertexRows;
  /** Whether an arc may only join vertices of that table. */
  listsAllVertices?: boolean;
  /** Where the vertices are 1 to n, that n. They are never listed, since a header can claim any number. */
  vertexCount?: number;
  /** Points of a map, which describe the vertices that they lie on. */
  points?: { table: Table; places: Position[] };
  /** Vertices with a lower number are zones, which no path may pass through. */
  firstThroughVertex?: number;
  source?: Id[];
  sink?: Id[];
  /** Remarks for the summary. */
  notes?: string[];
}

/** Whether a draft is a table whose headings are a person's own, and not the tags of OpenStreetMap. */
export function hasOwnHeadings({ isTable = false, arcs }: Draft): boolean {
  return isTable && !columnHeaded(arcs, "osmid") && !columnHeaded(arcs, "osm_id");
}

/** The lines of a format that has an item on each. */
export function linesIn(document: Document, format: string): Generator<Line, void, undefined> {
  const text = textOf(document, format);
  checkLineCount(text, document.origin);
  return linesOf(text);
}

/** The attributes of one arc or vertex, by name. One inside another has a dotted name, such as "graphics.x". */
export type Attributes = Map<string, string>;

/** The most cells in a table of attributes. If each item had an attribute of its own, there would be n² of them. */
const MOST_CELLS_KEPT = 60_000_000;

/** Gathers the attributes of items into columns. */
export class Records {
  readonly lines: number[] = [];
  readonly #document: Document;
  readonly #columns = new Map<string, string[]>();
  readonly #byLowerCase = new Map<string, string[]>();

  constructor(document: Document) {
    this.#document = document;
  }

  /** Adds a row. Names that differ only in letter case share a column, unless one item has both. */
  add(line: number, attributes: Iterable<readonly [string, string]>): void {
    const row = this.lines.push(line) - 1;
    this.#document.origin.tick(10);
    for (const [name, value] of attributes) {
      if (value === "") continue;
      let column = this.#columns.get(name) ?? this.#byLowerCase.get(name.toLowerCase());
      if (column === undefined || column[row] !== undefined) {
        column = [];
        this.#columns.set(name, column);
        this.#byLowerCase.set(name.toLowerCase(), column);
      }
      column[row] = value;
    }
  }

  /** Gives a value to the rows that lack one, if any row has the attribute or it is `wanted`. */
  fill(name: string, value: string, wanted: string | undefined): void {
    const column = this.#byLowerCase.get(name) ?? [];
    if (column.length === 0 && wanted?.toLowerCase() === name) this.#columns.set(name, column);
    for (let row = 0; row < this.lines.length; row++) column[row] ??= value;
  }

  /** `noun` is what the format calls an attribute. Past the limit on cells, the rarest attributes are dropped. */
  table(noun: string): Table {
    const { origin, decimal } = this.#document;
    const most = Math.floor(MOST_CELLS_KEPT / Math.max(1, this.lines.length));
    if (this.#columns.size > most) {
      const counts = Array.from(this.#columns, ([name, column]) => ({ name, count: Object.keys(column).length }));
      const dropped = counts.sort((a, b) => b.count - a.count).slice(most).map(({ name }) => name);
      for (const name of dropped) this.#columns.delete(name);
      const limit = counted(MOST_CELLS_KEPT, "cell");
      origin.warn(`its attributes fill more than ${limit}, so the rarest were not read: ${listed(dropped, quote, 3)}`);
    }
    return tableOf(origin, this.#columns, { lines: this.lines, noun, decimal });
  }
}

/** Gathers the vertices and arcs of a format that is no sheet. */
export class DraftBuilder {
  readonly arcs: Records;
  readonly ids: Id[] = [];
  readonly #vertices: Records;
  readonly #ends = new Map<string, string[]>([["from", []], ["to", []]]);
  readonly #document: Document;

  constructor(document: Document) {
    this.arcs = new Records(document);
    this.#vertices = new Records(document);
    this.#document = document;
  }

  get size(): number {
    return this.arcs.lines.length;
  }

  addVertex(name: Id | undefined, line: number, attributes: Iterable<readonly [string, string]> = []): void {
    if (name === undefined || name === "") throw this.#document.origin.error("this node has no id", line);
    this.ids.push(toId(String(name)));
    this.#vertices.add(line, attributes);
  }

  addArc([from, to]: (Id | undefined)[], line: number, attributes: Iterable<readonly [string, string]> = []): void {
    const lacking = (from ?? "") === "" ? "source" : (to ?? "") === "" && "target";
    if (lacking) throw this.#document.origin.error(`this edge has no ${lacking}`, line);
    this.#ends.get("from")!.push(String(from));
    this.#ends.get("to")!.push(String(to));
    this.arcs.add(line, attributes);
  }

  /** The draft so far. Its ends are left to the columns if the arcs were added as plain records. */
  draft(title: string, noun = "attribute"): Draft {
    const hasEnds = this.#ends.get("from")!.length === this.size;
    return {
      title,
      arcs: this.arcs.table(noun),
      ends: hasEnds ? tableOf(this.#document.origin, this.#ends, { lines: this.arcs.lines }).columns : undefined,
      vertices: { ids: this.ids, table: this.#vertices.table("node attribute") },
    };
  }
}

/** Removes an attribute that the format itself gives a meaning, and returns its value. */
export function extract(attributes: Attributes, name: string): string | undefined {
  const value = attributes.get(name);
  attributes.delete(name);
  return value;
}

/** GDAL, and so QGIS, packs most of OpenStreetMap's tags into one text: "oneway"=>"yes","lanes"=>"2". */
export function unpackTags(attributes: Attributes): Attributes {
  const tags = [...attributes.get("other_tags")?.matchAll(/"([^"]*)"=>"((?:[^"\\]|\\.)*)"/g) ?? []];
  for (const [, key, value] of tags) if (!attributes.get(key)) attributes.set(key, value);
  if (tags.length > 0) attributes.delete("other_tags");
  return attributes;
}

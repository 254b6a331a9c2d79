/** What every format of network is first read into: the file's own words, before any is interpreted. */

import { quote } from "../../base/text.ts";
import type { Arc } from "../../flow/network.ts";
import type { Id } from "../../graph/ids.ts";
import type { Field } from "../fields.ts";
import { toId } from "../names.ts";
import { Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { AttributeTable } from "./attribute_table.ts";

/** x and y, or longitude and latitude. */
export type Position = [number, number];

/** Which way a row of the file can be used: from its `from` to its `to`, the other way, or both. */
export type Direction = "forward" | "backward" | "both";

const LABELS = ["label", "name", "labelgraphics.text"];

export class NetworkDraft {
  readonly origin: Origin;
  /** The format, for a person. */
  title: string;
  /** What the format calls a field of an arc. */
  noun = "attribute";
  /** Remarks for the summary. */
  readonly notes: string[] = [];

  // These have an entry for each arc. The last two may instead be empty.
  arcs: Arc[] = [];
  lines: number[] = [];
  readonly attributes = new AttributeTable();
  directions: Direction[] = [];
  geometry: Position[][] = [];

  /** The field of capacities, where the format tells it by its place. */
  capacityField?: Field;
  /** Where the capacities come from, for the summary. */
  describeCapacities = ({ name }: Field): string => `the ${this.noun} ${quote(name)}`;

  /** Whether the arcs that have no direction of their own are undirected. */
  undirected = false;
  /** Why that is so: the file says it, its format has that custom, or nothing tells. */
  directionIs: "stated" | "customary" | "unknown" = "stated";
  /** Whether the comments of a format that cannot be undirected call it so. */
  saysUndirected = false;

  /** The vertices, where the file lists them all. */
  vertices?: Id[];
  /** Where the vertices are 1 to n, that n. They are never listed, since a header can claim any number. */
  vertexCount?: number;
  /** The vertices that the file describes, with the line and the attributes of each. */
  readonly described = { ids: [] as Id[], lines: [] as number[], attributes: new AttributeTable() };
  readonly labels = new Map<Id, string>();
  readonly coordinates = new Map<Id, Position>();
  /** Vertices with a lower number are zones, which no path may pass through. */
  firstThroughVertex = 0;
  sources: Id[] = [];
  sinks: Id[] = [];

  /** A reader for the numbers in these cells. Sheets replace it, since theirs may be in a local notation. */
  numbers = (_cells: Iterable<string>): Numbers => new Numbers(this.origin);

  constructor(title: string, origin: Origin) {
    this.title = title;
    this.origin = origin;
  }

  /** Adds an arc, and gives its row in the table of attributes. */
  add(from: Id, to: Id, line: number): number {
    this.origin.tick(10);
    this.lines.push(line);
    return this.arcs.push({ from, to, capacity: 1 }) - 1;
  }

  /** Adds a vertex's description, and gives its row in the table of their attributes. */
  describe(id: Id, line: number): number {
    this.origin.tick(10);
    this.described.lines.push(line);
    return this.described.ids.push(id) - 1;
  }

  /** Gives each described vertex the first label that it has, and returns the labels. */
  labelVertices(): Map<Id, string> {
    const { ids, attributes } = this.described;
    for (const key of LABELS) {
      attributes.fields.find(({ name }) => name.toLowerCase() === key)?.values.forEach((label, row) => {
        if (label && !this.labels.has(ids[row])) this.labels.set(ids[row], String(toId(label)));
      });
    }
    return this.labels;
  }

  /** Keeps these rows, in this order. A row that is named twice is copied. */
  select(rows: readonly number[]): void {
    const pick = <T>(column: T[]): T[] => column.length === 0 ? column : rows.map((row) => column[row]);
    this.arcs = pick(this.arcs).map((arc) => ({ ...arc }));
    this.lines = pick(this.lines);
    this.directions = pick(this.directions);
    this.geometry = pick(this.geometry);
    for (const field of this.attributes.fields) field.values = pick(field.values);
  }

  /** Keeps the rows that pass a test, and tells how many did not. */
  keep(passes: (row: number) => boolean): number {
    const rows = [...this.arcs.keys()].filter(passes);
    const dropped = this.arcs.length - rows.length;
    if (dropped > 0) this.select(rows);
    return dropped;
  }

  /** Turns an arc round. */
  reverse(row: number): void {
    const arc = this.arcs[row];
    [arc.from, arc.to] = [arc.to, arc.from];
    if (this.geometry.length > 0) this.geometry[row] = [...this.geometry[row]].reverse();
  }
}

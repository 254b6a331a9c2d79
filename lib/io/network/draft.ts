/** What every format of network is first read into: the file's own words, before any is interpreted. */

import type { Arc } from "../../flow/network.ts";
import type { Id } from "../../graph/ids.ts";
import type { Numbers } from "../numbers.ts";

/** The options that say where in a file to look. */
export interface Columns {
  capacity?: string;
  from?: string;
  to?: string;
  /** Whether the file's capacities will go unused. */
  unit?: boolean;
}

export class NetworkDraft {
  readonly arcs: Arc[] = [];
  /** For each arc, its line. */
  readonly lines: number[] = [];
  /** For each arc, its capacity as written, or a blank. */
  readonly capacities: string[] = [];
  readonly labels = new Map<Id, string>();
  readonly coordinates = new Map<Id, [number, number]>();
  /** The format, for a person. */
  title: string;
  /** Where the capacities come from, such as `the column "cap"`. */
  capacitiesFrom = "the file";
  /** Columns or attributes that hold numbers and might have been meant as capacities. */
  otherNumbers: string[] = [];
  /** A reader for the capacities, where they may be in a local notation. */
  numbers?: Numbers;
  undirected = false;
  /** Whether a format that cannot be undirected has comments or a column that call it so. */
  saysUndirected = false;
  /** The vertices, where the file lists them. */
  vertices?: Id[];
  /** Where the vertices are 1 to n, that n. They are never listed, since a header can claim any number. */
  vertexCount?: number;
  /** Vertices with a lower number are zones, which no path may pass through. */
  firstThroughVertex = 0;
  sources: Id[] = [];
  sinks: Id[] = [];

  constructor(title: string) {
    this.title = title;
  }

  add(from: Id, to: Id, capacity: string, line: number): void {
    this.arcs.push({ from, to, capacity: 1 });
    this.capacities.push(capacity);
    this.lines.push(line);
  }
}

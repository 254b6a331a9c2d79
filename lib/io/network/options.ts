/** The options of `readNetwork`, and the checks on them. */

import { checkOptions } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import type { RunOptions } from "../../base/progress.ts";
import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { checkOneOf, type Content, type FileOptions, type FurtherFile } from "../content.ts";

/** A format of network files. `"edge-list"` covers SNAP's text, CSV and workbooks. */
export type NetworkFormat =
  | "dimacs"
  | "edge-list"
  | "adjacency-list"
  | "matrix"
  | "tntp"
  | "gml"
  | "graphml"
  | "gexf"
  | "pajek"
  | "json"
  | "geojson"
  | "matrix-market";

/**
 * A part of the map: the box `[west, south, east, north]`, the same as the text `"W,S,E,N"`, or GeoJSON that holds
 * polygons, as a file or already parsed.
 */
export type Area = readonly number[] | Content | FurtherFile | { readonly type: string };

/** Options of {@linkcode readNetwork}. A column, key or attribute goes by its name; a column also by its number. */
export interface ReadNetworkOptions extends FileOptions, RunOptions {
  /** Default: told from the content. */
  format?: NetworkFormat;
  /** One source or several, each by id or by a label that is unique. Default: those that the file names, if any. */
  source?: Id | readonly Id[];
  /** One sink or several, likewise. */
  sink?: Id | readonly Id[];
  /** A file of further sources, one on each line or in a sheet's first column. */
  sourceList?: Content | FurtherFile;
  /** A file of further sinks, likewise. */
  sinkList?: Content | FurtherFile;
  /** Makes a source of every vertex in this area or on its border. */
  sourceArea?: Area;
  /** Makes a sink of every vertex in this area or on its border. */
  sinkArea?: Area;
  /** Default: as the file says. Edge lists are directed. */
  undirected?: boolean;
  /**
   * The column that says which rows are one-way: yes or 1, no or 0, and −1 for the other way. As NAME=VALUE, it gives
   * the value that means one way as written. Default: told.
   */
  oneWay?: string;
  /** The column of capacities. Default: the one whose heading says so. */
  capacity?: string;
  /** The column of capacities from `to` back to `from`. Default: one such as `capacity_ba`, if there is one. */
  reverseCapacity?: string;
  /** A column by which capacities are multiplied. Default: the lanes, where capacities are said to be per lane. */
  multiplyBy?: string;
  /** The capacity of an arc that has none. Default: 1 where no arc has one, and otherwise an error. */
  defaultCapacity?: number;
  /** Gives every arc the capacity 1, whatever the file says. Default: false. */
  unit?: boolean;
  /** In an edge list or JSON, the column of the arcs' tails. Goes with `to`. Default: told from the headings. */
  from?: string;
  /** In an edge list or JSON, the column of the arcs' heads. */
  to?: string;
  /** Leaves out the rows that have a value in a column, as in `"status=closed"`. */
  omit?: string | readonly string[];
  /** Columns that do not matter. They are kept as attributes, but never interpreted or warned of. */
  ignore?: string | readonly string[];
  /** The column that names each arc's road. Default: one such as `street` or `name`, if there is one. */
  roadName?: string;
  /** In an edge list, keeps apart names that differ only in letter case or spaces. Default: false. */
  exactNames?: boolean;
  /** On a map, how far apart two lines may be and still meet, in the file's own units. Default: 0. */
  snap?: number;
  /** A sheet of ids with places or labels, such as a TNTP node file, or GeoJSON points. */
  nodes?: Content | FurtherFile;
  /** The attribute of the vertices, or the column of `nodes`, that holds the cost of cutting each. */
  vertexCost?: string;
  /** Says that vertices will be cut, and not arcs, whose capacities are then not read. Default: false. */
  cutVertices?: boolean;
}

const FORMATS: NetworkFormat[] = [
  "edge-list",
  "adjacency-list",
  "matrix",
  "dimacs",
  "tntp",
  "gml",
  "graphml",
  "gexf",
  "pajek",
  "json",
  "geojson",
  "matrix-market",
];
const NAMES = ["capacity", "reverseCapacity", "multiplyBy", "oneWay", "from", "to", "roadName", "vertexCost"] as const;
const LISTS = ["omit", "ignore"] as const;
const AMOUNTS = ["defaultCapacity", "snap"] as const;
const OTHERS = "name sheet decimal format source sink sourceList sinkList sourceArea sinkArea undirected unit " +
  "exactNames nodes cutVertices";

export function checkNetworkOptions(options: ReadNetworkOptions): void {
  checkOptions("Cannot read the network", options, [...OTHERS.split(" "), ...NAMES, ...LISTS, ...AMOUNTS]);
  checkOneOf("format", options.format, FORMATS);
  function check(names: readonly (keyof ReadNetworkOptions)[], isGood: (value: unknown) => boolean, need: string) {
    const bad = names.find((name) => options[name] !== undefined && !isGood(options[name]));
    if (bad) throw new InputError(`Cannot use \`${bad}\`: it is ${quote(options[bad])}, need ${need}`);
  }
  const isName = (value: unknown): boolean => typeof value === "string" && value !== "";
  check(NAMES, isName, "a name as a string");
  check(LISTS, (value) => [value].flat().every(isName), "a string or an array of strings");
  check(AMOUNTS, (value) => typeof value === "number" && value >= 0, "a number >= 0");
  check(["snap"], Number.isFinite, "a finite distance");

  const rival = (["capacity", "defaultCapacity", "multiplyBy"] as const).find((name) => options[name] !== undefined);
  if (options.unit && rival) {
    throw new InputError(`Cannot use \`unit\` with \`${rival}\`: \`unit\` makes every capacity 1`);
  }
  if (options.cutVertices && rival) {
    throw new InputError(`Cannot use \`cutVertices\` with \`${rival}\`: the arcs' capacities are not read`);
  }
  const byRow = (["oneWay", "reverseCapacity"] as const).find((name) => options[name] !== undefined);
  if (options.undirected && byRow) {
    throw new InputError(`Cannot use \`undirected\` with \`${byRow}\`: \`undirected\` makes both ways alike`);
  }
  if ((options.from === undefined) !== (options.to === undefined)) {
    throw new InputError("Cannot use `from` or `to` alone: give both");
  }
}

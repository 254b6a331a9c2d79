/** The options of `readNetwork`, and the checks on them. */

import { checkOptions, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import type { RunOptions } from "../../base/progress.ts";
import type { Id } from "../../graph/ids.ts";
import type { Content, FileOptions, FurtherFile } from "../content.ts";
import { inMetres } from "./lengths.ts";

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
 * A part of the map: the box `[west, south, east, north]`, the circle `[x, y, radius]`, either of them as text, or
 * GeoJSON that holds polygons, as a file or already parsed. A radius is in the units of the coordinates, unless as text
 * it ends in `m` or `km`, which needs longitude and latitude.
 */
export type Area = readonly number[] | Content | FurtherFile;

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
  /** Makes a sink of every vertex outside this area. */
  sinkOutside?: Area;
  /**
   * Says that the terminals may still change, as on a page. Every zone of a TNTP file then keeps its arcs, and a vertex
   * may lack a cost. Default: false.
   */
  terminalsLater?: boolean;
  /** Default: as the file says. Edge lists are directed. */
  undirected?: boolean;
  /**
   * The column that says which rows are one-way: yes or 1, no or 0, and −1 for the other way. As NAME=VALUE, it gives
   * the value that means one way as written. Default: the one whose heading says so.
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
  /** The column of the arcs' tails. Goes with `to`. Default: the one whose heading says so. */
  from?: string;
  /** The column of the arcs' heads. */
  to?: string;
  /** Leaves out the rows that have a value in a column, as in `"status=closed"`. */
  omit?: string | readonly string[];
  /** Columns that do not matter. They are kept as attributes, but get no role and raise no question. */
  ignore?: string | readonly string[];
  /** The column that names each arc's road. Default: one such as `street` or `name`, if there is one. */
  roadName?: string;
  /** In a table, takes every name as it is written, whatever its letter case and spaces. Default: false. */
  exactNames?: boolean;
  /** On a map, the gap across which lines meet: in its own units, or as `"2m"`. Default: 0, or a question. */
  snap?: number | string;
  /** A sheet of ids with places or labels, such as a TNTP node file, or GeoJSON points. */
  nodes?: Content | FurtherFile;
  /** The attribute of the vertices, or the column of `nodes`, that holds the cost of cutting each. */
  vertexCost?: string;
  /** Says that vertices will be cut, and not arcs, whose capacities are then not read. Default: false. */
  cutVertices?: boolean;
}

const NAMES = ["capacity", "reverseCapacity", "multiplyBy", "oneWay", "from", "to", "roadName", "vertexCost"] as const;
const LISTS = ["omit", "ignore"] as const;
const SWITCHES = ["undirected", "unit", "exactNames", "cutVertices", "terminalsLater"] as const;
const OTHERS =
  "name sheet decimal encoding format source sink sourceList sinkList sourceArea sinkArea sinkOutside nodes snap";

/** Options that cannot be given with others, and why. */
const CONFLICTS = [
  ["unit", ["capacity", "defaultCapacity", "multiplyBy"], "it makes every capacity 1"],
  ["cutVertices", ["capacity", "defaultCapacity", "multiplyBy"], "the arcs' capacities are then not read"],
  ["undirected", ["oneWay", "reverseCapacity"], "it makes both ways alike"],
] as const;

export function checkNetworkOptions(options: ReadNetworkOptions): void {
  const failure = "Cannot read the network";
  checkOptions(failure, options, [...OTHERS.split(" "), ...NAMES, ...LISTS, "defaultCapacity", ...SWITCHES]);
  function check(names: readonly (keyof ReadNetworkOptions)[], isGood: (value: unknown) => boolean, need: string) {
    const bad = names.find((name) => options[name] !== undefined && !isGood(options[name]));
    if (bad) throw wrong(failure, bad, options[bad], need);
  }
  const isName = (value: unknown): boolean => typeof value === "string" && value !== "";
  check(NAMES, isName, "a name as a string");
  check(LISTS, (value) => [value].flat().every(isName), "a string or an array of strings");
  check(["defaultCapacity"], (value) => typeof value === "number" && value >= 0, "a number >= 0");
  const isLength = (text: string): boolean => /^[\d.]/.test(text) && Number.isFinite(Number(text));
  check(["snap"], (value) => isLength(inMetres(String(value))), "a distance >= 0, such as 0.5 or 2m");
  check(SWITCHES, (value) => typeof value === "boolean", "true or false");

  for (const [option, others, why] of CONFLICTS) {
    const other = others.find((name) => options[name] !== undefined);
    if (!options[option] || !other) continue;
    throw new InputError(`${failure}: ${option} cannot go with ${other}, since ${why}`, { option });
  }
  if ((options.from === undefined) !== (options.to === undefined)) {
    const option = options.from === undefined ? "from" : "to";
    throw new InputError(`${failure}: the column of one end is named, need both from and to`, { option });
  }
}

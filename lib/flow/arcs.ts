/** Reads arcs that come as an array of objects, or as an object of columns. */
import { wrong } from "../base/checks.ts";
import { type ColumnLike, readColumn } from "../base/columns.ts";
import { InputError } from "../base/errors.ts";
import { checkFields, checkFieldsOfEach, type Fields } from "../base/fields.ts";
import { counted, quote } from "../base/text.ts";
import { type Id, Ids } from "../graph/ids.ts";

interface Ends {
  readonly from: Id;
  readonly to: Id;
}

interface EndColumns {
  readonly from: ColumnLike<Id>;
  readonly to: ColumnLike<Id>;
}

/** Arcs in either form. They may have more fields than these. */
export type GivenArcs = readonly Ends[] | EndColumns;

/** A field of the arcs that holds a number. */
export interface NumberField {
  readonly name: string;
  /** What a message calls it. Default: its name. */
  readonly noun?: string;
  /** What other tools call it. Where it is absent, these keys and near misses are refused. */
  readonly otherNames?: readonly string[];
  /** Its value where it is left out. Without this it is required. */
  readonly fallback?: number;
  /** Whether null leaves it out too. */
  readonly nullable?: boolean;
  /** Whether a value will do for the arc of this index. */
  readonly allows: (value: number, arc: number) => boolean;
  /** What `allows` asks for, in words. */
  readonly need: string;
}

/** The fields that all arcs have. */
const END_FIELDS: Fields = {
  from: ["source", "src", "tail", "start", "u"],
  to: ["target", "dst", "dest", "head", "end", "v"],
};

/** What other tools call an arc's capacity. */
export const CAPACITY_NAMES: readonly string[] = [
  "cap",
  "capacities",
  "maxCapacity",
  "maxFlow",
  "upper",
  "upperBound",
  "upperCapacity",
  "ub",
];

export const NETWORK_FAILURE = "Cannot read the network";

/** The ends of each arc, by their numbers among the ids. */
export interface IndexedEnds {
  readonly ids: Ids;
  readonly tail: Int32Array;
  readonly head: Int32Array;
}

/** Numbers the ends of the arcs. */
export function indexArcs(arcs: GivenArcs): IndexedEnds {
  if (typeof arcs !== "object" || arcs === null) throw notArcs(arcs);
  if (isRows(arcs)) return indexRows(arcs);
  checkArcFields(arcs, END_FIELDS);
  if (arcs.from === undefined) throw notArcs(arcs);
  return indexColumns(arcs);
}

function notArcs(given: unknown): InputError {
  return wrong(NETWORK_FAILURE, "arcs", given, "an array, or columns { from, to }");
}

function checkArcFields(arcs: GivenArcs, fields: Fields): void {
  if (isRows(arcs)) checkFieldsOfEach(NETWORK_FAILURE, arcs, fields, "arcs");
  else checkFields(NETWORK_FAILURE, arcs, fields, "arcs");
}

function isRows(arcs: GivenArcs): arcs is readonly Ends[] {
  return Array.isArray(arcs);
}

function blankEnds(count: number): IndexedEnds {
  return { ids: new Ids(2 * count), tail: new Int32Array(count), head: new Int32Array(count) };
}

function indexRows(arcs: readonly Ends[]): IndexedEnds {
  const ends = blankEnds(arcs.length);
  const { ids, tail, head } = ends;
  let a = 0;
  const placeOfTail = (): string => `arcs[${a}].from`;
  const placeOfHead = (): string => `arcs[${a}].to`;
  for (; a < arcs.length; a++) {
    const arc = arcs[a];
    if (typeof arc !== "object" || arc === null) throw wrong(NETWORK_FAILURE, `arcs[${a}]`, arc, "{ from, to }");
    const { from, to } = arc;
    if (from === undefined || to === undefined) checkFields(NETWORK_FAILURE, arc, END_FIELDS, `arcs[${a}]`);
    tail[a] = ids.add(from, placeOfTail);
    head[a] = ids.add(to, placeOfHead);
  }
  return ends;
}

function indexColumns(arcs: EndColumns): IndexedEnds {
  const from = columnOf(arcs, "from");
  const to = columnOf(arcs, "to");
  const ends = blankEnds(from.length);
  const { ids, tail, head } = ends;
  let a = 0;
  const placeOfTail = (): string => `arcs.from[${a}]`;
  const placeOfHead = (): string => `arcs.to[${a}]`;
  for (; a < from.length; a++) {
    tail[a] = ids.add(from[a], placeOfTail);
    head[a] = ids.add(to[a], placeOfHead);
  }
  return ends;
}

/** A column, which must be as long as `from`. */
function columnOf(arcs: EndColumns, name: string): ArrayLike<unknown> {
  const column = readColumn(NETWORK_FAILURE, `arcs.${name}`, Reflect.get(arcs, name));
  if (column.length === arcs.from.length) return column;
  const entries = counted(column.length, "entry", "entries");
  throw new InputError(`${NETWORK_FAILURE}: arcs.${name} has ${entries}, need ${arcs.from.length} as in arcs.from`, {
    option: "arcs",
    column: name,
  });
}

/** A checked copy of one field of the arcs, which must have passed `indexArcs`. */
export function readNumbers(failure: string, arcs: GivenArcs, field: NumberField): Float64Array {
  const { name, noun = name, otherNames = [], fallback, nullable, allows, need } = field;
  const rows = isRows(arcs) ? arcs as readonly object[] as readonly Record<string, unknown>[] : undefined;
  const isAbsent = (given: unknown): boolean => given === undefined || (given === null && nullable === true);
  const column = isRows(arcs) || isAbsent(Reflect.get(arcs, name)) ? undefined : columnOf(arcs, name);
  const numbers = new Float64Array(isRows(arcs) ? arcs.length : arcs.from.length);
  let areKeysChecked = false;
  for (let a = 0; a < numbers.length; a++) {
    let value = rows ? rows[a][name] : column?.[a];
    if (typeof value !== "number" && isAbsent(value)) {
      if (!areKeysChecked) checkArcFields(arcs, { [name]: otherNames });
      areKeysChecked = true;
      value = fallback;
    }
    if (typeof value !== "number" || !allows(value, a)) {
      throw wrong(failure, `the ${noun} of ${describeArc(arcs, a)}`, value, need, { option: "arcs", index: a });
    }
    numbers[a] = value;
  }
  return numbers;
}

function describeArc(arcs: GivenArcs, a: number): string {
  const { from, to } = isRows(arcs) ? arcs[a] : { from: columnOf(arcs, "from")[a], to: columnOf(arcs, "to")[a] };
  return `arcs[${a}] (${quote(from)} to ${quote(to)})`;
}

/** Whether any arc has a `lower` bound other than 0. */
export function hasLowerBounds(arcs: GivenArcs): boolean {
  const isBound = (value: unknown): boolean => typeof value === "number" && value !== 0;
  if (isRows(arcs)) return arcs.some((arc: Ends & { lower?: unknown }) => isBound(arc.lower));
  return Boolean(Reflect.get(arcs, "lower")) && Array.from(columnOf(arcs, "lower")).some(isBound);
}

/** Which fields hold the arcs' capacities, and what those are. */

import { withoutNoise } from "../../base/decimal.ts";
import { counted, listed, quote } from "../../base/text.ts";
import type { Field, FieldLedger } from "../fields.ts";
import { wordsOf } from "../headings.ts";
import { isMissing, isNumber } from "../numbers.ts";
import type { NetworkDraft } from "./draft.ts";
import type { ReadNetworkOptions } from "./options.ts";
import { CAPACITY, LANES, PER_LANE, QUALIFIED, REVERSE, SUGGESTIVE } from "./vocabulary.ts";

export interface Capacities {
  /** The field that they came from, if any. */
  field?: Field;
  /** The capacity of each row from its `to` back to its `from`, where the file has a field for that. */
  reverse?: { field: Field; amounts: number[] };
  /** Where they came from, for the summary. */
  summary: string;
}

const HINT = "; choose other values with `capacity`, or none with `unit: true`";

/** Gives each arc of the draft its capacity. */
export function settleCapacities(draft: NetworkDraft, fields: FieldLedger, options: ReadNetworkOptions): Capacities {
  const field = capacityField(draft, fields, options);
  const reverse = reverseCapacities(draft, fields, field, options);
  if (options.unit) return { field, reverse, summary: "every capacity 1" };
  if (!field || (options.capacity === undefined && field.values.every(isMissing))) {
    for (const arc of draft.arcs) arc.capacity = options.defaultCapacity ?? 1;
    multiply(draft, fields, { summary: "" }, options);
    return { reverse, summary: `every capacity ${options.defaultCapacity ?? 1}${offerOthers(draft, fields, options)}` };
  }
  const capacities = { field, reverse, summary: "" };
  capacities.summary = readCapacities(draft, field, reverse?.amounts, options.defaultCapacity);
  if (reverse) capacities.summary += `, and ${quote(reverse.field.name)} for the way back`;
  multiply(draft, fields, capacities, options);
  return capacities;
}

function capacityField(draft: NetworkDraft, fields: FieldLedger, options: ReadNetworkOptions): Field | undefined {
  if (options.capacity === undefined && draft.capacityField) {
    fields.use(draft.capacityField);
    return draft.capacityField;
  }
  // A field that is plainly headed is taken whatever it holds, so that a value which is no number is an error.
  function fits(values: string[], { name }: Field): boolean {
    const words = wordsOf(name);
    if (REVERSE.test(allWordsOf(name))) return false;
    if (CAPACITY[0].test(words)) return true;
    return !QUALIFIED.test(words) &&
      values.some((value) => /\d/.test(value) || isNumber(value));
  }
  const role = { what: "the capacity", option: "capacity", given: options.capacity, headings: CAPACITY, fits };
  if (options.unit) return fields.candidates(role)[0];
  const field = fields.take(role);
  const [doubtful] = fields.candidates({ headings: CAPACITY, fits: (values) => values.some(isNumber) });
  if (field || !doubtful) return field;
  throw draft.origin.question(`${fields.describe(doubtful)} may not be what an arc can carry`, [
    ["if it is", `\`capacity: ${quote(doubtful.name)}\``],
    ["to pass it over", `\`ignore: ${quote(doubtful.name)}\``],
  ]);
}

/** Reads the field into the arcs, and says so. A row that has only a way back may be blank. */
function readCapacities(
  draft: NetworkDraft,
  field: Field,
  back: number[] | undefined,
  defaultCapacity: number | undefined,
): string {
  const { arcs, lines, origin } = draft;
  const numbers = draft.numbers(field.values);
  const lacking: number[] = [];
  field.values.forEach((value, row) => {
    origin.tick();
    if (!isMissing(value)) arcs[row].capacity = numbers.amount(value, "the capacity", lines[row], HINT);
    else if (back?.[row]) arcs[row].capacity = 0;
    else lacking.push(row);
  });
  const source = draft.describeCapacities(field);
  if (lacking.length === 0) return `capacities from ${source}`;
  if (defaultCapacity === undefined) {
    const share = `${lacking.length.toLocaleString("en-US")} of ${counted(arcs.length, "arc")}`;
    throw origin.error(
      `this arc has no capacity in ${source}, which is so for ${share}; ` +
        "give them one with `defaultCapacity`, or make all 1 with `unit: true`",
      lines[lacking[0]],
    );
  }
  for (const row of lacking) arcs[row].capacity = defaultCapacity;
  return `capacities from ${source}, and ${defaultCapacity} for the ${lacking.length} without one`;
}

/** A blank means that there is no way back, and so does a negative number, as in pgRouting. */
function reverseCapacities(
  draft: NetworkDraft,
  fields: FieldLedger,
  forward: Field | undefined,
  { reverseCapacity: given, undirected, unit }: ReadNetworkOptions,
): Capacities["reverse"] {
  const isStatedUndirected = draft.undirected && draft.directionIs === "stated";
  if (given === undefined && (!forward || (undirected ?? isStatedUndirected))) return undefined;
  function fits(values: string[], { name }: Field): boolean {
    if (!REVERSE.test(allWordsOf(name))) return false;
    const stem = wordsOf(name).replace(REVERSE, " ").trim();
    return (CAPACITY[1].test(stem) || stem === wordsOf(forward!.name)) && values.some(isNumber);
  }
  const what = "the capacity of the way back";
  const field = fields.take({ what, option: "reverseCapacity", given, fits });
  if (!field) return undefined;
  const numbers = draft.numbers([...field.values, ...forward?.values ?? []]);
  const amounts = field.values.map((value, row) => {
    const amount = isMissing(value) ? 0 : Math.max(0, numbers.read(value, what, draft.lines[row]));
    return unit ? Math.sign(amount) : amount;
  });
  return { field, amounts };
}

/** Multiplies the capacities by the lanes, where that is asked for or the capacities are said to be per lane. */
function multiply(draft: NetworkDraft, fields: FieldLedger, capacities: Capacities, options: ReadNetworkOptions): void {
  const given = options.multiplyBy;
  if (given === undefined && !capacities.field) return;
  const fits = (values: string[]): boolean => values.some((value) => isNumber(value) && value !== "1");
  const role = { what: "the number of lanes", option: "multiplyBy", given, headings: [LANES], fits };
  if (given === undefined && !PER_LANE.test(allWordsOf(capacities.field!.name))) {
    for (const field of fields.candidates(role)) {
      const name = quote(field.name);
      fields.use(field);
      draft.origin.warn(
        `the capacities were not multiplied by ${fields.describe(field)}; ` +
          `say \`multiplyBy: ${name}\` if they should be, or \`ignore: ${name}\` if not`,
      );
    }
    return;
  }
  const field = fields.take(role);
  if (!field) return;
  const numbers = draft.numbers(field.values);
  draft.arcs.forEach((arc, row) => {
    const factor = numbers.amount(field.values[row], fields.describe(field), draft.lines[row]);
    arc.capacity = product(arc.capacity!, factor);
    if (capacities.reverse) capacities.reverse.amounts[row] = product(capacities.reverse.amounts[row], factor);
  });
  draft.notes.push(`capacities multiplied by ${fields.describe(field)}`);
}

/** The words of a heading, with those in brackets, as in "Capacity (B to A)" or "Capacity (per lane)". */
function allWordsOf(heading: string): string {
  return wordsOf(heading.replace(/[([]/g, " "));
}

/** The product of two decimals. */
function product(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  return Number.isInteger(a * b) ? a * b : withoutNoise(a * b);
}

/** Where no field is headed as the capacity, names those that hold numbers: in a warning if one is likely. */
function offerOthers(draft: NetworkDraft, fields: FieldLedger, { multiplyBy }: ReadNetworkOptions): string {
  const isAmount = ({ name, values }: Field): boolean => !/^(?:id|key|osmid)$|\./.test(name) && values.some(isNumber);
  const others = multiplyBy === undefined ? fields.unused.filter(isAmount) : [];
  const isUnit = (value: string): boolean => /^(?:1(?:\.0+)?)?$/.test(value);
  const likely = others.find(({ name, values }) => SUGGESTIVE.test(wordsOf(name)) && !values.every(isUnit));
  if (!likely) return others.length > 0 ? ` (\`capacity\` can name ${listed(others, ({ name }) => quote(name))})` : "";
  fields.use(likely);
  const name = quote(likely.name);
  draft.origin.warn(`${name} is not taken for the capacity unless you say \`capacity: ${name}\``);
  return "";
}

/** Interprets the fields of a draft's arcs. Every format passes through here, so each field is used or accounted for. */

import { quote } from "../../base/text.ts";
import { type Field, Fields } from "../fields.ts";
import { wordsOf } from "../headings.ts";
import { FEW, kindOf, truthOf } from "../kinds.ts";
import { isNumber, isText } from "../numbers.ts";
import { settleCapacities } from "./capacities.ts";
import { settleDirections } from "./directions.ts";
import type { NetworkDraft, Position } from "./draft.ts";
import { omitRows } from "./omissions.ts";
import type { ReadNetworkOptions } from "./options.ts";
import * as words from "./vocabulary.ts";

/** What the fields of the arcs came to. Their values go on following the draft's rows. */
export interface ArcFields {
  /** Where the capacities came from, for the summary. */
  capacities: string;
  roadName?: Field;
  /** Those that the result keeps as attributes. */
  others: Field[];
}

const ADVICE = "; if that changes the network, see `capacity`, `multiplyBy`, `oneWay` and `omit`, and if not, `ignore`";
const LINE_STRING = /^(?:SRID=\d+;)?(?:MULTI)?LINESTRING ?(?:Z|M|ZM)? ?\(+([^()]*)\)+$/i;

export function interpretArcFields(draft: NetworkDraft, options: ReadNetworkOptions): ArcFields {
  draft.attributes.finish(draft.arcs.length, draft.origin);
  const fields = new Fields(draft.origin, draft.attributes.fields, { noun: draft.noun, ignore: options.ignore });
  omitRows(draft, fields, options.omit);
  const shapes = readGeometry(draft, fields);
  const capacities = settleCapacities(draft, fields, options);
  settleDirections(draft, fields, capacities, options);
  const roadName = options.roadName === undefined
    ? fields.candidates({ headings: words.ROAD_NAME, fits: (values) => values.some(isText) })[0]
    : fields.named(options.roadName);
  fields.use(roadName);

  const isChosen = options.unit || options.capacity !== undefined;
  const matters = fields.unused.filter((field) => mayMatter(field, !isChosen, capacities.field !== undefined));
  // With no capacities, the summary names the fields of numbers. Only one that stands alone is likely to be them.
  const amounts = matters.filter((field) => kindOf(field.values) === "numbers");
  const areOffered = !capacities.field && amounts.length > 1;
  fields.close((field) => !matters.includes(field) || (areOffered && amounts.includes(field)), ADVICE);

  const consumed = [shapes, capacities.field, capacities.reverse?.field];
  const others = fields.all.filter((field) => !consumed.includes(field) && field.values.some(Boolean));
  return { capacities: capacities.summary, roadName, others };
}

/**
 * Whether an unused field could change the network. Flags, a few categories and numbers can, unless the heading is
 * known to be harmless. Dates and free text say nothing that we could act on.
 */
function mayMatter({ name, values }: Field, mayBeCapacity: boolean, hasCapacities: boolean): boolean {
  const heading = wordsOf(name);
  const says = (...patterns: RegExp[]): boolean => patterns.some((pattern) => pattern.test(heading));
  const isConstant = values.every((value) => value === values[0]);
  if (says(words.CAPACITY[1])) return mayBeCapacity;
  if (says(words.LANES)) return mayBeCapacity && hasCapacities && !isConstant;
  if (says(words.IN_USE, words.OUT_OF_USE) && kindOf(values) === "flags") return false; // No row is out of use.
  if (says(words.DIRECTION, words.ONE_WAY, words.DIRECTED, words.STATUS, words.TELLING)) return !isConstant;
  if (says(words.DESCRIPTIVE_FLAG)) return false;
  const hasYesOrNo = values.every((value) => value === "" || truthOf(value) !== undefined) && values.some(isText);
  if (says(...words.DESCRIPTIVE)) return !isConstant && (hasYesOrNo || hasTellingWords(values));
  if (isConstant) return hasYesOrNo || (mayBeCapacity && !hasCapacities && Number(values[0]) > 1);
  const kind = kindOf(values);
  if (kind === "names") return values.filter(Boolean).length <= 3;
  if (kind !== "numbers") return kind === "flags" || kind === "categories";
  const areCodes = !isNumber(name) && values.every((value) => /^(?:-1|[012])?$/.test(value));
  return mayBeCapacity || areCodes;
}

/** Whether a field of a few categories, such as a type, has one like "closed" or "one-way". */
function hasTellingWords(values: string[]): boolean {
  const spellings = new Set<string>();
  for (const value of values) {
    spellings.add(value);
    if (spellings.size > FEW) return false;
  }
  const patterns = [words.OUT_OF_USE, words.ONE_WAY, words.TWO_WAY, words.UNDIRECTED];
  return [...spellings].some((value) => patterns.some((pattern) => pattern.test(wordsOf(value))));
}

/** Takes the arcs' shapes from a field of well-known text, as OSMnx and QGIS write it. */
function readGeometry(draft: NetworkDraft, fields: Fields): Field | undefined {
  if (draft.geometry.length > 0) return undefined;
  const [field] = fields.candidates({ fits: (values) => LINE_STRING.test(values.find(Boolean) ?? "") });
  if (!field) return undefined;
  fields.use(field);
  draft.geometry = field.values.map((text) => {
    const points = LINE_STRING.exec(text)?.[1].split(",") ?? [];
    const line = points.map((point) => point.trim().split(/\s+/, 2).map(Number) as Position);
    return line.length > 1 && line.every(([x, y]) => Number.isFinite(x + y)) ? line : [];
  });
  const unread = field.values.findIndex((text, row) => text !== "" && draft.geometry[row].length === 0);
  if (unread >= 0) {
    draft.origin.warn(`${quote(field.values[unread])} is not one line, so it is drawn straight`, draft.lines[unread]);
  }
  return field;
}

/** The fields by name. A name that repeats gets its column's number. */
export function attributesOf(fields: readonly Field[]): Map<string, string[]> {
  const attributes = new Map<string, string[]>();
  for (const { name, index, values } of fields) {
    attributes.set(attributes.has(name) ? `${name} (${index + 1})` : name, values);
  }
  return attributes;
}

/** Interprets the fields of a draft's arcs. Every format passes through here, so each field is accounted for. */

import { quote } from "../../base/text.ts";
import { type Field, FieldLedger } from "../fields.ts";
import { isText } from "../numbers.ts";
import { settleCapacities } from "./capacities.ts";
import { settleDirections } from "./directions.ts";
import type { NetworkDraft } from "./draft.ts";
import { mayMatter } from "./harmless.ts";
import { omitRows } from "./omissions.ts";
import type { ReadNetworkOptions } from "./options.ts";
import { ROAD_NAME } from "./vocabulary.ts";
import { isLineString, partsOfLineString } from "./well_known_text.ts";

/** What the fields of the arcs came to. Their values go on following the draft's rows. */
export interface ArcFields {
  /** Where the capacities came from, for the summary. */
  capacities: string;
  roadName?: Field;
  /** Those that the result keeps as attributes. */
  others: Field[];
}

const ADVICE = "; if that changes the network, see `capacity`, `multiplyBy`, `oneWay` and `omit`, and if not, `ignore`";

export function interpretArcFields(draft: NetworkDraft, options: ReadNetworkOptions): ArcFields {
  draft.attributes.finish(draft.arcs.length, draft.origin);
  const fields = new FieldLedger(draft.origin, draft.attributes.fields, { noun: draft.noun, ignore: options.ignore });
  omitRows(draft, fields, options.omit);
  const shapes = readGeometry(draft, fields);
  const capacities = settleCapacities(draft, fields, options);
  settleDirections(draft, fields, capacities, options);
  const roadName = options.roadName === undefined
    ? fields.candidates({ headings: ROAD_NAME, fits: (values) => values.some(isText) })[0]
    : fields.named(options.roadName);
  fields.use(roadName);

  const isChosen = options.unit || options.capacity !== undefined;
  const unchosen = capacities.field ? "found" : "absent";
  fields.close((field) => !mayMatter(field, draft, isChosen ? "chosen" : unchosen), ADVICE);

  const consumed = [shapes, capacities.field, capacities.reverse?.field];
  const others = fields.all.filter((field) => !consumed.includes(field) && field.values.some(Boolean));
  return { capacities: capacities.summary, roadName, others };
}

/** Takes the arcs' shapes from a field of well-known text. */
function readGeometry(draft: NetworkDraft, fields: FieldLedger): Field | undefined {
  if (draft.geometry.length > 0) return undefined;
  const [field] = fields.candidates({ fits: (values) => isLineString(values.find(Boolean) ?? "") });
  if (!field) return undefined;
  fields.use(field);
  draft.geometry = field.values.map(partsOfLineString).map((parts) => parts.length === 1 ? parts[0] : []);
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

/** Rows that are in the file but not in the network, such as closed roads. */

import { InputError } from "../../base/errors.ts";
import { counted, listed, quote } from "../../base/text.ts";
import type { Field, FieldLedger } from "../fields.ts";
import { wordsOf } from "../headings.ts";
import { truthOf } from "../kinds.ts";
import { looseKey } from "../names.ts";
import type { NetworkDraft } from "./draft.ts";
import { ACCESS, IN_USE, OUT_OF_USE, STATUS } from "./vocabulary.ts";

/** Leaves out the rows that `omit` names. If another field seems to take rows out of use, asks whether it does. */
export function omitRows(draft: NetworkDraft, fields: FieldLedger, omit: string | readonly string[] = []): void {
  let omitted = 0;
  for (const condition of [omit].flat()) {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(condition) ?? [];
    if (!name) throw new InputError(`Cannot use \`omit\`: it is ${quote(condition)}, need NAME=VALUE`);
    const { values } = fields.named(name.trim());
    const spellings = [...new Set(values)];
    const matching = new Set(spellings.filter((spelling) => looseKey(spelling) === looseKey(value)));
    if (matching.size === 0) {
      draft.origin.warn(
        `\`omit\` left out nothing for ${quote(condition)}; the values are ${listed(spellings, quote)}`,
      );
    }
    omitted += draft.keep((row) => !matching.has(values[row]));
  }
  if (omitted > 0) draft.notes.push(`${counted(omitted, "row")} omitted`);

  for (const field of fields.unused) {
    const isAccess = ACCESS.test(wordsOf(field.name));
    const values = isAccess ? [...new Set(field.values)].filter(barsAccess) : valuesOutOfUse(field);
    if (values.length === 0) continue;
    const flags = values.map((value) => `\`omit: ${quote(`${field.name}=${value}`)}\``).join(" ");
    const ignore = `\`ignore: ${quote(field.name)}\``;
    const fact = `${fields.describe(field)} is ${quote(values[0])} here`;
    const line = draft.lines[field.values.indexOf(values[0])];
    if (!isAccess) {
      throw draft.origin.question(`${fact}, which may take the arc out of the network`, [
        ["to leave out such rows", flags],
        ["to keep them", ignore],
      ], line);
    }
    // Such a road is there, and some may use it, so the map is read as it is drawn.
    draft.origin.warn(`${fact}, but such rows were kept; say ${flags} to leave them out, or ${ignore} if not`, line);
    fields.use(field);
  }
}

/** OSMnx lists the values of the ways that it joined, as in "['no', 'yes']". */
function barsAccess(value: string): boolean {
  return truthOf(value) === false || /\b(?:no|private)\b/i.test(value);
}

/** The values by which a field, if it is headed as a switch or a status, says that something is not in use. */
export function valuesOutOfUse({ name, values }: Field): string[] {
  const heading = wordsOf(name);
  const yesIsOut = OUT_OF_USE.test(heading);
  if (!yesIsOut && !IN_USE.test(heading) && !STATUS.test(heading)) return [];
  const spellings = [...new Set(values)];
  const areFlags = spellings.every((value) => value === "" || truthOf(value) !== undefined);
  return spellings.filter((value) => areFlags ? truthOf(value) === yesIsOut : OUT_OF_USE.test(wordsOf(value)));
}

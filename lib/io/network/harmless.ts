/** Which of the arcs' unused fields are harmless, and which could change the network and so must be named. */

import type { Arc } from "../../flow/network.ts";
import type { Field } from "../fields.ts";
import { withoutAccents, wordsOf } from "../headings.ts";
import { kindOf, truthOf } from "../kinds.ts";
import { isNumber, isText } from "../numbers.ts";
import type { NetworkDraft } from "./draft.ts";
import { sampleOf } from "./opposites.ts";
import * as words from "./vocabulary.ts";

/** Where the capacities came from: an option said so, a field was found, or there are none. */
export type CapacitiesAre = "chosen" | "found" | "absent";

/** Whether an unused field could change the network. Its heading tells where it is known, and its content otherwise. */
export function mayMatter(field: Field, draft: NetworkDraft, capacities: CapacitiesAre): boolean {
  const { name, values } = field;
  const heading = wordsOf(name);
  const says = (...patterns: RegExp[]): boolean => patterns.some((pattern) => pattern.test(heading));
  if (!values.some(Boolean)) return false;
  const varies = values.some((value) => value !== values[0]);
  if (says(words.CAPACITY[1])) return capacities !== "chosen";
  if (says(words.LANES)) return capacities === "found" && varies;
  if (says(words.IN_USE, words.OUT_OF_USE) && kindOf(values) === "flags") return false; // No row is out of use.
  if (says(words.DIRECTION, words.ONE_WAY, words.TWO_WAY, words.DIRECTED)) {
    return varies || draft.directions.length === 0; // Another field may have given the directions.
  }
  if (says(words.STATUS, words.TELLING)) return varies;
  if (says(words.DESCRIPTIVE_FLAG) && !values.some(isNumber)) return false;
  if (says(words.UNIT)) return varies && capacities !== "absent";
  if (says(words.REVERSE) && kindOf(values) === "numbers") return !draft.undirected;
  if (says(words.PERIOD) && listsArcsAgain(field, draft.arcs)) return true;
  if (!isNumber(values[0]) && values.some((value) => words.TELLING_TEXT.test(withoutAccents(value)))) return true;
  if (heading === "highway" || heading === "fclass") {
    const paths = values.filter((value) => words.NOT_FOR_CARS.test(value)).length;
    if (paths > 0 && paths < values.length) return true;
  }
  if (heading === "junction" && values.includes("roundabout")) {
    return draft.undirected && draft.directionIs !== "stated";
  }
  if (says(words.DESCRIPTIVE_FLAG)) return false;
  if (!says(...words.DESCRIPTIVE)) return contentMayMatter(field, draft, capacities);
  return varies && values.every((value) => value === "" || truthOf(value) !== undefined) && values.some(isText);
}

/** Flags, a few categories and numbers could mean anything. Names and free text say nothing that we could act on. */
function contentMayMatter(field: Field, draft: NetworkDraft, capacities: CapacitiesAre): boolean {
  const { name, values } = field;
  switch (kindOf(values)) {
    case "flags":
    case "categories":
      return true;
    case "numbers": {
      const areCodes = !isNumber(name) && values.every((value) => /^(?:-1|[012])?$/.test(value));
      const areAlike = values.every((value) => value === values[0]);
      const isNested = /\w\.\w/.test(name) && draft.noun !== "column"; // A part of some record of the file's own.
      if (areCodes || isNested) return areCodes;
      return capacities === "absent" || (capacities === "found" && !areAlike);
    }
    case "dates": // One that only some rows have may be when they closed.
      return values.includes("") || listsArcsAgain(field, draft.arcs);
    case "names": // So few may be categories that happen not to repeat.
      return values.filter(Boolean).length <= 3 || values.some((value) => /\d ?%$/.test(value));
    default:
      return false;
  }
}

/** Whether many arcs come again with another value of the field, as in a table that holds several years. */
function listsArcsAgain({ values }: Field, arcs: readonly Arc[]): boolean {
  const tails = new Set(sampleOf(arcs).map(({ from }) => from));
  const firstValues = new Map<string, string>();
  let repeats = 0;
  arcs.forEach(({ from, to }, row) => {
    if (!tails.has(from)) return;
    const ends = `${from}\n${to}`;
    if (!firstValues.has(ends)) firstValues.set(ends, values[row]);
    else if (firstValues.get(ends) !== values[row]) repeats++;
  });
  return repeats > 1 && repeats >= firstValues.size / 2;
}

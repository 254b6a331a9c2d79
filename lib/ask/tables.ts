/** An answer as the text of a file. A page's downloads and the command's `--out` are both made here. */

import { InputError } from "../base/errors.ts";
import type { Id } from "../graph/ids.ts";
import type { MarginsResult } from "../alternatives/margins.ts";
import type { CutArc } from "../problems/cuts/arc_catalogue.ts";
import type { Pair } from "../problems/matchings/market.ts";
import { closuresToCsv } from "../io/answers/closure_table.ts";
import { forSpreadsheets } from "../io/answers/csv.ts";
import { cutsToCsv } from "../io/answers/cut_table.ts";
import { cutsToGeoJson } from "../io/answers/geojson.ts";
import { matchingsToCsv } from "../io/answers/matching_table.ts";
import type { Answer } from "./answer.ts";
import { RemainingMarket } from "./matchings.ts";
import type { Input } from "./request.ts";

/** How much JSON is gathered before it is given out. */
const PART_LENGTH = 1 << 16;

/** What the writers take of an answer. */
export function written<E>({ solutions, margins }: Answer): { solutions: E[][]; margins?: MarginsResult<E> } {
  return { solutions: solutions as E[][], margins: margins as MarginsResult<E> | undefined };
}

/** The table of an answer. A plain listing of stable matchings has the short one, unless `summary` is true. */
export function csvOf(input: Input, answer: Answer, { summary = false }: { summary?: boolean } = {}): string {
  if ("network" in input) return forSpreadsheets(cutsToCsv(written<CutArc>(answer), input));
  if ("closure" in input) return forSpreadsheets(closuresToCsv(written<Id>(answer), input));
  const market = new RemainingMarket(input, answer.request).written;
  const isListing = answer.question === "diverse" && answer.values === undefined;
  return forSpreadsheets(matchingsToCsv(market, written<Pair>(answer), { summary: summary || !isListing }));
}

/** The cuts of an answer, for a GIS. */
export function geoJsonOf(input: Input, answer: Answer): string {
  if ("network" in input) return cutsToGeoJson(written<CutArc>(answer), input);
  throw new InputError("Cannot write GeoJSON: it is only for cuts", { code: "unsupported" });
}

/**
 * An answer as JSON, with a line for each field and each solution. It comes in parts, since the whole may be longer
 * than a string can be. A count keeps all its digits.
 */
export function* jsonOf(answer: Answer): Generator<string> {
  let text = "{\n";
  for (const [name, value] of Object.entries(jsonFields(answer))) {
    if (value === undefined || name === "solutions") continue;
    text += `  "${name}": ${typeof value === "bigint" ? value : JSON.stringify(value)},\n`;
  }
  text += '  "solutions": [';
  for (const [i, solution] of answer.solutions.entries()) {
    text += `${i > 0 ? "," : ""}\n    ${JSON.stringify(solution)}`;
    if (text.length < PART_LENGTH) continue;
    yield text;
    text = "";
  }
  yield `${text}\n  ]\n}\n`;
}

function jsonFields(answer: Answer): object {
  const { question, kind, best, values, unrestrictedBest, unplaced, ore, waste, movers, margins, result } = answer;
  const shared = question === "diverse" && { [kind === "cuts" ? "capacity" : "value"]: best, best, values };
  return { question, ...shared, unrestrictedBest, ...result, unplaced, ore, waste, movers, margins };
}

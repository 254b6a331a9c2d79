/** An answer as a workbook. It is apart from the other tables, so that only those who write one load its code. */

import type { Id } from "../graph/ids.ts";
import { closureTable } from "../io/answers/closure_table.ts";
import { cutTable } from "../io/answers/cut_table.ts";
import { matchingsToWorkbook } from "../io/answers/matching_workbook.ts";
import { toWorkbook } from "../io/answers/workbook.ts";
import type { CutArc } from "../problems/cuts/arc_catalogue.ts";
import type { Pair } from "../problems/matchings/market.ts";
import type { Answer } from "./answer.ts";
import { RemainingMarket } from "./matchings.ts";
import type { Input } from "./request.ts";
import { describeMove, movesTitle, sentencesOf } from "./sentences.ts";
import { written } from "./tables.ts";

/** The bytes of an `.xlsx` file. A committee may see nothing else, so that of matchings has the sentences and moves. */
export function workbookOf(input: Input, answer: Answer): Promise<Uint8Array> {
  if ("network" in input) return toWorkbook({ Cuts: cutTable(written<CutArc>(answer), input) });
  if ("closure" in input) return toWorkbook({ Sets: closureTable(written<Id>(answer), input) });
  const market = new RemainingMarket(input, answer.request);
  const moves = answer.question === "alternativesWithTies" ? answer.result.moves ?? [] : [];
  const notes = [
    ...sentencesOf(answer).map(({ text }) => text),
    ...moves.flatMap((own, i) => [movesTitle(own, i), ...own.map((move) => describeMove(move, market.roster))]),
    ...market.notes().map(({ text }) => text),
  ];
  return matchingsToWorkbook(market.written, written<Pair>(answer), { notes });
}

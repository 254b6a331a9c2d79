/** An answer as a workbook. It is apart from the other tables, so that only those who write one load its code. */

import type { Id } from "../graph/ids.ts";
import type { CutArc } from "../problems/cuts/arc_catalogue.ts";
import type { Pair } from "../problems/matchings/market.ts";
import { closureTable } from "../io/answers/closure_table.ts";
import { cutTable } from "../io/answers/cut_table.ts";
import { matchingsToWorkbook } from "../io/answers/matching_workbook.ts";
import type { Cell } from "../io/answers/table.ts";
import { checkSheetSize, toWorkbook } from "../io/answers/workbook.ts";
import type { Answer } from "./answer.ts";
import { RemainingMarket } from "./matchings.ts";
import type { ClosureInput, Input, NetworkInput } from "./request.ts";
import { describeMove, movesTitle, sentencesOf } from "./sentences.ts";
import { written } from "./tables.ts";

/** The bytes of an `.xlsx` file. That of matchings has the sentences and moves too, so that it can be read alone. */
export function workbookOf(input: Input, answer: Answer): Promise<Uint8Array> {
  if (!("market" in input)) return toWorkbook({ ["network" in input ? "Cuts" : "Sets"]: sheetOf(input, answer) });
  const market = new RemainingMarket(input, answer.request);
  const moves = answer.question === "alternativesWithTies" ? answer.result.moves ?? [] : [];
  const notes = [
    ...sentencesOf(answer).map(({ text }) => text),
    ...moves.flatMap((own, i) => [movesTitle(own, i), ...own.map((move) => describeMove(move, market.roster))]),
    ...market.notes().map(({ text }) => text),
  ];
  return matchingsToWorkbook(market.written, written<Pair>(answer), { notes });
}

/** Refuses k solutions whose sheet would be too large, as far as an answer with fewer shows it. */
export function checkSheetFits(input: NetworkInput | ClosureInput, sample: Answer, k: number): void {
  const rows = sheetOf(input, sample);
  checkSheetSize(rows.length, rows[0].length - sample.solutions.length + k);
}

function sheetOf(input: NetworkInput | ClosureInput, answer: Answer): Cell[][] {
  return "network" in input ? cutTable(written<CutArc>(answer), input) : closureTable(written<Id>(answer), input);
}

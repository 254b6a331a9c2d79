/** A sheet with a row for each pair: a person, a choice, and a rank or a score. A second rating is the other side's. */

import { quote } from "../../base/text.ts";
import { type Field, FieldLedger } from "../fields.ts";
import { tableFrom } from "../header_row.ts";
import { withoutTotal, wordsOf } from "../headings.ts";
import { holdsDates } from "../name_column.ts";
import { type NameIndex, toId } from "../names.ts";
import { isMissing } from "../numbers.ts";
import type { Sheet } from "../sheet.ts";
import { Group, listOf, type MarketFormat } from "./draft.ts";
import type { ListSheet, SheetHints } from "./list_sheet.ts";
import { pairRows, rowsByName, takePairColumns } from "./pair_columns.ts";
import { withFullNames } from "./table.ts";
import { LIKING, RANK, rankIn, SCORE } from "./vocabulary.ts";

export interface PairSheet extends ListSheet {
  /** How it was read, for the summary. */
  title: string;
  /** The lists of those who are chosen, if the sheet has their ratings too. */
  readChosen(): Group | undefined;
}

/** `others` are those who may be chosen, if that is known. */
export function pairSheet(sheet: Sheet, hints: SheetHints, others: NameIndex | undefined): PairSheet {
  const { origin } = sheet;
  const rows = withoutTotal(sheet.rows(), origin);
  const { header, first } = pairRows(rows);
  const table = withFullNames(tableFrom(rows, header, first, origin));
  const lines = table.body.map(({ line }) => line);
  const fields = FieldLedger.ofTable(table, origin, hints);
  const { people, choices, ratings } = takePairColumns(fields, hints, others, origin);
  fields.close(holdsDates);

  function groupOf(owners: Field, chosen: Field, rating: Field | undefined): Group {
    const rowsOf = rowsByName(owners.values);
    const { numbers, best } = rating ? readRatings(rating, rowsOf, lines, sheet, hints) : inRowOrder(rowsOf);
    const group = new Group(origin);
    for (const own of rowsOf) {
      const filled = own.filter((i) => chosen.values[i] !== "");
      const list = listOf(filled.map((i) => toId(chosen.values[i])), filled.map((i) => numbers[i]), best);
      group.add({ id: toId(owners.values[own[0]]), line: lines[own[0]], list });
    }
    return group;
  }
  const group = groupOf(people, choices, ratings[0]);
  const title = `a row for each pair (${fields.describe(people)} on the left)`;
  return {
    title,
    ids: group.ids,
    read: () => group,
    readChosen: () => ratings[1] && groupOf(choices, people, ratings[1]),
  };
}

interface Ratings {
  numbers: number[];
  best: "high" | "low";
}

function inRowOrder(rowsOf: number[][]): Ratings {
  const numbers: number[] = [];
  for (const rows of rowsOf) {
    for (const [place, row] of rows.entries()) numbers[row] = place + 1;
  }
  return { numbers, best: "low" };
}

function readRatings(field: Field, rowsOf: number[][], lines: number[], sheet: Sheet, hints: SheetHints): Ratings {
  const { format, blank } = hints;
  const cells = field.values.map((cell) => isMissing(cell) || cell === blank ? "" : rankIn(cell));
  const reader = sheet.numbers(cells);
  const numbers = cells.map((cell, i) => cell === "" ? 0 : reader.amount(cell, "the rating", lines[i]));
  const everyoneHas = (rating: number): boolean =>
    rowsOf.every((rows) => rows.some((i) => cells[i] !== "" && numbers[i] === rating));
  const best = bestOf(wordsOf(field.name), format, everyoneHas(1));
  if (!best) {
    throw sheet.origin.question(`nothing shows which way the column ${quote(field.name)} runs`, [
      ["if high is best", '`format: "scores"`'],
      ["if low is best", '`format: "ranks"`'],
    ]);
  }
  if (best === "high" || !everyoneHas(0)) return { numbers, best };
  sheet.origin.warn('everyone has a rank of 0, which was taken for the best; if it is unacceptable, say `blank: "0"`');
  return { numbers: numbers.map((rank, i) => cells[i] === "" ? 0 : rank + 1), best };
}

function bestOf(words: string, format: MarketFormat | undefined, startsAtOne: boolean): Ratings["best"] | undefined {
  if (format === "scores" || format === "ranks") return format === "scores" ? "high" : "low";
  if (RANK.test(words) !== SCORE.test(words)) return RANK.test(words) ? "low" : "high";
  return LIKING.test(words) && startsAtOne ? "low" : undefined;
}

/** Survey tools spread their headings over several rows. These are joined into one. */

import { aliases } from "../aliases.ts";
import { type Cells, readCells } from "../cells.ts";

const SURVEY_MONKEY_ID = aliases("respondent id");

/** The same cells, with one header in place of Qualtrics' two or three rows, or SurveyMonkey's two. */
export function withOneHeader(cells: Cells): Cells {
  if (cells.size < 3) return cells;
  const [first, second, third] = [0, 1, 2].map((i) => cells.row(i));
  // Qualtrics writes codes, then the questions, and in CSV then the ids for importing.
  if (third[0].startsWith('{"ImportId"')) return withHeader(cells, second, 3);
  if (first[0] === "StartDate" && !/\d/.test(second[0])) return withHeader(cells, second, 2);
  return SURVEY_MONKEY_ID.has(first[0]) && second[0] === "" ? withHeader(cells, joined(first, second), 2) : cells;
}

/** SurveyMonkey writes a question over the first of its parts only, and calls a lone part "Response". */
function joined(questions: string[], parts: string[]): string[] {
  let question = "";
  return Array.from({ length: Math.max(questions.length, parts.length) }, (_, j) => {
    const part = parts[j] ?? "";
    question = questions[j] || question;
    return ["", "Response", "Open-Ended Response"].includes(part) ? question : `${question} [${part}]`;
  });
}

/** Puts one row in place of the first few. Every other row keeps its line. */
function withHeader(cells: Cells, header: string[], replaced: number): Cells {
  const body: string[][] = [header];
  for (let i = replaced; i < cells.size; i++) body[cells.line(i) - 1] = cells.row(i);
  return readCells({ ...cells.document, body: Array.from(body, (row) => row ?? []) });
}

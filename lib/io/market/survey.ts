/** Survey tools spread their headings over several rows. These are joined into one. */

import { isDate } from "../kinds.ts";
import type { Row } from "../sheet.ts";

/** A sheet's rows, with one header row in place of Qualtrics' two or three, or SurveyMonkey's two. */
export function withOneHeader(rows: Row[]): Row[] {
  const imports = rows.slice(0, 3).findIndex(({ cells }) => cells.every((cell) => cell.startsWith('{"ImportId"')));
  if (imports > 0) return [qualtricsHeader(rows[imports - 1], rows[imports]), ...rows.slice(imports + 1)];
  const [first, second, third] = rows;
  if (third && areCodesAndQuestions(first, second, third)) return [qualtricsHeader(second, first), ...rows.slice(2)];
  const hasParts = second?.cells[0] === "" && second.cells.some((cell) => /^(?:Open-Ended )?Response$/.test(cell));
  return hasParts ? [surveyMonkeyHeader(first, second), ...rows.slice(2)] : rows;
}

/** Whether a row of codes such as "Q1" is followed by one that has words where a response has its dates. */
function areCodesAndQuestions(codes: Row, questions: Row, response: Row): boolean {
  const headsDate = (cell: string, j: number): boolean => /^\D+$/.test(cell) && isDate(response.cells[j] ?? "");
  return codes.cells.some((cell) => /^Q\d/.test(cell)) && questions.cells.some(headsDate);
}

/** The parts of a question, as in "Rank these - Optics", make a grid. Their codes are such as "Q2_1" or "QID2_1". */
function qualtricsHeader(questions: Row, codes: Row): Row {
  const cells = questions.cells.map((heading, j) => {
    const isPart = /\bQ(?:ID)?\d+_\d+\b/.test(codes.cells[j] ?? "");
    return isPart ? heading.replace(/^(.*?) - (.*)$/s, "$1 [$2]") : heading;
  });
  return { cells, line: questions.line };
}

/** A question stands over the first of its parts only. */
function surveyMonkeyHeader(questions: Row, parts: Row): Row {
  const cells: string[] = [];
  let question = "";
  for (let j = 0; j < Math.max(questions.cells.length, parts.cells.length); j++) {
    const part = parts.cells[j] ?? "";
    question = questions.cells[j] || question;
    cells.push(part === "" || part.endsWith("Response") ? question : `${question} [${part}]`);
  }
  return { cells, line: questions.line };
}

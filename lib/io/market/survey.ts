/** Survey tools spread their headings over several rows. These are joined into one. */

import type { Row } from "../sheet.ts";

/** A sheet's rows, with one header row in place of Qualtrics' three or SurveyMonkey's two. */
export function withOneHeader(rows: Row[]): Row[] {
  const imports = rows.slice(0, 3).findIndex(({ cells }) => cells.every((cell) => cell.startsWith('{"ImportId"')));
  if (imports > 0) return [qualtricsHeader(rows[imports - 1], rows[imports]), ...rows.slice(imports + 1)];
  const [questions, parts] = rows;
  const hasParts = parts?.cells[0] === "" && parts.cells.some((cell) => /^(?:Open-Ended )?Response$/.test(cell));
  return hasParts ? [surveyMonkeyHeader(questions, parts), ...rows.slice(2)] : rows;
}

/** The rows are codes, questions and import ids. The parts of a question, as in "Rank these - Optics", make a grid. */
function qualtricsHeader(questions: Row, imports: Row): Row {
  const cells = questions.cells.map((heading, j) => {
    const isPart = /"QID\d+_\d+"/.test(imports.cells[j] ?? "");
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

/** A form's grid question has a column for each of its rows, headed "Question [row]" or, in Moodle, "Question->row". */

import { wordsOf } from "../headings.ts";
import { CHOICE, ordinalOf, RANK, SCORE, withoutRomanNumerals } from "./vocabulary.ts";

/** A heading, parted into its question and its row. */
export interface GridHeading {
  question: string;
  row: string;
}

const IN_GRID = [/^(?<question>[^[]*)\[(?<row>.+)\]$/s, /^(?<question>.*?)->(?<row>.+)$/s];
/** People make grids of their own, as in "Rank: Optics" or "Optics score". */
const HOME_MADE = [/^(?<question>\p{L}+)[-:_ ]+(?<row>.+)$/u, /^(?<row>.+?)[-:_ ]+(?<question>\p{L}+)$/u];

/** For each heading, its place in a grid, or undefined. A grid has at least two rows. */
export function gridOf(headings: readonly string[]): (GridHeading | undefined)[] {
  return withoutLoneRows(headings.map((heading) => partings(heading, IN_GRID)[0]));
}

/** The same for a sheet of ratings, which may have a home-made grid if it has no other. */
export function ratedGridOf(headings: readonly string[]): (GridHeading | undefined)[] {
  const grid = gridOf(headings);
  if (grid.some(Boolean)) return grid;
  const isRating = (words: string): boolean => RANK.test(words) || SCORE.test(words);
  const ratesName = ({ question, row }: GridHeading): boolean => isRating(wordsOf(question)) && /\p{L}/u.test(row);
  return withoutLoneRows(headings.map((heading) => partings(heading, HOME_MADE).find(ratesName)));
}

/** The words of each heading. Where a grid's row is a place, as in "Projects [2nd choice]", only the row's count. */
export function headingWords(headings: readonly string[]): string[] {
  const words = gridOf(headings).map((part, j) => wordsOf(part && mayBePlace(part) ? part.row : headings[j]));
  return withoutRomanNumerals(words);
}

/** Whether a row is headed as a choice. */
export function isChoiceRow({ row }: GridHeading): boolean {
  return CHOICE.test(wordsOf(row));
}

/** Whether a row could be a place in a list. Only the cells tell "Wish 2", in an unknown language, from "Project 2". */
export function mayBePlace(part: GridHeading): boolean {
  return isChoiceRow(part) || ordinalOf(wordsOf(part.row)) >= 0;
}

function partings(heading: string, patterns: RegExp[]): GridHeading[] {
  return patterns.flatMap((pattern) => {
    const groups = pattern.exec(heading)?.groups;
    return groups ? [{ question: groups.question, row: groups.row.trim() }] : [];
  });
}

function withoutLoneRows(parts: (GridHeading | undefined)[]): (GridHeading | undefined)[] {
  const sizes = new Map<string | undefined, number>();
  for (const part of parts) sizes.set(part?.question, (sizes.get(part?.question) ?? 0) + 1);
  return parts.map((part) => sizes.get(part?.question)! > 1 ? part : undefined);
}

/** Which headings of an edge list name an arc's ends and its capacity. */

import { findHeading, wordsOf } from "../headings.ts";
import { isNumber } from "../numbers.ts";

interface Ends {
  from: number;
  to: number;
  /** Whether the headings could not well be the names of two vertices. */
  certain: boolean;
}

/** Words for an arc's two ends, the least mistakable first. Any of the one list goes with any of the other. */
export const FROM = "from source src origin tail init start upstream sender orig von quelle de desde origen origine"
  .split(
    " ",
  );
const TO = "to target dst dest destination head term tgt end sink downstream receiver nach ziel vers hasta destino"
  .split(" ");
/** Letters and digits that mark the ends only as a pair, as in "node 1" and "node 2". */
const PAIRS = ["a b", "u v", "i j", "1 2", "f t"];
const ABOUT_A_VERTEX = /^(?:(?:node|vertex|id|name|bus|station|city|no|number) ?)*$/;
const NOT_A_VERTEX = /\b(?:time|date|year|x|y|lat|latitude|lon|lng|longitude|port)\b/;
const CAPACITY = /^(?:cap|capacity|capacities|kapazita?e?t|capacite|capacidade?|capacita|capaciteit)$/;

/** The column whose heading says that it holds capacities, or −1. */
export function capacityColumn(headings: string[]): number {
  return findHeading(headings, CAPACITY, /^(?:(?:max|maximum|link|arc|edge) )?capacity\b/, /^cap\b|\bcapacity$/);
}

/** The two headings that most plainly name an arc's ends. */
export function endsOf(headings: string[]): Ends | undefined {
  const marks = headings.slice(0, 100).flatMap(marksOf);
  let best: Ends | undefined, bestScore = -Infinity;
  for (const from of marks) {
    for (const to of marks) {
      const inWords = FROM.includes(from.mark) && TO.includes(to.mark), alike = from.rest === to.rest;
      if (from.j === to.j || !(inWords || (alike && PAIRS.includes(`${from.mark} ${to.mark}`)))) continue;
      const plain = ABOUT_A_VERTEX.test(from.rest) && ABOUT_A_VERTEX.test(to.rest);
      const rarity = inWords ? FROM.indexOf(from.mark) + TO.indexOf(to.mark) : 50;
      const score = 200 * Number(plain) + 100 * Number(alike) - rarity;
      if (score <= bestScore) continue;
      const likeVertices = ["start", "end", "sink"].some((word) => word === from.mark || word === to.mark);
      const certain = inWords &&
        (capacityColumn(headings) >= 0 || (plain && !likeVertices && !headings.some(isNumber)));
      [best, bestScore] = [{ from: from.j, to: to.j, certain }, score];
    }
  }
  return best;
}

/** A heading's first and last word, either of which may say which end it is, each with the other words. */
function marksOf(heading: string, j: number): { j: number; mark: string; rest: string }[] {
  const text = wordsOf(heading).replace(/(?<=\w)(node|vertex|bus|id\b)/g, " $1"), words = text.split(/ +/);
  if (NOT_A_VERTEX.test(text) || isNumber(heading)) return [];
  return [
    { j, mark: words[0], rest: words.slice(1).join(" ") },
    { j, mark: words.at(-1)!, rest: words.slice(0, -1).join(" ") },
  ];
}

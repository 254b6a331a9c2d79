/** Which headings of an edge list name an arc's ends and its capacity. */

import { findHeading, wordsOf } from "../headings.ts";
import { isNumber } from "../numbers.ts";
import { CAPACITY } from "./vocabulary.ts";

interface EndHeadings {
  from: number;
  to: number;
  /** Whether the headings could not well be the names of two vertices. */
  certain: boolean;
  /** Whether they suggest no direction, as "node 1" and "node 2" do not. */
  areAlike: boolean;
}

/** A word of the heading of column `j` that may say which end it is, and the heading's other words. */
interface Mark {
  j: number;
  word: string;
  rest: string;
}

/** Words for an arc's two ends, the least mistakable first. Any of the one list goes with any of the other. */
export const FROM = listOf(`
  from source src origin tail init start upstream sender orig von quelle de desde origen origine origem van fra od
  depart partenza anfang amont fran skad odkud honnan mista kaynak nereden απο от откуда 起点 始点 출발 absender
`);
const TO = listOf(`
  to target dst dest destination head term tgt end sink downstream receiver nach ziel vers hasta destino para naar
  til till do bis arrivee arrivo destinazione ende aval dokad kam hova mihin hedef nereye προς до куда 终点 終点 도착
  empfanger
`);
/** Letters and digits that mark the ends only as a pair, as in "node 1" and "node 2". */
const PAIRS = ["a b", "u v", "i j", "1 2", "0 1", "f t", "de a", "da a", "z do"];
const ABOUT_A_VERTEX = /^(?:(?:node|vertex|id|name|bus|station|city|no|number|knoten|junction) ?)*$/;
const NOT_A_VERTEX = /\b(?:time|date|year|x|y|lat|latitude|lon|lng|longitude|port|cap|capacity)\b/;

/** Words in the form that `wordsOf` gives them. */
function listOf(words: string): string[] {
  return words.normalize("NFKD").trim().split(/\s+/);
}

/** A column whose heading speaks of capacities, or −1. */
export function capacityColumn(headings: string[]): number {
  return findHeading(headings, ...CAPACITY);
}

/** The two headings that most plainly name an arc's ends. */
export function endsOf(headings: string[]): EndHeadings | undefined {
  const marks = headings.slice(0, 100).flatMap(marksOf);
  let best: [Mark, Mark] | undefined;
  let bestScore = -Infinity;
  for (const from of marks) {
    for (const to of marks) {
      const score = scoreOf(from, to);
      if (score <= bestScore) continue;
      best = [from, to];
      bestScore = score;
    }
  }
  if (!best) return undefined;
  const [from, to] = best;
  const mayBeVertices = best.some(({ word }) => ["start", "end", "sink", "anfang", "ende"].includes(word));
  const isPlain = areBothPlain(from, to) && !mayBeVertices && !headings.some(isNumber);
  const certain = areInWords(from, to) && (isPlain || capacityColumn(headings) >= 0);
  return { from: from.j, to: to.j, certain, areAlike: /^\d$/.test(from.word) };
}

/** How plainly two marks name the ends, or −Infinity if they cannot. */
function scoreOf(from: Mark, to: Mark): number {
  const inWords = areInWords(from, to);
  const matchOtherwise = from.rest === to.rest;
  const areOneEnd = FROM.includes(from.rest) || TO.includes(from.rest); // As "to 1" and "to 2" are.
  const arePair = matchOtherwise && !areOneEnd && PAIRS.includes(`${from.word} ${to.word}`);
  if (from.j === to.j || !(inWords || arePair)) return -Infinity;
  const rarity = inWords ? FROM.indexOf(from.word) + TO.indexOf(to.word) : 80;
  return 200 * Number(areBothPlain(from, to)) + 100 * Number(matchOtherwise) - rarity;
}

function areInWords(from: Mark, to: Mark): boolean {
  return FROM.includes(from.word) && TO.includes(to.word);
}

function areBothPlain(from: Mark, to: Mark): boolean {
  return ABOUT_A_VERTEX.test(from.rest) && ABOUT_A_VERTEX.test(to.rest);
}

/** A heading's first and last word, either of which may say which end it is. */
function marksOf(heading: string, j: number): Mark[] {
  const text = wordsOf(heading).replace(/(?<=\w)(node|vertex|bus|knoten|id\b)/g, " $1");
  if (NOT_A_VERTEX.test(text) || isNumber(heading)) return [];
  const words = text.split(/ +/);
  return [
    { j, word: words[0], rest: words.slice(1).join(" ") },
    { j, word: words.at(-1)!, rest: words.slice(0, -1).join(" ") },
  ];
}

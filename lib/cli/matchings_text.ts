/** Matchings for a committee: how good each is, who moves between them, and how the projects fare. */

import { aligned, counted, shorten } from "../base/text.ts";
import { numeral } from "../alternatives/verdict.ts";
import type { Pair } from "../problems/matchings/market.ts";
import type { Move, Roster } from "../problems/matchings/roster.ts";
import { allocationOf, choiceCounts, type PersonOutcome, type ProjectOutcome } from "../io/answers/allocation.ts";
import type { Answer, AnswerTo } from "../ask/answer.ts";
import { namerOf } from "../ask/elements.ts";
import { RemainingMarket } from "../ask/matchings.ts";
import type { MarketInput } from "../ask/request.ts";
import { capitalised, describeMove, movesTitle } from "../ask/sentences.ts";
import { FOR_ALL_OF_IT, isGraded, ITEMS_SHOWN, listSolutions, paragraph } from "./layout.ts";
import { shortTable, SOLUTIONS_SHOWN, tabulate } from "./layout.ts";

/** How many matchings fit side by side. */
const SIDE_BY_SIDE = 6;
const WIDEST_CELL = 40;

/** A repair lists many moves, since each person must be told. */
const MOVES_SHOWN = 100;

export function describeMatchings(input: MarketInput, answer: Answer): string[] {
  const { roster } = new RemainingMarket(input, answer.request);
  if (answer.question === "blockingPairs") return describeBlocking(answer, roster);
  const outcomes = outcomeTable(answer, roster);
  if (answer.question === "alternativesWithTies" && answer.result.moves) {
    return [...outcomes, ...describeMoves(answer.result.moves, roster)];
  }

  const shown = answer.solutions.slice(0, SIDE_BY_SIDE) as Pair[][];
  const { people, projects } = allocationOf(roster, shown);
  const scope = answer.solutions.length > shown.length ? ` among the first ${shown.length}` : "";
  const unplaced = people.filter(({ partners }) => partners.every(({ length }) => length === 0));
  const inThese = answer.unplaced || shown.length === 1 ? "Not placed" : `Placed in none${scope}`;
  const title = answer.unplaced && !roster.hasTies ? "Never placed" : inThese;
  const left = unplaced.length > 0 ? [paragraph(`${title} (${numeral(unplaced.length)}):`, unplaced, nameOf)] : [];
  if (!people.some(({ affected }) => affected)) {
    return [...outcomes, "", ...left, ...listSolutions(answer, namerOf(input))];
  }
  const isWhole = !scope && people.length <= ITEMS_SHOWN && people.every(({ constant }) => constant === 0);
  return [
    ...outcomes,
    ...moversTable(answer),
    ...describeProjects(projects, roster),
    "",
    ...left,
    ...describePeople(people, scope),
    ...isWhole ? [] : FOR_ALL_OF_IT,
  ];
}

function nameOf({ id }: PersonOutcome | ProjectOutcome): string {
  return shorten(String(id), WIDEST_CELL);
}

function headings(count: number): string[] {
  return Array.from({ length: count }, (_, i) => `Matching ${i + 1}`);
}

function outcomeTable(answer: Answer, roster: Roster): string[] {
  return tabulate(answer, (i) => {
    const outcome = roster.outcome(answer.solutions[i] as Pair[]);
    const { first, second, later } = choiceCounts(outcome);
    return {
      "Placed": numeral(outcome.placed),
      ...roster.kind === "many-to-many" && { "Pairs": numeral(outcome.pairs) },
      "1st": numeral(first),
      "2nd": numeral(second),
      "Later": numeral(later),
      "Worst": numeral(outcome.worstRank),
      "Mean rank": outcome.meanRank.toFixed(3),
      ...!isGraded(answer) && { "Empty seats": numeral(outcome.emptySeats) },
    };
  });
}

/** How many people move between each two matchings. For just two, a sentence says so already. */
function moversTable({ movers = [] }: Answer): string[] {
  const size = Math.min(movers.length, SIDE_BY_SIDE);
  if (size < 3) return [];
  const names = headings(size);
  const rows = names.slice(1).map((name, i) => {
    return [name, ...names.slice(0, -1).map((_, j) => j <= i ? numeral(movers[i + 1][j]) : "")];
  });
  return ["", ...aligned([["People who move", ...names.slice(0, -1)], ...rows])];
}

/** How many projects are full or empty, and those whose number of people depends on the choice. */
function describeProjects(projects: ProjectOutcome[], roster: Roster): string[] {
  const open = projects.filter(({ id }) => roster.seats(id) > 0);
  const sizesOf = ({ people }: ProjectOutcome): number[] => people.map(({ length }) => length);
  const spreadOf = (project: ProjectOutcome): number => Math.max(...sizesOf(project)) - Math.min(...sizesOf(project));
  const varying = open.filter((project) => spreadOf(project) > 0).sort((a, b) => spreadOf(b) - spreadOf(a));
  const full = open.filter(({ emptySeats }) => emptySeats.every((count) => count === 0)).length;
  const empty = open.filter((project) => Math.max(...sizesOf(project)) === 0).length;
  const counts = `always full: ${numeral(full)}; always empty: ${numeral(empty)}`;
  const fates = `Of ${counted(open.length, "project")}, ${counts}.`;
  if (varying.length === 0) {
    return ["", full === open.length ? "Every project is full in each." : `${fates} Each gets as many people in each.`];
  }

  const header = ["Project", "Seats", ...headings(open[0].people.length)];
  const table = shortTable(header, varying, (project) => {
    return [nameOf(project), numeral(roster.seats(project.id)), ...sizesOf(project).map(numeral)];
  });
  return ["", `${fates} The choice changes how many go to ${numeral(varying.length)}:`, ...table];
}

/** The people whom the choice affects, with their partner and its rank in each matching. */
function describePeople(people: PersonOutcome[], scope: string): string[] {
  const affected = people.filter((person) => person.affected);
  const everyone = counted(people.length, "person", "people");
  const hidesPartners = affected.some(({ constant }) => constant > 0);
  const key = `${hidesPartners ? "only the partners that vary, with " : ""}ranks in brackets`;
  return [
    `The choice${scope} affects ${numeral(affected.length)} of ${everyone} (${key}):`,
    ...shortTable(["Person", ...headings(people[0].partners.length)], affected, rowOf),
  ];
}

function rowOf(person: PersonOutcome): string[] {
  const { partners, constant } = person;
  const cells = partners.map((own) => {
    const varying = own.slice(constant).map((partner) => `${partner.id} (${partner.rank})`);
    return shorten(varying.join(", ") || (constant > 0 ? "no other" : "none"), WIDEST_CELL);
  });
  return [nameOf(person), ...cells];
}

function describeMoves(moves: Move[][], roster: Roster): string[] {
  const lines = moves.slice(0, SOLUTIONS_SHOWN).flatMap((own, i) => {
    return ["", movesTitle(own, i), ...indented(own, (move) => describeMove(move, roster), MOVES_SHOWN)];
  });
  const isCutShort = moves.length > SOLUTIONS_SHOWN || moves.some(({ length }) => length > MOVES_SHOWN);
  return isCutShort ? [...lines, ...FOR_ALL_OF_IT] : lines;
}

function describeBlocking({ solutions, request, result }: AnswerTo<"blockingPairs">, roster: Roster): string[] {
  return result.reasons.flatMap((reasons, i) => {
    const { placed } = roster.outcome(solutions[i] as Pair[]);
    const title = `${capitalised(request.titles![i])} places ${numeral(placed)} of ${numeral(roster.left.length)}`;
    if (reasons.length === 0) return [`${title}, and is stable.`];
    const verdict = `${title}, and is not stable: ${counted(reasons.length, "pair")} would rather be together.`;
    return [verdict, ...indented(reasons, (reason) => `${reason}.`, ITEMS_SHOWN)];
  });
}

function indented<T>(items: T[], show: (item: T) => string, most: number): string[] {
  const rest = items.length > most ? [`and ${numeral(items.length - most)} more`] : [];
  return [...items.slice(0, most).map(show), ...rest].map((line) => `    ${line}`);
}

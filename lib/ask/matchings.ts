/** A market as a subject: stable matchings of every kind. */

import { InputError } from "../base/errors.ts";
import type { Watch } from "../base/progress.ts";
import { listed } from "../base/text.ts";
import { isId } from "../graph/ids.ts";
import type { Problem } from "../space/problem.ts";
import { withCost } from "../space/with_cost.ts";
import { describePair, entriesOf, isProjectMarket, isTie } from "../problems/matchings/market.ts";
import type { AnyMarket, Market, Pair } from "../problems/matchings/market.ts";
import { matchingProblem } from "../problems/matchings/matching_problem.ts";
import { Roster } from "../problems/matchings/roster.ts";
import { stableMatchings } from "../problems/matchings/stable_matchings.ts";
import { type SideFinders, sideFinders } from "../io/answers/finders.ts";
import type { Details, Sentence, Terms } from "./answer.ts";
import { failureOf, findMatch } from "./names.ts";
import type { Plan } from "./plan.ts";
import type { MarketInput, Name, Request } from "./request.ts";
import { conditionsOf, givenOf, ownWeighing, type Subject } from "./subject.ts";
import { type ChoiceList, mapValues, Withdrawals } from "./withdrawals.ts";

/** Counting the people who move takes time in proportion to the square of this. */
const MOST_COMPARED = 20;

const IN_FILE_ORDER = "Ties were broken in file order, and this holds of that order only. Other orders may give more " +
  "matchings, and place other people.";

/** A market, without those who have left. */
export class RemainingMarket {
  readonly sides: SideFinders;
  readonly withdrawals: Withdrawals;
  /** Tables and figures give the ranks that people wrote, however their ties are broken. */
  readonly written: AnyMarket;
  readonly roster: Roster;
  readonly breaksTies: boolean;

  constructor({ market }: MarketInput, request: Request) {
    const everyone = new Roster(market);
    this.sides = sideFinders(everyone);
    this.withdrawals = new Withdrawals(request, this.sides);
    this.written = this.withdrawals.from(market);
    this.roster = this.withdrawals.isEmpty ? everyone : new Roster(this.written);
    this.breaksTies = this.roster.hasTies && request.ties === "order";
  }

  /** The market that is solved. */
  solved(): AnyMarket {
    return this.breaksTies ? inFileOrder(this.written) : this.written;
  }

  /** How it differs from the input. */
  notes(): Sentence[] {
    return [
      ...this.withdrawals.isEmpty ? [] : [{ text: this.withdrawals.summary }],
      ...this.breaksTies ? [{ text: IN_FILE_ORDER }] : [],
    ];
  }

  /** Earlier matchings without the pairs that are gone, and a note that names those. */
  within(matchings: readonly (readonly Pair[])[]): { matchings: Pair[][]; notes: Sentence[] } {
    const remains = (pair: Pair): boolean => this.withdrawals.allows(pair);
    const gone = [...new Set(matchings.flat().filter((pair) => !remains(pair)).map(describePair))];
    const notes = gone.length > 0 ? [{ text: `Warning: passed over, as off the lists: ${listed(gone, String)}.` }] : [];
    return { matchings: matchings.map((matching) => matching.filter(remains)), notes };
  }
}

export function matchingSubject(
  input: MarketInput,
  market: RemainingMarket,
  { question, request }: Plan,
  watch: Watch,
): Subject<Pair> {
  const { roster, breaksTies } = market;
  const { goal, worstRank } = request;
  const byTies = question === "alternativesWithTies";
  if (breaksTies && worstRank !== undefined && leftHasTies(market.written)) {
    throw new InputError("Cannot use --worst-rank with --ties order, which changes the left side's ranks", {
      code: "unsupported",
      option: "worstRank",
    });
  }
  if (byTies && input.weights) {
    throw new InputError("Cannot weigh pairs with ties or like", { code: "unsupported", option: "weights" });
  }

  function problem(worstRank?: number): Problem<Pair> {
    const solved = market.solved() as Market;
    if (goal) return matchingProblem(solved, { goal, worstRank, ...watch() });
    return withCost(stableMatchings(solved, { worstRank, ...watch() }), () => 0);
  }
  function find(name: Name, option: string): Pair[] {
    const pair = findMatch(name, market.sides, failureOf(option));
    if (market.withdrawals.allows(pair)) return [pair];
    if (option !== "require") return [];
    throw new InputError(`${failureOf(option)}: ${describePair(pair)} is off the lists`, { code: "infeasible" });
  }
  function valueOf(matching: Pair[]): number | undefined {
    if (byTies) return rankTotal(roster, matching, "left") / Math.max(1, matching.length);
    return goal && rankTotal(breaksTies ? new Roster(market.solved()) : roster, matching, goal);
  }
  const earlier = givenOf(
    request,
    (name, failure) => isId(name) ? findMatch(name, market.sides, failure) : name as Pair,
  );
  const { matchings: given, notes } = market.within(earlier);
  const element: Terms["element"] = ["pair", "pairs"];
  const { weight, unit = element } = ownWeighing(input) ?? {};
  const stable = `${byTies && roster.hasTies && !breaksTies ? "weakly " : ""}stable matching`;
  const total = goal === "both" ? "rank total" : goal && `${goal} rank total`;
  return {
    terms: {
      noun: "matching",
      best: goal ? `best ${stable}` : stable,
      value: byTies ? "mean rank" : total,
      element,
      unit,
    },
    problem: () => problem(worstRank),
    ...worstRank !== undefined && { unconditioned: problem },
    conditions: conditionsOf(request, ["require", "forbid"], find),
    given,
    weight,
    valueOf,
    detailsOf: (matchings) => detailsOf(roster, matchings, question === "diverse"),
    notes: [...market.notes(), ...notes],
  };
}

function rankTotal(roster: Roster, matching: Pair[], goal: "both" | "left" | "right"): number {
  const left = (pair: Pair): number => goal === "right" ? 0 : roster.leftRank(pair) ?? 0;
  const right = (pair: Pair): number => goal === "left" ? 0 : roster.rightRank(pair) ?? 0;
  return matching.reduce((total, pair) => total + left(pair) + right(pair), 0);
}

/** Without ties, every stable matching places the same people. */
function detailsOf(roster: Roster, matchings: Pair[][], placesSamePeople: boolean): Details {
  return {
    people: { count: roster.left.length, takeSeveral: roster.kind === "many-to-many" },
    ...placesSamePeople && { unplaced: roster.outcome(matchings[0]).unplaced },
    ...matchings.length <= MOST_COMPARED && { movers: moversOf(roster, matchings) },
  };
}

/** For each two matchings, how many on the left have other partners in one than in the other. */
function moversOf(roster: Roster, matchings: Pair[][]): number[][] {
  const { pairs } = roster;
  const held = matchings.map((matching) => new Set(pairs.matchingOf(matching, "Cannot compare the matchings")));
  function movers(a: Set<number>, b: Set<number>): number {
    const changed = [...a, ...b].filter((e) => a.has(e) !== b.has(e));
    return new Set(changed.map((e) => pairs.left.member[e])).size;
  }
  return held.map((a) => held.map((b) => a === b ? 0 : movers(a, b)));
}

function inFileOrder(market: AnyMarket): AnyMarket {
  if (!isProjectMarket(market)) {
    return { ...market, left: mapValues(market.left, strict), right: mapValues(market.right, strict) };
  }
  const lecturers = mapValues(market.lecturers, (lecturer) => ({ ...lecturer, prefers: strict(lecturer.prefers) }));
  return { ...market, students: mapValues(market.students, strict), lecturers };
}

/** An empty array is a rank that was skipped, and stays. */
function strict(list: ChoiceList): ChoiceList {
  return list.flatMap<ChoiceList[number]>((place) => isTie(place) ? place : [place]);
}

function leftHasTies(market: AnyMarket): boolean {
  const lists = entriesOf("left", isProjectMarket(market) ? market.students : market.left);
  return lists.some(([, list]) => list.some(isTie));
}

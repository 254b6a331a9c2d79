/**
 * Requiring a road by its name. A cut crosses a road at one stretch and in one direction, so the crossing is chosen
 * whose best cut is cheapest.
 *
 * To find that cut is a search, which may be given up, but one maximum flow bounds its capacity from below. So the
 * choices are taken in the order of their bounds, and those that cannot win are never searched.
 *
 * @module
 */

import { type ErrorCode, InputError } from "../base/errors.ts";
import { grouped } from "../base/grouped.ts";
import { Clock, type Watch } from "../base/progress.ts";
import { listed } from "../base/text.ts";
import { type Problem, StatedProblem, valueWithLoss } from "../space/problem.ts";
import { orientations, restrictProblem } from "../space/restriction.ts";
import { ranked } from "../alternatives/ranked.ts";
import { restrict } from "../alternatives/restrict.ts";
import type { CutArc } from "../problems/cuts/arc_catalogue.ts";
import type { Condition, Sentence } from "./answer.ts";
import { failureOf } from "./names.ts";
import type { Name } from "./request.ts";
import { arcName, type Roads } from "./roads.ts";

/** The arcs of one stretch in one direction. Parallel arcs are cut together. */
type Crossing = CutArc[];

/** A crossing for each of the first few roads. No cut that has them all costs less than `bound`. */
interface PartialChoice {
  crossings: Crossing[];
  bound: number;
  isExact?: boolean;
}

/** What the cuts are chosen from. */
interface Setting {
  problem: Problem<CutArc>;
  forbid: CutArc[];
  roads: Roads;
  watch: Watch;
}

/** After so many searches have given up, no other is started, since each may take some seconds. */
const MOST_SEARCHES_GIVEN_UP = 2;

/** Narrows each required road to one crossing, and says which. `names` are the conditions as they were typed. */
export function chooseCrossings(
  setting: Setting,
  required: Condition<CutArc>[],
  names: readonly Name[],
): { conditions: Condition<CutArc>[]; notes: Sentence[] } {
  const { roads } = setting;
  const candidates = required.map(({ elements }) => grouped(elements, arcName));
  const notes = candidates.flatMap((choices, i) => choices.length === 1 ? checkDirection(setting, choices[0], i) : []);
  if (candidates.every(({ length }) => length === 1)) return { conditions: required, notes };

  const nameOf = (i: number): string => typeof names[i] === "object" ? roads.show(candidates[i][0][0]) : `${names[i]}`;
  const { crossings, givenUp } = cheapestChoice(setting, candidates);
  if (!crossings) {
    const reason = givenUp > 0 ? "was found near the best cut; move the terminals" : "keeps to the other conditions";
    throw new InputError(`${failureOf("require")}: no cut that needs ${listed([...names.keys()], nameOf)} ${reason}`, {
      code: givenUp > 0 ? "gave-up" : "infeasible",
      option: "require",
    });
  }
  const why = `where the best cut ${givenUp > 0 ? "that was found " : ""}is cheapest`;
  for (const [i, [arc]] of crossings.entries()) {
    if (candidates[i].length > 1) notes.push({ text: `${nameOf(i)} is required at ${roads.show(arc)}, ${why}.` });
  }
  return { conditions: required.map((condition, i) => ({ ...condition, elements: crossings[i] })), notes };
}

function cheapestChoice(setting: Setting, candidates: Crossing[][]): { crossings?: Crossing[]; givenUp: number } {
  const open: PartialChoice[] = [{ crossings: [], bound: 0 }];
  let givenUp = 0;
  while (open.length > 0) {
    open.sort((a, b) => a.bound - b.bound || Number(b.isExact ?? false) - Number(a.isExact ?? false));
    const { crossings, isExact } = open.shift()!;
    if (isExact) return { crossings, givenUp };
    if (crossings.length < candidates.length) {
      const longer = candidates[crossings.length].map((next) => [...crossings, next]);
      const choices = longer.map((crossings) => ({ crossings, bound: lowerBound(setting, crossings.flat()) }));
      open.push(...choices.filter(({ bound }) => bound < Infinity));
    } else if (givenUp < MOST_SEARCHES_GIVEN_UP) {
      const capacity = leastCapacity(setting, crossings.flat());
      if (capacity === "gave-up") givenUp++;
      if (typeof capacity === "number") open.push({ crossings, bound: capacity, isExact: true });
    }
  }
  return { givenUp };
}

/** The least capacity of a cut that crosses these arcs, whether it needs them or not. */
function lowerBound({ problem, forbid, watch }: Setting, require: CutArc[]): number {
  const failure = failureOf("require");
  const bound = capacityOrCode(() => {
    const restricted = restrictProblem(StatedProblem.open(problem, failure).indexed, { require, forbid }, failure);
    const ways = orientations(restricted, failure).map((way) => new StatedProblem(way).solve(new Clock(watch())));
    return Math.min(...ways.map((way) => valueWithLoss(way, 0)));
  });
  return typeof bound === "number" ? bound : Infinity;
}

/** The least capacity of a cut that needs these arcs. */
function leastCapacity({ problem, forbid, watch }: Setting, require: CutArc[]): number | ErrorCode {
  return capacityOrCode(() => {
    const [best] = ranked(restrict(problem, { require, forbid }, watch()), watch());
    return best.value;
  });
}

/** A capacity, or the code that says why no cut was found. */
function capacityOrCode(capacity: () => number): number | ErrorCode {
  try {
    return capacity();
  } catch (error) {
    if (error instanceof InputError && (error.code === "infeasible" || error.code === "gave-up")) return error.code;
    throw error;
  }
}

/** Says if a two-way street is required in the unlikely direction, and blames that if no cut is then found. */
function checkDirection(setting: Setting, arcs: Crossing, index: number): Sentence[] {
  const { roads } = setting;
  const reverse = roads.reverseOf(arcs[0]);
  if (reverse.length === 0 || lowerBound(setting, reverse) >= lowerBound(setting, arcs)) return [];
  const text = `${roads.show(arcs[0])} is one direction only, and ${roads.show(reverse[0])} is nearer to the best cut`;
  const capacity = leastCapacity(setting, arcs);
  if (typeof capacity === "number") return [{ text: `${text}.` }];
  throw new InputError(`Cannot find a cut that needs what is required: ${text}`, {
    code: capacity,
    option: "require",
    index,
    fixes: [{ options: { require: [arcName(reverse[0])] }, when: "in its place" }],
  });
}

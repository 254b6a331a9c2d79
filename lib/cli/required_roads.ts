/**
 * `--require` by a road's name. A cut crosses a road at one stretch and in one direction, so the crossing is chosen
 * whose best cut is cheapest.
 *
 * To find that cut is a search, which may be given up, but one maximum flow bounds its capacity from below. So the
 * choices are taken in the order of their bounds, and those that cannot win are never searched.
 *
 * @module
 */

import { alternatives, type CutArc, cutProblem, nearMinCuts, type Network, restrict } from "../../mod.ts";
import { InputError } from "../base/errors.ts";
import { grouped } from "../base/grouped.ts";
import { listed, quote } from "../base/text.ts";
import type { Job } from "./job.ts";
import { asWord } from "./names.ts";
import { hasBudget } from "./question.ts";
import type { Roads } from "./roads.ts";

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
  job: Job;
  network: Network;
  forbid: CutArc[];
}

/** Each may take some seconds. */
const MOST_SEARCHES_GIVEN_UP = 2;

/** The arcs that every cut must have. */
export function requiredArcs(setting: Setting, roads: Roads): CutArc[] {
  const { job } = setting;
  const texts = job.args.all("require");
  const candidates = texts.map((text) => grouped(roads.find(text, "require"), ({ from, to }) => `${from}\n${to}`));
  for (const text of texts) checkDirection(setting, roads, text);
  if (candidates.every(({ length }) => length === 1)) return candidates.flat(2);

  const { crossings, givenUp } = cheapestChoice(setting, candidates);
  if (!crossings) {
    const reason = givenUp > 0 ? "was found near the best cut; move the terminals" : "keeps to the other conditions";
    throw new InputError(`Cannot use --require: no cut that needs ${listed(texts, quote)} ${reason}`);
  }
  for (const [i, text] of texts.entries()) {
    if (candidates[i].length === 1) continue;
    const why = `where the best cut ${givenUp > 0 ? "that was found " : ""}is cheapest`;
    job.tell(`--require ${asWord(text)} is taken as ${roads.show(crossings[i][0])}, ${why}`);
  }
  return crossings.flat();
}

function cheapestChoice(setting: Setting, candidates: Crossing[][]): { crossings?: Crossing[]; givenUp: number } {
  const boundIsExact = setting.job.args.has("penalty"); // Those cuts may cross an arc that they do not need.
  const open: PartialChoice[] = [{ crossings: [], bound: 0 }];
  let givenUp = 0;
  while (open.length > 0) {
    open.sort((a, b) => a.bound - b.bound || Number(b.isExact ?? false) - Number(a.isExact ?? false));
    const { crossings, isExact } = open.shift()!;
    const isWhole = crossings.length === candidates.length;
    if (isExact || (isWhole && boundIsExact)) return { crossings, givenUp };
    if (!isWhole) {
      const longer = candidates[crossings.length].map((next) => [...crossings, next]);
      const choices = longer.map((crossings) => ({ crossings, bound: lowerBound(setting, crossings.flat()) }));
      open.push(...choices.filter(({ bound }) => bound < Infinity));
    } else if (givenUp < MOST_SEARCHES_GIVEN_UP) {
      const bound = leastCapacity(setting, crossings.flat());
      if (bound === undefined) givenUp++;
      else if (bound < Infinity) open.push({ crossings, bound, isExact: true });
    }
  }
  return { givenUp };
}

/** The least capacity of a cut that crosses these arcs, whether it needs them or not. */
function lowerBound({ job, network, forbid }: Setting, require: CutArc[]): number {
  try {
    return nearMinCuts(network, { k: 1, penalty: 0, require, forbid, ...job.watch() }).cost;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return Infinity;
  }
}

/** The least capacity of a cut that needs these arcs, or undefined if the search was given up. */
function leastCapacity({ job, network, forbid }: Setting, require: CutArc[]): number | undefined {
  try {
    const cuts = restrict(cutProblem(network), { require, forbid }, job.watch());
    return alternatives(cuts, { k: 1, ...job.watch() }).best;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message.includes("given up") ? undefined : Infinity;
  }
}

/** "A,B" is one direction of a street. Says if it is the unlikely one, and blames that if a search then fails. */
function checkDirection(setting: Setting, roads: Roads, text: string): void {
  const { args, tell } = setting.job;
  const reverse = roads.reverseOf(text);
  const arcs = roads.find(text, "require");
  if (reverse.length === 0 || lowerBound(setting, reverse) >= lowerBound(setting, arcs)) return;
  const other = asWord(`${reverse[0].from}->${reverse[0].to}`);
  tell(
    `--require ${asWord(text)} is one direction only, and the other lies nearer to the best cut: --require ${other}`,
  );
  if (!hasBudget(args) || (leastCapacity(setting, arcs) ?? Infinity) < Infinity) return;
  throw new InputError(`Cannot use --require: no cut was found that needs ${roads.show(arcs[0])}; try the other way`);
}

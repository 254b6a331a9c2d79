/** `kdiverse matchings`: stable matchings, with ties broken once or anew in each. */

import { diverseWithTies, type Id, type Pair, stableMatchings, type TiedMarket } from "../../mod.ts";
import { InputError } from "../base/errors.ts";
import { matchingsToCsv, readMarket } from "../io/mod.ts";
import { Roster } from "../io/names.ts";
import { entriesOf } from "../problems/matchings/market.ts";
import { describePair } from "../problems/matchings/stable_matchings.ts";
import { describeFindings, explore, restrictions } from "./explore.ts";
import type { Answer, Job, Report } from "./job.ts";
import { findPair } from "./names.ts";
import { readInput } from "./reading.ts";
import { describeSolutions, figure, headline, paragraph, type Wording } from "./report.ts";

const WORDING: Wording<Pair> = { noun: "matching", fullNoun: "stable matching", show: describePair };

export async function matchings(job: Job): Promise<Answer> {
  const { args } = job, vary = args.text("ties") === "vary";
  if (vary) args.exclude("--ties vary", ["method", "require", "forbid", "count", "curve"]);
  if (vary && args.text("measure") !== "sum") args.exclude("--ties vary", ["measure"]);
  if (!vary && args.has("seed")) throw new InputError("Cannot use --seed without --ties vary: nothing else is random");
  const market = await read(job), report = vary ? withTiesVaried(job, market) : withTiesInOrder(job, market);
  const { solutions } = report.json;
  return {
    ...report,
    csv: () => matchingsToCsv(market, solutions),
    svg: async () => (await import("../plot/mod.ts")).plotMatchings(market, solutions).svg,
  };
}

/** Ties are kept whichever way they will be broken, so that tied choices have one rank in a table. */
async function read(job: Job): Promise<TiedMarket> {
  const { args, files, announce } = job, [first, second] = args.files(2);
  const { content, options } = await readInput(job, first);
  const file = await readMarket(content, {
    ...options,
    format: args.has("scores") ? "scores" : args.has("ranks") ? "ranks" : args.text("format"),
    right: await files.readIfGiven(second),
    ties: args.has("ties") ? "vary" : undefined,
  });
  announce(file);
  return file.market;
}

function withTiesInOrder(job: Job, market: TiedMarket): Report<Pair> {
  const left = inOrder(market, "left"), right = inOrder(market, "right");
  const lefts = { roster: new Roster([...left.keys()]), what: "on the left side" };
  const rights = { roster: new Roster([...right.keys()]), what: "on the right side" };
  const named = restrictions(job, (text, flag) => {
    const [left, right] = findPair(text, lefts, rights, flag);
    return [{ left, right }];
  });
  const findings = explore(job, stableMatchings({ ...market, left, right }, job.watch()), named);

  // Every stable matching places the same people.
  const placed = new Set<Id>(findings.solutions[0].map((pair) => pair.left));
  const unplaced = [...left.keys()].filter((id) => !placed.has(id));
  const facts = unplaced.length > 0 ? [paragraph(`Never placed (${figure(unplaced.length)}):`, unplaced, String)] : [];
  const repeats = findings.distinct < job.k && job.args.has("ties");
  return {
    json: { ...findings, unplaced },
    lines: () => describeFindings(job, findings, WORDING, facts),
    notes: repeats ? ["For more variety, break the ties anew in each matching: try --ties vary"] : [],
  };
}

function inOrder(market: TiedMarket, side: "left" | "right"): Map<Id, Id[]> {
  return new Map(entriesOf(side, market[side]).map(([id, list]) => [id, list.flat()]));
}

function withTiesVaried({ args, k, watch }: Job, market: TiedMarket): Report<Pair> {
  const people = entriesOf("left", market.left).length, seed = args.integer("seed", 0, 2 ** 32 - 1);
  const result = diverseWithTies(market, { k, seed, ...watch() }), { diversity, distinct, placed, meanRank } = result;
  const detail = (i: number): string =>
    `places ${figure(placed[i])} of ${figure(people)}${placed[i] > 0 ? `, mean rank ${meanRank[i].toFixed(2)}` : ""}`;
  const wording = { ...WORDING, fullNoun: "weakly stable matching", detail };
  return {
    json: { ...result },
    notes: [],
    lines: () => [
      headline(k, distinct, wording),
      `Diversity ${figure(diversity)}, found by a heuristic: more may be possible.`,
      "",
      ...describeSolutions(result.solutions, wording),
    ],
  };
}

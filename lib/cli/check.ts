/** `--check`: who would rather be together than keep what a table gives them. */

import type { Pair } from "../../mod.ts";
import { InputError } from "../base/errors.ts";
import { counted } from "../base/text.ts";
import { explainBlocking } from "../problems/matchings/blocking_pairs.ts";
import type { AnyMarket } from "../problems/matchings/market.ts";
import type { Roster } from "../problems/matchings/roster.ts";
import type { Job, Report } from "./job.ts";
import { ITEMS_SHOWN, numeral, PROVEN } from "./wording.ts";

/** `matchings` has each under its number in the file. */
export function checkMatchings(
  job: Job,
  market: AnyMarket,
  roster: Roster,
  matchings: Map<number, Pair[]>,
): Report<Pair> {
  const checks = Array.from(matchings, ([number, matching]) => {
    return { number, matching, blocking: blockingIn(market, matching, number) };
  });
  const isStable = checks.every(({ blocking }) => blocking.length === 0);

  function describe({ number, matching, blocking }: typeof checks[number]): string[] {
    const { placed } = roster.outcome(matching);
    const title = `Matching ${number} places ${numeral(placed)} of ${numeral(roster.left.length)}`;
    if (blocking.length === 0) return [`${title}, and is stable: no two would both rather be together.`];
    const lines = [`${title}, and is not stable: ${counted(blocking.length, "pair")} would rather be together.`];
    for (const { reason } of blocking.slice(0, ITEMS_SHOWN)) lines.push(`    ${reason}.`);
    if (blocking.length > ITEMS_SHOWN) {
      lines.push(`    And ${numeral(blocking.length - ITEMS_SHOWN)} more; see --json.`);
    }
    return lines;
  }
  const notes: string[] = [];
  if (job.args.has("k") && job.k !== checks.length) notes.push("-k has no effect on --check; use --pick N");
  if (!isStable) notes.push("To repair it with the fewest moves, put --like in place of --check");
  return {
    json: {
      blocking: checks.map(({ blocking }) => blocking.map(({ left, right }) => ({ left, right }))),
      reasons: checks.map(({ blocking }) => blocking.map(({ reason }) => reason)),
      solutions: [...matchings.values()],
    },
    lines: () => [...checks.flatMap(describe), `${PROVEN} Every pair was checked.`],
    notes: () => notes,
    exitCode: isStable ? 0 : 1,
  };
}

function blockingIn(market: AnyMarket, matching: Pair[], number: number): ReturnType<typeof explainBlocking> {
  try {
    return explainBlocking(market, matching);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message.replace("check the matching", `check matching ${number}`));
  }
}

/** The search for weakly stable matchings: how many it places, at what ranks, and how often it meets conditions. */
import { seededRandom, shuffle } from "../../lib/base/random.ts";
import { alternativesWithTies, InputError, type Pair, type TiedMarket } from "../../mod.ts";
import { upTo } from "../inputs/tied.ts";
import { heading, row } from "../table.ts";
import { timeOnce } from "../timing.ts";

const K = 5;
const CONDITIONS = 10;

/** Students who like popular projects in two tiers, and projects that rank them in threes. Seats are just enough. */
function cohort(students: number, offered: number, seed: number): TiedMarket {
  const random = seededRandom(seed);
  const choices = upTo(students).map(() => [...new Set(upTo(6).map(() => Math.min(random(offered), random(offered))))]);
  const inThrees = (list: number[]) => upTo(Math.ceil(list.length / 3)).map((i) => list.slice(3 * i, 3 * i + 3));
  const applicants = (project: number) => shuffle(upTo(students).filter((s) => choices[s].includes(project)), random);
  return {
    left: new Map(choices.map((list, student) => [student, inThrees(list)])),
    right: new Map(upTo(offered).map((project) => [project, inThrees(applicants(project))])),
    capacities: new Map(upTo(offered).map((project) => [project, Math.ceil(students / offered)])),
  };
}

/** Whether a search that starts afresh finds a matching with one pair required and another forbidden. */
function meets(market: TiedMarket, required: Pair, forbidden: Pair): boolean {
  try {
    alternativesWithTies(market, { k: 1, require: [required], forbid: [forbidden], effort: 0.1 });
    return true;
  } catch (error) {
    if (error instanceof InputError && error.code === "gave-up") return false;
    throw error;
  }
}

export function ties(seed: number): void {
  const columns = ["students", "placed", "bound", "mean rank", "diversity", "ms", "conditions met", "moves"];
  heading("Five matchings with ties", columns);
  for (const [students, offered] of [[100, 16], [300, 25], [1000, 50], [3000, 150]]) {
    const market = cohort(students, offered, seed);
    let result!: ReturnType<typeof alternativesWithTies>;
    const { ms } = timeOnce(() => {
      result = alternativesWithTies(market, { k: K, fewerPlaced: 1, within: 0.01 });
      return result.diversity;
    });
    const { best, placedBound, diversity, solutions: [first, second] } = result;
    // The second matching shows that each of these conditions can be met.
    const gained = second.filter((pair) => !first.includes(pair)).slice(0, CONDITIONS);
    const lost = first.filter((pair) => !second.includes(pair));
    const met = gained.filter((pair, i) => meets(market, pair, lost.at(-1 - i)!)).length;
    const [moves] = alternativesWithTies(market, { k: 1, like: first, forbid: lost.slice(0, 3), start: [second] })
      .moves!;
    const rank = best.meanRank.toFixed(3);
    row(students, best.placed, placedBound, rank, diversity, ms, `${met} of ${gained.length}`, moves.length);
  }
}

/**
 * Where no file lists the right side, a matrix's column of ages, classes or grades would pass for ratings. It shows
 * only by breaking a rule that all the other columns keep.
 */

import { range } from "../../base/arrays.ts";
import type { Ratings } from "./ratings.ts";

/** With fewer rows or other columns than this, any rule may hold by chance. */
const FEWEST_ROWS = 3;
const FEWEST_OTHERS = 2;
/** The most columns that are sought together. */
const MOST_ODD = 2;

/** The places of the columns that alone spoil the rankings, have fractions, or leave the range of the others. */
export function oddColumns({ direction, values }: Ratings): number[] {
  if (values[0].length < FEWEST_ROWS) return [];
  const numbers = values.map((own) => own.filter(Number.isFinite).sort());
  const rated = numbers.filter(({ length }) => length > 0);
  const low = median(rated.map((own) => own[0]));
  const high = median(rated.map((own) => own.at(-1)!));
  const isOutOfRange = (value: number): boolean =>
    direction === "ranks"
      ? value > Math.max(high, values.length)
      : low < high && (value < low - Math.abs(low) / 2 || value > high + Math.abs(high) / 2);

  function breaking(isBreach: (value: number) => boolean): number[] {
    const odd = [...numbers.keys()].filter((j) => numbers[j].some(isBreach));
    return odd.every((j) => numbers[j].filter(isBreach).length > numbers[j].length / 2) ? odd : [];
  }
  return [
    direction === "ranks" && spoilingRankings(values, []) || [],
    breaking((value) => value % 1 !== 0),
    breaking(isOutOfRange),
  ].find(({ length }) => length > 0 && values.length - length >= FEWEST_OTHERS) ?? [];
}

/** The fewest columns, with those already `out`, without which every row has the ranks 1, 2, 3, … once each. */
function spoilingRankings(values: Float64Array[], out: number[]): number[] | undefined {
  const columns = [...values.keys()].filter((j) => !out.includes(j));
  for (const i of range(values[0].length)) {
    const ranks = Float64Array.from(columns, (j) => values[j][i]).filter(Number.isFinite).sort();
    const wrong = ranks.find((rank, place) => rank !== place + 1);
    if (wrong === undefined) continue;
    const holders = columns.filter((j) => values[j][i] === wrong);
    if (out.length + Math.max(1, holders.length - 1) > MOST_ODD) return undefined;
    const ways = holders.map((j) => spoilingRankings(values, [...out, j])).filter((way) => way !== undefined);
    return ways.sort((a, b) => a.length - b.length)[0];
  }
  return out;
}

function median(numbers: number[]): number {
  return numbers.sort((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

/** Refuses a table that is too large to write, before the time is spent on solving. */

import { multiplicities } from "../diverse/compare.ts";
import { checkTableSize } from "../io/answers/table.ts";
import { MOST_CELLS } from "../io/limits.ts";
import type { Job } from "./job.ts";

const SAMPLE_SIZES = [1, 100, 10_000];

/**
 * A table of cuts or sets has a row for each element that some solution holds, so at most `mostRows`. Where that could
 * be too many, a few solutions, which `sample` finds far sooner than all k, tell how many to expect.
 */
export function checkTableFits<E>(
  { args, command, k }: Job,
  mostRows: number,
  sample: (size: number) => E[][],
  sizes: readonly number[] = SAMPLE_SIZES,
): void {
  const writesTable = args.all("out").some((path) => /\.(?:csv|xlsx)$/i.test(path));
  // A table of matchings has a row for each person, which its output has checked.
  if (!writesTable || command === "matchings" || mostRows * k <= MOST_CELLS) return;
  for (const size of sizes.filter((size) => size < k)) checkTableSize(multiplicities(sample(size)).size, k);
}

/** Refuses a table that is too large to write, before the time is spent on solving. */

import { multiplicities } from "../diverse/compare.ts";
import { checkTableSize } from "../io/answers/table.ts";
import { extensionOf } from "./files.ts";
import type { Job, Subject } from "./job.ts";

const SAMPLE_SIZES = [1, 100, 10_000];

/**
 * A table of cuts or sets has a row for each element that some solution holds. Where that could be too many, a few
 * solutions, which `sample` finds far sooner than all k, tell how many to expect.
 */
export function checkTablesFit<E>(
  { args, k }: Job,
  { outputs, mostElements }: Pick<Subject<E>, "outputs" | "mostElements">,
  sample: (size: number) => E[][],
  sizes: readonly number[] = SAMPLE_SIZES,
): void {
  const tables = args.all("out").flatMap((path) => outputs[extensionOf(path)]?.table ?? []);
  if (tables.every(({ columns, mostCells }) => mostElements * columns <= mostCells)) return;
  for (const size of sizes.filter((size) => size < k)) {
    const rows = multiplicities(sample(size)).size;
    for (const { columns, mostCells } of tables) checkTableSize(rows, columns, mostCells);
  }
}

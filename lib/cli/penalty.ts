/** `--penalty`: cuts with the least total of capacity and penalised overlap. */

import { type CutArc, nearMinCuts, type Network, type Restriction } from "../../mod.ts";
import { counted } from "../base/text.ts";
import type { Job, Report, Subject } from "./job.ts";
import { checkTablesFit } from "./table_size.ts";
import { headline, listSolutions, numeral, PROVEN } from "./wording.ts";

export function withPenalty(
  job: Job,
  subject: Subject<CutArc>,
  network: Network,
  restriction: Restriction<CutArc>,
): Report<CutArc> {
  const { args, k, watch } = job;
  const penalty = args.amount("penalty")!;
  const solve = (k: number) => nearMinCuts(network, { k, penalty, ...restriction, ...watch() });
  checkTablesFit(job, subject, (size) => solve(size).solutions);
  const { minimum, cost, capacities, overlap, diversity, distinct, resolution, solutions } = solve(k);
  const charge = overlap > 0 ? `, plus ${counted(overlap, "overlap")} at ${numeral(penalty)}` : ", with no overlap";
  const hint = "For more variety, raise --penalty; or ask for different cuts with --within in its place";
  return {
    json: { capacity: minimum, minimum, resolution, cost, capacities, overlap, diversity, distinct, solutions },
    lines: () => [
      `${headline(k, distinct, "cut")} A minimum cut has capacity ${numeral(minimum)}.`,
      `Cost ${numeral(cost)} (their capacities${charge}), the least possible. Diversity ${numeral(diversity)}.`,
      PROVEN,
      "",
      ...listSolutions(solutions, subject.wording, { detail: (i) => `capacity ${numeral(capacities[i])}` }),
    ],
    notes: () => distinct < k && minimum > 0 ? [hint] : [],
  };
}

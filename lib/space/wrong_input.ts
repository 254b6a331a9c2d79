import { wrong } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";

/** What a plain input is, known by a field of its own, and the calls that make a space and a problem of it. */
const INPUTS = [
  { field: "then", noun: "promise", problem: "what it resolves to" },
  { field: "phi", noun: "k-potential problem", problem: "the problem or space that it came from" },
  { field: "arcs", noun: "network", space: "minCuts(network)", problem: "cutProblem(network)" },
  { field: "network", noun: "file", space: "minCuts(file.network)", problem: "cutProblem(file.network)" },
  { field: "left", noun: "market", space: "stableMatchings(market)", problem: "matchingProblem(market)" },
  {
    field: "market",
    noun: "file",
    space: "stableMatchings(file.market)",
    problem: "matchingProblem(file.market)",
  },
  { field: "closure", noun: "file", problem: "closureProblem(file.closure)" },
  { field: "solutions", noun: "result", problem: "the problem or space that it came from" },
  { field: "values", noun: "closure", problem: "closureProblem(closure)" },
  { field: "implications", noun: "ring family", space: "fromRingFamily(family)" },
  { field: "generators", noun: "sublattice", space: "fromSublattice(sublattice)" },
  { field: "reductionMap", noun: "space", problem: "withCost(space, cost)" },
  { field: "sense", noun: "problem", space: "optima(problem)" },
  { field: "elements", noun: "poset with elements", space: "fromPoset({ poset, elements })" },
  { field: "downSet", noun: "poset", space: "fromPoset({ poset, elements })" },
  { field: "relations", noun: "poset's JSON", space: "Poset.fromJSON(data)" },
];

/** The error for a value that is no space, or no problem. Where it can, it names the call that makes one. */
export function wrongInput(failure: string, wanted: "space" | "problem", value: unknown): InputError {
  const input = Array.isArray(value) ? undefined : INPUTS.find(({ field }) => field in Object(value));
  if (!input) {
    const makers = wanted === "space"
      ? "minCuts, stableMatchings, optima or a from… function"
      : "a …Problem function or withCost";
    return wrong(failure, `the ${wanted}`, value, `what ${makers} returns`, { option: wanted });
  }
  const call = input[wanted] ?? input.problem ?? `withCost(${input.space}, cost)`;
  return new InputError(`${failure}: it is a ${input.noun} and not a ${wanted}; pass ${call}`, { option: wanted });
}

/** Every kind of page, and the one call that its Worker makes. */
import type { RunOptions } from "../../../mod.ts";
import { type ClosuresData, solveClosures } from "./closures.ts";
import { type CutsData, solveCuts } from "./cuts.ts";
import { type MatchingsData, solveMatchings } from "./matchings.ts";
import { type MethodData, solveMethod } from "./method.ts";

/** All that a page is given. Its `request` is what it asks first. */
export type PageData = CutsData | MatchingsData | ClosuresData | MethodData;

/** Answers the request of a page. */
export function solve(data: PageData, run: RunOptions): unknown {
  switch (data.kind) {
    case "cuts":
      return solveCuts(data, data.request, run);
    case "matchings":
      return solveMatchings(data, data.request, run);
    case "closures":
      return solveClosures(data, data.request, run);
    case "method":
      return solveMethod(data, data.request);
  }
}

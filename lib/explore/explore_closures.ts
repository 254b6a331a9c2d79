import { ask } from "../ask/ask.ts";
import { FILE_TO_NAME } from "../ask/recipe.ts";
import type { ClosureInput } from "../ask/request.ts";
import { checkInteger, checkObject, wrong } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { counted } from "../base/text.ts";
import type { Id } from "../graph/ids.ts";
import { plotGrid } from "../plot/grids/grid.ts";
import { plotDistances } from "../plot/results/distances.ts";
import { type Closure, closureProblem } from "../problems/closures/closure_problem.ts";
import { isSlope } from "../problems/closures/slope_requirements.ts";
import { cellGridOf } from "./data.ts";
import { checkNames, type ExploreOptions, exploreWith } from "./options.ts";
import { type Page, withStill } from "./page.ts";

/** Options of {@link exploreClosures}. */
export interface ExploreClosuresOptions extends ExploreOptions<Id> {
  /**
   * Shows the ids 0 to n − 1 as cells: `[width, height]` for an image, top row first, or `[nx, ny, nz]` for blocks,
   * lowest bench first. Default: the file's grid or the slope's, or else the ids are shown as a list.
   */
  grid?: readonly number[];
}

const FAILURE = "Cannot explore the closures";

/**
 * Alternative closed sets, as outlines on a section or an image, or else as a list. Click a cell to keep it in or out.
 * It takes what `closureProblem` takes, or what `readClosure` gives.
 * Throws an `InputError` past eight million requirements or bonds, which would make a page of over 100 MB. A slope
 * has no such limit.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { exploreClosures } from "@kdiverse/core/explore";
 *
 * const closure = { values: { road: -4, mine: 9, mill: -1 }, requires: [["mine", "road"]] };
 * assert.match(exploreClosures(closure, { within: 0.25 }).html, /^<!doctype html>/);
 * ```
 */
export function exploreClosures(
  closureOrFile: Closure | { closure: Closure; grid?: readonly number[] },
  options: ExploreClosuresOptions = {},
): Page {
  checkObject(FAILURE, "the closure", closureOrFile);
  checkObject(FAILURE, "the options argument", options);
  checkNames(FAILURE, options, ["grid"]);
  const file = "closure" in closureOrFile ? closureOrFile : { closure: closureOrFile };
  const { requires } = file.closure;
  const { points } = closureProblem(file.closure);
  const {
    title = isSlope(requires) ? "Alternative pits" : "Alternative closed sets",
    command = ["kdiverse", "closures", FILE_TO_NAME],
    grid = file.grid ?? (isSlope(requires) ? requires.size : undefined),
    ...asked
  } = options;
  const gridded: ClosureInput = { ...file, grid: grid && checkedGrid(grid, points) };
  const { page, input, request } = exploreWith(FAILURE, gridded, { ...asked, title, command }, () => points);
  return withStill(page, () => {
    const answer = ask(input, request) as { solutions: Id[][] };
    return grid ? plotGrid(cellGridOf(gridded), answer) : plotDistances(answer.solutions);
  });
}

function checkedGrid(grid: readonly number[], ids: readonly Id[]): [number, number, number] {
  if (!Array.isArray(grid) || grid.length < 2 || grid.length > 3) {
    throw wrong(FAILURE, "grid", grid, "[width, height] or [nx, ny, nz]");
  }
  const stray = ids.find((id, cell) => Number(id) !== cell);
  if (stray !== undefined) throw wrong(FAILURE, "an id", stray, "an array of values, as there is a grid");
  for (const [axis, size] of grid.entries()) checkInteger(FAILURE, `grid[${axis}]`, size, 1, ids.length);
  const [nx, ny, nz = 1] = grid;
  if (nx * ny * nz === ids.length) return [nx, ny, nz];
  const need = `need ${ids.length}, one for each value`;
  throw new InputError(`${FAILURE}: the grid has ${counted(nx * ny * nz, "cell")}, ${need}`, { option: "grid" });
}

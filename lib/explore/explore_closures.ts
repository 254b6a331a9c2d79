import { checkInteger, checkObject, wrong } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { counted, quote } from "../base/text.ts";
import { type Id, Ids } from "../graph/ids.ts";
import type { Figure } from "../plot/drawing/figure.ts";
import { plotGrid } from "../plot/mod.ts";
import { plotDistances } from "../plot/results/distances.ts";
import { type Closure, closureProblem } from "../problems/closures/closure_problem.ts";
import { entriesOf } from "../problems/matchings/market.ts";
import { commandOf, type ExploreOptions, requestOf } from "./options.ts";
import { type Page, pageOf } from "./page.ts";
import { type ClosuresData, solveClosures } from "./questions/closures.ts";
import { FILE_TO_NAME } from "./questions/recipe.ts";

/** Options of {@link exploreClosures}. */
export interface ExploreClosuresOptions extends ExploreOptions<Id> {
  /**
   * Shows the ids 0 to n − 1 as cells: `[width, height]` for an image, top row first, or `[nx, ny, nz]` for blocks,
   * lowest bench first. Default: the file's grid, or else the ids are shown as a list.
   */
  grid?: readonly number[];
}

const FAILURE = "Cannot explore the closures";

/** Each takes about 14 bytes of the page. */
const MOST_LINKS = 8_000_000;

/**
 * Alternative closed sets, as outlines on a section or an image, or else as a list. Click a cell to keep it in or out.
 * It takes what `closureProblem` takes, or what `readClosure` gives.
 * Throws an `InputError` past eight million requirements and bonds, which would make a page of over 100 MB.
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
  checkObject(FAILURE, "the options argument", options);
  const command = commandOf(FAILURE, options, ["closures", FILE_TO_NAME]);
  checkObject(FAILURE, "the closure", closureOrFile);
  const file = "closure" in closureOrFile ? closureOrFile : { closure: closureOrFile };
  const { points } = closureProblem(file.closure);
  const { title = "Alternative closed sets", grid = file.grid } = options;
  const closure = plainClosure(file.closure);
  const request = requestOf(FAILURE, options, ["grid"], finderOf(points));
  const data: ClosuresData = { kind: "closures", title, command, closure, grid: gridOf(grid, closure.values), request };
  return pageOf(data, () => stillOf(data));
}

function plainClosure({ values, requires = [], bonds = [] }: Closure): ClosuresData["closure"] {
  const column = <T>(links: object, name: string, place: number): T[] =>
    Array.isArray(links) ? links.map((link) => link[place]) : Array.from(Reflect.get(links, name));
  const isList = Array.isArray(values) || ArrayBuffer.isView(values);
  const count = [requires, bonds].reduce(
    (sum, links) => sum + ("from" in links ? links.from : links as unknown[]).length,
    0,
  );
  if (count > MOST_LINKS) {
    throw new InputError(
      `${FAILURE}: it has ${counted(count, "requirement or bond", "requirements and bonds")}, need at most ` +
        `${MOST_LINKS.toLocaleString("en-US")} for a page; explore a section of it`,
    );
  }
  return {
    values: isList
      ? Array.from(values as ArrayLike<number>)
      : new Map(entriesOf("values", values as Record<Id, number>)),
    requires: { from: column(requires, "from", 0), to: column(requires, "to", 1) },
    bonds: { from: column(bonds, "from", 0), to: column(bonds, "to", 1), weight: column(bonds, "weight", 2) },
  };
}

function finderOf(points: readonly Id[]): (id: unknown) => Id {
  const ids = new Ids(points.length);
  for (const id of points) ids.add(id, () => "an id");
  return (id) => {
    if (ids.find(id) < 0) throw new InputError(`${FAILURE}: ${quote(id)} has no value`);
    return ids.list[ids.find(id)];
  };
}

function gridOf(grid: readonly number[] | undefined, values: number[] | Map<Id, number>): ClosuresData["grid"] {
  if (grid === undefined) return undefined;
  if (!Array.isArray(grid) || grid.length < 2 || grid.length > 3) {
    throw wrong(FAILURE, "grid", grid, "[width, height] or [nx, ny, nz]");
  }
  if (!Array.isArray(values)) throw wrong(FAILURE, "values", values, "an array, as there is a grid");
  for (const [axis, size] of grid.entries()) checkInteger(FAILURE, `grid[${axis}]`, size, 1, values.length);
  const [nx, ny, nz = 1] = grid;
  if (nx * ny * nz === values.length) return [nx, ny, nz];
  throw new InputError(
    `${FAILURE}: the grid has ${counted(nx * ny * nz, "cell")}, need ${values.length}, one for each value`,
  );
}

function stillOf(data: ClosuresData): Figure {
  const { grid, closure, request } = data;
  const answer = solveClosures(data, request);
  if (!grid) return plotDistances(answer.solutions);
  return plotGrid({ size: grid[2] === 1 ? grid.slice(0, 2) : grid, values: closure.values as number[] }, answer);
}

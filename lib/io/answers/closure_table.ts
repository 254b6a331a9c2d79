import { checkObject } from "../../base/checks.ts";
import { type Id, isId } from "../../graph/ids.ts";
import type { Closure } from "../../problems/closures/closure_problem.ts";
import { toCsv } from "./csv.ts";
import { type Cell, membershipTable, solutionsOf } from "./table.ts";

/**
 * Closed sets as CSV. A row is an id that some set holds, with its value, and 1 or 0 under each set. `file` is what
 * `readClosure` gave, or `{ closure }`. If it has a `grid`, rows also have their x, y and z: as in its `axes`, or else
 * counted from 0. Takes time linear in the size of the table, plus that of sorting its rows, and throws past 10
 * million cells.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { closuresToCsv } from "@kdiverse/core/io";
 *
 * const closure = { values: { ore: 5, soil: -2 } };
 * assert.equal(closuresToCsv([["ore", "soil"], []], { closure }), "id,value,set 1,set 2\nore,5,1,0\nsoil,-2,1,0\n");
 * ```
 */
export function closuresToCsv(
  sets: readonly (readonly Id[])[] | { solutions: readonly (readonly Id[])[] },
  file: { closure: Closure; grid?: readonly number[]; axes?: readonly (readonly number[])[] },
): string {
  const failure = "Cannot write the sets";
  const solutions = solutionsOf(failure, sets, isId, "ids");
  checkObject(failure, "file.closure", file?.closure);
  return toCsv(closureTable(solutions, file));
}

export function closureTable(sets: readonly (readonly Id[])[], file: Parameters<typeof closuresToCsv>[1]): Cell[][] {
  const { closure: { values }, grid, axes } = file;
  const valueOf = (id: Id): number | undefined => values instanceof Map ? values.get(id) : Reflect.get(values, id);
  function placeOf(block: number): number[] {
    if (!grid) return [];
    const steps = placeInGrid(block, grid);
    return axes ? steps.map((step, axis) => axes[axis][step]) : steps;
  }
  const headings = ["id", ...grid ? ["x", "y", "z"] : [], "value"];
  const cellsOf = (id: Id): Cell[] => [id, ...placeOf(Number(id)), valueOf(id)];
  return membershipTable("set", sets, { headings, cellsOf }, (id) => id);
}

/** The x, y and z of a block, where x runs fastest. */
export function placeInGrid(block: number, [width, depth]: readonly number[]): number[] {
  return [block % width, Math.floor(block / width) % depth, Math.floor(block / (width * depth))];
}

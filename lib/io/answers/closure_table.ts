import { checkObject } from "../../base/checks.ts";
import { type Id, isId } from "../../graph/ids.ts";
import type { Closure } from "../../problems/closures/closure_problem.ts";
import { toCsv } from "./csv.ts";
import { type Cell, contentsOf, type Describer, marginColumns, membershipTable, type Writable } from "./table.ts";

/**
 * Closed sets as CSV. A row is an id that some set holds, with its value, and 1 or 0 under each set. `file` is what
 * `readClosure` gave, or `{ closure }`. If it has a `grid`, rows also have their x, y and z: as in its `axes`, or else
 * counted from 0. With margins, each firm, open or undecided id has a row, a status and a margin. Takes time linear in
 * the size of the table, plus that of sorting its rows, and throws past 10 million cells.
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
  sets: Writable<Id>,
  file: { closure: Closure; grid?: readonly number[]; axes?: readonly (readonly number[])[] },
): string {
  return toCsv(closureTable(sets, file));
}

export function closureTable(sets: Writable<Id>, file: Parameters<typeof closuresToCsv>[1]): Cell[][] {
  const failure = "Cannot write the sets";
  const contents = contentsOf(failure, sets, isId, "ids");
  checkObject(failure, "file.closure", file?.closure);
  const { closure: { values }, grid, axes } = file;
  const places = (grid ? ["x", "y", "z"] : []).map((heading, axis): Describer<Id> => [heading, (id) => {
    const step = placeInGrid(Number(id), grid!)[axis];
    return axes ? axes[axis][step] : step;
  }]);
  const valueOf = (id: Id): Cell => values instanceof Map ? values.get(id) : Reflect.get(values, id);
  const keyOf = (id: Id): Id => id;
  const leading: Describer<Id>[] = [["id", keyOf], ...places, ["value", valueOf]];
  return membershipTable("set", contents, { keyOf, leading, trailing: marginColumns(contents, keyOf) });
}

/** The x, y and z of a block, where x runs fastest. */
export function placeInGrid(block: number, [width, depth]: readonly number[]): number[] {
  return [block % width, Math.floor(block / width) % depth, Math.floor(block / (width * depth))];
}

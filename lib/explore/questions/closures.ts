/** The question of the page of closures. */
import { type BondColumns, closureProblem, type Id, type RequirementColumns, type RunOptions } from "../../../mod.ts";
import { placeInGrid } from "../../io/answers/closure_table.ts";
import { type Answer, answerOf, describedBy, type PageRequest } from "./request.ts";

export interface ClosuresData {
  kind: "closures";
  title: string;
  command: readonly string[];
  closure: { values: number[] | Map<Id, number>; requires: RequirementColumns; bonds: BondColumns };
  /** Cells along x, y and z. With one along z it is an image, whose top row comes first. */
  grid?: readonly [number, number, number];
  request: PageRequest<Id>;
}

export function solveClosures(data: ClosuresData, request: PageRequest<Id>, run: RunOptions = {}): Answer<Id> {
  return answerOf(describedBy(closureProblem(data.closure), (id) => itemName(id, data.grid)), request, run);
}

/** A cell goes by its place in the grid, and any other item by its id. */
export function itemName(id: Id, grid?: readonly number[]): string {
  if (!grid) return String(id);
  return `(${placeInGrid(Number(id), grid).slice(0, grid[2] === 1 ? 2 : 3).join(", ")})`;
}

/** The question of the page of closures. */
import { type BondColumns, closureProblem, type Id, type RequirementColumns, type RunOptions } from "../../../mod.ts";
import { type Answer, answerOf, type PageRequest } from "./request.ts";

export interface ClosuresData {
  kind: "closures";
  title: string;
  command: readonly string[];
  closure: { values: number[] | Map<Id, number>; requires: RequirementColumns; bonds: BondColumns };
  /** Cells along x, y and z. With one along z it is an image, whose top row comes first. */
  grid?: readonly [number, number, number];
  request: PageRequest<Id>;
}

export function solveClosures({ closure }: ClosuresData, request: PageRequest<Id>, run: RunOptions = {}): Answer<Id> {
  return answerOf(closureProblem(closure), request, run);
}

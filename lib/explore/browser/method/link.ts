/** What ties the views of the method together. */
import type { JSX } from "preact";
import type { MethodAnswer, MethodData, MethodRequest } from "../../method.ts";

export interface LinkedViews {
  data: MethodData;
  request: MethodRequest;
  answer: MethodAnswer;
  /** The vertex of the poset that is pointed at, in any view. */
  vertex?: number;
  /** The level that is pointed at, from 1 to k. */
  level?: number;
  pointAt(what: { vertex?: number; level?: number }): void;
  /** Sets p at a vertex, and pushes along what stands in the way. */
  setPotential(vertex: number, value: number, gesture?: string): void;
}

/** The handlers of an element that stands for a vertex, a level or both. */
export function pointing(
  { pointAt }: LinkedViews,
  what: { vertex?: number; level?: number },
): Pick<JSX.IntrinsicElements["g"], "onPointerEnter" | "onPointerLeave" | "onFocus" | "onBlur"> {
  const enter = (): void => pointAt(what);
  const leave = (): void => pointAt({});
  return { onPointerEnter: enter, onPointerLeave: leave, onFocus: enter, onBlur: leave };
}

/** Whether p is free to move at a vertex, which it is not at ⊥ and ⊤. */
export function isFree({ answer }: LinkedViews, vertex: number): boolean {
  return vertex > 0 && vertex < answer.potential.length - 1;
}

/** Class names, without those that do not apply. */
export function classes(...names: (string | false)[]): string {
  return names.filter(Boolean).join(" ");
}

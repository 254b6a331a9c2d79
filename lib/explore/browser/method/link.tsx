/** What the views of the method share. */
import type { JSX } from "preact";
import { between, length, type Point } from "../../../plot/drawing/geometry.ts";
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
  setPotential(vertex: number, value: number): void;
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

/** A path with an arrowhead at its end. Both take the colour of the group around them. */
export function Arrow({ path, size = 7 }: { path: Point[]; size?: number }): JSX.Element {
  const [from, tip] = path.slice(-2);
  const corner = (aside: number): Point => between(tip, from, size / (length(tip, from) || 1), aside);
  const shaft = path.filter((point) => length(point, tip) > size);
  return (
    <>
      <polyline points={[...shaft, corner(0)].join(" ")} />
      {size > 0 && <polygon points={[tip, corner(size / 2.4), corner(-size / 2.4)].join(" ")} />}
    </>
  );
}

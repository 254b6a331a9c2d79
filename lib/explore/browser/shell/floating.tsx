import type { ComponentChildren, JSX } from "preact";
import type { Point } from "../../../plot/drawing/geometry.ts";
import { type Extent, useExtent } from "./extent.ts";

const GAP = 16;
const MARGIN = 6;

/** Holds a tip or a menu above a point, or below it where there is no room, and inside the picture. */
export function Floating(props: { at: Point; within: Extent; children: ComponentChildren }): JSX.Element {
  const { at: [x, y], within, children } = props;
  const [element, { width, height }] = useExtent();
  const inside = (start: number, size: number, room: number): number =>
    Math.max(MARGIN, Math.min(room - size - MARGIN, start));
  const left = inside(x - width / 2, width, within.width);
  const top = inside(y - GAP - height >= MARGIN ? y - GAP - height : y + GAP, height, within.height);
  return <div ref={element} class="floating" style={{ translate: `${left}px ${top}px` }}>{children}</div>;
}

/** Places on the screen. */
// @ts-types="@types/d3-zoom"
import { zoomIdentity, type ZoomTransform } from "d3-zoom";
import type { ComponentChildren, JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Box, Point, Size } from "../../../plot/drawing/geometry.ts";

/** How the picture's own coordinates appear. */
export interface PageView extends Size {
  /** The screen, in pixels. */
  box: Box;
  /** Pixels to a unit. */
  scale: number;
  toScreen(point: Point): Point;
  toPicture(point: Point): Point;
}

/** Keeps a picture clear of the buttons, the search field and the legend that lie along its edges. */
const PADDING = 46;

export function viewOf(transform: ZoomTransform, extent: Size): PageView {
  return {
    ...extent,
    box: { at: [extent.width / 2, extent.height / 2], ...extent },
    scale: transform.k,
    toScreen: ([x, y]) => transform.apply([x, y]),
    toPicture: ([x, y]) => transform.invert([x, y]),
  };
}

/** The transform that fills the screen with a box. */
export function showing({ at: [x, y], width, height }: Box, extent: Size): ZoomTransform {
  const scale = Math.min((extent.width - 2 * PADDING) / width, (extent.height - 2 * PADDING) / height);
  return zoomIdentity.translate(extent.width / 2, extent.height / 2).scale(Number.isFinite(scale) ? scale : 1)
    .translate(-x, -y);
}

/** A reference for an element, and the element's size, which is 0 by 0 until it is shown. */
export function useExtent(): [RefObject<HTMLDivElement | null>, Size] {
  const element = useRef<HTMLDivElement>(null);
  const [extent, setExtent] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect: { width, height } }]) => setExtent({ width, height }));
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);
  return [element, extent];
}

/** The direction from one point to another, in the degrees that SVG's `rotate` takes. */
export function heading([ax, ay]: Point, [bx, by]: Point): number {
  return Math.atan2(by - ay, bx - ax) * 180 / Math.PI;
}

const GAP = 16;
const MARGIN = 6;

/** Holds a tip or a menu above a point, or below it where there is no room, and inside the picture. */
export function Floating(props: { at: Point; within: Size; children: ComponentChildren }): JSX.Element {
  const { at: [x, y], within, children } = props;
  const [element, { width, height }] = useExtent();
  const inside = (start: number, size: number, room: number): number =>
    Math.max(MARGIN, Math.min(room - size - MARGIN, start));
  const left = inside(x - width / 2, width, within.width);
  const top = inside(y - GAP - height >= MARGIN ? y - GAP - height : y + GAP, height, within.height);
  return <div ref={element} class="floating" style={{ translate: `${left}px ${top}px` }}>{children}</div>;
}

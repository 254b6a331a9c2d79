// @ts-types="@types/d3-zoom"
import { zoomIdentity, type ZoomTransform } from "d3-zoom";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { type PageView, viewOf } from "./view.tsx";
import type { Size } from "../../../plot/drawing/geometry.ts";
import { useThemeVersion } from "./theme.ts";

/** Paints in the picture's coordinates. */
export type Painter = (context: CanvasRenderingContext2D, view: PageView) => void;

/** The canvas reaches this far beyond each edge, as a share of the view, so that a pan uncovers no blank. */
const OVERHANG = 0.35;
const MILLISECONDS_AT_REST = 90;

/** The canvas, shifted from the view that it was painted for to the present one. */
export function Backdrop(
  { paint, transform, extent }: { paint: Painter; transform: ZoomTransform; extent: Size },
): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [painted, setPainted] = useState(transform);
  const left = Math.round(OVERHANG * extent.width);
  const top = Math.round(OVERHANG * extent.height);
  const [width, height] = [extent.width + 2 * left, extent.height + 2 * top];

  function repaint(): void {
    const context = canvas.current!.getContext("2d")!;
    canvas.current!.width = width * devicePixelRatio;
    canvas.current!.height = height * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    context.transform(transform.k, 0, 0, transform.k, left + transform.x, top + transform.y);
    paint(context, viewOf(transform, extent));
    setPainted(transform);
  }
  useLayoutEffect(repaint, [paint, extent, useThemeVersion()]);
  useEffect(() => {
    if (painted === transform) return;
    const timer = setTimeout(repaint, painted === zoomIdentity ? 0 : MILLISECONDS_AT_REST);
    return () => clearTimeout(timer);
  }, [transform, painted]);

  const growth = transform.k / painted.k;
  const x = transform.x - growth * (painted.x + left);
  const y = transform.y - growth * (painted.y + top);
  const style = { width: `${width}px`, height: `${height}px`, transform: `translate(${x}px, ${y}px) scale(${growth})` };
  return <canvas ref={canvas} style={style} />;
}

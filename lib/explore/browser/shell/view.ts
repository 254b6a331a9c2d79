// @ts-types="@types/d3-zoom"
import { zoomIdentity, type ZoomTransform } from "d3-zoom";
import type { Box, Point } from "../../../plot/drawing/geometry.ts";
import type { Extent } from "./extent.ts";

/** How the picture's own coordinates appear. */
export interface View extends Extent {
  /** The screen, in pixels. */
  box: Box;
  /** Pixels to a unit. */
  scale: number;
  toScreen(point: Point): Point;
  toPicture(point: Point): Point;
}

/** Keeps a picture clear of the buttons, the search field and the legend that lie along its edges. */
const PADDING = 46;

export function viewOf(transform: ZoomTransform, extent: Extent): View {
  return {
    ...extent,
    box: { at: [extent.width / 2, extent.height / 2], ...extent },
    scale: transform.k,
    toScreen: ([x, y]) => transform.apply([x, y]),
    toPicture: ([x, y]) => transform.invert([x, y]),
  };
}

/** The transform that fills the screen with a box. */
export function showing({ at: [x, y], width, height }: Box, extent: Extent): ZoomTransform {
  const scale = Math.min((extent.width - 2 * PADDING) / width, (extent.height - 2 * PADDING) / height);
  return zoomIdentity.translate(extent.width / 2, extent.height / 2).scale(Number.isFinite(scale) ? scale : 1)
    .translate(-x, -y);
}

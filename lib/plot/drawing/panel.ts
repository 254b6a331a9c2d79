/** The bridge to Observable Plot, which draws here without a browser. */
import * as Plot from "@observablehq/plot";
import { DOMParser } from "linkedom";
import { INK } from "./colors.ts";
import { FONT, FONT_SIZE } from "./type.ts";

export interface Size {
  width: number;
  height: number;
}

/** One drawing of a figure. */
export interface Panel extends Size {
  /** SVG elements, in the panel's own pixels. */
  content: string;
  heading?: Heading;
}

/** A line above a panel: a name, which may have a swatch of colour, and a note. */
export interface Heading {
  name: string;
  color?: string;
  note?: string;
}

const document = new DOMParser().parseFromString("<html></html>", "text/html");
const GEOMETRY = / (?:d|transform|x|y|x1|x2|y1|y2|cx|cy|width|height)="[^"]*"/g;

/** Draws a plot. Users' text must go only where it becomes content, since linkedom does not escape attributes. */
export function panel(options: Plot.PlotOptions & Size): Panel {
  const { width, height } = options, plot = Plot.plot({ document, figure: false, ...options });
  plot.querySelector("style")?.remove();
  const style = `color="${INK}" fill="${INK}" font-family="${FONT}" font-size="${FONT_SIZE}" text-anchor="middle"`;
  return { width, height, content: `<g ${style}>${plot.innerHTML.replace(/<[^>]*>/g, roundPixels)}</g>` };
}

/** A tenth of a pixel is fine enough, and halves the size of a map. */
function roundPixels(tag: string): string {
  const round = (decimal: string): string => String(Number(Number(decimal).toFixed(1)));
  return tag.replace(GEOMETRY, (attribute) => attribute.replace(/\d+\.\d{2,}(?![\de])/g, round));
}

/** The ticks of an axis that counts: whole numbers, and no more than about `most` of them. */
export function wholeTicks(least: number, greatest: number, most = 10): Plot.ScaleOptions {
  const steps = [1, 2, 5, 10].map((step) =>
    step * 10 ** Math.max(0, Math.floor(Math.log10((greatest - least) / most)))
  );
  const step = steps.find((step) => (greatest - least) / step <= most)!, first = Math.ceil(least / step);
  const ticks = Array.from({ length: Math.floor(greatest / step) - first + 1 }, (_, i) => (first + i) * step);
  return { ticks, tickFormat: ",d" };
}

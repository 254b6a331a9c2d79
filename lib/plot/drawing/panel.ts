/** The bridge to Observable Plot, which draws here without a browser. */
import * as Plot from "@observablehq/plot";
import { DOMParser } from "linkedom";
import { INK } from "./colors.ts";
import type { Size } from "./geometry.ts";
import { FONT, FONT_SIZE } from "./text.ts";

/** One drawing of a figure. */
export interface Panel extends Size {
  /** SVG elements, in the panel's own pixels. */
  content: string;
  heading?: Heading;
  /** Sentences on how it is drawn, for the figure's caption. Those that do not apply are false. */
  remarks?: (string | false)[];
}

/** A line above a panel: a name, which may have a swatch of colour, and a note. */
export interface Heading {
  name: string;
  color?: string;
  note?: string;
}

const document = new DOMParser().parseFromString("<html></html>", "text/html");

/** One command of a path, its point, and whether a line goes on from there. */
const STEP = /([ML])([^,]+),([^MLZ]+)(?=(L)?)/g;

/** The attributes that hold pixels. */
const GEOMETRY = / (?:d|transform|x|y|x1|x2|y1|y2|cx|cy|width|height)="[^"]*"/g;

/** Draws a plot. Users' text must go only where it becomes content, since linkedom does not escape attributes. */
export function panel(options: Plot.PlotOptions & Size): Panel {
  const { width, height } = options;
  const plot = Plot.plot({ document, figure: false, color: { type: "identity" }, ...options });
  plot.querySelector("style")?.remove();
  for (const path of plot.querySelectorAll("path")) path.setAttribute("d", compact(path.getAttribute("d") ?? ""));
  const style = `color="${INK}" fill="${INK}" font-family="${FONT}" font-size="${FONT_SIZE}" text-anchor="middle"`;
  return { width, height, content: `<g ${style}>${plot.innerHTML.replace(/<[^>]*>/g, roundPixels)}</g>` };
}

/** Panels one below the other, `gap` pixels apart. An empty one takes no room. */
export function stacked(panels: Panel[], gap = 0): Panel {
  let height = 0;
  let content = "";
  for (const each of panels.filter(({ height }) => height > 0)) {
    content += `<g transform="translate(0,${height})">${each.content}</g>`;
    height += each.height + gap;
  }
  return { width: panels[0].width, height, content };
}

/** A tenth of a pixel is fine enough. */
function roundPixels(tag: string): string {
  const round = (decimal: string): string => String(Number(Number(decimal).toFixed(1)));
  return tag.replace(GEOMETRY, (attribute) => attribute.replace(/\d+\.\d{2,}(?![\de])/g, round));
}

/** Rewrites a long path of straight pieces in relative steps, without those under a pixel. A map shrinks to a third. */
function compact(path: string): string {
  if (path.length < 2_000 || /[^-\d.,eMLZ]/.test(path)) return path;
  let [x, y] = [0, 0]; // In tenths of a pixel.
  return path.replace(STEP, (_, command, toX, toY, goesOn) => {
    const dx = Math.round(10 * toX) - x;
    const dy = Math.round(10 * toY) - y;
    if (command === "L" && goesOn && Math.hypot(dx, dy) < 10) return "";
    [x, y] = [x + dx, y + dy];
    return command === "M" ? `M${x / 10},${y / 10}` : `l${dx / 10},${dy / 10}`;
  });
}

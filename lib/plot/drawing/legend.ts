/** How lines and shapes are drawn, and the legend that says what each way means. */
import type * as Plot from "@observablehq/plot";
import { GREY, PAPER } from "./colors.ts";
import type { Panel } from "./panel.ts";
import { textAt, textWidth } from "./text.ts";

/** How a line is drawn. */
export interface Pen {
  color: string;
  width: number;
  dash?: string;
}

/** A pen, as the options of one of Plot's marks. */
export function strokeOf({ color, width, dash }: Pen): Plot.MarkOptions {
  return { stroke: color, strokeWidth: width, strokeDasharray: dash };
}

/** How a shape is drawn. */
export interface Paint {
  fill: string;
  stroke?: string;
}

/** One entry of a legend: a sample, or the number that marks something, and what it means. */
export type Key = { label: string } & ({ line: Pen } | { dot: Paint } | { box: Paint } | { number: number });

/** A key for a colour that may be as pale as the paper. */
export function swatch(label: string, fill: string): Key {
  return { label, box: { fill, stroke: GREY } };
}

const ROW = 20;
const SAMPLE = 22;
const GAP = 20;

/** Sets the keys in rows, like words. */
export function legend(keys: readonly Key[], width: number): Panel {
  let x = 0;
  let y = ROW / 2;
  let content = "";
  for (const key of keys) {
    const indent = "line" in key ? SAMPLE + 6 : 18;
    const needed = indent + Math.ceil(textWidth(key.label));
    if (x > 0 && x + needed > width) {
      x = 0;
      y += ROW;
    }
    content += `<g transform="translate(${x},${y})">${sample(key)}${textAt(indent, 0, key.label)}</g>`;
    x += needed + GAP;
  }
  return { width, height: keys.length > 0 ? y + ROW / 2 : 0, content: `<g aria-label="legend">${content}</g>` };
}

function sample(key: Key): string {
  if ("number" in key) return textAt(0, 0, String(key.number), { bold: true });
  if ("line" in key) {
    const { color, width, dash = "none" } = key.line;
    return `<path d="M0,0h${SAMPLE}" stroke="${color}" stroke-width="${width}" stroke-dasharray="${dash}"/>`;
  }
  const { fill = PAPER, stroke = fill } = "dot" in key ? key.dot : key.box;
  return `<rect y="-6" width="12" height="12" rx="${"dot" in key ? 6 : 2}" fill="${fill}" stroke="${stroke}"/>`;
}

/** Up to seven potentials, evenly from 0 to k, for a legend to show. */
export function sampleLevels(k: number): number[] {
  const steps = Math.min(k, 6);
  return Array.from({ length: steps + 1 }, (_, i) => Math.round(i * k / steps));
}

import { checkArray, checkOptions, wrong } from "../base/checks.ts";
import { escapeMarkup, label } from "../base/text.ts";
import { displayable, type Figure, image } from "./drawing/figure.ts";

/** Options of {@linkcode stepper}. */
export interface StepperOptions<T> {
  /** What the slider changes, such as `"k"`. Default: `"step"`. */
  name?: string;
  /** The value shown at first, which is the only one shown where scripts are off. Default: the last. */
  start?: T;
}

const FAILURE = "Cannot make the stepper";
const MOST_FRAMES = 50;

// The handlers find their way by the order of the elements: the slider, a hint, and then the frames. So they need no
// id,
// and a copy of the output works too.

const SHOW_FRAME = "[...this.parentNode.children].slice(2)" +
  ".forEach((frame, i) => frame.style.display = i == this.value ? '' : 'none')";

/**
 * Jupyter strips handlers from an output that it does not trust. So the slider starts off, and a handler turns it on.
 */
const TURN_ON = "const [slider, hint] = this.parentNode.parentNode.children; slider.disabled = false; " +
  "hint.style.display = 'none'";
const HINT = "Choose Run ▸ Run All Cells to turn the slider on.";

/** Keeps from JupyterLab the keys that move the slider, and lets through all others, such as Ctrl+S. */
const KEEP_ARROWS = "if (/^(Arrow|Page|Home|End)/.test(event.key)) event.stopPropagation()";

/**
 * Draws a figure for each of up to 50 values, and shows them in Jupyter behind a slider, which needs no kernel to
 * move. Its `svg`, `title` and `caption` are those of the starting frame. Calls `draw` once for each value.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotLines, stepper } from "@kdiverse/core/plot";
 *
 * const line = (slope: number) => plotLines({ y: [[0, 0], [1, slope]] }, { title: `Slope ${slope}` });
 * assert.equal(stepper([1, 2, 3], line, { name: "slope", start: 2 }).title, "Slope 2");
 * ```
 */
export function stepper<T>(values: readonly T[], draw: (value: T) => Figure, options: StepperOptions<T> = {}): Figure {
  checkOptions(FAILURE, options, ["name", "start"]);
  checkArray(FAILURE, "values", values);
  if (values.length === 0 || values.length > MOST_FRAMES) {
    throw wrong(FAILURE, "the number of values", values.length, `1 to ${MOST_FRAMES}`);
  }
  if (typeof draw !== "function") throw wrong(FAILURE, "draw", draw, "a function that returns a figure");
  const { name = "step", start = values[values.length - 1] } = options;
  const first = values.indexOf(start);
  if (first < 0) throw wrong(FAILURE, "start", start, "one of the values");
  const frames = values.map((value) => {
    const figure = draw(value);
    if (typeof figure?.svg !== "string") throw wrong(FAILURE, `the frame for ${label(value)}`, figure, "a figure");
    return figure;
  });
  const range = `type="range" min="0" max="${values.length - 1}" value="${first}" aria-label="${escapeMarkup(name)}"`;
  const handlers = `oninput="${SHOW_FRAME}" onkeydown="${KEEP_ARROWS}"`;
  const slider = `<input ${range} disabled style="width:240px;vertical-align:middle" ${handlers}><i> ${HINT}</i>`;
  const page = (figure: Figure, i: number): string => {
    const heading = ` &nbsp; <b>${escapeMarkup(`${name} = ${label(values[i])}`)}</b><br>`;
    if (i === first) return `<span>${heading}${image(figure, ` onload="${TURN_ON}"`)}</span>`;
    return `<span style="display:none">${heading}${image(figure)}</span>`;
  };
  return displayable(frames[first], () => `<div>${slider}${frames.map(page).join("")}</div>`);
}

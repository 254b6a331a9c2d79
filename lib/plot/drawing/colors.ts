/** Every colour of every figure. A solution's colour means that solution, and nothing else. */

export const PAPER = "#ffffff";
export const INK = "#22262e";
export const MUTED = "#666e7b";
export const GREY = "#a3aab5";
export const FAINT = "#dfe3e8";

/** What a figure points at, where that is not one of the solutions. */
export const ACCENT = "#5b3fa8";

/** The opposite of the accent, where a difference may go either way. */
export const LESS = "#b35806";

/** Okabe and Ito's colours, then some of Paul Tol's: both sets were made for colour-blind readers. */
export const SOLUTION_COLORS: readonly string[] = [
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#e69f00",
  "#56b4e9",
  "#882255",
  "#999933",
  "#117733",
  "#661100",
  "#44aa99",
  "#cc6677",
];

/** What margins say of an element. `open` has a colour for each fifth of the budget, the smallest margins first. */
export const MARGIN_COLORS = {
  firm: "#27408b",
  open: ["#b10026", "#e8401f", "#fb8532", "#fdb347", "#e8d44d"],
  undecided: "#4fb3a9",
  none: "#eef0f3",
} as const;

/** The colour of an open element's margin, where the budget allows a loss of `slack`. */
export function marginColor(margin: number, slack: number): string {
  const { open } = MARGIN_COLORS;
  const step = Math.ceil(open.length * margin / slack) || 1;
  return open[Math.min(step, open.length) - 1];
}

/** A colour thinned with white: strength 0 is white, and 1 is the colour itself. */
export function tint(color: string, strength = 0.22): string {
  const thinned = channels(color).map((channel) => Math.round(255 - (255 - channel) * strength));
  return `#${thinned.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** A colour for text that can be read on `fill`. */
export function textOn(fill: string): string {
  const [red, green, blue] = channels(fill);
  return 0.3 * red + 0.59 * green + 0.11 * blue < 148 ? PAPER : INK;
}

/** The red, green and blue of a colour, each from 0 to 255. */
export function channels(color: string): number[] {
  return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
}

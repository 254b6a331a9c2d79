/** Light and dark. Every colour is a variable of the style sheet, which canvases read too. */
import { useEffect, useState } from "preact/hooks";
import { MARGIN_COLORS, SOLUTION_COLORS, tint } from "../../../plot/drawing/colors.ts";

const changes = new EventTarget();

export function setTheme(isDark: boolean): void {
  const { style } = document.documentElement;
  style.colorScheme = isDark ? "dark" : "light";
  for (const [i, color] of SOLUTION_COLORS.entries()) {
    style.setProperty(`--solution-${i}`, tint(color, isDark ? 0.72 : 1));
  }
  for (const [step, color] of MARGIN_COLORS.open.entries()) style.setProperty(`--open-${step}`, color);
  style.setProperty("--firm", tint(MARGIN_COLORS.firm, isDark ? 0.6 : 1));
  style.setProperty("--undecided", MARGIN_COLORS.undecided);
  changes.dispatchEvent(new Event("change"));
}

/** A number that changes with the theme, so that a canvas knows to paint again. */
export function useThemeVersion(): number {
  const [version, setVersion] = useState(0);
  useEffect(() => {
    const advance = (): void => setVersion((last) => last + 1);
    changes.addEventListener("change", advance);
    return () => changes.removeEventListener("change", advance);
  }, []);
  return version;
}

/** The name of the colour of solution i. A negative i counts from the last colour. */
export function solutionColor(i: number): string {
  const { length } = SOLUTION_COLORS;
  return `--solution-${(i % length + length) % length}`;
}

/** A style that gives an element a colour, which the style sheet knows as `--tone`. */
export function toned(color: string): Record<string, string> {
  return { "--tone": `var(${color})` };
}

/** What a colour's name stands for now, as `rgb(r, g, b)`. Only a property's value has its `light-dark` settled. */
export function resolve(color: string): string {
  document.head.style.color = `var(${color})`;
  return getComputedStyle(document.head).color;
}

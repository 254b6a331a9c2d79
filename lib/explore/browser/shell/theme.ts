/** Light and dark. Every colour is a variable of the style sheet, which canvases read too. */
import { useEffect, useState } from "preact/hooks";
import { SOLUTION_COLORS, tint } from "../../../plot/drawing/colors.ts";

const changes = new EventTarget();

export function setTheme(isDark: boolean): void {
  const { dataset, style } = document.documentElement;
  dataset.theme = isDark ? "dark" : "light";
  for (const [i, color] of SOLUTION_COLORS.entries()) {
    style.setProperty(`--solution-${i}`, isDark ? tint(color, 0.72) : color);
  }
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

/** The name of the colour of solution i. */
export function solutionColor(i: number): string {
  return `--solution-${i % SOLUTION_COLORS.length}`;
}

/** A style that gives an element a colour, which the style sheet knows as `--tone`. */
export function toned(color: string): Record<string, string> {
  return { "--tone": `var(${color})` };
}

/** What a colour's name stands for now. */
export function resolve(color: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(color).trim();
}

/** Compact views of values, for a Jupyter cell. */
import { escapeMarkup, shorten } from "./text.ts";

/** Jupyter's Deno kernel asks a cell's last value for this method. */
export const DISPLAY: unique symbol = Symbol.for("Jupyter.display");

/** A heading over a table of labelled rows. */
export interface Summary {
  title: string;
  rows: readonly (readonly [label: string, value: string | number])[];
}

/** A summary as HTML and as plain text. */
function displayOf({ title, rows }: Summary): Record<string, string> {
  const cells = rows.map(([label, value]) => [label, shorten(String(value), 300)]);
  const cell = (tag: string, text: string): string => `<${tag} style="text-align:left">${escapeMarkup(text)}</${tag}>`;
  const body = cells.map(([label, value]) => `<tr>${cell("th", label)}${cell("td", value)}</tr>`).join("");
  return {
    "text/html": `<p><b>${escapeMarkup(title)}</b></p><table>${body}</table>`,
    "text/plain": [title, ...cells.map(([label, value]) => `  ${label}: ${value}`)].join("\n"),
  };
}

/** Gives plain data a view in Jupyter. It stays plain data: the view is neither compared, copied nor serialised. */
export function withDisplay<T extends object>(value: T, summarise: () => Summary): T {
  return Object.defineProperty(value, DISPLAY, { value: () => displayOf(summarise()) });
}

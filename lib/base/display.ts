/** Compact views of values, for a Jupyter cell. */
import { aligned, escapeMarkup, shorten } from "./text.ts";

/** Jupyter's Deno kernel asks a cell's last value for this method. */
export const DISPLAY: unique symbol = Symbol.for("Jupyter.display");

type SummaryRow = readonly (string | number)[];

/** A heading, perhaps a table with a header, and then labelled rows. */
export interface Summary {
  title: string;
  table?: { header: SummaryRow; rows: readonly SummaryRow[] };
  rows: readonly (readonly [label: string, value: string | number])[];
}

/** A summary as HTML and as plain text. */
function displayOf({ title, table, rows }: Summary): Record<string, string> {
  const html = [
    `<p><b>${escapeMarkup(title)}</b></p>`,
    table
      ? `<table>${htmlRow(table.header, Infinity)}${table.rows.map((cells) => htmlRow(cells, 1)).join("")}</table>`
      : "",
    `<table>${rows.map((cells) => htmlRow(cells, 1)).join("")}</table>`,
  ];
  const text = [
    title,
    ...(table ? aligned([table.header, ...table.rows].map((row) => row.map(textOf))).map((line) => `  ${line}`) : []),
    ...rows.map(([label, value]) => `  ${label}: ${textOf(value)}`),
  ];
  return { "text/html": html.join(""), "text/plain": text.join("\n") };
}

function textOf(cell: string | number): string {
  return shorten(String(cell), 300);
}

/** So many of the first cells are headings. */
function htmlRow(cells: SummaryRow, headings: number): string {
  const tagged = cells.map((cell, i) => {
    const tag = i < headings ? "th" : "td";
    return `<${tag} style="text-align:left">${escapeMarkup(textOf(cell))}</${tag}>`;
  });
  return `<tr>${tagged.join("")}</tr>`;
}

/** Gives plain data a view in Jupyter. It stays plain data: the view is neither compared, copied nor serialised. */
export function withDisplay<T extends object>(value: T, summarise: () => Summary): T {
  return Object.defineProperty(value, DISPLAY, { value: () => displayOf(summarise()) });
}

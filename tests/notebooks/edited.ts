/** The saved notebooks' cells, and new notebooks made of them, as a reader would edit them. */
import assert from "node:assert/strict";
import { basename } from "node:path";
import { notebookFiles } from "../../tools/jupyter.ts";

export interface Cell {
  cell_type: string;
  source: string[];
  execution_count?: number;
  outputs?: { output_type: string; name?: string; data?: object }[];
}

export type Edit = [found: string | RegExp, replacement: string];

/** The line on which a notebook sets its k. */
export const SETS_K = /^const k = \d+;/m;

/** The cells of the notebook whose name starts so. */
export function cellsOf(name: string): Cell[] {
  const path = notebookFiles(".ipynb").find((path) => basename(path).startsWith(name))!;
  return JSON.parse(Deno.readTextFileSync(path)).cells;
}

/** The text of each code cell. Each edit is made in the first cell that has a place for it, and one must. */
export function codeOf(cells: Cell[], edits: Edit[] = []): string[] {
  const code = cells.filter(({ cell_type }) => cell_type === "code").map(({ source }) => source.join(""));
  for (const [found, replacement] of edits) {
    const first = code.findIndex((text) => text.replace(found, "") !== text);
    assert.ok(first >= 0, `No cell has ${found}`);
    code[first] = code[first].replace(found, () => replacement);
  }
  return code;
}

/** The file of a notebook that was never run. A cell may have some HTML as its saved output. */
export function notebookOf(code: string[], html: string[] = []): string {
  const cells = code.map((source, i) => ({
    id: `cell-${i}`,
    cell_type: "code",
    source,
    metadata: {},
    execution_count: null,
    outputs: html[i] ? [{ output_type: "display_data", data: { "text/html": html[i] }, metadata: {} }] : [],
  }));
  const metadata = { kernelspec: { name: "deno", display_name: "Deno", language: "typescript" } };
  return JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 5 });
}

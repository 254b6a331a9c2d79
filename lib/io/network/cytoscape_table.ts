/** Cytoscape's table of edges has no columns for their ends. It names an edge "a (interacts with) b". */

import { quote } from "../../base/text.ts";
import { findHeading } from "../headings.ts";
import type { Sheet } from "../sheet.ts";
import { endsOf } from "./edge_headings.ts";

/** If the sheet is such a table, its rows, each on its own line and with two more columns for the ends. */
export function cytoscapeRows(sheet: Sheet): string[][] | undefined {
  const [header, first] = sheet.head;
  const name = findHeading(header.cells, /^shared name$/, /^name$/);
  const interaction = findHeading(header.cells, /^shared interaction$/, /^interaction$/);
  if (!first || name < 0 || interaction < 0 || endsOf(header.cells)?.certain) return undefined;
  const endsIn = (cells: string[]): string[] => (cells[name] ?? "").split(` (${cells[interaction]}) `);
  if (endsIn(first.cells).length !== 2) return undefined;

  const rows: string[][] = [];
  sheet.forEach(({ cells, line }) => {
    // These headings claim no direction, since an interaction may have none.
    const ends = line === header.line ? ["node 1", "node 2"] : endsIn(cells);
    if (ends.length !== 2) {
      throw sheet.origin.error(`the name is ${quote(cells[name] ?? "")}, need one like "a (interaction) b"`, line);
    }
    while (rows.length < line - 1) rows.push([]);
    rows.push([...ends, ...cells]);
  });
  return rows;
}

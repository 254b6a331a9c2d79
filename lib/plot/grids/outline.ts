/** The border of a set of cells, as an SVG path in which a cell is one unit wide and `aspect` tall. */
import { type Raster, thinned } from "./cells.ts";

/** A border with more straight pieces than this is mostly specks, and is traced more coarsely. */
const MOST_PIECES = 6_000;

/** The border of the cells whose entry is not 0. It is exact if `side` is 1, and else follows squares of that side. */
export function outline(mask: Raster, aspect: number, side = 1): { path: string; side: number } {
  const { columns, rows, data } = thinned(mask, side);
  const holds = (x: number, y: number): boolean => x >= 0 && x < columns && data[x + columns * y] > 0;
  const level = runs(rows, columns, (y, x) => holds(x, y - 1) !== holds(x, y));
  const upright = runs(columns, rows, (x, y) => holds(x - 1, y) !== holds(x, y));
  if (level.length + upright.length > MOST_PIECES) return outline(mask, aspect, 2 * side);
  const x = (column: number): number => Math.min(mask.columns, side * column);
  const y = (row: number): number => Number((Math.min(mask.rows, side * row) * aspect).toPrecision(8));
  const commands = [
    ...level.map(({ line, start, end }) => `M${x(start)},${y(line)}H${x(end)}`),
    ...upright.map(({ line, start, end }) => `M${x(line)},${y(start)}V${y(end)}`),
  ];
  return { path: commands.join(""), side };
}

type Run = { line: number; start: number; end: number };

/** The longest stretches of border on the lines from 0 to `last`, each of which is `length` cells long. */
function runs(last: number, length: number, isBorder: (line: number, at: number) => boolean): Run[] {
  const found: Run[] = [];
  for (let line = 0; line <= last; line++) {
    let start = 0;
    for (let end = 0; end <= length; end++) {
      if (isBorder(line, end)) continue;
      if (end > start) found.push({ line, start, end });
      start = end + 1;
    }
  }
  return found;
}

/** The border of a set of cells, as an SVG path in which a cell is one unit wide and `aspect` tall. */
import { coarsened, mapped, type Raster, scaled } from "./cells.ts";

/** A border with more straight pieces than this is mostly specks, and is traced more coarsely. */
const MOST_PIECES = 6_000;

/** The border of the cells whose entry is 1. It is exact if `side` is 1, and else follows squares of that side. */
export function outline(mask: Raster, aspect: number): { path: string; side: number } {
  for (let side = 1;; side *= 2) {
    const pieces = straightPieces(mapped(coarsened(mask, side), Math.round));
    if (pieces.length > MOST_PIECES) continue;
    const x = (column: number): number => Math.min(mask.columns, side * column);
    const y = (row: number): number => scaled(Math.min(mask.rows, side * row), aspect);
    const commands = pieces.map(({ isLevel, line, start, end }) =>
      isLevel ? `M${x(start)},${y(line)}H${x(end)}` : `M${x(line)},${y(start)}V${y(end)}`
    );
    return { path: commands.join(""), side };
  }
}

/** A stretch of one of the lines between rows, if it is level, or between columns. */
interface Piece {
  isLevel: boolean;
  line: number;
  start: number;
  end: number;
}

function straightPieces({ columns, rows, data }: Raster): Piece[] {
  const holds = (x: number, y: number): boolean =>
    x >= 0 && x < columns && y >= 0 && y < rows && data[x + columns * y] > 0;
  return [
    ...runs(true, rows, columns, (y, x) => holds(x, y - 1) !== holds(x, y)),
    ...runs(false, columns, rows, (x, y) => holds(x - 1, y) !== holds(x, y)),
  ];
}

/** The longest stretches of border on the lines from 0 to `last`, each of which is `length` cells long. */
function runs(
  isLevel: boolean,
  last: number,
  length: number,
  isBorder: (line: number, at: number) => boolean,
): Piece[] {
  const pieces: Piece[] = [];
  for (let line = 0; line <= last; line++) {
    let start = 0;
    for (let end = 0; end <= length; end++) {
      if (isBorder(line, end)) continue;
      if (end > start) pieces.push({ isLevel, line, start, end });
      start = end + 1;
    }
  }
  return pieces;
}

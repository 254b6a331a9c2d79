/** A flat slice through a grid of cells, and the outline of a set in it. */

export type SectionAxis = 0 | 1 | 2;

export interface Section {
  width: number;
  height: number;
  /** The cell in a column and a row, counted from the top left. Outside the section there is none. */
  cellAt(column: number, row: number): number | undefined;
}

/** The slice at `position` along an axis. An image has its top row first; blocks have y and z growing upwards. */
export function sectionOf([nx, ny, nz]: readonly number[], axis: SectionAxis, position: number): Section {
  const [width, height] = [[ny, nz], [nx, nz], [nx, ny]][axis];
  function cellAt(column: number, row: number): number | undefined {
    if (column < 0 || column >= width || row < 0 || row >= height) return undefined;
    const up = nz === 1 ? row : height - 1 - row;
    const [x, y, z] = [[position, column, up], [column, position, up], [column, up, position]][axis];
    return x + nx * (y + ny * z);
  }
  return { width, height, cellAt };
}

/** The sides that part a set's cells from the others, as an SVG path in which a cell is a unit square. */
export function outlineOf({ width, height, cellAt }: Section, holds: (cell: number) => boolean): string {
  const isIn = (column: number, row: number): boolean => holds(cellAt(column, row) ?? -1);
  let path = "";
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const here = isIn(column, row);
      if (row > 0 && here !== isIn(column, row - 1)) path += `M${column} ${row}h1`;
      if (column > 0 && here !== isIn(column - 1, row)) path += `M${column} ${row}v1`;
    }
  }
  return path;
}

/** A set's cells, as an SVG path with a rectangle for each run in a row. */
export function areaOf({ width, height, cellAt }: Section, holds: (cell: number) => boolean): string {
  let path = "";
  for (let row = 0; row < height; row++) {
    let run = 0;
    for (let column = 0; column <= width; column++) {
      const isIn = holds(cellAt(column, row) ?? -1);
      if (!isIn && run > 0) path += `M${column} ${row}h${-run}v1h${run}z`;
      run = isIn ? run + 1 : 0;
    }
  }
  return path;
}

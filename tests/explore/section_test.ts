import assert from "node:assert/strict";
import { areaOf, outlineOf, type SectionAxis, sectionOf } from "../../lib/explore/browser/closures/section.ts";

function cellsOf(grid: number[], axis: SectionAxis, position: number): (number | undefined)[][] {
  const { width, height, cellAt } = sectionOf(grid, axis, position);
  return Array.from({ length: height }, (_, row) => Array.from({ length: width }, (_, column) => cellAt(column, row)));
}

Deno.test("an image has its first row on top, and blocks have their highest bench there", () => {
  assert.deepEqual(cellsOf([3, 2, 1], 2, 0), [[0, 1, 2], [3, 4, 5]]);
  assert.deepEqual(cellsOf([3, 2, 2], 1, 1), [[9, 10, 11], [3, 4, 5]]);
  assert.deepEqual(cellsOf([3, 2, 2], 0, 2), [[8, 11], [2, 5]]);
  assert.deepEqual(cellsOf([3, 2, 2], 2, 1), [[9, 10, 11], [6, 7, 8]]);
});

Deno.test("a set's outline and area follow its cells", () => {
  const section = sectionOf([3, 2, 1], 2, 0);
  const holds = (cell: number): boolean => cell === 1 || cell === 2;
  assert.equal(outlineOf(section, holds), "M1 0v1M1 1h1M2 1h1");
  assert.equal(areaOf(section, holds), "M3 0h-2v1h2z");
});

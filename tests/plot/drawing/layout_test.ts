import assert from "node:assert/strict";
import { length } from "../../../lib/plot/drawing/geometry.ts";
import { type Edge, springLayout } from "../../../lib/plot/drawing/layout.ts";

Deno.test("a large grid is laid out with neighbours close, and opposite corners far apart", () => {
  const side = 40;
  const edges = [...Array(side * side).keys()].flatMap((v): Edge[] => [[v, v + 1], [v, v + side]])
    .filter(([u, v]) => v < side * side && (v - u === side || v % side > 0));
  const points = springLayout(side * side, edges);
  assert.ok(edges.every(([u, v]) => length(points[u], points[v]) < 3));
  assert.ok(length(points[0], points.at(-1)!) > side && length(points[side - 1], points.at(-side)!) > side);
});

Deno.test("every vertex of a large graph has a place of its own, in a star or with no edges", () => {
  for (const edges of [[], Array.from({ length: 499 }, (_, v): Edge => [0, v + 1])]) {
    const points = springLayout(500, edges);
    assert.ok(points.flat().every(Number.isFinite));
    assert.equal(new Set(points.map(String)).size, 500);
  }
});

import assert from "node:assert/strict";
import type { Box, Point } from "../../../lib/plot/drawing/geometry.ts";
import { placeLabels } from "../../../lib/plot/drawing/labels.ts";

const PANEL = { width: 200, height: 200 };
const on = (anchor: Box | Point[]) => ({ text: "12", anchor });
const line = (path: Point[], width = 1) => ({ path, width });

Deno.test("a label sits at the middle of its path, unless another path crosses there", () => {
  const across: Point[] = [[0, 100], [200, 100]];
  const down: Point[] = [[100, 0], [100, 200]];
  assert.deepEqual(placeLabels([on(across)], { ...PANEL, strokes: [line(across)] })[0].at, [100, 100]);
  assert.deepEqual(placeLabels([on(across)], { ...PANEL, strokes: [line(across), line(down)] })[0].at, [80, 100]);
});

Deno.test("a note goes below its node where above would be off the panel", () => {
  const node: Box = { at: [100, 8], width: 10, height: 10 };
  assert.deepEqual(placeLabels([on(node)], { ...PANEL, boxes: [node] })[0].at, [100, 21]);
});

Deno.test("a label with no room is left out", () => {
  const short: Point[] = [[95, 100], [105, 100]];
  assert.equal(placeLabels([on(short), on(short)], { ...PANEL, strokes: [line(short)] }).length, 1);
});

Deno.test("a note would rather cover two thin lines than a thick one", () => {
  const node: Box = { at: [100, 100], width: 10, height: 10 };
  const level = (y: number): Point[] => [[0, y], [200, y]];
  const lines = [line(level(87), 3), line(level(100), 3), line(level(112)), line(level(114))];
  assert.deepEqual(placeLabels([on(node)], { ...PANEL, boxes: [node], strokes: lines })[0].at, [100, 113]);
});

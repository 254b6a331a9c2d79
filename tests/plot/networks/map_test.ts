import assert from "node:assert/strict";
import { SOLUTION_COLORS } from "../../../lib/plot/drawing/colors.ts";
import { plotMap } from "../../../lib/plot/mod.ts";
import { assertRefused, drawn, misused } from "../drawn.ts";

const square = (side: number) => ({
  type: "Polygon",
  coordinates: [[[0, 0], [0, side], [side, side], [side, 0], [0, 0]]],
});
const meridian = (x: number) => ({ type: "Feature", geometry: { type: "LineString", coordinates: [[x, 1], [x, 2]] } });
const atlas = { land: square(10), shapeOf: meridian, regions: [{ name: "Corner", shape: square(1) }] };

Deno.test("cuts are drawn in their colours, and side by side where they coincide", () => {
  const { marks, texts } = drawn(plotMap(atlas, [[3], [3, 4]]));
  const [first, second, alone] = marks(/^Cut/);
  assert.deepEqual([first, second, alone].map(({ style }) => style.stroke), [0, 1, 1].map((i) => SOLUTION_COLORS[i]));
  assert.ok(first.own.d === second.own.d && first.origin[0] < alone.origin[0] && alone.origin[0] < second.origin[0]);
  assert.ok(texts.includes("Corner"));
});

Deno.test("zooming makes the cuts fill the map, and small multiples have a map each", () => {
  const lengthOf = (zoom: boolean) => {
    const [, from, , to] = drawn(plotMap(atlas, [[3]], { zoom })).marks(/^Cut/)[0].own.d.match(/[\d.]+/g)!;
    return Number(from) - Number(to);
  };
  assert.ok(lengthOf(true) > 8 * lengthOf(false));
  assert.equal(
    drawn(plotMap(atlas, [[3], [4]], { overlay: false })).texts.filter((text) => text === "Corner").length,
    2,
  );
});

Deno.test("detail below a pixel is dropped, and the line still ends where it should", () => {
  const fine = { type: "LineString", coordinates: Array.from({ length: 20_001 }, (_, i) => [i / 2000, 5]) };
  const { d } = drawn(plotMap({ ...atlas, shapeOf: () => fine }, [[0]])).marks(/^Cut/)[0].own;
  const straight = { ...fine, coordinates: [[0, 5], [10, 5]] };
  const whole = drawn(plotMap({ ...atlas, shapeOf: () => straight }, [[0]])).marks(/^Cut/)[0].own.d;
  const xs = d.match(/(?<=[Ml])[-\d.]+/g)!.map(Number);
  assert.ok(xs.length < 800);
  assert.equal(xs.reduce((a, b) => a + b).toFixed(1), Number(whole.match(/(?<=L)[\d.]+/g)!.at(-1)).toFixed(1));
});

Deno.test("a polygon gives the same map whichever way its rings are wound", () => {
  const [outer] = square(10).coordinates;
  const lake = outer.map(([x, y]) => [4 + x / 10, 4 + y / 10]);
  const acrossTheDateLine = [[170, 0], [170, 9], [-175, 9], [-175, 0], [170, 0]];
  const roundThePole = [0, 90, 180, -90, 0].map((longitude) => [longitude, -70]);
  const mapOf = (...rings: number[][][]) => {
    const geometry = { type: "MultiPolygon", coordinates: [rings] };
    const land = {
      type: "FeatureCollection",
      features: [{ type: "Feature", geometry }, { type: "Feature", geometry: null }],
    };
    return plotMap({ land, shapeOf: meridian }, [[3]]);
  };
  assert.equal(mapOf(outer.toReversed(), lake).svg, mapOf(outer, lake.toReversed()).svg);
  for (const ring of [outer, acrossTheDateLine, roundThePole]) {
    assert.equal(mapOf(ring.toReversed()).svg, mapOf(ring).svg);
  }
  const [, foot, , top] = drawn(mapOf(outer.toReversed())).marks(/^Cut/)[0].own.d.match(/[\d.]+/g)!.map(Number);
  assert.ok(foot - top > 40, "the square fills the map, and not the world around it");
});

Deno.test("projected coordinates are drawn as they are, with north upwards", () => {
  const inMetres = ([x, y]: number[]) => [500_000 + 1000 * x, 4_600_000 + 1000 * y];
  const land = { type: "Polygon", coordinates: [square(10).coordinates[0].map(inMetres)] };
  const shapeOf = () => ({ type: "LineString", coordinates: [[0, 0], [10, 5]].map(inMetres) });
  const [x1, y1, x2, y2] = drawn(plotMap({ land, shapeOf }, [[0]])).marks(/^Cut/)[0].own.d.match(/[\d.]+/g)!.map(
    Number,
  );
  assert.ok(x2 - x1 > 400);
  assert.equal(((x2 - x1) / (y1 - y2)).toFixed(2), "2.00");
  assertRefused(() => plotMap({ land, shapeOf, projection: "albers" }, [[0]]), /not a longitude and a latitude/);
  assertRefused(() => plotMap({ land: square(10), shapeOf }, [[0]]), /not a longitude and a latitude/);
});

Deno.test("maps that cannot be drawn are refused with the reason", () => {
  assertRefused(() => plotMap(misused({ land: square(1) }), []), /shapeOf is undefined, need a function/);
  assertRefused(() => plotMap(atlas, [Array(60_000).fill(1)]), /more than 50,000 elements/);
});

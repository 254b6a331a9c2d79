import assert from "node:assert/strict";
import { readNetwork } from "../../../lib/io/mod.ts";
import { arcs, refuses, warns } from "../support.ts";

/** A feature with points written as "0 0, 1 1". */
function feature(points: string, properties: object | null = null): object {
  const line = points.split(", ").map((point) => point.split(" ").map(Number));
  const geometry = line.length > 1
    ? { type: "LineString", coordinates: line }
    : { type: "Point", coordinates: line[0] };
  return { type: "Feature", properties, geometry };
}

const map = (...features: object[]): string => JSON.stringify({ features, type: "FeatureCollection" });

Deno.test("lines meet where they share a point, and not where they only cross", async () => {
  const text = map(feature("0 0, 1 1, 2 0, 4 0", { name: "Long" }), feature("2 -1, 2 0, 2 1"), feature("3 -1, 3 1"));
  const file = await readNetwork(text, { source: "0,0" });
  assert.equal(await arcs(text), "(0, 0)>(2, 0):1 (2, 0)>(4, 0):1 (2, -1)>(2, 0):1 (2, 0)>(2, 1):1 (3, -1)>(3, 1):1");
  assert.deepEqual(file.geometry[0], [[0, 0], [1, 1], [2, 0]]);
  assert.deepEqual(file.roadNames, ["Long", "Long", "", "", ""]);
  assert.deepEqual([file.network.undirected, file.network.source, file.warnings], [true, ["(0, 0)"], []]);
});

Deno.test("a map that draws each street both ways is directed", async () => {
  const text = map(feature("0 0, 1 1, 2 0"), feature("2 0, 1 1, 0 0"));
  assert.equal(await arcs(text), "(0, 0)>(2, 0):1 (2, 0)>(0, 0):1");
  assert.equal((await readNetwork(text)).network.undirected, false);
  assert.equal((await readNetwork(map(feature("0 0, 1 1, 2 0"), feature("2 0, 0 0")))).network.undirected, true);
});

Deno.test("properties name the ends where they agree with the map", async () => {
  const text = map(feature("1 0, 0 0", { u: "a", v: "b" }), feature("1 0, 2 0", { u: "b", v: "c" }));
  const { coordinates, geometry } = await readNetwork(text);
  assert.equal(await arcs(text), "a>b:1 b>c:1");
  assert.deepEqual([[...coordinates.values()], geometry[0]], [[[0, 0], [1, 0], [2, 0]], [[0, 0], [1, 0]]]);

  const houses = map(feature("0 0, 1 0", { from: 1, to: 9 }), feature("1 0, 2 0", { from: 11, to: 19 }));
  await refuses(arcs(houses), /"from" and "to" do not match the places/);
  assert.equal(await arcs(houses, { ignore: ["from", "to"] }), "(0, 0)>(1, 0):1 (1, 0)>(2, 0):1");
  assert.equal(await arcs(houses, { from: "from", to: "to" }), "1>9:1 11>19:1");
  await refuses(arcs(houses, { from: "from", to: "ot" }), /lacks "from" or "ot"/);
});

Deno.test("ends that almost meet are pointed out, and `snap` joins them", async () => {
  const text = map(feature("8 47, 8.1 47"), feature("8.100001 47, 8.2 47"));
  await warns(readNetwork(text), /almost meet at \(8.100001, 47\); `snap: 0.00001`/);
  assert.equal(await arcs(text, { snap: 0.00001 }), "(8, 47)>(8.1, 47):1 (8.1, 47)>(8.2, 47):1");
});

Deno.test("points give vertices labels and costs, and what is passed over is named", async () => {
  const text = map(feature("0 0, 1 0, 2 0"), feature("1 0", { name: "Gate", cost: 4 }), feature("9 9"), {
    type: "Feature",
  });
  const file = await readNetwork(text, { source: "0,0", sink: "2,0", vertexCost: "cost" });
  assert.deepEqual([file.labels.get("(1, 0)"), [...file.vertexCosts]], ["Gate", [["(1, 0)", 4]]]);
  assert.match(file.warnings.join(), /for being a point on no vertex.*for not being a line/);
});

Deno.test("each part of a MultiLineString is a line, and a broken shape is an error", async () => {
  const parts = { type: "MultiLineString", coordinates: [[[0, 0, 7], [1, 0, 7]], [[1, 0], [1, 1]]] };
  assert.equal(await arcs(JSON.stringify(parts)), "(0, 0)>(1, 0):1 (1, 0)>(1, 1):1");
  await refuses(arcs('{"type": "LineString", "coordinates": [[0, 0], [1]]}'), /needs two numbers/);
  await refuses(arcs('{"type": "LineString", "coordinates": [[0, 0]]}'), /at least 2 positions/);
  await refuses(
    arcs('{"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1]]]}'),
    /polygons are for `sourceArea`/,
  );
});

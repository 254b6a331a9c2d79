/** Terminals from a list, a box or polygons. */
import assert from "node:assert/strict";
import { minCuts } from "../../../mod.ts";
import { seededRandom } from "../../../lib/base/random.ts";
import { readNetwork, type ReadNetworkOptions } from "../../../lib/io/mod.ts";
import { samples } from "../samples.ts";
import { refuses, warns, workbook } from "../support.ts";

const ring = (options: ReadNetworkOptions) => readNetwork(samples["ring.gml"], options);
const sources = async (options: ReadNetworkOptions) => (await ring(options)).network.source;

Deno.test("a list may be lines, a sheet's first column or JSON, of ids or labels", async () => {
  const lists = [
    "0\n\n1\n0\n",
    "# the west\nwest\nNorthwest",
    "node_id,note\n0,big\n1,small",
    ",node\n0,West\n1,Northwest",
    "0 West\n1 Northwest",
    '[0, "Northwest"]',
    workbook({ west: [["id"], [0], [1]] }),
    [[0], [1]],
  ];
  for (const sourceList of lists) {
    const { network, warnings } = await ring({ sourceList });
    assert.deepEqual([network.source, warnings], [[0, 1], []], String(sourceList));
  }
  assert.deepEqual(await sources({ source: 5, sourceList: "0" }), [5, 0]);
  const { network } = await readNetwork('"Paris, TX",Reno', { sourceList: "Paris, TX\n" });
  assert.deepEqual(network.source, ["Paris, TX"]);
  assert.deepEqual((await readNetwork(samples["layers.max"], { sourceList: "2" })).network.source, [2]);
});

Deno.test("no entry of a list is lost in silence", async () => {
  await refuses(ring({ sinkList: { name: "e.txt", content: "3\n77" } }), /e.txt, line 2: 77 is not a vertex/);
  await refuses(ring({ sinkList: "77\n3" }), /line 1: 77 is not a vertex/);
  await refuses(ring({ sinkList: "Eats\nWest" }), /line 1: "Eats" is not a vertex.*did you mean "East"/);
  await refuses(ring({ sinkList: "node\nHarbour\nWest" }), /line 2: "Harbour" is not a vertex/);
  await refuses(ring({ sinkList: "1,2,3" }), /this row has several vertices/);
  await warns(ring({ sinkList: "Kreuzungen\n3" }), /"Kreuzungen" was skipped as a heading/);
  await warns(ring({ sinkList: "id,side\n0,west\n1,west\n3,east" }), /"side" was not used/);
});

Deno.test("a box holds the vertices inside it and on its border", async () => {
  for (const sourceArea of [[-1, 0.5, 1, 2], "-1, 0.5, 1, 2"]) assert.deepEqual(await sources({ sourceArea }), [0, 1]);
  await refuses(ring({ sourceArea: "1,2,3" }), /need four numbers/);
  await refuses(ring({ sourceArea: [3, 0, 1, 2] }), /need west <= east/);
});

Deno.test("polygons may be several, and have holes", async () => {
  const square = (x: number, y: number, r: number) => [[x - r, y - r], [x + r, y - r], [x + r, y + r], [x - r, y + r]];
  const coordinates = [[square(1, 1, 1.5), square(1, 2, 0.2)], [square(3, 1, 0.1)]];
  const sourceArea = { type: "MultiPolygon", coordinates };
  assert.deepEqual(await sources({ sourceArea }), [0, 2, 3, 4, 5]);
  const features = [sourceArea, { type: "Point", coordinates: [0, 0] }].map((geometry) => ({
    type: "Feature",
    geometry,
  }));
  await warns(
    ring({ sourceArea: JSON.stringify({ type: "FeatureCollection", features }) }),
    /1 feature was passed over/,
  );
});

Deno.test("a random triangle holds just the points that are on no side's outside", async () => {
  const random = seededRandom(4);
  const points = Array.from({ length: 49 }, (_, id) => [id % 7, Math.floor(id / 7)]);
  const nodes = points.map(([x, y], id) => [id, x, y]);
  const path = points.slice(1).map((_, id) => [id, id + 1]);
  for (let round = 0; round < 60; round++) {
    const corners = [0, 1, 2].map(() => points[random(49)]);
    const sides = ([x, y]: number[]) =>
      corners.map(([ax, ay], i) => {
        const [bx, by] = corners[(i + 1) % 3];
        return Math.sign((x - ax) * (by - ay) - (y - ay) * (bx - ax));
      });
    if (sides(corners[2])[0] === 0) continue;
    const inside = [...points.keys()].filter((id) =>
      !(sides(points[id]).includes(1) && sides(points[id]).includes(-1))
    );
    const sourceArea = { type: "Polygon", coordinates: [[...corners, corners[0]]] };
    assert.deepEqual((await readNetwork(path, { nodes, sourceArea })).network.source, inside);
  }
});

Deno.test("a district that is empty, or meets the other, is an error that says why", async () => {
  await refuses(ring({ sinkArea: [7, 7, 8, 8] }), /sink area: no vertex lies in it.*the network 0,0,3,2/);
  await refuses(ring({ sinkArea: [0.9, 2.9, 1.1, 3.1] }), /the longitude, comes first/);
  await refuses(
    ring({ sourceArea: [0, 0, 2, 2], sinkArea: [2, 1, 3, 2] }),
    /areas: they overlap, with 1 vertex in both \(2\)/,
  );
  await refuses(ring({ sourceList: "1", sink: 1 }), /they overlap/);
  await refuses(readNetwork("a b", { sourceArea: [0, 0, 1, 1] }), /no coordinates; add them with `nodes`/);
  await refuses(ring({ sourceArea: samples["town.geojson"] }), /no Polygon/);
  await refuses(ring({ sourceArea: "west" }), /neither GeoJSON nor a box/);
  await warns(readNetwork("a b", { nodes: "a 0 0", sourceArea: [0, 0, 1, 1] }), /leaves out 1 vertex with no coord/);
});

Deno.test("a cordon between two districts of a map is found by its roads' names", async () => {
  const districts = { sourceArea: samples["town_west.geojson"], sinkArea: "8.535,47.29,8.55,47.33" };
  const { network, warnings } = await readNetwork(samples["town.geojson"], districts);
  assert.deepEqual([minCuts(network).capacity, warnings], [900 + 1200 + 600, []]);
});

/** Terminals from a list, a box or polygons. */
import assert from "node:assert/strict";
import { minCuts } from "../../../mod.ts";
import { seededRandom } from "../../../lib/base/random.ts";
import { readNetwork, type ReadNetworkOptions } from "../../../lib/io/mod.ts";
import { samples } from "../samples.ts";
import { workbook } from "../support.ts";
import { asks, feature, map, refuses } from "./support.ts";

const ring = (options: ReadNetworkOptions) => readNetwork(samples["ring.gml"], options);
const sources = async (options: ReadNetworkOptions) => (await ring(options)).network.source;

Deno.test("a list may be lines, a sheet's first column or JSON, of ids or labels", async () => {
  const lists = [
    "0\n\n1\n0\n",
    "# the west\nwest\nNorthwest",
    "node_id,note\n0,big\n1,small",
    ",node\n0,West\n1,Northwest",
    "0 West\n1 Northwest",
    "Kreuzungen\n0\n1",
    '"","x"\n"1",0\n"2",1',
    ",0\n5,0\n4,1",
    "fid,solmu\n1,0\n2,1",
    "X,Y,zone,node\n2,1,4,0\n3,1,5,1",
    "['0', '1']",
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
  await refuses(ring({ sinkList: "Eats\n0\n1" }), /"Eats" is not a vertex/);
});

Deno.test("a box holds the vertices inside it and on its border", async () => {
  for (const sourceArea of [[-1, 0.5, 1, 2], "-1, 0.5, 1, 2"]) assert.deepEqual(await sources({ sourceArea }), [0, 1]);
  await refuses(ring({ sourceArea: "1,2" }), /need a box/);
  await refuses(ring({ sourceArea: [3, 0, 1, 2] }), /west <= east/);
});

Deno.test("a cordon runs between a circle and what lies outside another", async () => {
  const { network } = await ring({ sourceArea: [0, 1, 1], sinkOutside: "0,1,2.5" });
  assert.deepEqual([network.source, network.sink], [[0], [3]]);
  assert.deepEqual((await ring({ sinkOutside: [0, 0, 2, 2], sink: 0 })).network.sink, [0, 3]);
  await refuses(ring({ sinkOutside: [-9, -9, 9, 9] }), /no vertex lies outside it/);
});

Deno.test("on longitude and latitude, a radius with a unit is on the ground, and one of too many degrees is a question", async () => {
  // At 60 degrees north, b is 556 m east of a, and c is 1,112 m north of it.
  const nodes = "id,lon,lat\na,10,60\nb,10.01,60\nc,10,60.01\nd,10.1,60";
  const within = async (radius: string) =>
    (await readNetwork("a b\nc d", { nodes, sourceArea: `10,60,${radius}` })).network.source;
  for (const radius of ["600m", "0.6km", "1100m"]) assert.deepEqual(await within(radius), ["a", "b"], radius);
  assert.deepEqual([await within("550m"), await within("0.02")], [["a"], ["a", "b", "c"]]);
  const { code, fixes } = await within("600").catch((error) => error);
  assert.deepEqual([code, fixes[0].options], ["ambiguous", { sourceArea: "10,60,600m" }]);
  assert.equal(fixes.length, 1); // 600 km would take in every vertex too.
});

Deno.test("on a projected map a unit is a question, and one fix makes every length a bare number", async () => {
  const roads = map(feature("500000 0, 501500 0"), feature("501500 0, 503000 0"));
  const options = { sourceArea: "500000,0,2km", sinkOutside: "500000,0,2500m" };
  const { code, message, fixes } = await readNetwork(roads, options).catch((error) => error);
  assert.deepEqual([code, fixes[0].options], ["ambiguous", {
    sourceArea: "500000,0,2000",
    sinkOutside: "500000,0,2500",
  }]);
  assert.match(message, /units are unknown/);
  const { network } = await readNetwork(roads, fixes[0].options);
  assert.deepEqual([network.source, network.sink], [["(500000, 0)", "(501500, 0)"], ["(503000, 0)"]]);
  await refuses(readNetwork(roads, { sourceArea: "500400,0,300m" }), /no vertex lies in it.*units are unknown/);
  assert.deepEqual((await asks(roads, { snap: "2m" }))[0][0], { snap: "2" });
});

Deno.test("polygons may be several, and have holes", async () => {
  const square = (x: number, y: number, r: number) => [[x - r, y - r], [x + r, y - r], [x + r, y + r], [x - r, y + r]];
  const coordinates = [[square(1, 1, 1.5), square(1, 2, 0.2)], [square(3, 1, 0.1)]];
  const sourceArea = { type: "MultiPolygon", coordinates };
  assert.deepEqual(await sources({ sourceArea }), [0, 2, 3, 4, 5]);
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
  await refuses(ring({ sinkArea: [7, 7, 8, 8] }), /sink area: no vertex lies in it.*the network spans 0,0,3,2/);
  await refuses(ring({ sinkArea: [0.9, 2.9, 1.1, 3.1] }), /the longitude, comes first/);
  await refuses(
    ring({ sourceArea: [0, 0, 2, 2], sinkArea: [2, 1, 3, 2] }),
    /they overlap, with 1 vertex in both \(2\)/,
  );
  await refuses(ring({ sourceList: "1", sink: 1 }), /they overlap/);
  await refuses(readNetwork("a b", { sourceArea: [0, 0, 1, 1] }), /no coordinates/);
  await refuses(ring({ sourceArea: samples["town.geojson"] }), /no Polygon/);
  await refuses(ring({ sourceArea: "west" }), /neither GeoJSON/);
  assert.match(
    (await readNetwork("a b", { nodes: "a 0 0", sourceArea: [0, 0, 1, 1] })).warnings.join(),
    /1 vertex with no coord/,
  );
});

Deno.test("a cordon between two districts of a map is found by its roads' names", async () => {
  const districts = { sourceArea: samples["town_west.geojson"], sinkArea: "8.535,47.29,8.55,47.33" };
  const { network, warnings } = await readNetwork(samples["town.geojson"], districts);
  assert.deepEqual([minCuts(network).capacity, warnings], [900 + 1200 + 600, []]);
});

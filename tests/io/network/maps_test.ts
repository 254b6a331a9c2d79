import assert from "node:assert/strict";
import { seededRandom } from "../../../lib/base/random.ts";
import { readNetwork } from "../../../lib/io/mod.ts";
import { joinLooseEnds } from "../../../lib/io/network/junctions.ts";
import { Origin } from "../../../lib/io/origin.ts";
import { arcs, asks, feature, map, refuses } from "./support.ts";

Deno.test("lines meet where they share a point, and not where they only cross", async () => {
  const text = map(feature("0 0, 1 1, 2 0, 4 0", { name: "Long" }), feature("2 -1, 2 0, 2 1"), feature("3 -1, 3 1"));
  const file = await readNetwork(text, { source: "0,0" });
  assert.equal(await arcs(text), "(0, 0)>(2, 0):1 (2, 0)>(4, 0):1 (2, -1)>(2, 0):1 (2, 0)>(2, 1):1 (3, -1)>(3, 1):1");
  assert.deepEqual(file.geometry[0], [[0, 0], [1, 1], [2, 0]]);
  assert.deepEqual(file.roadNames, ["Long", "Long", "", "", ""]);
  assert.deepEqual([file.network.undirected, file.network.source, file.warnings], [true, ["(0, 0)"], []]);
});

Deno.test("a height keeps a bridge apart from the road below, and a measure does not", async () => {
  const size = async (text: string, snap?: number) => (await readNetwork(text, { snap })).lines.length;
  const crossing = (height: string) => map(feature("0 0 0, 1 0 0, 2 0 0"), feature(`1 -1, 1 0${height}, 1 1`));
  assert.deepEqual([await size(crossing(" 5")), await size(crossing(" 5"), 0.1)], [2, 2]);
  assert.deepEqual([await size(crossing(" 0")), await size(crossing(""))], [4, 4]);
  const sheet = (axis: string) =>
    `WKT\n"LINESTRING ${axis} (0 0 0, 1 0 0, 2 0 0)"\n"LINESTRING ${axis} (1 -1 4, 1 0 5, 1 1 6)"`;
  assert.deepEqual([await size(sheet("Z")), await size(sheet("M"))], [2, 4]);
  assert.equal(await arcs(map(feature("0 0 0, 1 0 0"), feature("1 0 5, 2 0 5"))), "(0, 0)>(1, 0):1 (1, 0, 5)>(2, 0):1");
  assert.equal(
    (await asks(map(feature("0 0 0, 1 0 0"), feature("1 0 0.1, 2 0 0"))))[0][1],
    "(0, 0)-(1, 0):1 (1, 0)-(2, 0):1",
  );
});

Deno.test("a sheet of shapes or of coordinates is a map", async () => {
  const sheets = [
    'WKT,name,capacity\n"LINESTRING (0 0,1 1)",A,3\n"MULTILINESTRING ((1 1,2 2))",B,4\nLINESTRING EMPTY,C,\n,D,5',
    "x1,y1,x2,y2,capacity\n0,0,1,1,3\n1,1,2,2,4",
    "to_lat;to_lon;from_lat;from_lon;capacity\n1;1;0;0;3\n2;2;1;1;4",
  ];
  for (const sheet of sheets) assert.equal(await arcs(sheet), "(0, 0)>(1, 1):3 (1, 1)>(2, 2):4");
  assert.match((await readNetwork(sheets[0])).summary, /2 undirected edges.*2 rows with no line left out/);
  await refuses(arcs(`${sheets[0]}\nPOINT (1 1),C,5`), /line 6: the shape is "POINT \(1 1\)", need a LINESTRING/);
});

Deno.test("rows that name their ends place them by their shapes, whichever way those are drawn", async () => {
  const files = [
    map(feature("1 0, 0 0", { u: "a", v: "b" }), feature("1 0, 2 0", { u: "b", v: "c" })),
    'u,v,geometry\na,b,"LINESTRING (1 0, 0 0)"\nb,c,"LINESTRING (2 0, 1 0)"',
    "from,to,x1,y1,x2,y2\na,b,0,0,1,0\nb,c,1,0,2,0",
  ];
  for (const text of files) {
    const { coordinates, geometry } = await readNetwork(text);
    assert.equal(await arcs(text), "a>b:1 b>c:1");
    assert.deepEqual(coordinates, new Map([["a", [0, 0]], ["b", [1, 0]], ["c", [2, 0]]]));
    assert.deepEqual(geometry, [[[0, 0], [1, 0]], [[1, 0], [2, 0]]]);
  }
});

Deno.test("names that do not match the map are a question, and OpenStreetMap's own tags are none", async () => {
  const houses = map(feature("0 0, 1 0", { from: 1, to: 9 }), feature("1 0, 2 0", { from: 11, to: 19 }));
  assert.deepEqual((await asks(houses)).map(([, arcs]) => arcs), ["1>9:1 11>19:1", "(0, 0)-(1, 0):1 (1, 0)-(2, 0):1"]);
  assert.equal((await asks(houses.replaceAll("11", "1").replaceAll("19", "9"))).length, 2);
  const tagged = map(
    feature("0 0, 1 0", { highway: "primary", source: "survey", destination: "Bern" }),
    feature("1 0, 2 0", { highway: "primary" }),
  );
  assert.equal(await arcs(tagged), "(0, 0)>(1, 0):1 (1, 0)>(2, 0):1");
  assert.equal((await asks(tagged.replaceAll("highway", "kind"))).length, 1);
});

Deno.test("lines that almost meet are a question", async () => {
  assert.deepEqual(await asks(map(feature("8 47, 8.1 47"), feature("8.100001 47, 8.2 47"))), [
    [{ snap: 0.00001 }, "(8, 47)-(8.1, 47):1 (8.1, 47)-(8.2, 47):1"],
    [{ snap: 0 }, "(8, 47)-(8.1, 47):1 (8.100001, 47)-(8.2, 47):1"],
  ]);
  const tee = "x1,y1,x2,y2\n0,0,900,0\n600,0.5,600,50\n300,40,300,0\n450,9,450,70";
  const joined = "(0, 0)-(300, 0):1 (300, 0)-(600, 0.5):1 (600, 0.5)-(900, 0):1";
  const others = "(600, 0.5)-(600, 50):1 (300, 40)-(300, 0):1 (450, 9)-(450, 70):1";
  assert.deepEqual((await asks(tee))[0], [{ snap: 1 }, `${joined} ${others}`]);
  assert.equal(
    (await asks(
      map(feature("0 9, 500 0"), feature("0 -9, 500 0"), feature("500.5 0, 900 9"), feature("500.5 0, 900 -9")),
    )).length,
    2,
  );
  // A short line joins its own ends, and a fence is no road.
  const fine = [
    feature("0 0, 500 0", { highway: "primary" }),
    feature("500 0, 500.5 0", { highway: "primary" }),
    feature("9 0.5, 9 9", { barrier: "fence" }),
  ];
  assert.equal((await readNetwork(map(...fine))).lines.length, 2);
});

Deno.test("the ends found through the index are those that a comparison of all pairs finds", () => {
  const random = seededRandom(1);
  let total = 0;
  for (let round = 0; round < 20; round++) {
    // Segments that share no point, so that every end is loose. Most are short, and a few cross the whole map.
    const places: [number, number][] = [];
    for (let i = 0; i < 100; i++) {
      const [x, y] = [random(200) - 100, random(200) - 100];
      const reach = i % 20 === 0 ? 200 : 10;
      places.push([x, y], [x + 1 + random(reach), y + random(reach) - reach / 2]);
    }
    const paths = Array.from({ length: 100 }, (_, i) => [2 * i, 2 * i + 1]);
    const gap = 0.123 + random(3);
    const touches = (end: number, [p, q]: number[]) => {
      const [[x, y], [ax, ay], [bx, by]] = [places[end], places[p], places[q]];
      const t = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
      const share = Math.min(1, Math.max(0, t));
      const apart = Math.hypot(ax + share * (bx - ax) - x, ay + share * (by - ay) - y);
      return end !== p && end !== q && apart <= gap;
    };
    const expected = [...places.keys()].filter((end) => paths.some((path) => touches(end, path)));
    const { ends } = joinLooseEnds(paths, places, gap, new Origin("map", []));
    assert.deepEqual(ends.sort((p, q) => p - q), expected);
    total += expected.length;
  }
  assert.ok(total > 100);
});

Deno.test("points give vertices labels and costs", async () => {
  const text = map(feature("0 0, 1 0, 2 0"), feature("1 0", { name: "Gate", cost: 4 }), feature("9 9"), {
    type: "Feature",
  });
  const file = await readNetwork(text, { source: "0,0", sink: "2,0", vertexCost: "cost" });
  assert.deepEqual([file.labels.get("(1, 0)"), [...file.vertexCosts]], ["Gate", [["(1, 0)", 4]]]);
  assert.match(file.summary, /1 feature with no line left out/);
});

Deno.test("GeoJSON may be a text sequence, a bare shape or an object, and keeps its crs", async () => {
  const lines = [feature("0 0, 1 0"), feature("1 0, 1 1")];
  const parts = { type: "MultiLineString", coordinates: [[[0, 0, 7], [1, 0, 7]], [[1, 0], [1, 1]]] };
  for (const content of [lines.map((line) => `\x1e${JSON.stringify(line)}\n`).join(""), JSON.stringify(parts), parts]) {
    assert.equal(await arcs(content), "(0, 0)>(1, 0):1 (1, 0)>(1, 1):1");
  }
  const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::2056" } };
  assert.deepEqual((await readNetwork({ type: "FeatureCollection", crs, features: lines })).crs, crs);
  await refuses(arcs('{"type": "LineString", "coordinates": [[0, 0], [1]]}'), /needs two numbers/);
  await refuses(arcs('{"type": "LineString", "coordinates": [[0, 0]]}'), /at least 2 positions/);
  await refuses(arcs('{"type": "Topology", "arcs": [[[0, 0], [1, 1]]]}'), /has the type "Topology"/);
});

Deno.test("a snap with a unit is on the ground, and one that swallows the lines is a question", async () => {
  // At 60 degrees north, the branch stops 1.67 m east of the main line.
  const tee = map(
    feature("10 60, 10 60.02"),
    feature("10.00003 60.01, 10.01 60.01"),
    feature("10.00003 60.01", { name: "Tee" }),
  );
  const read = (snap: string | number) => readNetwork(tee, { snap });
  const files = await Promise.all(["1.6m", "1.7m", "0.002km", "0.00002", 0.00004].map(read));
  assert.deepEqual(files.map(({ lines }) => lines.length), [2, 3, 3, 2, 3]);
  assert.deepEqual([...files[1].labels], [["(10.00003, 60.01)", "Tee"]]);
  assert.match(files[4].summary, /lines meet within 0.00004 in degrees/);
  assert.deepEqual((await asks(tee, { snap: 2 })).map(([fix]) => fix), [{ snap: "2m" }]);
  await refuses(read("9km"), /shrinks most of its lines to points$/);
  for (const snap of ["2ft", "m", "", -1, "-1m", Infinity]) await refuses(read(snap), /need a distance/);
});

Deno.test("an error in GeoJSON names the feature, and keeps its line", async () => {
  const features = [
    feature("0 0"),
    feature("0 0, 1 0", { capacity: 1 }),
    feature("1 0, 2 0", { name: "Mill", capacity: "x" }),
  ];
  await refuses(arcs(map(...features)), /line 1, feature 3 \("Mill"\): the capacity is "x"/);
  await refuses(arcs(map(features[1], { ...feature("0 0, 1"), id: "way/7" })), /feature 2 \("way\/7"\): a position/);
  const sequence = "\n" + features.map((item) => JSON.stringify(item)).join("\n");
  await assert.rejects(readNetwork(sequence), { line: 4 });
  assert.deepEqual((await readNetwork(sequence, { unit: true })).lines, [3, 4]);
});

Deno.test("maps in formats that are not read are to be exported as GeoJSON", async () => {
  const files = {
    "export.json": '{"version": 0.6, "elements": [{"type": "way", "id": 1, "nodes": [1, 2], "tags": {}}]}',
    "town.osm": '<?xml version="1.0"?>\n<osm version="0.6"></osm>',
    "map": '<?xml version="1.0"?>\n<osm version="0.6"></osm>',
    "town.kml": '<?xml version="1.0"?>\n<kml></kml>',
  };
  for (const [name, text] of Object.entries(files)) await refuses(readNetwork(text, { name }), /export .* as GeoJSON$/);
});

Deno.test("a column with blanks is not offered as an end", async () => {
  const fixes = await asks("note,here,there,capacity\nx,a,b,1\n,b,c,1");
  assert.deepEqual(fixes.map(([, arcs]) => arcs), ["a>b:1 b>c:1", "b>a:1 c>b:1"]);
});

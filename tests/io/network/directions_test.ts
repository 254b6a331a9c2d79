import assert from "node:assert/strict";
import { readNetwork } from "../../../lib/io/mod.ts";
import { arcs, asks, feature, map, refuses, withColumn } from "./support.ts";

Deno.test("each row keeps its own direction, however it is spelt", async () => {
  const columns = [
    ["oneway", "True", "False"],
    ["Einbahnstraße", "ja", "nein"],
    ["one-way", "Y", ""],
    ["oneway", "F", "B"],
    ["oneway", "t", "f"],
    ["directed", "T", "F"],
    ["directed", "", "0"],
    ["is_bidirectional", "", "yes"],
    ["Type", "Directed", "Undirected"],
    ["direction", "forward", "both"],
  ];
  for (const [heading, ...values] of columns) {
    const text = withColumn(heading, ...values);
    assert.equal(await arcs(text), "a>b:2 b>c:3 c>b:3", heading);
    assert.equal(await arcs(text, { ignore: heading }), "a>b:2 b>c:3");
    for (const undirected of [true, false]) {
      const { network, warnings } = await readNetwork(text, { undirected });
      assert.deepEqual([network.undirected, network.arcs.length], [undirected, 2]);
      assert.match(warnings.join(), /is overridden/);
    }
  }
  assert.equal(await arcs(withColumn("oneway", "-1", "yes")), "b>a:2 b>c:3");
  assert.equal(await arcs(withColumn("oneway", "T", "B")), "b>a:2 b>c:3 c>b:3");
  assert.equal(await arcs(withColumn("Type", "main", "spur")), "a>b:2 b>c:3");
  assert.equal((await readNetwork(withColumn("Type", "Undirected", "Undirected"))).network.undirected, true);
});

Deno.test("a direction in a code of its own is a question", async () => {
  assert.deepEqual(await asks(withColumn("dir", "0", "1", "-1")), [
    [{ oneWay: "dir=1" }, "a>b:2 b>c:3 d>c:4 b>a:2"],
    [{ ignore: "dir" }, "a>b:2 b>c:3 c>d:4"],
  ]);
  assert.deepEqual(await asks(withColumn("oneway", "F", "T")), [
    [{ oneWay: "oneway=T" }, "a>b:2 b>c:3 b>a:2"],
    [{ oneWay: "oneway=F" }, "a>b:2 c>b:3"],
  ]);
  assert.deepEqual((await asks(withColumn("ONEWAY", "FT", "N"))).map(([, arcs]) => arcs), [
    "a>b:2",
    "a>b:2 b>c:3 c>b:3",
  ]);
  assert.deepEqual((await asks(withColumn("sens", "unique", "double")))[0], [
    { oneWay: "sens=unique" },
    "a>b:2 b>c:3 c>b:3",
  ]);
  assert.deepEqual(await asks(withColumn("direction", "N", "E", "S", "W")), [[
    { ignore: "direction" },
    "a>b:2 b>c:3 c>d:4 d>e:5",
  ]]);
  assert.deepEqual((await asks(withColumn("oneway", "yes", "no", "-1", "unknown")))[0][0], { oneWay: "oneway=yes" });
  await refuses(arcs(withColumn("way", "1", "up"), { oneWay: "way" }), /line 3: "way" is "up", need yes, no/);
  assert.match((await readNetwork(withColumn("way", "up"), { oneWay: "way=pu" })).warnings.join(), /is never "pu"/);
});

Deno.test("a yes and a no under an unknown heading are the user's own, until the option names them", async () => {
  const text = withColumn("yksisuuntainen", "yes", "no");
  assert.equal(await arcs(text), "a>b:2 b>c:3");
  assert.equal(await arcs(text, { oneWay: "yksisuuntainen" }), "a>b:2 b>c:3 c>b:3");
});

Deno.test("a two-way street with a row for each direction is not doubled, and two streets are two", async () => {
  const osmnx = "u,v,oneway\n1,2,False\n2,1,False\n2,3,True\n3,4,False";
  assert.equal(await arcs(osmnx), "1>2:1 2>1:1 2>3:1 3>4:1 4>3:1");
  assert.equal(await arcs(`u,v,oneway,name\n1,2,no,"['A', 'B']"\n2,1,no,"['B', 'A']"`), "1>2:1 2>1:1");
  assert.deepEqual((await asks("from,to,oneway\n1,2,no\n2,1,no")).map(([, arcs]) => arcs), [
    "1>2:1 2>1:1",
    "1-2:1 2-1:1",
  ]);
  const two = [
    "from,to,oneway,name\n1,2,no,High Street\n2,1,no,Back Lane",
    map(feature("0 0, 1 0", { osm_id: 1 }), feature("1 0, 0 0", { osm_id: 2 })),
    "Source,Target,Type\n1,2,Undirected\n2,1,Undirected",
    map(feature("0 0, 1 0", { oneway: "no" }), feature("1 0, 0.5 1, 0 0", { oneway: "no" })),
  ];
  for (const text of two) assert.equal((await readNetwork(text)).network.undirected, true, text);
});

Deno.test("a map is two-way, unless it draws each direction", async () => {
  const [there, back, other] = [feature("0 0, 1 1, 2 0"), feature("2 0, 1 1, 0 0"), feature("2 0, 3 0")];
  assert.equal((await readNetwork(map(there, other))).network.undirected, true);
  assert.equal((await readNetwork(map(there, back))).network.undirected, false);
  assert.deepEqual((await asks(map(there, back, other))).map(([fix]) => fix), [{ undirected: false }, {
    undirected: true,
  }]);
});

Deno.test("motorways and roundabouts are one-way unless tagged, and packed tags count", async () => {
  const way = (tags: object) =>
    arcs(map(feature("0 0, 1 0", tags), feature("1 0, 2 0", { highway: "primary", oneway: "yes" })));
  const count = async (tags: object) => (await way(tags)).split(":1").length - 2;
  assert.equal(await count({ highway: "motorway" }), 1);
  assert.equal(await count({ highway: "primary", junction: "roundabout" }), 1);
  assert.equal(await count({ highway: "motorway", oneway: "no" }), 2);
  assert.equal(await count({ highway: "primary" }), 2);
  for (const tags of [{ other_tags: '"lit"=>"no","oneway"=>"-1"' }, { tags: { oneway: "-1" } }]) {
    assert.equal(await arcs(map(feature("0 0, 1 1", tags))), "(1, 1)>(0, 0):1");
  }
  assert.equal(await arcs('WKT,other_tags\n"LINESTRING (0 0,1 1)","""oneway""=>""-1"""'), "(1, 1)>(0, 0):1");
  assert.equal((await readNetwork(withColumn("highway", "A1", "A2"))).network.undirected, false);
  assert.equal(
    (await readNetwork(map(feature("0 0, 1 0", { u: 1, v: 2, highway: "primary" })))).network.undirected,
    true,
  );
});

Deno.test("GMNS's dir_flag turns the shape and not the link", async () => {
  const link = (flag: number) =>
    `link_id,from_node_id,to_node_id,directed,dir_flag,geometry\n1,1,2,,${flag},"LINESTRING (0 0, 5 0)"`;
  const { network, geometry } = await readNetwork(link(-1));
  assert.deepEqual([network.arcs, geometry], [[{ from: 1, to: 2, capacity: 1 }], [[[5, 0], [0, 0]]]]);
  assert.equal(await arcs(link(0)), "1>2:1");
});

Deno.test("in pgRouting, a negative cost or capacity closes a direction", async () => {
  assert.equal(await arcs("source,target,cost,reverse_cost\n1,2,4,4\n2,3,4,-1\n3,4,-1,4"), "1>2:1 2>3:1 4>3:1 2>1:1");
  assert.equal(await arcs("source,target,capacity,reverse_capacity\n1,2,-1,4"), "1>2:0 2>1:4");
});

Deno.test("one-way rows in an undirected graph are a question, unless OSMnx kept their direction", async () => {
  const graph = (edge: string) => `graph [ edge [ source 1 target 2 oneway 1 ${edge} ] ]`;
  assert.deepEqual(await asks(graph("")), [[{ oneWay: "oneway" }, "1>2:1"], [{ undirected: true }, "1-2:1"]]);
  assert.equal(await arcs(graph("osmid 7 from 2 to 1")), "2>1:1");
  assert.equal(await arcs("u,v,osmid,oneway,from,to\n1,2,7,True,2,1"), "2>1:1");
});

Deno.test("to make a file undirected that lists links both ways gets a warning", async () => {
  const warnings = async (text: string) => (await readNetwork(text, { undirected: true })).warnings.join();
  assert.match(await warnings("1 2\n2 1\n2 3\n3 2\n3 4"), /2 links both ways/);
  assert.equal(await warnings("1 2\n1 2\n2 2\n2 3"), "");
});

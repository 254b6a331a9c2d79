import assert from "node:assert/strict";
import { readNetwork } from "../../../lib/io/mod.ts";
import { arcs, asks, feature, map, refuses, withColumn } from "./support.ts";

Deno.test("the capacity is found by its whole heading, whatever its case, accents and unit", async () => {
  for (const heading of ["CAP", "Capacity (MW)", "Kapazität", "max_capacity", "容量"]) {
    assert.equal(await arcs(`from,to,length,${heading}\na,b,9,2`), "a>b:2", heading);
  }
  assert.equal(await arcs(withColumn("market cap", "70")), "a>b:2");
  assert.deepEqual(await asks(withColumn("cap", "7")), [[{ capacity: "capacity" }, "a>b:2"], [
    { capacity: "cap" },
    "a>b:7",
  ]]);
  await refuses(arcs("from,to,capacity\na,b,-3"), /line 2: the capacity is "-3", need a number >= 0/);
});

Deno.test("with no capacity, numbers that may be one are a question, and others are the user's own", async () => {
  for (const heading of ["weight", "value", "market cap", "capacity_mw", "Durchsatz", "length"]) {
    const fixes = [[{ capacity: heading }, "a>b:5"], [{ unit: true }, "a>b:1"]];
    assert.deepEqual(await asks(`id,from,to,${heading}\n7,a,b,5`), fixes);
  }
  assert.equal((await asks("from,to,name,Durchsatz\na,b,Main,5")).length, 2);
  assert.equal((await asks("from,to,weight,age\na,b,5,9")).length, 2);
  assert.equal((await asks("from,to,capacity_used,capacity_total\na,b,5,9")).length, 3);
  assert.deepEqual(await asks("from,to,cap_mw\na,b,4 MW"), [[{ unit: true }, "a>b:1"]]);
  for (const text of ["from,to,weight\na,b,1.0", "from,to,name,length\na,b,Main,5", "u,v,osmid,grade\na,b,7,5"]) {
    assert.equal(await arcs(text), "a>b:1", text);
  }
  assert.match(
    (await readNetwork("from,to,time,cost\na,b,5,9")).summary,
    /every capacity 1\. Not used: .*"time", "cost"/,
  );
});

Deno.test("capacities on only some arcs are a question", async () => {
  const text = "from,to,capacity\na,b,2\nb,c,";
  assert.deepEqual(await asks(text), [[{ defaultCapacity: 1 }, "a>b:2 b>c:1"], [{ unit: true }, "a>b:1 b>c:1"]]);
  assert.equal((await asks(text, { capacity: "capacity" })).length, 1);
  assert.equal(await arcs(text, { defaultCapacity: Infinity }), "a>b:2 b>c:Infinity");
  assert.equal(await arcs("from,to,capacity\na,b,\nb,c,NA"), "a>b:1 b>c:1");
});

Deno.test("capacities in several units are a question", async () => {
  assert.deepEqual(await asks(withColumn("unit", "Mbps", "Gbps")), [[{ ignore: "unit" }, "a>b:2 b>c:3"]]);
  assert.equal(await arcs(withColumn("unit", "Mbps", "")), "a>b:2 b>c:3");
});

Deno.test("a capacity for the way back makes an arc back", async () => {
  const headings = [
    "capacity_ab,capacity_ba",
    "cap,reverse cap (MW)",
    "Capacity (A to B),Capacity (B to A)",
    "ABCapacity,BACapacity",
  ];
  for (const pair of headings) {
    assert.equal(
      await arcs(`from,to,${pair}\na,b,2,5\nb,c,3,0\nc,d,,4\nd,e,1,`),
      "a>b:2 b>c:3 c>d:0 d>e:1 b>a:5 d>c:4",
      pair,
    );
  }
  assert.equal(
    await arcs("source,target,cost,reverse_cost\na,b,2,-1\nb,c,3,4", { capacity: "cost" }),
    "a>b:2 b>c:3 c>b:4",
  );
  assert.equal(await arcs("from,to,cap_ab_mw,cap_ba_mw\na,b,2,5", { capacity: "cap_ab_mw" }), "a>b:2 b>a:5");
  assert.equal(await arcs("graph [ edge [ source 1 target 2 capacity 3 capacity_ba 4 ] ]"), "1>2:3");
  assert.equal(await arcs(withColumn("up", "7"), { reverseCapacity: "up" }), "a>b:2 b>a:7");
  assert.equal(await arcs(withColumn("capacity_back", "7"), { unit: true }), "a>b:1 b>a:1");
  assert.equal(await arcs("from,to,oneway,cap,cap_ba\na,b,yes,3,9\nb,c,-1,,4\nc,d,no,5,"), "a>b:3 c>b:4 c>d:5 d>c:5");
});

Deno.test("lanes multiply a capacity that its heading or GMNS gives per lane, and no other", async () => {
  assert.equal(await arcs("von;nach;Kapazität pro Spur;Spuren\na;b;0,1;3"), "a>b:0.3");
  assert.equal(await arcs("from,to,Capacity (per lane),lanes\na,b,7,3"), "a>b:21");
  const gmns = "link_id,from_node_id,to_node_id,capacity,lanes\n1,a,b,900,2\n2,b,c,0,";
  assert.equal(await arcs(gmns), "a>b:1800 b>c:0");
  assert.equal(await arcs(gmns, { ignore: "lanes" }), "a>b:900 b>c:0");
  assert.equal(await arcs(withColumn("lanes", "2", "3")), "a>b:2 b>c:3");
  assert.equal(await arcs(withColumn("circuits", "2", "3"), { multiplyBy: "circuits" }), "a>b:4 b>c:9");
  assert.equal(await arcs("from,to,cap,cap_ba,n\na,b,2,3,4", { multiplyBy: "n" }), "a>b:8 b>a:12");
  assert.equal(await arcs("from,to,cap,cap_ba,n\na,b,2,3,", { multiplyBy: "n", defaultCapacity: 9 }), "a>b:9 b>a:9");
  assert.equal((await asks(withColumn("n", "2", ""), { multiplyBy: "n" })).length, 1);
});

Deno.test("OpenStreetMap's lanes:backward is no way back, and OSMnx's merged lanes count as the fewest", async () => {
  const roads = map(
    feature("0 0, 1 0", { highway: "primary", lanes: 2 }),
    feature("1 0, 2 0", { highway: "primary", lanes: 3, "lanes:backward": 1 }),
  );
  const { network, summary } = await readNetwork(roads, { capacity: "lanes" });
  assert.match(summary, /all its "lanes" in each direction.*"lanes:forward"/);
  assert.deepEqual([network.undirected, network.arcs.map(({ capacity }) => capacity)], [true, [2, 3]]);
  assert.equal(await arcs(`u,v,osmid,lanes\n1,2,"[7, 8]","['3', '2']"`, { capacity: "lanes" }), "1>2:2");
});

Deno.test("lanes:forward gives each direction its own lanes, from whichever tags a way has", async () => {
  const ways: [object, string][] = [
    [{ lanes: 4, "lanes:forward": 1, "lanes:backward": 3 }, "a>b:1 b>a:3"],
    [{ lanes: 3, "lanes:backward": 1 }, "a>b:2 b>a:1"],
    [{ lanes: 5, "lanes:forward": 1, "lanes:both_ways": 1 }, "a>b:1 b>a:3"],
    [{ lanes: 4 }, "a>b:2 b>a:2"],
    [{ lanes: 3 }, "a>b:1 b>a:1"],
    [{ lanes: 1 }, "a>b:1 b>a:1"],
    [{ lanes: "6; 4" }, "a>b:2 b>a:2"],
    [{ lanes: 3, oneway: "yes" }, "a>b:3"],
    [{ lanes: 3, oneway: "-1" }, "b>a:3"],
    [{ lanes: 3, highway: "motorway" }, "a>b:3"],
  ];
  for (const [tags, expected] of ways) {
    const road = map(feature("0 0, 1 0", { from: "a", to: "b", highway: "primary", ...tags }));
    for (const reverseCapacity of [undefined, "lanes:backward"]) {
      assert.equal(await arcs(road, { capacity: "lanes:forward", reverseCapacity }), expected, road);
    }
  }
  const untagged = "from,to,highway,oneway,lanes\na,b,primary,no,4\nb,c,primary,no,";
  assert.equal((await asks(untagged, { capacity: "lanes:forward" }))[0][1], "a>b:2 b>c:1 b>a:2 c>b:1");
});

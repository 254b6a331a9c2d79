import assert from "node:assert/strict";
import { readNetwork } from "../../../lib/io/mod.ts";
import { arcs, refuses, warns } from "../support.ts";

Deno.test("headers are known by many spellings, in any order", async () => {
  for (
    const text of [
      "source,target,capacity\na,b,2",
      "Capacity (MW);To Bus;From Bus\n2;b;a",
      "id,FromNodeId,ToNodeId,length,cap\n1,a,b,9,2",
      "node1,node2,capacity\na,b,2",
      "Von,Nach,Kapazität\na,b,2",
      "start time,origin,destination,max capacity\n8,a,b,2",
      "# from to capacity\na b 2",
      "Links,,Limits\nfrom,to,capacity\na,b,2",
      "from,to,capacity\n1,a,b,2",
      "from,to,capacity\n,,MW\na,b,2\nfrom,to,capacity\nTotal,,2",
    ]
  ) assert.equal(await arcs(text), "a>b:2", text);
});

Deno.test("a first arc is not lost as a header", async () => {
  assert.equal(await arcs("source sink 3\nsource a 1"), "source>sink:3 source>a:1");
  assert.equal(await arcs("a,b\nc,d"), "a>b:1 c>d:1");
  assert.equal(await arcs("start,end\nstart,x"), "start>end:1 start>x:1");
});

Deno.test("without a header the columns are from, to and capacity", async () => {
  assert.equal(await arcs('a  b\t2 # wide\n"New York" b 0,5'), "a>b:2 New York>b:0.5");
  assert.equal(await arcs("New York\tOld Town\t2"), "New York>Old Town:2");
  assert.equal(await arcs("0,a,b,2\n1,b,c,3"), "a>b:2 b>c:3");
  await refuses(arcs("a b 1 2"), /4 columns and no header.*`capacity: "3"`/);
  assert.equal(await arcs("a b 1 2", { capacity: "4" }), "a>b:2");
});

Deno.test("columns that no heading explains are named by options", async () => {
  const text = "p,q,r\n7,8,9";
  await refuses(arcs(text), /does not say which of "p", "q", "r" .* `from` and `to`/);
  assert.equal(await arcs(text, { from: "R", to: "2", capacity: "p" }), "9>8:7");
  await refuses(arcs(text, { from: "p", to: "p" }), /the same column/);
  await refuses(arcs("from,to,width\na,b,1", { capacity: "widht" }), /no column "widht".*did you mean "width"/);
});

Deno.test("a weight is no capacity unless it is asked for", async () => {
  const text = "source,target,weight\na,b,5";
  assert.equal(await arcs(text), "a>b:1");
  await warns(readNetwork(text), /"weight" is not taken for the capacity unless you say `capacity: "weight"`/);
  assert.equal(await arcs(text, { capacity: "weight" }), "a>b:5");
});

Deno.test("NetworkX's dicts hold the capacities", async () => {
  const text = "0 1 {'weight': 7, 'capacity': 2.5}\n1 2 {'capacity': np.float64(3.0), 'weight': 8}";
  assert.equal(await arcs(text), "0>1:2.5 1>2:3");
  assert.equal(await arcs(text, { capacity: "weight" }), "0>1:7 1>2:8");
});

Deno.test("ids are one however a spreadsheet spelt them, and long or padded ones stay text", async () => {
  const { network } = await readNetwork("1.0,2\n1,007\n12345678901234567890,12345678901234567891");
  assert.deepEqual(network.arcs.map(({ from, to }) => [from, to]), [
    [1, 2],
    [1, "007"],
    ["12345678901234567890", "12345678901234567891"],
  ]);
});

Deno.test("names that differ in case or spaces are one, unless there is reason to think not", async () => {
  const text = "s,Old Mill\nold  mill,t";
  assert.equal(await arcs(text), "s>Old Mill:1 Old Mill>t:1");
  await warns(readNetwork(text), /"Old Mill" and "old mill" were taken for one vertex/);
  assert.equal(await arcs(text, { exactNames: true }), "s>Old Mill:1 old mill>t:1");
  assert.equal(await arcs("a,A\nA,b"), "a>A:1 A>b:1");
});

Deno.test("a broken row is an error with its line", async () => {
  await refuses(arcs('from,to\n"a\nb",c\nd\n', { name: "x.csv" }), /^Cannot read x.csv, line 4: .* lacks an end/);
  await refuses(arcs("from,to,capacity\na,b,1,5"), /line 2: this row has 4 cells and the table 3/);
  await refuses(arcs('a,b\n"c,d\ne,f'), /line 2: a quoted cell does not end/);
  await refuses(arcs("to,capacity\na,1"), /each row needs two ends/);
  await refuses(arcs("from,to"), /it has no arcs/);
  await refuses(arcs("node,x,y\n1,2,3"), /places of vertices, not arcs; give it as `nodes`/);
});

Deno.test("what may have been misunderstood is pointed out", async () => {
  await warns(readNetwork("a,b\n#1 Pump,c"), /line 2: "#1 Pump,c" was skipped as a comment/);
  await warns(readNetwork("3 2\n1 2\n2 3"), /line 1: this row was taken for an arc; if it counts/);
  await warns(readNetwork("s,Mill\nMill.,t"), /line 2: "Mill." and "Mill" are two vertices/);
  await refuses(arcs(`"a b {'x': 1","'y': 2}"`), /looks like part of a dict/);
  await warns(readNetwork("# Undirected graph\n1 2"), /calls itself undirected/);
  await warns(readNetwork("1 2\n2 1", { undirected: true }), /lists every edge both ways/);
  assert.deepEqual((await readNetwork("# Nodes: 9 Edges: 9\n1 2\n2 3\n3 4", { undirected: true })).warnings, []);
});

Deno.test("an adjacency matrix does not pass for an edge list", async () => {
  for (const text of [",a,b,c\na,0,1,0\nb,0,0,1\nc,0,0,0", '"1" "2" "3"\n"1" 0 1 0\n"2" 0 0 1\n"3" 0 0 0']) {
    await refuses(arcs(text, { unit: true }), /line 1: it is an adjacency matrix/);
  }
});

Deno.test("an arrow between the ends is no vertex", async () => {
  assert.equal(await arcs("a -> b 2\nb -> c 3"), "a>b:2 b>c:3");
  assert.equal(await arcs("a -- b\nb -- c", { unit: true }), "a>b:1 b>c:1");
});

Deno.test("bare numbers that fit another layout are pointed out, and a plain edge list is not", async () => {
  const neighbours = "1 2 3\n2 4 3\n3 4 2";
  await warns(readNetwork(neighbours), /may be a vertex and two neighbours/);
  await warns(readNetwork("1,1,2\n2,2,4\n3,1,3\n4,3,4\n5,2,3"), /or an id and two ends/);
  await warns(readNetwork("1 2\n2 5\n3 7\n2 2\n4 9\n3 2\n3 1\n4 3\n4 0"), /also fall into blocks/);
  await refuses(readNetwork("[[0,1,2],[1,0,2],[2,2,0]]"), /it is an adjacency matrix/);
  assert.deepEqual((await readNetwork(neighbours, { format: "edge-list" })).warnings, []);
  for (const plain of ["1 2 3\n2 3 1\n3 4 2", "1 2 3\n1 3 2\n2 4 3\n3 4 1", "0 1\n0 2\n1 3\n2 3", "1 0\n2 0\n3 0"]) {
    assert.deepEqual((await readNetwork(plain)).warnings, []);
  }
});

Deno.test("a ratio of volume to capacity is not taken for the capacity", async () => {
  await refuses(
    arcs("from,to,volume/capacity,veh_per_h\na,b,0.5,900"),
    /"volume\/capacity" may not be what an arc can/,
  );
});

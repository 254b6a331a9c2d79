import assert from "node:assert/strict";
import { readNetwork } from "../../../../lib/io/mod.ts";
import { arcs, asks, refuses } from "../support.ts";

Deno.test("headers are known by many spellings, in any order", async () => {
  for (
    const text of [
      "source,target,capacity\na,b,2",
      "Capacity (MW);To Bus;From Bus\n2;b;a",
      "id,FromNodeId,ToNodeId,length,cap\n1,a,b,9,2",
      "node1,node2,capacity\na,b,2",
      "Von,Nach,Kapazität\na,b,2",
      "start time,origin,destination,max capacity\n8,a,b,2",
      "from_name,to_name,from_id,to_id,capacity\nMill,Town,a,b,2",
      "0,1,2\na,b,2",
      "2020,from,to,capacity\n7,a,b,2",
      ",0,1,2\n0,a,b,2",
      "V1,V2,V3\na,b,2",
      "link_id,from_node_,to_node_id,capacity\n1,a,b,2",
      "pipe,from,to,capacity\nP1,a,b,2\nTotal,,,2",
      ",source,target,capacity\n3,a,b,2",
      "SUID,capacity,interaction,name\n71,2,pp,a (pp) b",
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
  assert.deepEqual((await asks("a b 1 2\na c 3 4")).map(([fix]) => fix), [{ capacity: "3" }, { capacity: "4" }, {
    unit: true,
  }]);
  assert.equal(await arcs("a b 1 2", { capacity: "4" }), "a>b:2");
});

Deno.test("without a header, a first column that may be ids is a question, and a path or a ring is none", async () => {
  assert.deepEqual((await asks("1,1,2\n2,1,3\n3,2,3")).slice(0, 2), [
    [{ from: "2", to: "3" }, "1>2:1 1>3:1 2>3:1"],
    [{ format: "edge-list" }, "1>1:2 2>1:3 3>2:3"],
  ]);
  for (const [text, options] of [["P1,7,8,2\nP2,8,9,3", {}], ["0,7,8,2\n1,8,9,3", { capacity: "4" }]] as const) {
    const { fixes } = await readNetwork(text, options).catch((error) => error);
    assert.equal(await arcs(text, { ...options, ...fixes[0].options }), "7>8:2 8>9:3");
  }
  assert.equal((await asks("1,1,2\n2,2,3"))[0][1], "1>2:1 2>3:1");
  assert.equal(await arcs("1 2 3\n2 3 1\n3 1 2"), "1>2:3 2>3:1 3>1:2");
  assert.equal(await arcs("a t 3\nb t 1"), "a>t:3 b>t:1");
});

Deno.test("columns that no heading explains are named by options", async () => {
  const text = "p,q,r\n7,8,9";
  assert.deepEqual((await asks("pump,tank,capacity\na,b,2")).map(([, arcs]) => arcs), ["a>b:2", "b>a:2"]);
  assert.deepEqual((await asks("from,to,origin,destination\na,b,x,y")).map(([, arcs]) => arcs), ["a>b:1", "x>y:1"]);
  assert.equal(await arcs(text, { from: "R", to: "2", capacity: "p" }), "9>8:7");
  await refuses(arcs(text, { from: "p", to: "p" }), /the same column/);
  await refuses(arcs("from,to,width\na,b,1", { capacity: "widht" }), /no column "widht".*did you mean "width"/);
});

Deno.test("NetworkX's dicts hold the capacities", async () => {
  const text = "0 1 {'weight': 7, 'capacity': 2.5}\n1 2 {'capacity': np.float64(3.0), 'weight': 8}";
  assert.equal(await arcs(text), "0>1:2.5 1>2:3");
  assert.equal(await arcs("New York,b,{'capacity': 2, 'lit': True}"), "New York>b:2");
  assert.equal(await arcs("(0, 0) (0, 1) 3.0"), "(0, 0)>(0, 1):3");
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
  assert.match((await readNetwork(text)).summary, /"Old Mill" and "old mill" are one vertex/);
  assert.equal(await arcs("s,Ｍｉｌｌ\nMill,t"), "s>Ｍｉｌｌ:1 Ｍｉｌｌ>t:1");
  assert.equal((await asks("s,Mill\nMill.,t")).length, 1);
  assert.equal(await arcs("s,Évian\névian,t"), "s>Évian:1 Évian>t:1");
  assert.equal(await arcs(text, { exactNames: true }), "s>Old Mill:1 old mill>t:1");
  assert.equal(await arcs("s,s\nS,t"), "s>s:1 s>t:1");
  assert.equal(await arcs("a,A\nA,b"), "a>A:1 A>b:1");
});

Deno.test("a broken row is an error with its line", async () => {
  await refuses(arcs('from,to\n"a\nb",c\nd\n', { name: "x.csv" }), /^Cannot read x.csv, line 4: .* is blank/);
  await refuses(arcs("from,to,capacity\na,b,1,5"), /line 2: this row has 4 cells and the header 3/);
  await refuses(arcs('a,b\n"c,d\ne,f'), /line 2: a quoted cell does not end/);
  await refuses(arcs("to,capacity\na,1"), /each row needs the two ends/);
  await refuses(arcs("from,to"), /it has no arcs/);
});

Deno.test("a name that may be a blank or a list, and a row that may be counts, are questions", async () => {
  assert.deepEqual((await asks("from,to\na,NA\nNA,b\na,b")).map(([, arcs]) => arcs), ["a>NA:1 NA>b:1 a>b:1", "a>b:1"]);
  assert.deepEqual(await asks("from,to\na,b;c\nb,c"), [[{ exactNames: true }, "a>b;c:1 b>c:1"]]);
  assert.deepEqual(await asks("3 2\n1 2\n2 3"), [[{ format: "edge-list" }, "3>2:1 1>2:1 2>3:1"]]);
  assert.equal(await arcs("from,to\n# 1 pump,b"), "# 1 pump>b:1");
});

Deno.test("a comment of SNAP, or a sign between the ends, gives the direction", async () => {
  const { network } = await readNetwork("# Undirected graph: x.txt\n1 2\n2 1\n2 3");
  assert.deepEqual([network.undirected, network.arcs.length], [true, 2]);
  assert.equal(await arcs("a -> b 2\nb -- c 3\nc <- d 4"), "a>b:2 b>c:3 d>c:4 c>b:3");
  assert.equal((await readNetwork("a -- b\nb -- c")).network.undirected, true);
});

Deno.test("columns may be typed arrays or an Arrow table", async () => {
  const columns = { from: BigInt64Array.of(1n, 2n), to: Int32Array.of(2, 3), capacity: [0.5, 4] };
  const arrow = {
    schema: { fields: Object.keys(columns).map((name) => ({ name })) },
    getChildAt: (j: number) => Object.values(columns)[j],
  };
  for (const content of [columns, arrow]) assert.equal(await arcs(content), "1>2:0.5 2>3:4");
});

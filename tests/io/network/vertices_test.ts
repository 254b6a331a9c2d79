import assert from "node:assert/strict";
import { readNetwork } from "../../../lib/io/mod.ts";
import { arcs, asks, feature, map, refuses } from "./support.ts";

Deno.test("nodes may be a sheet, a TNTP file or points, and row numbers are not their ids", async () => {
  const files = [
    map(feature("1 0", { id: 1 }), feature("2 0", { id: 2 })),
    ",Lat,Lon,Node\n1,0,2,2\n2,0,1,1\n3,9,9,9",
    "node_id,x_coord,y_coord\n1,1,0\n2,2,0",
    "fid,solmu,x,y\n1,2,2,0\n2,1,1,0",
    "id,node,x,y\n1,2,2,0\n2,1,1,0",
    "1\t1\t0\t;\n2\t2\t0\t;",
    "~ Node X Y ;\n1 1 0 ;\n2 2 0 ;\n2 2 0 ;",
  ];
  for (const nodes of files) {
    assert.deepEqual((await readNetwork("1 2", { nodes })).coordinates, new Map([[1, [1, 0]], [2, [2, 0]]]), nodes);
  }
  assert.equal((await asks("1 2", { nodes: "p,q,x,y\n1,2,2,0\n2,1,1,0" })).length, 2);
  assert.deepEqual((await readNetwork("1 2", { nodes: "Id,Label\n1,A\n2,B", source: "B" })).network.source, [2]);
  assert.deepEqual((await readNetwork("A B", { nodes: "id,name,x,y\n1,A,3,4" })).coordinates.get("A"), [3, 4]);
});

Deno.test("of a vertex's several pairs of coordinates, a drawing's come last", async () => {
  const gml = "graph [ node [ id 1 graphics [ x 9 y 9 ] lon 1 lat 2 ] node [ id 2 graphics [ x 3 y 4 ] ] ]";
  assert.deepEqual((await readNetwork(gml)).coordinates, new Map([[1, [1, 2]], [2, [3, 4]]]));
});

Deno.test("faults in a sheet of nodes are errors with their line", async () => {
  await refuses(arcs("1 2", { nodes: { content: "a 3 4", name: "n.txt" } }), /n.txt: it names no vertex/);
  await refuses(arcs("1 2", { nodes: "1 inf 4" }), /line 1: a coordinate is "inf"/);
  await refuses(arcs("1 2", { nodes: "1 0 5\n1 3 6" }), /line 2: 1 is listed twice, first on line 1/);
  await refuses(arcs("1 2", { nodes: "id,p,q\n1,3,4" }), /no heading is "x", "y" or "label"/);
  assert.match((await readNetwork("1 2", { nodes: "1 3 4\n2" })).summary, /1 vertex with no place/);
});

Deno.test("a vertex's cost comes from its attribute, or from the sheet of nodes", async () => {
  const gml = "graph [ node [ id 1 ] node [ id 2 guards 3 ] edge [ source 1 target 2 ] ]";
  const ends = { source: 1, vertexCost: "guards" };
  assert.deepEqual((await readNetwork(gml, ends)).vertexCosts, new Map([[2, 3]]));
  await refuses(arcs(gml, { vertexCost: "guards" }), /1 has no "guards"/);
  assert.equal((await readNetwork(gml, { vertexCost: "guards", terminalsLater: true })).vertexCosts.size, 1);
  await refuses(arcs(gml, { vertexCost: "gards" }), /did you mean "guards"/);
  const costs = async (nodes: string) => [...(await readNetwork("1 2\n2 3", { ...ends, nodes })).vertexCosts];
  assert.deepEqual(await costs("guards;id\n1,5;2\ninf;3"), [[2, 1.5], [3, Infinity]]);
  assert.deepEqual(await costs("id,x,y,guards\n1,0,0,\n2,1,0,4\n3,2,0,0"), [[2, 4], [3, 0]]);
  await refuses(costs("id,guards\n2,-1"), /line 2: the cost of 2 is "-1", need a number >= 0/);
  await refuses(costs("id,guards\n2,1\n2,3"), /line 3: 2 is listed twice/);
  await refuses(arcs("1 2", ends), /its vertices have no attributes/);
});

Deno.test("where vertices are cut, capacities are not read, and a column of costs is a question", async () => {
  const text = "from,to,capacity\na,b,high\nb,c,2";
  const options = { nodes: "id,x,y,cost\na,0,0,1\nb,1,0,4\nc,2,0,1", cutVertices: true };
  assert.deepEqual((await asks(text, options)).map(([fix]) => fix), [{ vertexCost: "cost" }, { ignore: ["cost"] }]);
  const { summary, vertexCosts } = await readNetwork(text, { ...options, vertexCost: "cost" });
  assert.match(summary, /vertex costs from "cost"/);
  assert.equal(vertexCosts.get("b"), 4);
});

Deno.test("a terminal that is one vertex's id and another's label is a question", async () => {
  const gml = 'graph [ directed 1 node [ id 0 label "1" ] node [ id 1 label "7" ] edge [ source 0 target 1 ] ]';
  for (const options of [{ source: 1 }, { sourceList: "1" }]) {
    assert.deepEqual(await asks(gml, options), [[{ ignore: ["id"] }, "1>7:1"], [{ ignore: ["label"] }, "0>1:1"]]);
  }
  assert.deepEqual((await readNetwork(gml, { source: 7 })).network.source, [1]);
});

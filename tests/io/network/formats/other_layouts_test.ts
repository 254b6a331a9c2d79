/** Pajek, GEXF, matrices, adjacency lists, and what NetworkX, pandas and Cytoscape write. */
import assert from "node:assert/strict";
import { readNetwork } from "../../../../lib/io/mod.ts";
import { arcs, asks, refuses } from "../support.ts";

const capacity = "weight";

Deno.test("Pajek has arcs, edges, lists and matrices", async () => {
  const start = '% note\n*Network n\n*Vertices 3\n1 "Old Mill" 0.1 0.2 0.5 box ic Red\n';
  const file = await readNetwork(`${start}*Arcs :1 "mains"\n1 2 4 c Blue l "High St"\n*Edges\n2 3 5`, { capacity });
  assert.deepEqual(file.network.arcs.map(Object.values), [[1, 2, 4], [2, 3, 5], [3, 2, 5]]);
  assert.deepEqual([file.labels.get(1), file.coordinates.get(1), file.roadNames[0]], [
    "Old Mill",
    [0.1, 0.2],
    "High St",
  ]);
  assert.equal(await arcs(`${start}*Arcslist\n1 2 3\n2 3`), "1>2:1 1>3:1 2>3:1");
  assert.equal(await arcs(`${start}*Matrix\n0 2 0\n0 0 3\n0 0 0`, { capacity }), "1>2:2 2>3:3");
  assert.equal(await arcs("*Vertices 3 1\n*Matrix\n4 5", { capacity }), "1>2:4 1>3:5");
  assert.equal((await readNetwork(`${start}*Arcs\n*Edgeslist\n1 2 3`)).network.undirected, true);
  assert.equal(await arcs("*vertices 2\n1 1 0.0 0.0 ellipse\n2 0 0.0 0.0 ellipse\n*arcs\n1 2 1.0"), "1>0:1");
  assert.equal(await arcs(`${start}*Arcs\n1 2\n*Partition p\n*Vertices 3\n1\n1\n2`, { capacity }), "1>2:1");
  assert.deepEqual((await asks(`${start}*Arcs\n1 2 4\n2 3`))[0], [{ capacity }, "1>2:4 2>3:1"]);
  await refuses(arcs(`${start}*Arcs\n1 4`), /line 6: a vertex is "4"/);
  await refuses(arcs(`${start}*Matrix\n0 1 0`), /promises 9 elements/);
  await refuses(arcs(`${start}*Vertices 2`), /a second network/);
});

Deno.test("GEXF is undirected unless it says otherwise, and has defaults", async () => {
  const gexf = (edges: string, type = "") =>
    `<gexf><graph ${type}><attributes class="edge"><attribute id="0" title="capacity"><default>4</default></attribute>
    </attributes><nodes><node id="a"/><node id="b"/></nodes><edges>${edges}</edges></graph></gexf>`;
  const value = (amount: number) => `<attvalue for="0" value="${amount}"/>`;
  const edge = (more = "", values = "") =>
    `<edge source="a" target="b" ${more}><attvalues>${values}</attvalues></edge>`;
  assert.equal((await readNetwork(gexf(edge()))).network.undirected, true);
  assert.equal(
    await arcs(gexf(edge() + edge('type="mutual"', value(2)), 'defaultedgetype="directed"')),
    "a>b:4 a>b:2 b>a:2",
  );
  assert.equal(await arcs(gexf(edge('weight="7"')), { capacity }), "a>b:7");
  assert.equal(await arcs(gexf(edge('weight="7"') + edge()), { capacity }), "a>b:7 a>b:1");
  assert.match((await readNetwork(gexf(edge('start="2020"')))).summary, /changes with time/);
  await refuses(arcs(gexf(edge("", value(1) + value(2)))), /the capacity is "1, 2"/);
  await refuses(arcs(gexf(edge('type="rail"'))), /has the type "rail"/);
});

Deno.test("the same arcs are found in every layout of JSON and of Python", async () => {
  const edges = [{ source: "a", target: "b", capacity: 2 }, { source: "b", target: "c", capacity: 3 }];
  const nodes = [..."abc"].map((id) => ({ id }));
  const objects = [
    { directed: true, elements: [...nodes, ...edges].map((data) => ({ data })) },
    { nodes, adjacency: [[{ id: "b", capacity: 2 }], [{ id: "c", capacity: 3 }], []] },
    { graphs: [{ edges }] },
    { a: { b: { capacity: 2 } }, b: { c: { 0: { capacity: 3 } } } },
    { a: [["b", 2]], b: { c: 3 } },
    { from: ["a", "b"], to: ["b", "c"], capacity: [2, 3] },
    { columns: ["u", "v", "cap"], data: edges.map(Object.values) },
    [["from", "to", "capacity"], ...edges.map(Object.values)],
    edges.map(({ source, target, capacity }) => ({ src: { id: source, capacity: 9 }, dst: { id: target }, capacity })),
    edges.map(({ source, target, capacity }) => ({ source, target, attributes: { source: "survey", capacity } })),
  ];
  const texts = [
    "[('a', 'b', 2),\n ('b', 'c', 3)]",
    `OutMultiEdgeDataView([('a', 'b', 0, {'capacity': np.int64(2)}), ('b', "c", 0, {'capacity': 3, 'x': None})])`,
    "a;b;{'old': {'capacity': 9}, 'note': 'x, y: z', 'capacity': 2}\nb;c;{'capacity': 3, 'shape': <LINE (0 0, 1 1)>}",
    "a 1\nb {'capacity': 2}\nb 1\nc {'capacity': 3}\nc 0",
  ];
  for (const text of [...objects.map((object) => JSON.stringify(object)), ...texts]) {
    assert.equal(await arcs(text), "a>b:2 b>c:3", text);
  }
  assert.equal(await arcs("{0: [1, 2], 1: [2]}"), "0>1:1 0>2:1 1>2:1");
  assert.equal(await arcs('{"id": 0, "children": [{"id": 1, "children": [{"id": 2}]}]}'), "1>2:1 0>1:1");
  assert.equal(await arcs("(0, 0) (0, 1) {}"), "(0, 0)>(0, 1):1");
});

Deno.test("in JSON too, options name what no heading does", async () => {
  assert.deepEqual((await asks("[[1, 2, 3, 4]]")).map(([, arcs]) => arcs), ["1>2:3", "1>2:4", "1>2:1"]);
  assert.equal(await arcs("[[1, 2, 3, 4]]", { capacity: "4" }), "1>2:4");
  assert.equal(await arcs('[{"p": 1, "q": 2}]', { from: "q", to: "p" }), "2>1:1");
});

Deno.test("an undirected edge that its format lists from both ends counts once", async () => {
  const adjacency = { directed: false, nodes: [{ id: 1 }, { id: 2 }], adjacency: [[{ id: 2 }], [{ id: 1 }]] };
  for (const text of [JSON.stringify(adjacency), "p edge 2 2\ne 1 2\ne 2 1", "p col 2 1\ne 1 2\ne 2 1"]) {
    assert.equal(await arcs(text), "1>2:1");
  }
  assert.equal(await arcs("0 2\n3 0", { format: "matrix", undirected: true }), "0>1:2 1>0:3");
  assert.equal(await arcs("1 2\n2 1", { format: "adjacency-list", undirected: true }), "1>2:1");
});

Deno.test("a matrix is a question, which `format` settles", async () => {
  const format = "matrix";
  for (const text of ["0 2 0\n0 0 3\n0 0 0", "[[0, 2, 0], [0, 0, 3], [0, 0, 0]]", ",0,1,2\n0,0,2,\n1,,,3\n2,,,0"]) {
    assert.deepEqual((await asks(text))[0], [{ format }, "0>1:2 1>2:3"]);
  }
  assert.equal((await asks('"1" "2" "3"\n"1" 0 1 0\n"2" 0 0 1\n"3" 0 0 0', { unit: true }))[0][1], "1>2:1 2>3:1");
  await refuses(arcs(",a,b,Remarks\na,0,2,checked\nb,1,0,new", { format }), /line 2: an entry is "checked"/);
  assert.equal(await arcs(",a,b,Total\na,0,2,2\nb,1,0,1", { format }), "a>b:2 b>a:1");
  assert.equal(await arcs("Flows\nNAME,A,B\na,0,2\nb,0,0\nTotal,0,2", { format }), "A>B:2");
  await refuses(arcs(",a,b\na,0,2\nc,0,0", { format }), /the same names across its top as down/);
  assert.equal(await arcs(";a;b\nb;1,5;0\na;0;0", { format }), "b>a:1.5");
  assert.equal(await arcs('{"nodes": ["a", "b"], "flow": [[0, 4], [4, 0]]}', { format, undirected: true }), "a>b:4");
  assert.equal(await arcs("0 2 0\n0 0 3\n0 0 0", { format: "edge-list" }), "0>2:0 0>0:3 0>0:0");
  await refuses(arcs("0 1 2\n3 4 5", { format }), /more entries than/);
});

Deno.test("an adjacency list does not pass for an edge list", async () => {
  for (const text of ["0 1 2 3\n1 2", "0: 1, 2, 3\n1: 2", "0 1 2 3\n1 2\n2\n3"]) {
    assert.deepEqual((await asks(text, { unit: true }))[0], [{ format: "adjacency-list" }, "0>1:1 0>2:1 0>3:1 1>2:1"]);
  }
  assert.equal(await arcs("#write.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n0 1 2\n1 2 0"), "0>1:1 0>2:1 1>2:1 1>0:1");

  await refuses(arcs("a 1\nb {}\nb 2\nc {}"), /line 3: it promises 2 neighbours/);
});

Deno.test("formats are read as their specifications say", async () => {
  const jgf = '{"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b"}]}}';
  assert.equal((await readNetwork(jgf)).network.undirected, false);
  assert.equal(await arcs('a, "b, ""c"""\nd,"e; ""f"""'), 'a>b, "c":1 d>e; "f":1');
  assert.equal(await arcs("p edge 2 1\nn 1 7\ne 1 2 5", { capacity }), "1>2:5");
  const { labels } = await readNetwork('graph [ node [ id 1 label "&Aring;&szlig;&ccedil;&Oslash;&x;" ] ]');
  assert.equal(labels.get(1), "ÅßçØ&x;");
  const matrix = (kind: string) => `%%MatrixMarket matrix coordinate real ${kind}\n3 3 3\n2 1 4\n3 1 0\n3 2 -5`;
  assert.equal(await arcs(matrix("general"), { unit: true }), "2>1:1 3>2:1");
  assert.equal(await arcs(matrix("skew-symmetric"), { capacity: "value" }), "2>1:4 2>3:5");
});

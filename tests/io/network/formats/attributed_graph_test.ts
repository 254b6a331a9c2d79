/** GML, GraphML and node-link JSON. */
import assert from "node:assert/strict";
import { readNetwork } from "../../../../lib/io/mod.ts";
import { arcs, asks, refuses } from "../support.ts";

const isUndirected = async (text: string) => (await readNetwork(text)).network.undirected;

Deno.test("GML keeps labels and places, and is undirected unless it says otherwise", async () => {
  const text = `Creator "x"\ngraph\n[\n# note\nnode [ id 1 label "A &amp; [B] &#233;" graphics [ x 1 y 2 ] ]
    node [ id 2 pos 3 pos 4 ] edge [ source 1 target 2 Capacity 7 ] ]`;
  const { labels, coordinates, network } = await readNetwork(text);
  assert.deepEqual(labels, new Map([[1, "A & [B] é"]]));
  assert.deepEqual(coordinates, new Map([[1, [1, 2]], [2, [3, 4]]]));
  assert.deepEqual([network.arcs, network.undirected], [[{ from: 1, to: 2, capacity: 7 }], true]);
  assert.equal(await isUndirected(text.replace("# note", "directed 1")), false);
});

Deno.test("faults in GML are errors with their line", async () => {
  const graph = (body: string) => arcs(`graph [\nnode [ id 1 ]\n${body} ]`);
  await refuses(graph("node [ id 1 ]"), /line 3: 1 is listed twice, first on line 2/);
  await refuses(graph("node [ x 1 ]"), /line 3: this node has no id/);
  await refuses(graph("edge [ source 1 target 2 ]"), /line 3: 2 is not among its nodes/);
  await refuses(graph("edge [ source 1 ]"), /this edge has no target/);
  await refuses(graph("edge [ source 1 target 1 capacity 1 capacity 2 ]"), /the capacity is "1, 2"/);
  await refuses(graph('label "open'), /quote is never closed/);
  await refuses(graph("label"), /"label" has no value/);
  await refuses(graph("] graph ["), /a second graph/);
});

const graphml = (body: string, direction = "directed") =>
  `<graphml><key id="d0" for="edge" attr.name="capacity"><default>4</default></key>
  <graph edgedefault="${direction}"><node id="a"/><node id="b"/>\n${body}</graph></graphml>`;

Deno.test("GraphML has defaults, and a direction for each edge", async () => {
  const edges = '<edge source="a" target="b"/><edge source="b" target="a"><data key="d0"><![CDATA[2]]></data></edge>';
  assert.equal(await arcs(graphml(edges)), "a>b:4 b>a:2");
  assert.equal(await isUndirected(graphml(edges, "undirected")), true);
  const mixed = graphml(edges.replace("/>", ' directed="false"/>'));
  assert.equal(await arcs(mixed), "a>b:4 b>a:2 b>a:4");
});

Deno.test("yEd's labels and geometry are read", async () => {
  const node = '<node id="c"><data><y:Geometry x="1" y="2"/><y:NodeLabel>Mill</y:NodeLabel></data></node>';
  const { labels, coordinates } = await readNetwork(graphml(node));
  assert.deepEqual([labels.get("c"), coordinates.get("c")], ["Mill", [1, -2]]);
});

Deno.test("yEd's arrowheads give an edge's direction", async () => {
  const edge = (source: string, target: string) =>
    `<edge source="a" target="b"><data><y:Arrows source="${source}" target="${target}"/></data></edge>`;
  assert.equal(
    await arcs(graphml(edge("none", "standard") + edge("standard", "none") + edge("none", "none"))),
    "a>b:4 b>a:4 a>b:4 b>a:4",
  );
});

Deno.test("OSMnx's projection is kept", async () => {
  const text =
    '<graphml><key id="c" for="graph" attr.name="crs"/><graph><node id="a"/><data key="c">epsg:32632</data></graph></graphml>';
  assert.deepEqual((await readNetwork(text)).crs, { type: "name", properties: { name: "EPSG:32632" } });
});

Deno.test("a graphology graph is read by its export, whose attributes replace no key", async () => {
  const exported = {
    options: { type: "mixed" },
    nodes: [{ key: "a", attributes: { id: 7 } }, { key: "b", attributes: { id: 8 } }],
    edges: [{ source: "a", target: "b", attributes: { source: "survey", capacity: Infinity } }, {
      source: "a",
      target: "b",
      undirected: true,
      attributes: { capacity: 3n },
    }],
  };
  for (const graph of [exported, { toJSON: () => exported }]) {
    assert.equal(await arcs(graph), "a>b:Infinity a>b:3 b>a:3");
  }
});

Deno.test("D3's links may name nodes that have no id", async () => {
  const graph = { directed: true, nodes: [{ name: "a" }, { name: "b" }], links: [{ source: "a", target: "b" }] };
  assert.equal(await arcs(graph), "a>b:1");
  assert.equal(await arcs({ ...graph, links: [{ source: 1, target: 0 }] }, { source: "b" }), "1>0:1");
});

Deno.test("XML that is no plain graph is refused", async () => {
  await refuses(arcs(graphml("<data></node>")), /line 3: it is not valid XML/);
  await refuses(arcs(graphml("<hyperedge/>")), /hyperedge/);
  await refuses(arcs(graphml("</graph><graph>")), /a second graph/);
  await refuses(arcs('<?xml version="1.0"?><rss/>'), /XML for "rss", need GraphML or GEXF/);
  await refuses(arcs('<!DOCTYPE graphml [<!ENTITY a "b">]><graphml>&a;</graphml>'), /undefined entity/);
});

Deno.test("node-link JSON is read as several programs write it", async () => {
  for (
    const graph of [
      { nodes: [{ id: "a" }, { id: "b" }], links: [{ source: "a", target: "b", capacity: 2 }] },
      { nodes: [{ id: "a" }, { id: "b" }], links: [{ source: 0, target: 1, capacity: "2" }] },
      { elements: { edges: [{ data: { source: "a", target: "b", capacity: 2 } }] } },
      { graph: { nodes: { a: {}, b: {} }, edges: [{ source: "a", target: "b", metadata: { capacity: 2 } }] } },
      { arcs: [{ from: "a", to: "b", capacity: 2 }] },
      { arcs: [{ from: "a", to: "b", capacity: 2 }], vertices: ["z"] },
      [["a", "b", 2]],
    ]
  ) assert.equal(await arcs(JSON.stringify(graph), { undirected: false }), "a>b:2", JSON.stringify(graph));
});

Deno.test("JSON says whether it is directed, and may name its terminals", async () => {
  assert.deepEqual(await asks('{"edges": [[1, 2]]}'), [[{ undirected: false }, "1>2:1"], [
    { undirected: true },
    "1-2:1",
  ]]);
  assert.equal((await asks('{"elements": [{"data": {"source": 1, "target": 2}}]}')).length, 2);
  assert.equal(await isUndirected('{"directed": false, "edges": [[1, 2]]}'), true);
  assert.equal(await isUndirected('{"directed": true, "edges": [[1, 2]]}'), false);
  const { network } = await readNetwork('{"arcs": [[1, 2, Infinity],], "source": [1], "sink": 2, "undirected": true}');
  assert.deepEqual([network.source, network.sink, network.undirected, network.arcs[0].capacity], [
    [1],
    [2],
    true,
    Infinity,
  ]);
});

Deno.test("an attribute is chosen by name, with the nearest for one that is misspelt", async () => {
  const text = '{"arcs": [{"source": 1, "target": 2, "speed": 9, "lanes": [1, 2], "load": {"max": 3}}]}';
  assert.equal(await arcs(text, { capacity: "load.max" }), "1>2:3");
  await refuses(arcs(text, { capacity: "sped" }), /no attribute "sped".*did you mean "speed"/);
  await refuses(arcs(text, { capacity: "lanes" }), /the capacity is "\(1, 2\)"/);
});

Deno.test("JSON that is broken, or gives a key twice, is an error with its line", async () => {
  await refuses(arcs('{"edges": [\n[1 2]]}'), /line 2: it is not valid JSON: comma expected/);
  await refuses(arcs('{"edges": [[1, 2]],\n"edges": [[2, 3]]}'), /line 2: "edges" is listed twice, first on line 1/);
});

Deno.test("an edge may have a direction of its own", async () => {
  const files = [
    "graph [ edge [ source 1 target 2 directed 1 ] edge [ source 2 target 3 directed 0 ] ]",
    '{"edges": [{"source": 1, "target": 2, "directed": true}, {"source": 2, "target": 3}]}',
    '{"options": {"type": "mixed"}, "edges": [{"from": 1, "to": 2}, {"from": 2, "to": 3, "undirected": true}]}',
  ];
  for (const file of files) {
    assert.equal(await arcs(file), "1>2:1 2>3:1 3>2:1");
    assert.equal((await readNetwork(file)).network.undirected, false);
  }
});

Deno.test("a GraphML key of nodes may have the same id as one of edges", async () => {
  const keys = '<key id="0" for="edge" attr.name="capacity"/><key id="0" for="node" attr.name="label"/>';
  const edge = '<edge source="a" target="b"><data key="0">5</data></edge>';
  assert.equal(await arcs(`<graphml>${keys}<graph>${edge}</graph></graphml>`), "a>b:5");
});

Deno.test("an id in JSON may be a tuple", async () => {
  const grid =
    '{"directed": true, "nodes": [{"id": [0, 0]}, {"id": [0, 1]}], "links": [{"source": [0, 0], "target": [0, 1]}]}';
  assert.equal(await arcs(grid, { source: "(0,0)" }), "(0, 0)>(0, 1):1");
});

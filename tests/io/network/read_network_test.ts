import assert from "node:assert/strict";
import { TimeLimitError } from "../../../mod.ts";
import { readNetwork } from "../../../lib/io/mod.ts";
import { samples } from "../samples.ts";
import { arcs, refuses, warns } from "../support.ts";

Deno.test("the format is told from the content", async () => {
  const formats = {
    "layers.max": "dimacs",
    "links.txt": "edge-list",
    "roads.tntp": "tntp",
    "ring.gml": "gml",
    "ring.graphml": "graphml",
    "ring.json": "json",
    "ring.gexf": "gexf",
    "ring.net": "pajek",
    "town.geojson": "geojson",
    "ring.mtx": "matrix-market",
  };
  for (const [name, format] of Object.entries(formats)) {
    assert.equal((await readNetwork(samples[name as keyof typeof formats], { name: "x.csv" })).format, format);
  }
  await refuses(arcs("digraph { a -> b }"), /a Graphviz file; export/);
  await refuses(arcs(samples["market.json"]), /looks like preferences/);
});

Deno.test("the summary says how the file was read", async () => {
  assert.equal(
    (await readNetwork(samples["ring.gml"], { name: "ring.gml" })).summary,
    'Read ring.gml as GML: 6 vertices, 6 undirected edges, capacities from the attribute "capacity"',
  );
});

Deno.test("no cut of a file with a count or a closing mark is a smaller network", async () => {
  for (
    const name of [
      "layers.max",
      "roads.tntp",
      "ring.gml",
      "ring.graphml",
      "ring.json",
      "ring.mtx",
      "ring.gexf",
      "town.geojson",
    ] as const
  ) {
    const lines = samples[name].trim().split("\n");
    const { format } = await readNetwork(samples[name]);
    for (let kept = 1; kept < lines.length; kept++) {
      await refuses(arcs(lines.slice(0, kept).join("\n"), { format }), /^Cannot read the input/);
    }
  }
});

Deno.test("terminals go by id, then by a unique label, in any case", async () => {
  const { network } = await readNetwork(samples["ring.gml"], { source: ["west", "0", 1], sink: "3.0" });
  assert.deepEqual([network.source, network.sink], [[0, 1], [3]]);
  await refuses(
    arcs(samples["ring.gml"], { name: "r.gml", sink: "Eats" }),
    /"Eats" is not a vertex of r.gml; .*"East"/,
  );
  const twins = 'graph [ node [ id 1 label "Hub" ] node [ id 2 label "Hub" ] ]';
  await refuses(arcs(twins, { source: "Hub" }), /"Hub" could be any of 1, 2/);
  const shifted = 'graph [ node [ id 0 label "1" ] node [ id 1 label "2" ] ]';
  await warns(readNetwork(shifted, { source: 1 }), /source 1 was taken as an id; .* has the id 0/);
});

Deno.test("capacities on only some arcs are an error that two options settle", async () => {
  const text = "from,to,capacity\na,b,2\nb,c,";
  await refuses(arcs(text), /line 3: this arc has no capacity.*`defaultCapacity`.*`unit: true`/);
  assert.equal(await arcs(text, { defaultCapacity: Infinity }), "a>b:2 b>c:Infinity");
  assert.equal(await arcs(text, { unit: true }), "a>b:1 b>c:1");
  await refuses(arcs(`${"a b\n".repeat(100)}b c 2`), /line 1: this arc has no capacity/);
});

Deno.test("options that are wrong, or at odds, are refused", async () => {
  const cases: [object, RegExp][] = [
    [{ format: "dot" }, /`format`: it is "dot"/],
    [{ sorce: 1 }, /no option "sorce"; did you mean "source"/],
    [{ capacity: 3 }, /need a name as a string/],
    [{ defaultCapacity: -1 }, /need a number >= 0/],
    [{ unit: true, capacity: "c" }, /`unit` with `capacity`/],
    [{ ignore: [3] }, /need a string or an array of strings/],
    [{ omit: "closed" }, /need NAME=VALUE/],
    [{ snap: 1 }, /`snap` is for GeoJSON/],
    [{ undirected: true, oneWay: "c" }, /`undirected` with `oneWay`/],
    [{ from: "a" }, /give both/],
    [{ from: "a", to: "b" }, /`from` is for edge lists/],
  ];
  for (const [options, message] of cases) await refuses(arcs(samples["ring.gml"], options), message);
});

Deno.test("a sheet of nodes gives coordinates and labels", async () => {
  const nodes = ",Lat,Lon,Node,Name\n0,5,6,2,Mill\n1,7,8,1,Town\n2,0,0,9,Elsewhere";
  const file = await readNetwork("1 2", { nodes, source: "Town" });
  assert.deepEqual(file.coordinates, new Map([[2, [6, 5]], [1, [8, 7]]]));
  assert.deepEqual([file.network.source, file.warnings], [[1], []]);
  assert.deepEqual((await readNetwork("1 2", { nodes: "1\t3\t4\t;\n2\t5\t6\t;" })).coordinates.get(2), [5, 6]);
  await warns(readNetwork("1 2", { nodes: "1 3 4\n2" }), /no place for 1 vertex/);
  await refuses(arcs("1 2", { nodes: { content: "a 3 4", name: "n.txt" } }), /n.txt: it names no vertex/);
  await refuses(arcs("1 2", { nodes: "1 inf 4" }), /a coordinate is infinite/);
});

Deno.test("a sheet of nodes may have TNTP's mark before its header, and gives each vertex one place", async () => {
  const { coordinates } = await readNetwork("1 2", { nodes: "~ Node X Y ;\n1 0 5 ;\n2 3 6 ;\n2 3 6 ;" });
  assert.deepEqual([...coordinates], [[1, [0, 5]], [2, [3, 6]]]);
  await refuses(arcs("1 2", { nodes: "1 0 5\n1 3 6" }), /line 2: 1 is listed twice, first on line 1/);
});

Deno.test("the summary gives the id of a terminal that has a label", async () => {
  const gml = 'graph [ node [ id 3 label "Mill" ] node [ id 4 ] edge [ source 3 target 4 ] ]';
  assert.match((await readNetwork(gml, { source: "mill", sink: 4 })).summary, /; Mill is vertex 3$/);
});

Deno.test("every format keeps the time limit", async () => {
  for (const name of ["pipes.csv", "layers.max", "ring.gml", "ring.gexf", "town.geojson"] as const) {
    await assert.rejects(readNetwork(samples[name], { timeLimit: 0 }), TimeLimitError);
  }
  // The first report holds the reader up past its limit, so only a look at the clock inside the file can notice.
  function onProgress(): void {
    const until = performance.now() + 30;
    while (performance.now() < until);
  }
  const rows = { "": "1 2\n", "p max 2 9999\n": "a 1 2 3\n", "graph [": "edge [ source 1 target 2 ]", "[": "[1, 2]," };
  for (const [start, row] of Object.entries(rows)) {
    await assert.rejects(readNetwork(start + row.repeat(9999), { timeLimit: 25, onProgress }), TimeLimitError);
  }
});

Deno.test("a format that is not read is named", async () => {
  const files = {
    "METIS": ["% a path\n3 2\n2\n1 3\n2\n", "3 2 011\n7 2 5\n7 1 5 3 4\n7 2 4\n", "4 4\n2 4\n1 3\n2 4\n1 3"],
    "LGL": ["# a\nb 1.5\nc\n# b\nc 2", "# a\nb\n# c\nd"],
    "Graphviz": ["/* mains */\n# made by hand\nstrict graph G {\n a -- b }", "digraph {\ngraph [rankdir=LR]\na -> b }"],
    "EPANET": ["; town\n[JUNCTIONS]\n J1 10"],
    "MATPOWER": ["%CASE3\nfunction mpc = case3"],
    "UCINET DL": ["dl\nn = 3\ndata:"],
    "YAML": ["---\nlinks:\n- [a, b]", "network:\n  edges:\n"],
    "PrefLib": ["# FILE NAME: x.soc\n# DATA TYPE: soc\n1: 1,2"],
    "graph6": [">>graph6<<Bw", "D?{"],
    "OpenStreetMap": ['<?xml version="1.0"?>\n<!-- <x> --><osm version="0.6"></osm>'],
    "TopoJSON": ['{"type": "Topology", "objects": {}}'],
    "Trivial Graph": ["1 Mill\n2 Town\n#\n1 2"],
  };
  for (const [format, texts] of Object.entries(files)) {
    for (const text of texts) await refuses(arcs(text), new RegExp(`it is (?:an? )?${format}`));
  }
  for (const signature of ["PAR1", "SQLite format 3\0", "\0\0\x27\x0a\0\0", "\x80\x04\x95"]) {
    const bytes = Uint8Array.from(`${signature}\0\0`, (character) => character.charCodeAt(0));
    await refuses(arcs(bytes), /it is (?:a Parquet|an SQLite|a shapefile|a Python pickle)/);
  }
  assert.equal(await arcs("3 2\n1 2\n2 1\n3 1"), "3>2:1 1>2:1 2>1:1 3>1:1");
  assert.equal(await arcs("# mains\n1 2\n# spurs\n2 3"), "1>2:1 2>3:1");
});

Deno.test("where vertices are cut, their costs count and the capacities do not", async () => {
  const text = "from,to,capacity\na,b,high\nb,c,2";
  const options = { nodes: "id,x,y,cost\na,0,0,1\nb,1,0,4\nc,2,0,1", cutVertices: true };
  const plain = await readNetwork(text, options);
  assert.match(plain.summary, /2 directed arcs, each vertex costs 1/);
  assert.match(plain.warnings.join(), /"cost" was not used, so each vertex costs 1; see `vertexCost`/);
  const { summary, warnings, vertexCosts } = await readNetwork(text, { ...options, vertexCost: "cost" });
  assert.match(summary, /vertex costs from "cost"/);
  assert.deepEqual([warnings, vertexCosts.get("b")], [[], 4]);
  await refuses(readNetwork(text, { ...options, multiplyBy: "capacity" }), /`cutVertices` with `multiplyBy`/);
});

Deno.test("a path is not taken for a file's content", async () => {
  await refuses(readNetwork("data/roads.csv"), /looks like a path, need the file's text or bytes/);
  await refuses(readNetwork("a b", { nodes: "nodes.tntp" }), /the nodes: "nodes.tntp" looks like a path/);
  assert.equal((await readNetwork("main.txt notes.txt")).network.arcs.length, 1);
});

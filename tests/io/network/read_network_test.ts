import assert from "node:assert/strict";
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
  for (const name of ["layers.max", "roads.tntp", "ring.gml", "ring.graphml", "ring.json", "ring.mtx"] as const) {
    const lines = samples[name].trim().split("\n"), { format } = await readNetwork(samples[name]);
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

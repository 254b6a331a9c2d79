import assert from "node:assert/strict";
import { diverse, minCuts, TimeLimitError } from "../../../mod.ts";
import { arcsNamed, readNetwork } from "../../../lib/io/mod.ts";
import { indexNetwork } from "../../../lib/flow/network.ts";
import { samples } from "../samples.ts";
import { arcs, refuses } from "./support.ts";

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
    assert.equal(
      (await readNetwork(samples[name as keyof typeof formats], { name: "x.csv", unit: true })).format,
      format,
    );
  }
  await refuses(arcs("3 2\n2\n1 3\n2", { name: "mesh.graph" }), /METIS/);
  await refuses(arcs(samples["market.json"]), /need an array "edges"/);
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
    const { format } = await readNetwork(samples[name], { unit: true });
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
});

Deno.test("attributes, road names and shapes follow their arcs", async () => {
  const text = `u,v,oneway,name,length,geometry
1,2,no,High Street,70,"LINESTRING (0 0, 1 1, 2 0)"
2,3,yes,"['High Street', 'Mill Lane']",80,
3,1,yes,,90,`;
  const file = await readNetwork(text);
  assert.deepEqual([...file.attributes.keys()], ["oneway", "name", "length"]);
  assert.deepEqual([file.attributes.get("length"), file.lines], [["70", "80", "90", "70"], [2, 3, 4, 2]]);
  assert.deepEqual(file.geometry, [[[0, 0], [1, 1], [2, 0]], [], [], [[2, 0], [1, 1], [0, 0]]]);
  assert.deepEqual(["high street", "Mill Lane", "Elm"].map((name) => arcsNamed(file, name)), [[0, 1, 3], [1], []]);
  assert.deepEqual((await readNetwork(text, { roadName: "length" })).roadNames, ["70", "80", "90", "70"]);
});

Deno.test("the result is plain data, whose clone and whose changed arcs are solved alike", async () => {
  for (const way of ["yes", "-1"]) {
    const text = `from,to,oneway\nq,r,${way}\ns,a,yes\na,t,yes\ns,b,yes\nb,t,yes`;
    const read = () => readNetwork(text, { source: "s", sink: "t" });
    const [file, clone] = [await read(), structuredClone(await read())];
    assert.deepEqual(indexNetwork(file.network).ids.list, indexNetwork(clone.network).ids.list);
    assert.deepEqual(
      diverse(minCuts(file.network), { k: 2 }).solutions,
      diverse(minCuts(clone.network), { k: 2 }).solutions,
    );
    assert.deepEqual(file, clone);
    file.network.arcs[1].capacity = 0;
    assert.equal(minCuts(file.network).capacity, 1);
  }
});

Deno.test("options that are wrong, or at odds, are refused", async () => {
  const cases: [object, RegExp][] = [
    [{ format: "dot" }, /format: it is "dot"/],
    [{ sorce: 1 }, /no option "sorce"; did you mean "source"/],
    [{ capacity: 3 }, /need a name as a string/],
    [{ defaultCapacity: -1 }, /need a number >= 0/],
    [{ unit: true, capacity: "c" }, /unit cannot go with capacity/],
    [{ ignore: [3] }, /need a string or an array of strings/],
    [{ omit: "closed" }, /need NAME=VALUE/],
    [{ snap: 1 }, /can be snapped/],
    [{ undirected: true, oneWay: "c" }, /undirected cannot go with oneWay/],
    [{ from: "a" }, /need both/],
    [{ from: "a", to: "b" }, /no attribute "a"/],
  ];
  for (const [options, message] of cases) await refuses(arcs(samples["ring.gml"], options), message);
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
  const rows = { "": "1 2\n", "p max 2 99999\n": "a 1 2 3\n", "graph [": "edge [ source 1 target 2 ]", "[": "[1, 2]," };
  for (const [start, row] of Object.entries(rows)) {
    await assert.rejects(readNetwork(start + row.repeat(99_999), { timeLimit: 25, onProgress }), TimeLimitError);
  }
});

Deno.test("a path is not taken for a file's content", async () => {
  await refuses(readNetwork("data/roads.csv"), /looks like a path, need the file's text or bytes/);
  await refuses(readNetwork("a b", { nodes: "nodes.tntp" }), /the nodes: "nodes.tntp" looks like a path/);
  assert.equal((await readNetwork("main.txt notes.txt")).network.arcs.length, 1);
});

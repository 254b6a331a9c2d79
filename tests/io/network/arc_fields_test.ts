/** Columns that say more about an arc than its ends. */
import assert from "node:assert/strict";
import { readNetwork, type ReadNetworkOptions } from "../../../lib/io/mod.ts";
import { arcsNamed } from "../../../lib/io/network/road_names.ts";
import { arcs, refuses, warns } from "../support.ts";

/** A path a, b, c, … with capacities 2, 3, 4, …, and one more column. */
function withColumn(heading: string, ...values: string[]): string {
  const rows = values.map((value, i) => `${"abcde"[i]},${"bcdef"[i]},${i + 2},${value}`);
  return [`from,to,capacity,${heading}`, ...rows].join("\n");
}

async function isQuiet(text: string, options?: ReadNetworkOptions): Promise<void> {
  assert.deepEqual((await readNetwork(text, options)).warnings, [], text);
}

Deno.test("of several likely capacities, the first does not just win", async () => {
  const used = "from,to,capacity_used,capacity_total\na,b,1,5\nb,c,2,6";
  assert.equal(await arcs(used), "a>b:5 b>c:6");
  await warns(readNetwork(used), /"capacity_used" was not used/);
  const seasons = "von;nach;Kapazität Sommer;Kapazität Winter\na;b;1;5";
  await refuses(arcs(seasons), /"Kapazität Sommer", "Kapazität Winter"; say which, as in `capacity: /);
  assert.equal(await arcs(seasons, { capacity: "Kapazität Winter" }), "a>b:5");
  await refuses(arcs("from,to,spare capacity\na,b,1"), /may not be what an arc can carry/);
  assert.equal(await arcs("from,to,capacity_l_min\na,b,4"), "a>b:4");
  await refuses(arcs("from,to,capacity_mw\na,b,4 MW"), /the capacity is "4 MW"/);
});

Deno.test("each row keeps its own direction, however it is spelt", async () => {
  const columns = [
    ["oneway", "True", "False"],
    ["Einbahnstraße", "ja", "nein"],
    ["one-way", "Y", ""],
    ["oneway", "F", "B"],
    ["directed", "1", "0"],
    ["is_bidirectional", "no", "yes"],
    ["Type", "Directed", "Undirected"],
    ["sens", "unique", "double"],
    ["anything", "->", "<->"],
  ];
  for (const [heading, ...values] of columns) {
    const text = withColumn(heading, ...values);
    assert.equal(await arcs(text), "a>b:2 b>c:3 c>b:3", heading);
    await isQuiet(text);
    assert.equal(await arcs(text, { ignore: heading }), "a>b:2 b>c:3");
    assert.equal(await arcs(text, { undirected: true }), "a>b:2 b>c:3");
  }
  assert.equal(await arcs(withColumn("oneway", "-1", "yes")), "b>a:2 b>c:3");
  assert.equal(await arcs(withColumn("dir", "0", "1", "-1")), "a>b:2 b>c:3 d>c:4 b>a:2");
  assert.equal((await readNetwork(withColumn("Type", "Undirected", "Undirected"))).network.undirected, true);
});

Deno.test("a direction in a code of its own is a question", async () => {
  const text = withColumn("direction", "1", "0");
  await refuses(arcs(text), /`oneWay: "direction"`.*`ignore: "direction"`/);
  assert.equal(await arcs(text, { oneWay: "direction" }), "a>b:2 b>c:3 c>b:3");
  await refuses(arcs(withColumn("way", "1", "up"), { oneWay: "way" }), /line 3: "way" is "up", need yes, no/);
});

Deno.test("a two-way street that has a row for each direction is not doubled", async () => {
  const streets = "u,v,oneway\n1,2,False\n2,1,False\n2,3,True";
  assert.equal(await arcs(streets), "1>2:1 2>1:1 2>3:1");
  await isQuiet(streets);
  assert.equal(await arcs(`${streets}\n3,4,False`), "1>2:1 2>1:1 2>3:1 3>4:1 4>3:1");
  await warns(readNetwork(`${streets}\n3,4,False`), /line 5: .* added for the 1 row without/);
});

Deno.test("a capacity for the way back makes an arc back", async () => {
  for (const headings of ["capacity_ab,capacity_ba", "cap,reverse cap", "Capacity (A to B),Capacity (B to A)"]) {
    assert.equal(await arcs(`from,to,${headings}\na,b,2,5\nb,c,3,0\nc,d,,4`), "a>b:2 b>c:3 c>d:0 b>a:5 d>c:4");
  }
  assert.equal(
    await arcs("source,target,cost,reverse_cost\na,b,2,-1\nb,c,3,4", { capacity: "cost" }),
    "a>b:2 b>c:3 c>b:4",
  );
  assert.equal(await arcs(withColumn("up", "7"), { reverseCapacity: "up" }), "a>b:2 b>a:7");
  assert.equal(await arcs(withColumn("capacity_back", "7"), { unit: true }), "a>b:1 b>a:1");
  assert.equal(await arcs("a_node,b_node,dir,cap_ab,cap_ba\n1,2,1,3,9\n2,3,-1,,4"), "1>2:3 3>2:4");
});

Deno.test("lanes multiply a capacity that is per lane, and are pointed out beside any other", async () => {
  assert.equal(await arcs("von;nach;Kapazität pro Spur;Spuren\na;b;0,1;3"), "a>b:0.3");
  const text = withColumn("circuits", "2", "3");
  await warns(readNetwork(text), /not multiplied by the column "circuits"; say `multiplyBy: "circuits"`/);
  assert.equal(await arcs(text, { multiplyBy: "circuits" }), "a>b:4 b>c:9");
  await isQuiet(text, { ignore: ["circuits"] });
});

Deno.test("rows that seem to be out of use are a question", async () => {
  const columns = [["in_service", "True", "False"], ["Zustand", "offen", "gesperrt"], ["is closed", "0", "1"]];
  for (const [heading, on, off] of columns) {
    const text = withColumn(heading, on, off, on);
    await refuses(arcs(text), new RegExp(`line 3: .*\`omit: "${heading}=${off}"\`.*\`ignore: "${heading}"\``));
    const file = await readNetwork(text, { omit: `${heading}=${off.toUpperCase()}` });
    assert.deepEqual([file.lines, file.attributes.get(heading), file.warnings], [[2, 4], [on, on], []]);
    assert.equal(await arcs(text, { ignore: heading }), "a>b:2 b>c:3 c>d:4");
    await isQuiet(withColumn(heading, on, on));
  }
  await warns(readNetwork(withColumn("kind", "x", "y"), { omit: "kind=z" }), /left out nothing.*"x", "y"/);
});

Deno.test("a column that might matter is named, in any language, and a harmless one is not", async () => {
  const named = [["czynna", "tak", "nie"], ["pasy", "1", "2"], ["unit", "Mbps", "Gbps"], ["type", "main", "planned"]];
  for (const [heading, ...values] of named) {
    await warns(readNetwork(withColumn(heading, ...values)), new RegExp(`the column "${heading}" was not used`));
  }
  await isQuiet(withColumn("length (km)", "1.5", "2"));
  await isQuiet(withColumn("bridge", "yes", "no"));
  await isQuiet(withColumn("geprüft", "2024-01-02", "2023-05-06"));
  await isQuiet(withColumn("opis", "one", "two", "three", "four"));
  await warns(readNetwork("from,to,Durchsatz\na,b,4"), /"Durchsatz" was not used/);
  await warns(readNetwork("from,to,origin,destination\na,b,x,y\na,c,y,x"), /"origin" and "destination" could also be/);
  await isQuiet("from_id,to_id,from_name,to_name\n1,2,Mill,Town\n2,3,Town,Weir");
});

Deno.test("a direction that looks wrong is pointed out", async () => {
  const once = /looks like two-way links that are each written once/;
  await warns(readNetwork(withColumn("street", "High St", "Mill Lane")), once);
  await warns(readNetwork("node1,node2\na,b\nb,c"), once);
  await warns(readNetwork("s a\nb a\nb c\nd c\nd t", { source: "s", sink: "t" }), once);
  await isQuiet("s a\nb a\nb c\nd c\nd t", { source: "s", sink: "t", undirected: false });
  await isQuiet("from,to,street\na,b,High St\nb,a,High St");
  await warns(readNetwork("1 2\n2 1\n2 3\n3 2\n3 4", { undirected: true }), /lists most edges both ways/);
  await warns(readNetwork('{"links": [{"source": 1, "target": 2}]}'), /does not say whether it is directed/);
  await warns(readNetwork('{"directed": false, "edges": [[1, 2], [2, 1]]}'), /each counts twice/);
});

Deno.test("attributes, road names and shapes follow their arcs", async () => {
  const text = `u,v,oneway,name,length,geometry
1,2,no,High Street,70,"LINESTRING (0 0, 1 1, 2 0)"
2,3,yes,"['High Street', 'Mill Lane']",80,
3,1,yes,,90,`;
  const file = await readNetwork(text);
  assert.deepEqual([...file.attributes.keys()], ["oneway", "name", "length"]);
  assert.deepEqual(file.attributes.get("length"), ["70", "80", "90", "70"]);
  assert.deepEqual(file.geometry, [[[0, 0], [1, 1], [2, 0]], [], [], [[2, 0], [1, 1], [0, 0]]]);
  assert.deepEqual(["high street", "Mill Lane", "", "Elm"].map((name) => arcsNamed(file, name)), [
    [0, 1, 3],
    [1],
    [],
    [],
  ]);
  assert.deepEqual((await readNetwork(text, { roadName: "length" })).roadNames, ["70", "80", "90", "70"]);
  const tntp = "<FIRST THRU NODE> 3\n~ init_node term_node capacity toll ;\n2 3 5 0.5 ;\n1 3 5 0.7 ;";
  assert.deepEqual((await readNetwork(tntp, { source: 1 })).attributes, new Map([["toll", ["0.7"]]]));
});

Deno.test("a vertex's cost comes from its attribute, or from the sheet of nodes", async () => {
  const gml = "graph [ node [ id 1 ] node [ id 2 guards 3 capacity 2 ] edge [ source 1 target 2 ] ]";
  const ends = { source: 1, vertexCost: "guards" };
  assert.deepEqual((await readNetwork(gml, ends)).vertexCosts, new Map([[2, 3]]));
  await warns(readNetwork(gml), /node attribute "capacity" was not used/);
  await refuses(arcs(gml, { vertexCost: "guards" }), /1 has no cost in the node attribute "guards"/);
  await refuses(arcs(gml, { vertexCost: "gards" }), /did you mean "guards"/);
  const costs = async (nodes: string) => [...(await readNetwork("1 2\n2 3", { ...ends, nodes })).vertexCosts];
  assert.deepEqual(await costs("guards;id\n1,5;2\ninf;3"), [[2, 1.5], [3, Infinity]]);
  assert.deepEqual(await costs("id,x,y,guards\n1,0,0,\n2,1,0,4\n3,2,0,0"), [[2, 4], [3, 0]]);
  await refuses(costs("id,guards\n2,-1"), /line 2: the cost of 2 is "-1", need a number >= 0/);
  await refuses(costs("id,guards\n2,1\n2,3"), /line 3: 2 is listed twice/);
  await refuses(arcs("1 2", ends), /its vertices have no attributes.*`nodes`/);
});

Deno.test("F and T alone are a question, and a value can be named as the one-way one", async () => {
  for (const heading of ["oneway", "dir"]) {
    const text = withColumn(heading, "F", "T", "");
    await refuses(arcs(text), /=T"` for false and true, or .*=F"` for from-to/);
    assert.equal(await arcs(text, { oneWay: `${heading}=T` }), "a>b:2 b>c:3 c>d:4 b>a:2 d>c:4");
    assert.equal(await arcs(text, { oneWay: `${heading}=F` }), "a>b:2 c>b:3 c>d:4 d>c:4");
  }
  assert.equal(await arcs(withColumn("oneway", "t", "f")), "a>b:2 b>c:3 c>b:3"); // As PostgreSQL writes them.
  assert.equal(await arcs(withColumn("directed", "T", "F")), "a>b:2 b>c:3 c>b:3");
  assert.equal(await arcs(withColumn("njia", "moja", "mbili"), { oneWay: "njia=moja" }), "a>b:2 b>c:3 c>b:3");
  assert.equal(await arcs(withColumn("way=1", "yes", "no"), { oneWay: "way=1" }), "a>b:2 b>c:3 c>b:3");
  await warns(readNetwork(withColumn("njia", "moja"), { oneWay: "njia=mota" }), /"njia" is never "mota"/);
});

Deno.test("a road that may be barred, closed or gone is pointed out", async () => {
  const barred = withColumn("access", "", "no", "private", "destination");
  await warns(readNetwork(barred), /line 3: .*`omit: "access=no"` `omit: "access=private"` to leave them out/);
  assert.equal(await arcs(barred, { omit: ["access=no", "access=private"] }), "a>b:2 d>e:5");
  await isQuiet(barred, { ignore: "access" });
  await isQuiet(withColumn("access", "", "yes", "destination"));
  for (const note of ["droga zamknięta", "route fermée en mai", "мост закрыт"]) {
    await warns(readNetwork(withColumn("info", "p", "q", note, "r")), /"info" was not used/);
  }
  await isQuiet(withColumn("info", "p", "q", "près de la ferme", "r"));
  const dates = withColumn("valid_to", "2099-01-01", "2019-01-01");
  await warns(readNetwork(dates), /"valid_to" was not used/);
});

Deno.test("a roundabout is pointed out on a map that is read as undirected", async () => {
  const map = 'WKT,junction\n"LINESTRING (0 0, 1 1)",roundabout\n"LINESTRING (1 1, 2 0)",';
  await warns(readNetwork(map), /"junction" was not used/);
  await isQuiet(map, { undirected: true });
});

Deno.test("footways among roads are named, and roads alone are not", async () => {
  const named = async (...classes: string[]) => {
    const { warnings } = await readNetwork(withColumn("highway", ...classes), { undirected: true });
    return warnings.some((warning) => warning.includes('"highway" was not used'));
  };
  assert.equal(await named("primary", "footway", "primary"), true);
  assert.equal(await named("primary", "residential", "primary"), false);
});

Deno.test("German and Polish headings give the ends when the head comes first", async () => {
  for (const header of ["Empfänger,Sender", "Empfänger,Absender", "do,z"]) {
    const { network } = await readNetwork(`${header},capacity\nt,s,5\n`);
    assert.deepEqual(network.arcs.map(({ from, to }) => [from, to]), [["s", "t"]], header);
  }
});

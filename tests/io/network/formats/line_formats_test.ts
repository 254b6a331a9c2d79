/** DIMACS, TNTP and Matrix Market. */
import assert from "node:assert/strict";
import { readNetwork } from "../../../../lib/io/mod.ts";
import { arcs, asks, refuses } from "../support.ts";

const DIMACS = "c a comment\np max 4 2\nn 1 s\nn 3 t\na 1 2 5\na  2   3 0.5\n";

Deno.test("DIMACS names its terminals, unless options do", async () => {
  const { network, lines } = await readNetwork(DIMACS, { sink: 4 });
  assert.deepEqual([network.source, network.sink, lines], [[1], [4], [5, 6]]);
  assert.equal(await arcs(DIMACS), "1>2:5 2>3:0.5");
  await refuses(arcs(DIMACS, { sink: 5 }), /5 is not a vertex of the input, which has 1 to 4/);
});

Deno.test("DIMACS is held to its header", async () => {
  await refuses(arcs(`${DIMACS}a 1 3 1`), /line 2: this line promises 2 arcs, but the file has 3/);
  await refuses(arcs(DIMACS.replace("a 1 2", "a 1 9")), /line 5: a vertex is "9", need a whole number from 1 to 4/);
  await refuses(arcs(DIMACS.replace(" 0.5", "")), /line 6: .* need "a FROM TO CAPACITY"/);
  await refuses(arcs("p min 2 1"), /a min-cost flow/);
  await refuses(arcs("p cnf 2 1"), /its problem is "cnf"/);
});

Deno.test("DIMACS lengths are capacities only if asked, and its plain graphs are undirected", async () => {
  assert.equal(await arcs("p sp 2 1\na 1 2 7"), "1>2:1");
  assert.equal(await arcs("p sp 2 1\na 1 2 7", { capacity: "length" }), "1>2:7");
  await refuses(arcs(DIMACS, { capacity: "length" }), /has no field "length"/);
  assert.equal((await readNetwork("p edge 2 1\ne 1 2")).network.undirected, true);
});

const TNTP = `<FIRST THRU NODE> 4\n<NUMBER OF LINKS> 4\n<END OF METADATA>
~ \tInit node \tTerm node \tCapacity \tFree Flow Time \t;\n1 4 10 0.5 ;\n4 2 20 1.5 ;\n4 3 30 2 ;\n3 2 40 2 ;`;

Deno.test("no TNTP path passes through a zone that is not a terminal", async () => {
  const { network, lines, summary, zones } = await readNetwork(TNTP, { source: 1, sink: 2 });
  assert.deepEqual(zones, [1, 2]);
  assert.deepEqual((await readNetwork(TNTP, { source: 1, sink: 4 })).zones, [1]);
  assert.deepEqual([network.arcs.map(({ capacity }) => capacity), lines], [[10, 20], [5, 6]]);
  assert.match(summary, /2 arcs left out/);
  const open = await readNetwork(TNTP, { terminalsLater: true });
  assert.deepEqual([open.zones, open.lines.length], [[1, 2, 3], 4]);
  assert.equal(await arcs(TNTP, { source: 1, sink: 2, capacity: "free_flow_time" }), "1>4:0.5 4>2:1.5");
});

Deno.test("a TNTP link that is cut short, and a table of trips, are refused", async () => {
  await refuses(arcs(TNTP.slice(0, -5)), /line 8: the link "3 2 4" is cut short/);
  await refuses(arcs("<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 9"), /table of trips/);
});

const matrix = (kind: string, ...lines: string[]) => [`%%MatrixMarket matrix ${kind}`, "% note", ...lines].join("\n");

Deno.test("a matrix's values are a question, in any field, and a symmetric one is undirected", async () => {
  const text = matrix("coordinate real symmetric", "3 3 2", "2 1 0.5", "3 2 4");
  assert.deepEqual(await asks(text), [[{ capacity: "value" }, "2-1:0.5 3-2:4"], [{ unit: true }, "2-1:1 3-2:1"]]);
  assert.equal(
    await arcs(matrix("coordinate unsigned-integer general", "2 2 1", "1 2 7"), { capacity: "value" }),
    "1>2:7",
  );
  assert.equal(await arcs(matrix("coordinate complex hermitian", "2 2 1", "2 1 7 1")), "2>1:1");
  await refuses(arcs(text, { undirected: false }), /no direction/);
  await refuses(arcs(text, { capacity: "weight" }), /no field "weight"/);
});

Deno.test("a dense matrix goes column by column", async () => {
  const capacity = "value";
  assert.equal(await arcs(matrix("array real general", "2 2", "0", "3", "5", "0"), { capacity }), "2>1:3 1>2:5");
  assert.equal(await arcs(matrix("array real symmetric", "2 2", "0", "3", "7"), { capacity }), "2>1:3 2>2:7");
});

Deno.test("a matrix that is no network is refused", async () => {
  await refuses(arcs(matrix("coordinate pattern general", "2 3 0")), /2 by 3, and only a square matrix/);
  await refuses(arcs(matrix("coordinate pattern general", "2 2 1", "1 2 3")), /line 4: .* need 2 numbers/);
  await refuses(arcs(matrix("coordinate pattern general", "2 2 0"), { capacity: "value" }), /no field "value"/);
  await refuses(arcs("1 2", { format: "matrix-market" }), /need a line such as "%%MatrixMarket/);
});

Deno.test("a TNTP header says where the ends and the capacity are", async () => {
  const file = (header: string, link: string) => `<NUMBER OF LINKS> 1\n<END OF METADATA>\n~ ${header} ;\n${link} ;`;
  assert.equal(await arcs(file("\tlink_id\tinit_node\tterm_node\tcapacity", "9 1 2 50")), "1>2:50");
  assert.equal(await arcs(file("Init node Term node Length (ft) Capacity (veh/h)", "1 2 7 50")), "1>2:50");
  const spaced = file("From To Capacity  Length (ft)  Free Flow Time  Toll", "1 2 50 7 3 4");
  assert.equal(await arcs(spaced, { capacity: "toll" }), "1>2:4");
  assert.equal(await arcs(file("converted from toll data", "1 2 50 7")), "1>2:50");
});

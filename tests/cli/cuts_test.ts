import assert from "node:assert/strict";
import { samples } from "../io/samples.ts";
import { fails, json, kdiverse } from "./support.ts";

const CUTS = "cuts - --source s --sink t";
const PATH = "s a\na b\nb t\n";
const NARROW = "s a 30\na b 20\nb t 25\n";
const ends = (cuts: { from: string; to: string }[][]) => cuts.map((cut) => cut.map((a) => a.from + a.to).join()).sort();

Deno.test("the answer says what the cuts share and what is particular to each", async () => {
  const { code, out, err } = await kdiverse(`${CUTS} -k 2 --count --curve`, "s a\na t\ns t");
  assert.equal(code, 0);
  assert.equal(err, "Read standard input as an edge list: 3 vertices, 3 directed arcs, every capacity 1\n");
  assert.deepEqual(out.replace(/Cut \d/g, "Cut N").split("\n").sort(), [
    "",
    "",
    "",
    "2 minimum cuts of capacity 2, all different.",
    "A cut stops travel from s to t: it closes each arc only the way that it points.",
    "Cut N also has: a → t",
    "Cut N also has: s → a",
    "Diversity 2 (differences, summed over all pairs), the most possible.",
    "Diversity: 0 at k = 1, 2 at k = 2",
    "There are 2 minimum cuts in all.",
    "These 2 cuts share: s → t",
    "This answer is proven.",
  ]);
});

Deno.test("every method gives the diversity of three disjoint cuts", async () => {
  for (const method of ["auto", "min-cost-flow", "max-flow"]) {
    const { capacity, diversity, solutions } = await json(`${CUTS} -k 3 --method ${method}`, PATH);
    assert.deepEqual([capacity, diversity, ends(solutions)], [1, 6, ["ab", "bt", "sa"]]);
  }
  assert.equal((await json(`${CUTS} -k 5 --measure cov`, PATH)).diversity, 3);
});

Deno.test("a unique cut is said to be so, and the budget suggested gives others", async () => {
  const { out, err } = await kdiverse(`${CUTS} -k 3`, NARROW);
  assert.match(out, /^There is only one minimum cut, of capacity 20.\n.*\nThis answer is proven.\n\nThe cut: a → b\n$/);
  assert.deepEqual((await json(`${CUTS} -k 3 ${/--within \S+/.exec(err)}`, NARROW)).values, [20, 25, 30]);
});

Deno.test("a price trades capacity for overlap", async () => {
  const { out, err } = await kdiverse(`${CUTS} -k 3 --price 4`, NARROW);
  assert.match(out, /^3 cuts at a price of 4, only 2 of them different. The best has capacity 20.\nThey share 1 arc/);
  assert.match(out, /Cost 9 \(their losses, plus the price of what they share\)/);
  assert.match(out, /Cuts \d, \d \(capacity 20, the best\): a → b/);
  assert.match(err, /raise the price/);
  await fails(`${CUTS} -k 4 --price inf`, /\b3\b/, NARROW);
});

Deno.test("vertices can be cut instead of arcs", async () => {
  const { out } = await kdiverse(`${CUTS} -k 2 --cut-vertices --forbid A`, NARROW);
  assert.match(out, /^There is only one cheapest cut under the conditions, of size 1.\nThe conditions cost nothing/);
  assert.match(out, /\nThe cut: b\n$/);
});

Deno.test("with a condition, a cut is measured against the best of all too", async () => {
  const { out } = await kdiverse(`${CUTS} -k 2 --within 20% --forbid a,b`, NARROW);
  assert.match(out, /Without the conditions the best has capacity 20: they cost 5, or 25%/);
  assert.match(out, /capacity 30, 20% above the best allowed, 50% above the best of all/);
});

Deno.test("--margins needs no k, and names what is firm and what is open", async () => {
  const { out } = await kdiverse(`${CUTS} --slack 5 --margins`, `${NARROW}s t 80`);
  assert.match(out, /shown or not: 1 arc firm \(in every one\), 2 open \(in some\), 0 undecided/);
  assert.match(out, /Firm arcs \(1\): s → t\n\n.*\na → b +5 +Avoiding it costs 5%\nb → t +5 +Including it costs 5%\n$/);
});

Deno.test("--require and --forbid name arcs by their ends", async () => {
  assert.deepEqual(ends((await json(`${CUTS} -k 2 --forbid a,b`, PATH)).solutions), ["bt", "sa"]);
  assert.deepEqual(ends((await json(`${CUTS} -k 1 --undirected --require 'B -> a'`, PATH)).solutions), ["ab"]);
  assert.deepEqual(ends((await json(`${CUTS} -k 1 --price 0 --forbid a:b`, NARROW)).solutions), ["bt"]);
  assert.deepEqual(ends((await json(`${CUTS} -k 1 --require x,y,t`, "s;x,y\nx,y;t")).solutions), ["x,yt"]);
  await fails(`${CUTS} -k 1 --forbid b,a`, /no arc leads from "b" to "a"/, PATH);
  await fails(`${CUTS} -k 1 --forbid a,bb`, /"bb" is not a vertex; did you mean "b"/, PATH);
  await fails(`${CUTS} -k 1 --forbid a`, /need two names/, PATH);
});

Deno.test("names with commas that can be parted in two ways need an arrow", async () => {
  const text = "s;a\na;b,t\ns;a,b\na,b;t";
  await fails(`${CUTS} -k 1 --require a,b,t`, /can be parted in two ways/, text);
  assert.deepEqual(ends((await json(`${CUTS} -k 1 --require a,b->t`, text)).solutions), ["a,bt"]);
});

Deno.test("an unreachable sink is explained", async () => {
  const { code, out, err } = await kdiverse(`${CUTS} -k 2`, "s a\nt a");
  assert.deepEqual([code, out], [0, "No path leads from the source to the sink, so the only minimum cut is empty.\n"]);
  assert.match(err, /read the network as undirected/);
});

Deno.test("missing or misspelt terminals are errors", async () => {
  await fails("cuts - -k 1", /it has no source or sink\nAdd:\n +--source ID --sink ID/, PATH);
  await fails("cuts - -k 1 --source Sprng --sink Town", /did you mean "Spring"/, samples["pipes.csv"]);
});

Deno.test("rounding is reported", async () => {
  const { out, err } = await kdiverse(`${CUTS} -k 1 --json`, "s t 1000000\ns t 0.123456789012345");
  assert.match(err, /Warning: .* rounded to multiples of 1e-9/);
  assert.equal(JSON.parse(out).resolution, 1e-9);
});

Deno.test("a count keeps all its digits in JSON, and a long answer is cut short in text", async () => {
  const paths = (n: number) => Array.from({ length: n }, (_, i) => `s ${i}\n${i} t`).join("\n");
  assert.match((await kdiverse(`${CUTS} --count --json`, paths(80))).out, new RegExp(`"count": ${2n ** 80n},`));
  const { out } = await kdiverse(`${CUTS} --count -k 20`, paths(200));
  assert.match(out, /There are about 1.60 × 10\^60 minimum cuts/);
  assert.match(out, /and 180 more\nAnd 10 other cuts.\n\nFor all of it, add --json/);
  assert.ok(out.split("\n").every((line) => line.length <= 80));
  assert.equal((await json(`${CUTS} -k 30`, paths(200))).solutions.length, 30);
});

Deno.test("a label that is not unique is shown with its id, and no name can steer the terminal", async () => {
  const nodes = [{ id: "s", label: "Hub" }, { id: "t", label: "Hub" }, { id: "x", label: "\x1b[2J" }];
  const { out } = await kdiverse(
    `${CUTS} -k 2`,
    JSON.stringify({ directed: false, nodes, edges: [["s", "x"], ["x", "t"]] }),
  );
  assert.match(out, /Hub \(s\) – \uFFFD\[2J/);
});

Deno.test("a time limit that has passed exits with 3", async () => {
  const { code, err } = await kdiverse(`${CUTS} -k 2 --time-limit 0`, PATH);
  assert.equal(code, 3);
  assert.match(err, /Stopped: the --time-limit has passed/);
});

Deno.test("each flag for reading reaches the reader", async () => {
  const cases: [string, string, number][] = [
    ["--unit", "s t 7", 1],
    ["--undirected", "t s 7", 7],
    ["--directed", '{"directed":false,"nodes":[{"id":"s"},{"id":"t"}],"links":[{"source":"t","target":"s"}]}', 0],
    ["--default-capacity 4", "from,to,capacity\ns,t,3\ns,t,", 7],
    ["--capacity night", "from,to,day,night\ns,t,3,5", 5],
    ["--multiply-by lanes", "from,to,capacity,lanes\ns,t,3,2", 6],
    ["--reverse-capacity back", "from,to,capacity,back\nt,s,3,2", 2],
    ["--one-way arrow", "from,to,capacity,arrow\nt,s,3,yes\nt,s,4,no", 4],
    ["--omit status=closed", "from,to,capacity,status\ns,t,3,open\ns,t,4,closed", 3],
    ["--from b --to a", "a,b,capacity\nt,s,3", 3],
    ["--exact-names", "s,a,3\nA,t,3\ns,t,1", 1],
    ["--decimal comma", "from;to;capacity\ns;t;1,500", 1.5],
    ["--ignore lanes --format edge-list", "from,to,capacity,lanes\ns,t,3,2", 3],
  ];
  for (const [flags, text, capacity] of cases) {
    assert.equal((await json(`${CUTS} -k 1 ${flags}`, text)).capacity, capacity, flags);
  }
  const { out } = await kdiverse(`${CUTS} -k 1 --road-name sign`, "from,to,capacity,sign\ns,t,3,Quay");
  assert.match(out, /The cut: Quay \(s → t\)/);
});

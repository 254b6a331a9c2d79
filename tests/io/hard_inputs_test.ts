/** Inputs that are easy to get wrong, from the file to the answer. */
import assert from "node:assert/strict";
import { count, diverse, enumerate, minCuts, minVertexCuts, stableMatchings } from "../../mod.ts";
import { readMarket, readNetwork } from "../../lib/io/mod.ts";

const networkOf = async (text: string) => (await readNetwork(text, { source: "s", sink: "t" })).network;

/** The least capacity, and every minimum cut as the places of its arcs. */
async function cutsOf(text: string): Promise<[number, string[]]> {
  const space = minCuts(await networkOf(text));
  return [space.capacity, Array.from(enumerate(space), (cut) => cut.map(({ index }) => index).sort().join()).sort()];
}

async function matchingsOf(text: string): Promise<string[]> {
  const space = stableMatchings((await readMarket(text)).market);
  return Array.from(enumerate(space), (pairs) => pairs.map(({ left, right }) => `${left}${right}`).sort().join())
    .sort();
}

Deno.test("0.1 and 0.2 in parallel tie with 0.3", async () => {
  assert.deepEqual(await cutsOf("s a 0.1\ns a 0.2\na t 0.3"), [0.3, ["0,1", "2"]]);
});

Deno.test("an arc of capacity 0 is in no cut", async () => {
  assert.deepEqual(await cutsOf("s t 0\ns a 1\na t 1"), [1, ["1", "2"]]);
});

Deno.test("inf and 1e18 cannot be cut, and cost 0.5 no precision", async () => {
  assert.deepEqual(await cutsOf("s a inf\na b 0.5\nb c 1e18\nc t 0.5"), [0.5, ["1", "3"]]);
});

Deno.test("an unreachable sink has one empty cut", async () => {
  assert.deepEqual(await cutsOf("s a\nt a"), [0, [""]]);
});

Deno.test("arcs into the source, out of the sink and loops are never cut", async () => {
  assert.deepEqual(await cutsOf("s a\na s\na a\na t\nt a\nt s"), [1, ["0", "3"]]);
});

Deno.test("parallel arcs stay apart", async () => {
  assert.deepEqual(await cutsOf("s a\ns a\na t\na t"), [2, ["0,1", "2,3"]]);
});

Deno.test("a path of five vertices has three vertex cuts", async () => {
  const space = minVertexCuts(await networkOf("s a\na b\nb c\nc t"));
  assert.deepEqual([...enumerate(space)].sort(), [["a"], ["b"], ["c"]]);
});

Deno.test("hundreds of people with the same list have one stable matching", async () => {
  const ids = Array.from({ length: 300 }, (_, i) => i + 1);
  const side = ids.map((id) => `${id}: ${ids.join(" ")}\n`).join("");
  const space = stableMatchings((await readMarket(`300\n${side}${side}`)).market);
  assert.equal(count(space), 1n);
  assert.deepEqual(diverse(space, { k: 2 }).solutions[1], ids.map((id) => ({ left: id, right: id })));
});

Deno.test("empty and one-sided lists match no one", async () => {
  const market = { left: { a: [], b: ["x", "y"], c: ["y"] }, right: { x: ["a"], y: ["b"], z: [] } };
  assert.deepEqual(await matchingsOf(JSON.stringify(market)), ["by"]);
});

Deno.test("JSON with text keys and numeric entries names the same people", async () => {
  const text = '{"left": {"1": [1, 2], "2": [2.0, 1]}, "right": {"1": [2, "1"], "2": [1, 2]}}';
  assert.deepEqual(await matchingsOf(text), ["11,22", "12,21"]);
});

Deno.test("names of JavaScript's own properties are names like any other", async () => {
  const text = '{"left": {"__proto__": ["constructor"]}, "right": {"constructor": ["__proto__"]}}';
  assert.deepEqual(await matchingsOf(text), ["__proto__constructor"]);
  assert.deepEqual(await cutsOf("s __proto__\n__proto__ t"), [1, ["0", "1"]]);
});

import assert from "node:assert/strict";
import { minCuts } from "../../mod.ts";
import { collect } from "../../lib/io/decode.ts";
import { MOST_BYTES, MOST_CELLS, MOST_ITEMS, MOST_JSON_CHARACTERS } from "../../lib/io/limits.ts";
import { readNetwork } from "../../lib/io/mod.ts";
import { Origin } from "../../lib/io/origin.ts";
import { arcs, lists, refuses, workbook } from "./support.ts";

Deno.test("a header that claims two billion of anything allocates nothing", async () => {
  const { network } = await readNetwork("p max 2000000000 1\nn 1 s\nn 2000000000 t\na 1 2000000000 5");
  assert.equal(minCuts(network).capacity, 5);
  assert.equal(await arcs("%%MatrixMarket matrix coordinate pattern general\n2000000000 2000000000 1\n1 2"), "1>2:1");
  await refuses(arcs("p max 2 2000000000\na 1 2 1"), /promises 2,000,000,000 arcs, but the file has 1/);
  await refuses(lists("2000000000\n1: 1\n1: 1"), /promises 4,000,000,000 lists, but the file has 2/);
});

Deno.test("deep nesting is refused in every nested format", async () => {
  for (const text of ["[".repeat(1e5), `graph [${" a [".repeat(1e5)}`, `<graphml>${"<a>".repeat(1e5)}`]) {
    await refuses(arcs(text), /more than 100 levels/);
  }
});

Deno.test("a file past a limit is refused, with what to do", async () => {
  await refuses(arcs(new Uint8Array(MOST_BYTES + 1)), /larger than the limit of 256 MB; keep only/);
  await refuses(arcs(`{"a":${" ".repeat(MOST_JSON_CHARACTERS)}1}`), /for JSON, it is larger than the limit of 64 MB/);
  await refuses(arcs("1 2\n".repeat(MOST_ITEMS + 1)), /more than 5,000,000 lines/);
  await refuses(arcs(`a,b\n${",".repeat(MOST_CELLS)}`), /line 2: this line has more than 1,000,000 cells/);
  await refuses(arcs(`${"1,2\n".repeat(1000)}${"1,".repeat(100_000)}`), /more than 60,000,000 cells/);
  const farCorner = { xml: '><v>1</v></c><c r="XFD1000000"><v>1</v></c>' };
  await refuses(arcs(workbook({ S: [["a", farCorner]] })), /more than 10,000,000 cells/);
});

Deno.test("too many nodes and edges are refused before any is read", async () => {
  const tooMany = (item: string) => item.repeat(MOST_ITEMS + 1); // Reading would stop at the first, which is faulty.
  await refuses(arcs(`graph [${tooMany("edge[]")}]`), /more than 5,000,000 nodes and edges; keep only/);
  await refuses(arcs(`<graphml><graph>${tooMany("<node/>")}`), /more than 5,000,000 nodes and edges/);
  await refuses(arcs(`[${tooMany("[]")}]`), /more than 5,000,000 objects and arrays/);
});

Deno.test("an endless stream is given up", async () => {
  async function* endless() {
    for (const chunk = new Uint8Array(1e7);;) yield chunk;
  }
  await refuses(collect(endless(), new Origin("it", [])), /larger than the limit/);
});

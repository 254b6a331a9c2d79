import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { gzipSync, zipSync } from "fflate";
import { readClosure, readNetwork } from "../../lib/io/mod.ts";
import { arcs, fixesOf, refuses, workbook } from "./support.ts";

Deno.test("text is UTF-8 unless a byte-order mark or an option names its encoding", async () => {
  const bytes = Uint8Array.of(0x80, 0x20, 0xe9);
  assert.deepEqual(await fixesOf(arcs(bytes)), [{ encoding: "windows-1252" }]);
  assert.equal(await arcs(bytes, { encoding: "windows-1252" }), "€>é:1");
  assert.equal(await arcs(Buffer.from("\uFEFFé t"), { encoding: "windows-1252" }), "é>t:1");
  await refuses(arcs(Buffer.from("a b", "utf16le")), /encoding: "utf-16le"/);
  await refuses(arcs(bytes, { encoding: "utf-8" }), /not valid utf-8/);
  await refuses(arcs(bytes, { encoding: "ansi 2" }), /Cannot use the encoding/);
  const { closure } = await readClosure("name,value\né,1\nt,2", {
    requires: Buffer.from("é,t", "latin1"),
    encoding: "latin1",
  });
  assert.deepEqual(closure.requires, { from: ["é"], to: ["t"] });
});

Deno.test("gzip may have several members", async () => {
  const members = ["a b\n", "c d\n"].map((text) => gzipSync(Buffer.from(text)));
  assert.equal(await arcs(Buffer.concat(members)), "a>b:1 c>d:1");
});

Deno.test("gzip whose checksum fails is refused", async () => {
  const bytes = gzipSync(Buffer.from("a b\n"), { level: 0 });
  bytes[bytes.length - 10]++;
  await refuses(arcs(bytes), /gzip data is damaged/);
});

Deno.test("columns may be typed arrays, an Arrow table or its vectors", async () => {
  const vector = (...values: unknown[]) => ({
    nullCount: 0,
    toArray: () => values,
    [Symbol.iterator]: () => values.values(),
  });
  const columns = { from: BigInt64Array.of(1n, 2n), to: vector("a", "b"), capacity: [0.5, 2] };
  const table = {
    schema: { fields: Object.keys(columns).map((name) => ({ name })) },
    getChildAt: (j: number) => Object.values(columns)[j],
  };
  for (const content of [columns, table]) assert.equal(await arcs(content), "1>a:0.5 2>b:2");
  await refuses(arcs({ ...columns, capacity: [1] }), /differ in length/);
  await refuses(arcs(Promise.resolve("a b")), /its content is a promise/);
});

Deno.test("XML is decoded as it declares", async () => {
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><edge source="\xb3" target="t"/></graph></graphml>';
  assert.equal(await arcs(Buffer.from(xml, "latin1")), "ł>t:1");
});

Deno.test("what is no text is refused by its kind", async () => {
  await refuses(arcs(" \n"), /it is empty/);
  await refuses(arcs("a b\nc\0 d"), /line 2: it holds a NUL/);
  await refuses(arcs(Uint8Array.of(0xff, 0xfe, 0x61)), /not valid utf-16le/);
  await refuses(arcs(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), { name: "a.XLS" }), /an old Excel/);
  await refuses(arcs(gzipSync(Buffer.from("a b\n".repeat(50))).slice(0, -9)), /gzip data is damaged or cut short/);
  await refuses(arcs(zipSync({ "a.txt": Buffer.from("a b") })), /zip archive of something else/);
  await refuses(arcs(7 as never), /its content is 7, need text, bytes/);
});

Deno.test("a workbook's first table is read, unless a sheet is named", async () => {
  const book = workbook({ Notes: [["Read me"]], Roads: [["a", "b", 2]], Rails: [["c", "d", 0.5]] });
  assert.equal(await arcs(book), "a>b:2");
  assert.match((await readNetwork(book)).summary, /Not used: the sheet "Rails"/);
  assert.equal(await arcs(book, { sheet: "rails" }), "c>d:0.5");
  await refuses(arcs(book, { sheet: "Raods" }), /no sheet "Raods".*did you mean "Roads"/);
  await refuses(arcs(workbook({ Notes: [["Read me"]] })), /none of its sheets holds a table/);
  await refuses(arcs("a b", { sheet: "Roads" }), /it is not a workbook/);
  await refuses(arcs(book, { format: "gml" }), /it is a sheet, and the format "gml" is text/);
});

Deno.test("a cell's error or uncalculated formula is not a blank", async () => {
  const withCell = (xml: string) => workbook({ S: [["from", "to", "capacity"], ["a", "b", { xml }]] });
  await refuses(arcs(withCell(' t="e"><v>#REF!</v></c>'), { name: "x.xlsx" }), /x.xlsx#S, row 2: .*#REF!/);
  await refuses(arcs(withCell("><f>1+1</f></c>")), /#UNCALCULATED/);
  assert.equal(await arcs(withCell("><f>1+1</f><v>2</v></c>")), "a>b:2");
});

Deno.test("rows may hold numbers, dates and gaps", async () => {
  assert.equal(await arcs([[1, new Date("2024-03-01"), 0.5], [], [2, 3, 1.234]]), "1>2024-03-01:0.5 2>3:1.234");
});

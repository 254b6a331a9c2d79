import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { gzipSync, zipSync } from "fflate";
import { readMarket, readNetwork } from "../../lib/io/mod.ts";
import { arcs, lists, refuses, warns, workbook } from "./support.ts";

Deno.test("bytes that are not UTF-8 are Windows-1252, with a warning", async () => {
  const bytes = Uint8Array.of(0x80, 0x20, 0xe9);
  assert.equal(await arcs(bytes), "€>é:1");
  await warns(readNetwork(bytes), /read as Windows-1252/);
});

Deno.test("XML is decoded as it declares", async () => {
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><edge source="\xb3" target="t"/></graph></graphml>';
  assert.equal(await arcs(Buffer.from(xml, "latin1")), "ł>t:1");
});

Deno.test("what is no text is refused by its kind", async () => {
  await refuses(arcs(" \n"), /it is empty/);
  await refuses(arcs("a b\nc\0 d"), /line 2: it holds a NUL/);
  await refuses(arcs(Uint8Array.of(0xff, 0xfe, 0x61)), /UTF-16 text is damaged/);
  await refuses(arcs(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0)), /old \.xls workbook/);
  await refuses(arcs(gzipSync(Buffer.from("a b\n".repeat(50))).slice(0, -9)), /gzip data is damaged or cut short/);
  await refuses(arcs(zipSync({ "a.txt": Buffer.from("a b") })), /zip archive of something else/);
  await refuses(arcs(7 as never), /its content is 7, need text, bytes/);
});

Deno.test("a workbook's first table is read, unless a sheet is named", async () => {
  const book = workbook({ Notes: [["Read me"]], Roads: [["a", "b", 2]], Rails: [["c", "d", 0.5]] });
  assert.equal(await arcs(book), "a>b:2");
  await warns(readNetwork(book), /"Roads" was read, and not "Rails"/);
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

Deno.test("a decimal mark is refused where no file is a sheet", async () => {
  const decimal = "comma", dimacs = "p max 2 1\na 1 2 1.500", marriage = "1\n1: 1\n1: 1";
  await refuses(arcs(dimacs, { decimal }), /`decimal` is for sheets, and its format is dimacs/);
  assert.equal(await arcs(dimacs, { decimal, nodes: "1;0,5;0\n2;1;1" }), "1>2:1.5");
  await refuses(lists(marriage, { decimal, capacities: '{"1": 2}' }), /`decimal` is for sheets/);
  assert.equal(await lists(marriage, { decimal, capacities: "1;1.000" }), "1: 1 | 1*1000: 1");
});

Deno.test("a workbook's other sheets are pointed out when the right side is missing", async () => {
  const book = workbook({ People: [["a", "x"], ["b", "x"]], Labs: [["x", "b", "a"]] });
  await refuses(readMarket(book), /if another sheet \("Labs"\) has its lists, add that with `sheet`/);
});

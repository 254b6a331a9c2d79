/** Every sample, saved again as people and spreadsheets save it, reads as the clean one does. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { gzipSync } from "fflate";
import { type Content, readNetwork } from "../../lib/io/mod.ts";
import { samples } from "./samples.ts";
import { arcs, lists, workbook } from "./support.ts";

type Saving = (text: string) => Content;

const utf8 = (text: string) => new TextEncoder().encode(text);
const rowsOf = (text: string) => text.trim().split("\n").map((line) => line.split(","));
const eachRow = (change: (cells: string[], i: number) => unknown[], separator = ","): Saving => (text) =>
  rowsOf(text).map((cells, i) => change(cells, i).join(separator)).join("\n");

const ANY_FILE: Record<string, Saving> = {
  "as an ArrayBuffer": (text) => utf8(text).buffer,
  "with a byte-order mark": (text) => utf8(`\uFEFF${text}`),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CRLF, as bytes": (text) => utf8(text.replaceAll("\n", "\r\n")),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with no last newline": (text) => text.trimEnd(),
  "with blank lines": (text) => `\n${text.replaceAll("\n", "\n  \n")}`,
  "in UTF-16LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "in UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "with decomposed accents": (text) => text.normalize("NFD"),
  "in a Markdown fence": (text) => `\`\`\`\n${text}\`\`\`\n`,
  "gzipped": (text) => gzipSync(utf8(text)),
};

const ANY_SHEET: Record<string, Saving> = {
  "with semicolons and decimal commas": eachRow((cells) => cells.map((cell) => cell.replace(".", ",")), ";"),
  "with tabs": eachRow((cells) => cells, "\t"),
  "with a sep= line": (text) => `sep=;\n${text.replaceAll(",", ";")}`,
  "with every cell quoted": eachRow((cells) => cells.map((cell) => `"${cell}"`), ", "),
  "with a title": (text) => `Spring term,,\n,,\n${text}`,
  "with export details": (text) => `Exported,2024-03-01\nOwner,office\n\n${text}`,
  "with empty rows and padding cells": (text) => `${text.replaceAll("\n", ",,\n,,,\n")}`,
  "with an empty first column": eachRow((cells) => ["", ...cells]),
  "with an index column": eachRow((cells, i) => [i > 0 ? i - 1 : "", ...cells]),
  "with its columns reversed": eachRow((cells) => cells.toReversed()),
  "with 1.0 for 1": (text) => text.replace(/(?<=,\d+)(?=[,\n])/g, ".0"),
  "as an array of rows": rowsOf,
  "as an array of records": (text) => {
    const [header, ...body] = rowsOf(text);
    return body.map((cells) => Object.fromEntries(cells.map((cell, j) => [header[j], cell])));
  },
  "as a workbook": (text) => {
    return workbook({
      Sheet1: rowsOf(text).map((cells) => cells.map((cell) => /^[\d.-]+$/.test(cell) ? +cell : cell)),
    });
  },
};

const READERS: Record<keyof typeof samples, (content: Content) => Promise<unknown>> = {
  "layers.max": arcs,
  "links.txt": arcs,
  "pipes.csv": arcs,
  "pipes_nodes.csv": async (nodes) => (await readNetwork(samples["pipes.csv"], { nodes })).coordinates,
  "roads.tntp": (content) => arcs(content, { source: 1, sink: 2 }),
  "ring.gexf": arcs,
  "ring.net": (content) => arcs(content, { capacity: "weight" }),
  "town.geojson": arcs,
  "town_west.geojson": async (sourceArea) =>
    (await readNetwork(samples["town.geojson"], { sourceArea })).network.source,
  "ring.gml": arcs,
  "ring.graphml": arcs,
  "ring.json": arcs,
  "ring.mtx": (content) => arcs(content, { capacity: "value" }),
  "marriage.txt": lists,
  "hospitals.txt": lists,
  "market.json": lists,
  "students.csv": (content) => lists(content, { right: samples["projects.csv"] }),
  "projects.csv": (right) => lists(samples["students.csv"], { right }),
  "seats.csv": (capacities) => lists(samples["students.csv"], { capacities }),
  "ranks.csv": async (content) => (await lists(content, { format: "ranks" })).replace(/\(.*?\)|\|.*/g, inOrder),
  "student_scores.csv": (content) => lists(content, { format: "scores", right: samples["project_scores.csv"] }),
  "project_scores.csv": async (right) =>
    (await lists(samples["student_scores.csv"], { format: "scores", right })).split(/[,|] /).sort(),
};

/** The order within a tie, and that of the right side, follow the columns. */
function inOrder(text: string): string {
  return text.match(/\w+/g)!.sort().join();
}

for (const [name, read] of Object.entries(READERS)) {
  Deno.test(`${name} reads the same however it was saved`, async () => {
    const clean = samples[name as keyof typeof samples];
    const expected = await read(clean);
    for (const [way, save] of Object.entries({ ...ANY_FILE, ...name.endsWith(".csv") ? ANY_SHEET : {} })) {
      assert.deepEqual(await read(save(clean)).catch(String), expected, way);
    }
  });
}

Deno.test("samples of one problem in several formats agree", async () => {
  const ring = "0>1:10 1>2:10 2>3:10 3>4:2.5 4>5:2.5 5>0:2.5";
  for (const name of ["ring.gml", "ring.graphml", "ring.json", "ring.gexf"] as const) {
    assert.equal(await arcs(samples[name]), ring);
  }
  const market = await lists(samples["market.json"]);
  const capacities = samples["seats.csv"];
  assert.match(market, /^s1: Optics Robots Genomes, .* s6: Genomes \| Optics\*2: s3 s4 s5 s1 s2, /);
  assert.equal(await lists(samples["students.csv"], { right: samples["projects.csv"], capacities }), market);
  const scores = { format: "scores", right: samples["project_scores.csv"], capacities } as const;
  assert.equal(await lists(samples["student_scores.csv"], scores), market);
});

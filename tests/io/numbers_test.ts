import assert from "node:assert/strict";
import { arcs, refuses } from "./support.ts";

const column = (...cells: string[]) => `from;to;capacity\n${cells.map((cell) => `a;b;${cell}`).join("\n")}`;

Deno.test("one number that can be read in only one way settles the others", async () => {
  assert.equal(await arcs(column("1,500", "0,5")), "a>b:1.5 a>b:0.5");
  assert.equal(await arcs(column("1,500", "0.5")), "a>b:1500 a>b:0.5");
  assert.equal(await arcs(column("1.500", "1.234,5")), "a>b:1500 a>b:1234.5");
  assert.equal(await arcs(column("1\u00a0234,5", "1'000", "１２")), "a>b:1234.5 a>b:1000 a>b:12");
});

Deno.test("an ambiguous number is an error that an option settles", async () => {
  await refuses(
    arcs(column("1,500")),
    /line 2: the capacity is "1,500", which may be 1500 or 1.5[^]*decimal: "point"/,
  );
  await refuses(arcs(column("1.500")), /may be 1.5 or 1500/);
  assert.equal(await arcs(column("1,500"), { decimal: "comma" }), "a>b:1.5");
  assert.equal(await arcs(column("1,500"), { decimal: "point" }), "a>b:1500");
  assert.equal(await arcs("a,b,1.500"), "a>b:1.5");
});

Deno.test("two decimal marks in one file are an error", async () => {
  await refuses(arcs(column("0,5", "0.25")), /line 3: .* this file's decimal mark is a comma/);
});

Deno.test("a capacity may be infinite, but not negative, out of range or a word", async () => {
  assert.equal(await arcs(column("inf", "∞", "1e18", "0")), "a>b:Infinity a>b:Infinity a>b:1000000000000000000 a>b:0");
  await refuses(arcs(column("-1")), /need a number >= 0/);
  await refuses(arcs(column("1e999")), /beyond the range/);
  await refuses(arcs(column("1e-999")), /beyond the range/);
  await refuses(arcs(column("0x10")), /need a number/);
});

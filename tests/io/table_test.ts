import assert from "node:assert/strict";
import * as fc from "fast-check";
// @ts-types="@types/papaparse"
import csvParser from "papaparse";
import { Ids } from "../../lib/graph/ids.ts";
import { aliases } from "../../lib/io/aliases.ts";
import { readCells } from "../../lib/io/cells.ts";
import { plainNumber } from "../../lib/io/numbers.ts";
import { Origin } from "../../lib/io/origin.ts";
import { readTable, tableOf } from "../../lib/io/table.ts";

const origin = new Origin("a.csv", []);
const FROM = aliases("from");

function table(body: string, options = {}) {
  return readTable({ origin, body, csvParser }, { spaced: true, header: (row) => row.some(FROM.has), ...options });
}

/** A table as "from to | a b | b c". */
function shown(body: string, options = {}): string {
  const read = table(body, options);
  const rows = Array.from({ length: read.size }, (_, i) => read.row(i));
  return [read.columns.map(({ heading }) => heading), ...rows].map((row) => row.join(" ").trim()).join(" | ");
}

Deno.test("any cells survive quoting, with any separator, and rows keep their lines", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1,;\t"\n #é') }).map((text) => `x${text}y`);
  const rows = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1 });
  const holds = fc.property(rows, fc.constantFrom(",", ";", "\t"), (rows, separator) => {
    const quoted = (text: string) => /[,;\t"\n ]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
    const lines = rows.map((row) => row.map(quoted).join(separator));
    const cells = readCells({ origin, body: lines.join("\n"), csvParser }, { separator });
    assert.deepEqual(Array.from({ length: cells.size }, (_, i) => cells.row(i)), rows);
    assert.equal(cells.line(rows.length - 1), ["", ...lines.slice(0, -1)].join("\n").split("\n").length);
  });
  fc.assert(holds, { seed: 1 });
  for (const body of ['a,b\n"c,d', 'a,b\n"c" c,d']) assert.throws(() => table(body), { line: 2, code: "malformed" });
});

Deno.test("a number read from its digits is the one that the language reads", () => {
  const holds = fc.property(fc.stringMatching(/^-?\d{0,10}\.?\d{0,10}$/), (text) => {
    const number = plainNumber(`9${text}9`, 1, text.length + 1, true);
    const digits = text.replace(/\D/g, "").length;
    assert.equal(number, digits > 0 && digits <= 15 ? Number(text) + 0 : NaN);
  });
  fc.assert(holds, { seed: 1, numRuns: 2000 });
});

Deno.test("what people do to a sheet changes nothing", () => {
  const sheets = [
    "from,to,w\na,b,1\nb,c,2",
    "sep=;\nfrom;to;w\n\n;;\na;b;1\nb;c;2;;",
    "Roads of the town\nfrom to w\na b 1 # old\n# b d 3\nb c 2",
    "Exported,2024,May\n\nfrom,to,w\n,,km\na,b,1\nfrom,to,w\nb,c,2\nTotal,,3",
    ",,from,to,w\n,4,a,b,1\n,9,b,c,2",
    '"from" "to" "w"\n"1" a b 1\n"2" b c 2',
    '"from","to","w"\n"3",a,b,1\n"7",b,c,2',
    "# A network\n# from\tto\tw\na\tb\t1\nb\tc\t2",
    "| from | to | w |\n|---|:---|---|\n| a | b | 1 |\n| b | c | 2 |",
  ];
  for (const sheet of sheets) assert.equal(shown(sheet), "from to w | a b 1 | b c 2", sheet);
  assert.match(table(sheets[3]).leftOut(), /the totals on line 8/);
  assert.match(table("Roads\na,b\nb,c").leftOut(), /the title "Roads" on line 1/);
});

Deno.test("no row of data is taken for a header, a title, units, totals or a comment", () => {
  assert.equal(shown("s,a\n1,2\n2,a"), " | s a | 1 2 | 2 a");
  assert.equal(shown("s,1,5\n1,2,3\n2,3,4"), " | s 1 5 | 1 2 3 | 2 3 4");
  assert.equal(shown("a,b\nfrom,c"), " | a b | from c");
  assert.equal(shown("s a High\na t"), " | s a High | a t");
  assert.equal(shown("from,to\ns,a\n1,2"), "from to | s a | 1 2");
  assert.equal(shown("from,to\n1,total\ntotal,2"), "from to | 1 total | total 2");
  assert.equal(shown("from,to\n1,2\ntotal,2", { isName: () => true }), "from to | 1 2 | total 2");
  assert.equal(shown("from,to\n# 1 pump,t\n# a remark\n% pump,t"), "from to | # 1 pump t | % pump t");
  assert.equal(shown("s,#1\n#1,t\n#old,t"), " | s #1 | #1 t");
  assert.equal(shown("# a, b\n% inlet,a\ns,% inlet"), " | % inlet a | s % inlet");
  assert.equal(shown("tail,head\n1,2"), "tail head | 1 2");
  assert.throws(() => table("from,to,w\na,b,1\nb,c,2,5"), /line 3: this row has 4 cells and the header 3/);
});

Deno.test("a decimal mark is shown by a number of the table, or is a question", () => {
  const numbers = (body: string) => [...table(body).named("w", "value").numbers("the weight", NaN)];
  assert.deepEqual(numbers("from;w\na;1.500\nb;2,5\nc;NA"), [1500, 2.5, NaN]);
  assert.deepEqual(numbers("from;w;v\na;1.500;0.5"), [1.5]);
  assert.deepEqual(numbers('from,w\na,"1,500"\nb,$2.5'), [1500, 2.5]);
  for (const body of ["from;w\na;1.500", 'from,w,note\na,"1,500","1,5"\nb,2,text']) {
    assert.throws(() => numbers(body), { code: "ambiguous", line: 2 });
  }
});

Deno.test("a role goes by an option or an exact match, and two matches are a question", () => {
  const role = { what: "the capacity", option: "capacity", aliases: aliases("capacity", "max flow") };
  const taken = (header: string, given?: string) => table(`from,${header}\na,1,2`).take({ ...role, given })?.position;
  assert.deepEqual(["CAPACITÝ (MW),b", "a,Max_Flow", "capacity used,market cap"].map((header) => taken(header)), [
    1,
    2,
    undefined,
  ]);
  assert.deepEqual([taken("a,b", "B"), taken("a,b", "2"), taken("3,b", "3")], [2, 1, 1]);
  assert.equal(table("from,capacity,max flow\na,1,1").take(role)?.position, 1);
  assert.throws(() => taken("a,b", "c"), { code: "unknown-name", option: "capacity", message: /\n +3 +"b" +2$/ });
  assert.throws(() => taken("capacity,capacity"), (error: { fixes: { options: object }[] }) => {
    assert.deepEqual(error.fixes.map(({ options }) => options), [{ capacity: "2" }, { capacity: "3" }]);
    return true;
  });
  assert.throws(() => table("from,to\n#REF!,a").named("from", "from"), /line 2: .*#REF!/);
  const form = table("from,Choice 10,2. choice,First choice,choice,day 3\na,b,c,d,e,f");
  assert.deepEqual(form.series(aliases("choice")).map(({ position }) => position), [3, 2, 1]);
});

Deno.test("names are numbered as they come, however they are spelled", () => {
  const [column] = table("from,to\n7,x\n007,x\né,x\n7.0,x\ne\u0301,x\n-0,x\n,x").columns;
  const ids = new Ids(0);
  assert.deepEqual([0, 1, 2, 3, 4, 5].map((i) => column.indexIn(ids, i)), [0, 1, 2, 0, 2, 3]);
  assert.deepEqual(ids.list, [7, "007", "é", "-0"]);
  assert.throws(() => column.indexIn(ids, 6), { line: 8, column: "from" });
});

Deno.test("a format's own attributes make a table, whose blank rows count", () => {
  const attributes = tableOf(origin, new Map([["w", ["", "1", undefined]]]), { lines: [5, 7, 9], noun: "property" });
  const rest = attributes.filter((i) => i > 0);
  assert.deepEqual([[...rest.columns[0].numbers("w", 0)], rest.line(1)], [[1, 0], 9]);
  assert.equal(attributes.leftOut(), 'Not used: the property "w".');
  rest.named("w", "capacity");
  assert.equal(attributes.leftOut(), "");
});

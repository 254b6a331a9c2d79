import assert from "node:assert/strict";
import { strToU8, zipSync } from "fflate";
import { Origin } from "../../lib/io/origin.ts";
import { readWorkbook } from "../../lib/io/xlsx/workbook.ts";

interface Tab {
  title: string;
  /** What the worksheet element holds. A chart has none. */
  xml?: string;
  state?: string;
}

/** `settings` goes into the workbook's own part, and `shared` holds further parts by the type of their links. */
function bookOf(tabs: Tab[], settings = "", shared: Record<string, string> = {}): Uint8Array {
  const target = (id: string) => [`/xl/${id}.xml`, `./${id}.xml`, `../xl/${id}.xml`][id.length % 3];
  const link = (id: string, type: string) => `<Relationship Id="${id}" Type="t/${type}" Target="${target(id)}"/>`;
  const sheets = tabs.map(({ title, state = "visible" }) =>
    `<sheet name="${title}" state="${state}" r:id="${title}"/>`
  );
  const links = [
    ...tabs.map(({ title, xml }) => link(title, xml === undefined ? "chartsheet" : "worksheet")),
    ...Object.keys(shared).map((type) => link(type, type)),
  ];
  const parts = [
    ["workbook", `<workbook><sheets>${sheets.join("")}</sheets>${settings}</workbook>`],
    ...tabs.map(({ title, xml }) => [title, `<worksheet>${xml}</worksheet>`]),
    ...Object.entries(shared),
  ];
  return zipSync({
    "xl/_rels/workbook.xml.rels": strToU8(`<Relationships>${links.join("")}</Relationships>`),
    ...Object.fromEntries(parts.map(([name, xml]) => [`xl/${name}.xml`, strToU8(xml)])),
  });
}

/** Rows such as "a,1,,<c>…</c>", whose cells have no references of their own. */
function grid(...rows: string[]): string {
  const cell = (text: string): string => {
    if (text.startsWith("<")) return text;
    return /^\d*$/.test(text) ? `<c><v>${text}</v></c>` : `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  };
  return rows.map((row) => `<row>${row.split(",").map(cell).join("")}</row>`).join("");
}

function read(bytes: Uint8Array, sheet?: string): { rows: string[]; notes: string } {
  const { rows, otherSheets, hidesCells } = readWorkbook(bytes, sheet, new Origin("book", []));
  return { rows: rows.map((cells) => cells.join()), notes: otherSheets.join() + (hidesCells ? "hidden" : "") };
}

const readSheet = (xml: string, settings?: string, shared?: Record<string, string>) =>
  read(bookOf([{ title: "S", xml }], settings, shared));

Deno.test("a hidden sheet is named, and read only when asked for", () => {
  const old = { title: "Old", xml: grid("a,1"), state: "veryHidden" };
  const book = bookOf([old, { title: "New", xml: grid("a,2") }]);
  assert.deepEqual(read(book).rows, ["a,2"]);
  assert.equal(read(book).notes, "Old");
  assert.deepEqual(read(book, "Old").rows, ["a,1"]);
  assert.throws(() => read(bookOf([old])), { code: "ambiguous", fixes: [{ options: { sheet: "Old" } }] });
});

Deno.test("a chart is no table, and a single column is one", () => {
  const book = bookOf([{ title: "Plot" }, { title: "Data", xml: grid("5", "7") }]);
  assert.deepEqual(read(book), { rows: ["5", "7"], notes: "" });
  assert.throws(() => read(book, "Plot"), /no sheet "Plot", only "Data"/);
});

Deno.test("a merged cell counts for all that it covers, but for a title or a heading over a group", () => {
  const merges = ["A1:C1", "A2:A3", "B2:C2", "B4:C4", "A4:A5"].map((range) => `<mergeCell ref="${range}"/>`).join("");
  const { rows } = readSheet(grid("Title", "Name,Labs", ",x,y", "a,1st", ",2,3") + merges);
  assert.deepEqual(rows, ["Title", "Name,Labs", "Name,x,y", "a,1st,1st", "a,2,3"]);
});

Deno.test("a formula's stored 0 is believed only if something calculated it", () => {
  const formula = (result: number) => `<c><f>A1</f><v>${result}</v></c>`;
  const unopened = '<calcPr fullCalcOnLoad="1"/>';
  assert.deepEqual(readSheet(grid(`a,${formula(0)}`)), { rows: ["a,0"], notes: "" });
  assert.match(readSheet(grid(`a,${formula(0)}`), unopened).rows[0], /^a,#UNCALCULATED! formula/);
  const mixed = readSheet(grid(`a,${formula(0)},${formula(4)}`), unopened);
  assert.match(mixed.rows[0], /^a,#UNCALCULATED.*,4$/);
  assert.deepEqual(readSheet(grid('a,<c t="str"><f>""</f><v></v></c>,1')), { rows: ["a,,1"], notes: "" });
});

Deno.test("an error is text, with or without prefixes in the XML", () => {
  assert.deepEqual(readSheet(grid('a,<x:c t="e"><x:f>1/0</x:f><x:v>#DIV/0!</x:v></x:c>')).rows, ["a,#DIV/0!"]);
});

Deno.test("hidden rows and columns are read, and noted", () => {
  const hidden = `<col min="2" max="9" hidden="1"/>${grid("a,1")}${grid("b,2").replace("<row", '<row hidden="true"')}`;
  const { rows, notes } = readSheet(hidden);
  assert.deepEqual(rows, ["a,1", "b,2"]);
  assert.equal(notes, "hidden");
});

Deno.test("texts lose their phonetic guides, and dates and flags read as they show", () => {
  const shared = {
    sharedStrings: "<sst><si><r><t>山</t></r><r><t>田_x0021_</t></r><rPh><t>ヤマダ</t></rPh></si></sst>",
    styles: '<s><numFmt numFmtId="164" formatCode="0.0&quot; days&quot;"/><numFmt numFmtId="165" formatCode="d/m h"/>' +
      '<cellXfs><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="165"/></cellXfs></s>',
  };
  const cells = '<c t="s"><v>0</v></c>,<c t="b"><v>1</v></c>,2,<c s="1"><v>2</v></c>,<c s="2"><v>2.5</v></c>';
  assert.deepEqual(readSheet(grid(cells), "", shared).rows, ["山田!,true,2,1900-01-01,1900-01-01T12:00:00.000Z"]);
  assert.match(readSheet(grid(cells), '<workbookPr date1904="1"/>', shared).rows[0], /,1904-01-03,/);
  assert.throws(() => readSheet(grid(cells)), /damaged workbook/);
});

Deno.test("empty rows and cells cost nothing, however far out they lie", () => {
  const far = '<row r="1000000000"><c r="XFD1000000000" s="1"/></row>';
  assert.deepEqual(readSheet(grid("a,1") + far).rows, ["a,1"]);
  assert.throws(() => readSheet(grid("a,1") + far.replace('s="1"/>', "><v>1</v></c>")), /more than 10,000,000 cells/);
  assert.throws(() => readSheet(`${grid("a,1")}<row>`), /damaged workbook/);
});

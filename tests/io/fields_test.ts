import assert from "node:assert/strict";
import { FieldLedger } from "../../lib/io/fields.ts";
import { kindOf } from "../../lib/io/kinds.ts";
import { vertexNamer } from "../../lib/io/names.ts";
import { Origin } from "../../lib/io/origin.ts";

function fieldsOf(columns: Record<string, string>, ignore?: string): { fields: FieldLedger; warnings: string[] } {
  const warnings: string[] = [];
  const list = Object.entries(columns).map(([name, cells], index) => ({ name, index, values: cells.split(",") }));
  return { fields: new FieldLedger(new Origin("x.csv", warnings), list, { ignore }), warnings };
}

const SEATS = { what: "the seats", option: "seats", headings: [/^seats$/, /seats/] };

Deno.test("a role goes to the surest heading, and what is left is named", () => {
  const { fields, warnings } = fieldsOf({ "": "0,1,2", "seats taken": "1,1,2", "Seats": "2,3,4", "note": ",," });
  assert.equal(fields.take(SEATS)?.name, "Seats");
  fields.close();
  assert.deepEqual(warnings, ['x.csv: the column "seats taken" was not used']);
});

Deno.test("fields that fit equally are a question, unless they agree or an option settles it", () => {
  const columns = { "old seats": "1,2", "new seats": "2,2" };
  assert.throws(() => fieldsOf(columns).fields.take(SEATS), /any of the columns "old seats", "new seats".*`seats: /);
  assert.equal(fieldsOf(columns).fields.take({ ...SEATS, given: "2" })?.name, "new seats");
  assert.equal(fieldsOf(columns, "Old Seats").fields.take(SEATS)?.name, "new seats");
  assert.equal(fieldsOf(columns).fields.take({ ...SEATS, fits: ([first]) => first === "2" })?.name, "new seats");
  assert.equal(fieldsOf({ ...columns, "new seats": "1,2" }).fields.take(SEATS)?.name, "old seats");
});

Deno.test("a column's kind is told from its values", () => {
  const kinds = {
    blank: ["", "NA"],
    index: ["1", "2", "3"],
    flags: ["ja", "", "Nein"],
    numbers: ["1,5", "7"],
    dates: ["03.04.2024 10:15", "2024-04-03", "3 de marzo de 2024", "10:15 PM"],
    names: ["Ada", "Bo"],
    categories: ["red", "blue", "red"],
    text: [..."abcdeghha"],
  };
  for (const [kind, values] of Object.entries(kinds)) assert.equal(kindOf(values), kind);
});

Deno.test("a label gets its id only where it could mean another vertex, however many are shown", () => {
  const labels = new Map(Array.from({ length: 50 }, (_, id) => [id, `stop ${id}`]));
  labels.set(1, "Hub").set(40, "Hub").set(2, "3").set(4, "4");
  const special: Record<number, string> = { 1: "Hub (1)", 40: "Hub (40)", 2: "3 (2)", 4: "4", 50: "50" };
  const name = vertexNamer(labels);
  for (let id = 0; id <= 50; id++) assert.equal(name(id), special[id] ?? `stop ${id}`);
});

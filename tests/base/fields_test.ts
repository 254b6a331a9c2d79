import assert from "node:assert/strict";
import { checkFields, checkFieldsOfEach } from "../../lib/base/fields.ts";
import { refuses } from "../support/chance.ts";

const FIELDS = { to: ["target"], capacity: ["cap"], lower: ["lowerBound"] };

Deno.test("a near miss or another tool's name is refused, but only where the field is absent", () => {
  const meanings = {
    capacity: ["capcity", "Capacity", "CAP", "apacity", "capasaty", "capacty"],
    lower: ["lower_bound", "LowerBound", "lowre"],
    to: ["To", "target"],
  };
  for (const [field, keys] of Object.entries(meanings)) {
    for (const key of keys) {
      refuses(() => checkFields("Cannot", { [key]: 0 }, FIELDS), new RegExp(`"${key}"; did you mean "${field}"`));
      checkFields("Cannot", { [key]: 0, [field]: 0 }, FIELDS);
      checkFields("Cannot", { [key]: undefined }, FIELDS);
    }
  }
});

Deno.test("the user's own fields pass", () => {
  for (const key of ["name", "weight", "opacity", "power", "layer", "top", "capital", "id", "constructor", ""]) {
    assert.doesNotThrow(() => checkFields("Cannot", { [key]: 1 }, FIELDS));
  }
});

Deno.test("every item of an array is checked, whatever keys came before", () => {
  const items = [{ to: 1, name: "a" }, null, { cap: 1, capacity: 2, name: "b" }, { name: "c", to: 2 }];
  checkFieldsOfEach("Cannot", items, FIELDS, "arcs");
  for (const last of [{ cap: 1 }, { to: 1, capcity: 1 }, { name: "d", to: 1, cap: 1 }]) {
    refuses(
      () => checkFieldsOfEach("Cannot", [...items, last], FIELDS, "arcs"),
      /in arcs\[4\]; did you mean "capacity"/,
    );
  }
});

import assert from "node:assert/strict";
import { readMarket } from "../../../lib/io/mod.ts";
import { asks, refuses, shown } from "./support.ts";

Deno.test("a marriage has one count or two, with colons or without, and then any prose", async () => {
  for (
    const text of [
      "2\n1: 1 2\n2: 2\n1: 1\n2: 2 1\n\nFrom page 12\nsize: 2",
      "# note\n2 2\n1 1 2\n2 2\n1 1\n2 2 1",
      "2 2\n1: 1, 2 # keen\n2: 2\n\n1: 1\n2: 2, 1\n2024 edition",
    ]
  ) assert.equal(await shown(text), "1: 1 2, 2: 2 | 1: 1, 2: 2 1", text);
  assert.equal(await shown("1 2\nm1: w2\nw1:\nw2: m1\n\nnote: none"), "m1: w2 | w1:, w2: m1");
});

Deno.test("seats come in three forms, and the summary says which was read", async () => {
  const forms = {
    "id seats list": "1 2 2 1",
    "id: seats: list": "1: 2: 2 1",
    "id: lower: upper: list": "1: 0: 2: 2 1",
  };
  for (const [form, line] of Object.entries(forms)) {
    const text = `2 1\n1 1\n2 1\n${line}`, { format, summary } = await readMarket(text);
    assert.equal(await shown(text), "1: 1, 2: 1 | 1*2: 2 1");
    assert.deepEqual([format, summary.includes(`"${form}"`)], ["hospitals", true]);
  }
});

Deno.test("a number that may be seats or a choice is an error that the format settles", async () => {
  const text = "2 1\n1 1\n2\n1 2 1";
  await asks(shown(text), { format: "marriage" }, { format: "hospitals" });
  assert.equal(await shown(text, { format: "marriage" }), "1: 1, 2: | 1: 2 1");
  assert.equal(await shown(text, { format: "hospitals" }), "1: 1, 2: | 1*2: 1");
});

Deno.test("brackets are ties", async () => {
  assert.equal(await shown("1 3\n1: (3 1) (2)\n1: 1\n2: 1\n3: 1"), "1: (3 1) 2 | 1: 1, 2: 1, 3: 1");
  await refuses(shown("1\n1: (1\n1: 1"), /line 2: its brackets do not pair up/);
  await refuses(shown("1\n1: ((1))\n1: 1"), /line 2: its brackets do not pair up/);
});

Deno.test("a lower quota above zero is refused by name", async () => {
  await refuses(shown("1 1\n1: 7\n7: 1: 2: 1"), /line 3: the lower quota is 1/);
});

Deno.test("the counts bind", async () => {
  await refuses(
    shown("2\n1: 1\n2: 1\n1: 1 2"),
    /line 1: this line promises 4 lists, but the file has 3; it is cut short/,
  );
  await refuses(shown("1\n1: 1\n2: 1\n1: 1 2"), /promises 2 lists, but the file has 3/);
  await refuses(shown("2\n1: 1\n2: 1\n1: 1 2\n\nFrom a book"), /promises 4 lists, but the file has 3/);
  await refuses(shown("3 2 1\n1 1"), /promises 6 lists/);
  await refuses(shown("1: 1\n1: 1", { format: "marriage" }), /need the sizes of the two sides/);
});

Deno.test("a faulty line is an error", async () => {
  await refuses(shown("2\n1: 1\n1: 2\n1: 1\n2: 1"), /line 3: 1 is listed twice, first on line 2/);
  await refuses(shown("1\n1: 1 1\n1: 1"), /line 2: 1 is twice in the list of 1/);
  await refuses(shown("1\n1: 5\n1: 1"), /line 2: 5 is not on the other side/);
  await refuses(shown("1 2\n1: 1\n1: 2: 1\n2: 1"), /line 4: this line and line 3 differ in their colons/);
  await refuses(shown("1 1\n1: 1\n1: 0: 0: 0: 1: 1"), /more colons/);
});

Deno.test("the counts may have a line each, with none for couples", async () => {
  for (const counts of ["2\n1", "0\n2\n1", "2\n0\n1"]) {
    assert.equal(await shown(`${counts}\n1 1\n2 1\n1 2 (2 1)`), "1: 1, 2: 1 | 1*2: (2 1)", counts);
  }
  await refuses(shown("4\n2\n3\n1: 1"), /residents, couples and hospitals/);
  assert.equal(await shown("2 2\n1\n2 1\n1 2\n2"), "1:, 2: 1 | 1: 2, 2:");
});

Deno.test("three counts mean students, projects and lecturers", async () => {
  const texts = [
    "2 2 1\na x y\nb x\nx 2 L\ny 1 L\nL 2 b a",
    "2 2 1\na: x y\nb: x\nx: 0: 2: L\ny: 0: 1: L\nL: 0: 1: 2: b a\n\nseed 4",
  ];
  for (const text of texts) assert.equal(await shown(text), "a: x y, b: x | x*2@L, y@L | L*2: b a");
  await refuses(shown("1 1 1\n1 1\n1 1\n1 1 1"), /line 3: need a project, its seats and its lecturer/);
  await refuses(shown("1 1 1\n1 1\n1 1 7\n1 1 1"), /line 3: 7 is not among the lecturers/);
  await asks(shown("3 2 1\n1 1\n2 2\n3 1\n1 1 1\n2 1 1\n1 2 2 1"), { format: "projects" });
  await refuses(shown(texts[0], { format: "hospitals" }), /its format is projects, not hospitals/);
});

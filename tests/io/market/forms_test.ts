/** One market, as forms and people lay it out. */
import assert from "node:assert/strict";
import { readMarket, type ReadMarketOptions } from "../../../lib/io/mod.ts";
import { lists, refuses, warns } from "../support.ts";

const PEOPLE = [["p1", "Clay", "Glass", "Wood"], ["p2", "Clay", "Wood", "Glass"], ["p3", "Wood"], [
  "p4",
  "Glass",
  "Clay",
]];
const LISTS = "p1: Clay Glass Wood, p2: Clay Wood Glass, p3: Wood, p4: Glass Clay";
const SEATS = "Clay,1\nGlass,1\nWood,2";

/** A sheet whose rows fill in a pattern: @@ is the name, <1> to <3> are the choices, and % is the row's number. */
function sheet(header: string, pattern: string, padding = ""): string {
  const rows = PEOPLE.map(([name, ...choices], i) =>
    pattern.replace(/<(\d)>/g, (_, rank) => choices[rank - 1] ?? padding).replace("@@", name).replaceAll(
      "%",
      `${i + 1}`,
    )
  );
  return [header, ...rows].filter(Boolean).join("\n");
}

async function leftLists(content: string, options?: ReadMarketOptions): Promise<string> {
  return (await lists(content, options)).split(" | ")[0];
}

/** Checks a sheet both alone and beside a file that lists the other side. */
async function reads(content: string, options?: ReadMarketOptions): Promise<void> {
  assert.equal(await leftLists(content, options), LISTS, content);
  assert.equal(await leftLists(content, { capacities: SEATS, ...options }), LISTS, content);
}

Deno.test("names are told from what a form puts before them, in any language", async () => {
  const forms = [
    [
      "Marca temporal,¿Cómo te llamas?,Primera opción,Segunda opción,Tercera opción",
      "5/2/2025 10:0%:00,@@,<1>,<2>,<3>",
    ],
    ["Aikaleima,Kuka olet,Toive 1,Toive 2,Toive 3", "5.2.2025 klo 10.0%.00,@@,<1>,<2>,<3>"],
    ["타임스탬프,성명,1지망,2지망,3지망", "2025. 2. 5 오전 10:0%:00,@@,<1>,<2>,<3>"],
    ["时间,学生,第三志愿,第一志愿,第二志愿", "2025/02/05 10:0%,@@,<3>,<1>,<2>"],
    ["Отметка времени,Кто вы,Главное,Запасное,Крайнее", "05.02.2025 10:0%:00,@@,<1>,<2>,<3>"],
    ["Zeit,Wer,Drittwunsch,Erstwunsch,Zweitwunsch", "2025-02-05T10:0%:00Z,@@,<3>,<1>,<2>"],
    ["Id,Starttid,Sluttid,E-post,Vem,Val 1,Val 2,Val 3", "%,2/5/25 10:0%,2/5/25 10:1%,u%@example.org,@@,<1>,<2>,<3>"],
    ["Id,Aloitus,Posti,Kuka,Paras,Hyvä,Sopiva", "%,2/5/25 10:0%,u%@example.org,@@,<1>,<2>,<3>"],
    ["Submission ID,Who,Choice 1,Choice 2,Choice 3", "zq%k,@@,<1>,<2>,<3>"],
    ["Timestamp,Q1,Q2,Q3,Q4", "2025-02-05 10:0%,@@,<1>,<2>,<3>"],
    ["", "2025-02-05 10:0%,@@,<1>,<2>,<3>"],
  ];
  for (const [header, pattern] of forms) await reads(sheet(header, pattern));
});

Deno.test("times may be what people choose, and who chooses", async () => {
  const right = "9:00,b,a\n9:30,a,b";
  assert.equal(await lists("a,9:00,9:30\nb,9:30,9:00", { right }), "a: 9:00 9:30, b: 9:30 9:00 | 9:00: b a, 9:30: a b");
  assert.match(await lists("Name,Choice 1\na,9:00\nb,9:30", { capacities: "9:00,2\n9:30,1" }), /9:00\*2: a, 9:30: b$/);
});

Deno.test("a survey tool's header rows make one header", async () => {
  const ids = (...names: string[]) => names.map((name) => `"{""ImportId"":""${name}""}"`).join();
  const imports = ids("startDate", "progress", "_recordId", "QID1_TEXT", "QID2", "QID3", "QID4");
  const header =
    `StartDate,Progress,ResponseId,Q1,Q2,Q3,Q4\nStart Date,Progress,Response ID,Wer?,1. Wahl,2. Wahl,3. Wahl`;
  await reads(sheet(`${header}\n${imports}`, "2025-02-05 10:0%,100,R_%,@@,<1>,<2>,<3>"));

  const ranked = `Q1,Q2_1,Q2_2\nName,Order these - x,Order these - y\n${ids("QID1", "QID2_1", "QID2_2")}\na,2,1\nb,1,2`;
  const monkey = "Respondent ID,Name,Order these,\n,Open-Ended Response,x,y\n71,a,2,1\n72,b,1,2";
  for (const form of [ranked, monkey]) {
    await refuses(lists(form), /table of ratings/);
    assert.equal(await leftLists(form, { format: "ranks" }), "a: y x, b: x y");
  }
});

Deno.test("a second series of choices is a question, unless the other side's names settle it", async () => {
  for (const stems of [["Studio choice", "Day choice"], ["Atelier", "Jour"]]) {
    const [ours, other] = stems.map((stem) => [1, 2, 3].map((place) => `${stem} ${place}`));
    const form = sheet(`Name,${other.slice(0, 2)},${ours}`, "@@,Mon,Tue,<1>,<2>,<3>");
    await refuses(lists(form), /two series of choices.*`ignore: .*`choices: /);
    assert.equal(await leftLists(form, { capacities: SEATS }), LISTS);
    await reads(form, { choices: ours });
    await reads(form, { ignore: other });
  }
  const twice = sheet("Name,Spring 1,Spring 2,Autumn 1,Autumn 2", "@@,<1>,<2>,<2>,<1>");
  await refuses(lists(twice, { capacities: SEATS }), /two series/);
});

Deno.test("a form's branches may each have their own columns", async () => {
  assert.equal(await leftLists("Name,Choice 1,Choice 2,Choice 1,Choice 2\na,x,y,,\nb,,,y,x"), "a: x y, b: y x");
});

Deno.test("another question is named, or asked about, and never read as a choice", async () => {
  const lettered = sheet("Who,Studio A,Studio B,Studio C,Anything to add?", "@@,<1>,<2>,<3>,note %");
  await reads(lettered);
  await warns(readMarket(lettered, { ties: "best" }), /"Anything to add\?" was not used/);
  for (const header of ["Kuka,Paras,Hyvä,Sopiva,Muuta", "Name,Q1,Q2,Q3,Q4"]) {
    const form = sheet(header, "@@,<1>,<2>,<3>,sana %");
    await refuses(lists(form), /nothing shows whether "(Muuta|Q4)" holds choices/);
    assert.equal(await leftLists(form, { capacities: SEATS }), LISTS);
  }
  await refuses(lists(sheet("Name,Class,Studio", "@@,7b,<1>")), /nothing shows whether "Class"/);
  const veto = sheet("Name,Lab 1,Lab 2,Auf keinen Fall", "@@,<1>,<2>,<3>");
  await refuses(lists(veto), /whether "Auf keinen Fall" holds choices/);
  await reads(sheet("name,rank,0,1,2", "@@,%,<1>,<2>,<3>"));
});

Deno.test("marks under the names of projects are no choices", async () => {
  for (const rows of ["a,x,,x\nb,,x,\nc,x,,", "a,High,Low,Low\nb,Low,High,High"]) {
    for (const header of ["Name,Clay,Glass,Wood", "Name,Lab 1,Lab 2,Lab 3"]) {
      await refuses(lists(`${header}\n${rows}`), /seem to rate what the headings name|nothing shows whether/);
    }
  }
});

Deno.test("padding is no choice", async () => {
  const padded = (filler: string) => sheet("Name,Choice 1,Choice 2,Choice 3", "@@,<1>,<2>,<3>", filler);
  for (const filler of ["0", "-1", "999", "0.0", "---", "keine"]) await reads(padded(filler));
  await warns(readMarket(padded("0"), { ties: "best" }), /"0" was read as no choice/);
  await refuses(lists(padded("tyhjä")), /"tyhjä" comes only at the ends of lists.*`blank: "tyhjä"`/);
  await reads(padded("tyhjä"), { blank: "tyhjä" });
  await refuses(lists(padded("#REF!")), /line 4: a choice is "#REF!"/);
});

Deno.test("among numbered choices, 0 is padding only where the lists show it", async () => {
  const header = "Name,Choice 1,Choice 2,Choice 3\n";
  assert.equal(await leftLists(`${header}a,1,2,3\nb,2,0,0`), "a: 1 2 3, b: 2");
  assert.equal(await leftLists(`${header}a,1,2,0\nb,0,1,2`), "a: 1 2 0, b: 0 1 2");
  const doubtful = `${header}a,1,2,3\nb,2,1,0`;
  await refuses(lists(doubtful), /"0" comes only at the ends/);
  assert.equal(await leftLists(doubtful, { blank: "" }), "a: 1 2 3, b: 2 1 0");
  assert.equal(await leftLists(doubtful, { capacities: "1,1\n2,1\n3,1" }), "a: 1 2 3, b: 2 1");
});

Deno.test("a whole list may be in one cell, and a tie too", async () => {
  for (const separator of [" ", ", ", "; ", " > ", "/"]) {
    const rows = PEOPLE.map(([name, ...choices]) => `${name},"${choices.join(separator)}"`);
    await reads(["Name,Wünsche", ...rows].join("\n"));
  }
  const topics = "Name,Preferences\na,Data Science\nb,Science Policy\nc,Marine Life";
  assert.match(await lists(topics), /\| Data Science: a, Science Policy: b, Marine Life: c$/);
  assert.equal(await leftLists("Name,Choice 1,Choice 2\na,x;y,z\nb,x,y\nc,z,"), "a: (x y) z, b: x y, c: z");
});

Deno.test("a sheet may have a column for each person", async () => {
  const turned = [0, 1, 2, 3].map((i) => PEOPLE.map((row) => row[i] ?? "").join());
  await reads(turned.join("\n"), { transposed: true });
  await reads(turned.map((row, i) => `${i === 0 ? "Name" : `Choice ${i}`},${row}`).join("\n"));
  await refuses(lists(turned.join("\n")), /`transposed: true` if each column is a person/);
  assert.equal(await leftLists("a,b\nx,y\ny,x\nx,"), "a: x y, b: y x");
});

Deno.test("a rating sheet's other columns rate no one", async () => {
  const ranks = (header: string, pattern: string) =>
    [header, ...["a,1,2", "b,2,1", "c,1,"].map((row, i) => pattern.replace("@@", row).replaceAll("%", `${i}`))].join(
      "\n",
    );
  const expected = "a: x y, b: y x, c: x";
  assert.equal(await leftLists(ranks("Aika,Kuka,x,y", "5.2.2025 10:0%,@@"), { format: "ranks" }), expected);
  await refuses(lists(ranks("Aika,Kuka,x,y", "5.2.2025 10:0%,@@")), /table of ratings/);
  const aged = ranks("Name,x,y,Alter", "@@,2%");
  for (const format of ["ranks", "scores"] as const) await refuses(lists(aged, { format }), /"Alter" are far larger/);
  assert.equal(await leftLists(aged, { format: "ranks", ignore: "Alter" }), expected);
  assert.equal(await leftLists(aged, { format: "ranks", choices: ["x", "y"] }), expected);
});

Deno.test("an infinite rank is unacceptable, and a code for that can be named", async () => {
  const ranks = (code: string) => `Name,x,y\na,1,${code}\nb,2,1`;
  assert.equal(await leftLists(ranks("inf"), { format: "ranks" }), "a: x, b: y x");
  await warns(readMarket(ranks("99"), { format: "ranks", ties: "best" }), /line 2: "99" was read as a last choice/);
  await refuses(lists(ranks("-1"), { format: "ranks" }), /`blank` names a cell/);
  for (const blank of ["99", "-1"]) {
    assert.equal(await leftLists(ranks(blank), { format: "ranks", blank }), "a: x, b: y x");
  }
});

Deno.test("PrefLib is refused by name, in its old form too", async () => {
  await refuses(lists("# NUMBER ALTERNATIVES: 2\n# NUMBER VOTERS: 3\n2: 1,2\n1: 2,1"), /PrefLib/);
  await refuses(lists("2\n1,Tea\n2,Coffee\n3,3,2\n2,1,2\n1,2,1"), /PrefLib/);
});

Deno.test("choices are sorted by numerals of any kind, by letters, and by words for their places", async () => {
  const headers = [
    "Name,Choice III,Choice I,Choice II",
    "Imię,III wybór,I wybór,II wybór",
    "Name,Choice ٣,Choice ١,Choice ٢",
    "Name,Choice ३,Choice १,Choice २",
    "Name,Option C,Option A,Option B",
    "Name,Last resort,Favourite,Backup",
  ];
  for (const header of headers) await reads(sheet(header, "@@,<3>,<1>,<2>"));
});

Deno.test("headings that give no order are pointed out, and are a question if the blanks disagree", async () => {
  const inOrder = sheet("Name,Kwanza,Pili,Tatu", "@@,<1>,<2>,<3>");
  await reads(inOrder);
  await warns(readMarket(inOrder, { ties: "best" }), /do not say which choice is best, so .* from left to right/);
  const turned = sheet("Name,Tatu,Pili,Kwanza", "@@,<3>,<2>,<1>");
  await refuses(leftLists(turned), /`choices: \["Kwanza","Pili","Tatu"\]` if the fullest is/);
  await reads(turned, { choices: ["Kwanza", "Pili", "Tatu"] });
});

Deno.test("a word that only ends lists is suspect if it ends many, or is unlike the names", async () => {
  const padded = (word: string, times: number) =>
    `name,choice 1,choice 2\na,Clay,Wood\nb,Wood,Clay\n${
      ["c", "d", "e"].slice(0, times).map((name) => `${name},Clay,${word}`).join("\n")
    }`;
  await refuses(leftLists(padded("hakuna", 3)), /"hakuna" comes only at the ends of lists/);
  assert.match(await leftLists(padded("hakuna", 3), { blank: "hakuna" }), /c: Clay, d: Clay, e: Clay$/);
  for (const text of [padded("hakuna", 1), padded("Hakuna", 3)]) {
    await warns(readMarket(text, { ties: "best" }), /may be padding; it was read as a choice/);
  }
  assert.deepEqual((await readMarket(padded("Glass", 1), { ties: "best" })).warnings, []);
});

Deno.test("numbers in a cell's list are places, unless each name keeps its own", async () => {
  assert.equal(await leftLists("name,ranking\na,2. Clay;1. Wood\nb,1) Clay;2) Wood"), "a: Wood Clay, b: Clay Wood");
  const named = "name,ranking\na,2. Clay;1. Wood\nb,1. Wood;2. Clay";
  assert.equal(await leftLists(named), "a: 2. Clay 1. Wood, b: 1. Wood 2. Clay");
});

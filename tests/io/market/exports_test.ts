/** What survey tools export, and the columns beside the preferences that could be taken for them. */
import assert from "node:assert/strict";
import { TimeLimitError } from "../../../mod.ts";
import { readMarket, type ReadMarketOptions, readProjectMarket } from "../../../lib/io/mod.ts";
import { lists, refuses, warns } from "../support.ts";

const PEOPLE = {
  Ana: ["Clay", "Glass", "Wood"],
  Bo: ["Clay", "Wood", "Glass"],
  Cy: ["Wood", "Clay"],
  Di: ["Glass", "Clay", "Wood"],
  Ed: ["Glass", "Wood"],
};
const LISTS = Object.entries(PEOPLE).map(([name, list]) => `${name}: ${list.join(" ")}`).join(", ");
const SEATS = "Clay,1\nGlass,2\nWood,2";
const RANKS = { format: "ranks" } as const;

/** Rows that fill in a pattern: @ is the name, % the row's number, <2> the second choice, and <Clay> its rank. */
function sheet(header: string, pattern: string, padding = ""): string {
  const rows = Object.entries(PEOPLE).map(([name, list], i) =>
    pattern.replace("@", name).replaceAll("%", `${i + 1}`)
      .replace(/<(\d)>/g, (_, rank) => list[rank - 1] ?? padding)
      .replace(/<(\w+)>/g, (_, choice) => `${list.indexOf(choice) + 1 || padding}`)
  );
  return [header, ...rows].join("\n");
}

async function reads(content: string, options?: ReadMarketOptions): Promise<void> {
  for (const capacities of [undefined, SEATS]) {
    assert.equal((await lists(content, { capacities, ...options })).split(" | ")[0], LISTS, content);
  }
}

Deno.test("a grid whose rows are places is a choice sheet, in any language", async () => {
  const response = "1%,2025-02-05 10:0%:00,1,fr,883%12,@,<1>,<2>,<3>";
  await reads(sheet("id,submitdate,lastpage,startlanguage,seed,G1Q1,G1Q2[1],G1Q2[2],G1Q2[3]", response));
  await reads(sheet("ID de la réponse,Date,Page,Langue,Graine,Qui,Tri [Rang 1],Tri [Rang 2],Tri [Rang 3]", response));
  await reads(sheet("Aika,Kuka,Pajat [2. toive],Pajat [1. toive],Pajat [3. toive]", "5.2.2025 10:0%,@,<2>,<1>,<3>"));
  await refuses(lists("Name,Q [Lab 1],Q [Lab 2]\na,1,2\nb,2,1"), /table of ratings/);
});

Deno.test("a grid of ratings gives its rows as the names", async () => {
  const ranks = "<Clay>,<Glass>,<Wood>";
  await reads(sheet("Response,Full name,Q1->Clay,Q1->Glass,Q1->Wood", `10%,@,${ranks}`), RANKS);
  await reads(sheet("Name,Rank: Clay,Rank: Glass,Rank: Wood", `@,${ranks}`), RANKS);
  await reads(sheet("Name,Clay rank,Glass rank,Wood rank", `@,${ranks}`), RANKS);
  const header = "StartDate,IPAddress,Q1,Q2_1,Q2_2,Q2_3\nStart,Adresse,Wer,Ordne - Clay,Ordne - Glass,Ordne - Wood";
  await reads(sheet(header, `2025-02-05 10:0%,10.0.0.%,@,${ranks}`), RANKS);
});

Deno.test("a second grid is a question, unless another file names what is rated", async () => {
  const content = sheet("Name,A [Clay],A [Glass],A [Wood],B [Art],B [Maths]", "@,<Clay>,<Glass>,<Wood>,1,2");
  await refuses(lists(content, RANKS), /several grids.*`ignore: \["B \[Art\]","B \[Maths\]"\]`/);
  assert.equal((await lists(content, { ...RANKS, capacities: SEATS })).split(" | ")[0], LISTS);
  await reads(content, { ...RANKS, ignore: ["B [Art]", "B [Maths]"] });
});

Deno.test("a column of numbers that is unlike the ratings is a question", async () => {
  const classes = sheet("Name,Klasse,Clay,Glass,Wood", "@,2,<Clay>,<Glass>,<Wood>");
  await refuses(lists(classes, RANKS), /under "Klasse" alone make ties/);
  await reads(classes, { ...RANKS, ignore: "Klasse" });
  assert.match(await lists(classes, { ...RANKS, capacities: `${SEATS}\nKlasse,1` }), /^Ana: Clay \(Klasse Glass\)/);
  const means = sheet("Nom,Clay,Glass,Wood,Moyenne", "@,<Clay>,<Glass>,<Wood>,1.%");
  await refuses(lists(means, { format: "scores" }), /under "Moyenne" alone are not whole/);
});

Deno.test("a column with no place in its heading is no choice unasked", async () => {
  for (const header of ["Nimi,Viimeksi,Toive 1,Toive 2,Toive 3", "Name,Choice last year,Choice 1,Choice 2,Choice 3"]) {
    const content = sheet(header, "@,Wood,<1>,<2>,<3>");
    await refuses(lists(content), /nothing shows whether "[\w ]+" holds choices/);
    await reads(content, { ignore: header.split(",")[1] });
  }
  await refuses(lists(sheet("Name,Choice 1,Choice 2,Bad option", "@,<1>,<2>,<3>")), /whether "Bad option" holds/);
  const led = sheet("Name,Studio,Spare 1,Spare 2", "@,<1>,<2>,<3>");
  await reads(led);
  await warns(readMarket(led, { ties: "best" }), /"Studio" was taken for the first choice/);
});

Deno.test("words give the order of choices", async () => {
  await reads(sheet("Backup choice,Last resort choice,Name,Top choice", "<2>,<3>,@,<1>"));
  await reads(sheet("Namn,Andra val,Första val,Tredje val", "@,<2>,<1>,<3>"));
  await reads(sheet("Имя,Второй выбор,Первый выбор,Третий выбор", "@,<2>,<1>,<3>"));
});

Deno.test("stamps and codes are not taken for names, nor stock answers for choices", async () => {
  await reads(sheet("Zeit,Wer,1. Wahl,2. Wahl,3. Wahl", "45693.4%,@,<1>,<2>,<3>", "keine Angabe"));
  await reads(sheet("ts,wer,a,b,c", "173875%000,@,<1>,<2>,<3>", "999"));
  await reads(sheet("#,Who are you?,Ranking,Sent", 'x%fa9,@,"<1>;<2>;<3>",2025-02-05 10:0%'));
  await reads(sheet("Naam,Klas,Volgorde", '@,3a,"<1>;<2>;<3>"'));
});

Deno.test("the row that has the headings which the options name is the header", async () => {
  const options = { id: "name", choices: ["spring", "autumn"] };
  assert.match(await lists("code,name,spring,autumn\nu,a,x,y\nv,b,y,x", options), /^a: x y, b: y x/);
});

Deno.test("in a sheet of pairs, those who choose are those whose ranks count up", async () => {
  const pairs = (header: string, row: (name: string, choice: string, rank: number) => string): string =>
    [header, ...Object.entries(PEOPLE).flatMap(([name, list]) => list.map((c, i) => row(name, c, i + 1)))].join("\n");
  await reads(pairs("Kurs,Kind,Rang", (name, choice, rank) => `${choice},${name},${rank}`));
  await reads(pairs("Name,Wunsch,Kurs", (name, choice, rank) => `${name},${rank},${choice}`));
  assert.match(await lists("Nombre,Apellido,Taller,Rango\nA,B,x,2\nA,B,y,1\nA,C,x,1"), /^A B: y x, A C: x/);
  await refuses(lists("reviewer,paper,bid\nr1,1,yes\nr1,2,maybe\nr2,1,no"), /the rating is "yes", need a number/);
});

Deno.test("a misspelling is pointed out where a sheet of pairs holds both sides", async () => {
  const pairs = "student,project,student rank,project rank\na,Optics,1,1\nb,Optics,1,2\nc,Optcs,1,3";
  await warns(readMarket(pairs), /"Optcs" is chosen only here; did you mean "Optics"/);
});

Deno.test("a heading that only mentions seats is a question beside other numbers", async () => {
  const seated = (capacities: string, seats?: string) => lists("a,x,y\nb,y", { capacities, seats });
  for (const heading of ["max age", "time slot", "room capacity"]) {
    const capacities = `project,${heading},size\nx,7,2\ny,7,3`;
    await refuses(seated(capacities), /seats could be in any of the columns/);
    assert.match(await seated(capacities, "size"), /x\*2: a, y\*3/);
  }
  for (const capacities of ["project,hours,max students\nx,7,2\ny,7,3", "id,project,n\n5,x,2\n9,y,3", "x,y\n2,3"]) {
    assert.match(await seated(capacities), /x\*2: a, y\*3/, capacities);
  }
  const right = "Paja,Koko,Toive 1,Toive 2\nx,2,a,b\ny,1,b,a";
  await warns(readMarket("a,x,y\nb,y", { right }), /if "Koko" holds seats, head it "capacity"/);
});

Deno.test("a group in JSON may be an array of records", async () => {
  const students = Object.entries(PEOPLE).map(([name, preferences]) => ({ name, preferences }));
  await reads(JSON.stringify(students));
  const projects = [{ id: "x", capacity: 2, preferences: ["a"] }];
  const market = { students: [{ name: "a", choices: ["x"] }], projects };
  assert.equal(await lists(JSON.stringify(market)), "a: x | x*2: a");
  await refuses(lists('[{"choices": ["x"]}]'), /a name is missing/);
});

Deno.test("a market keeps its Maps, and goes through JSON whole", async () => {
  const { market } = await readMarket("a,x,y\nb,y", { right: "x,a\ny,b,a", capacities: "x,1\ny,2" });
  assert.ok(market.left instanceof Map && market.right instanceof Map);
  assert.equal(await lists(JSON.stringify(market)), "a: x y, b: y | x: a, y*2: b a");
  const files = { capacities: "project,seats,lecturer\nx,2,L", lecturers: "lecturer,seats,choice 1\nL,1,a" };
  assert.deepEqual(JSON.parse(JSON.stringify((await readProjectMarket("a,x", files)).market)), {
    students: { a: ["x"] },
    projects: { x: { lecturer: "L", capacity: 2 } },
    lecturers: { L: { capacity: 1, prefers: ["a"] } },
  });
});

Deno.test("every format keeps the time limit", async () => {
  for (const content of ["a,x,y\nb,y", "1 1\n1 1\n1 1", '{"a": ["x"]}', "student,project,rank\na,x,1"]) {
    await assert.rejects(readMarket(content, { ties: "best", timeLimit: 0 }), TimeLimitError);
  }
});

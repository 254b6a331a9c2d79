import assert from "node:assert/strict";
import { readMarket } from "../../../lib/io/mod.ts";
import { lists, refuses, warns } from "../support.ts";

const right = "x,b,a\ny,a", MARKET = "a: x y, b: x | x: b a, y: a";

Deno.test("a header is optional, and is a first row that names no one", async () => {
  for (const header of ["", "Name,Choice 1,Choice 2\n", "Kdo,Jedna,Dva\n", "Name,1,2\n", "Student,Preferences\n"]) {
    assert.equal(await lists(`${header}a,x,y\nb,x`, { right }), MARKET, header);
  }
  assert.equal(await lists("Kdo,V1,V2\na,x,y\nb,x", { right: `Kdo,V1,V2\n${right}` }), MARKET);
});

Deno.test("a first person is not lost as a header", async () => {
  await refuses(lists("a,xx\nb,x", { right }), /line 1: "xx", in the list of "a", is not in the right side/);
  assert.equal(await lists("a\nb,x", { right: "x,b" }), "a:, b: x | x: b");
  assert.equal(
    await lists("a,Option 1\nb,Option 2", { right: "Option 1,a\nOption 2,b" }),
    "a: Option 1, b: Option 2 | Option 1: a, Option 2: b",
  );
  assert.equal(await lists("1,1,2\n2,2,1", { right: "1,2,1\n2,1,2" }), "1: 1 2, 2: 2 1 | 1: 2 1, 2: 1 2");
});

Deno.test("numbered people may have a header", async () => {
  for (const header of ["id,first,second", "id,c1,c2"]) {
    const market = await lists(`${header}\n1,1,2\n2,2,1`, { right: `${header}\n1,2,1\n2,1,2` });
    assert.equal(market, "1: 1 2, 2: 2 1 | 1: 2 1, 2: 1 2");
  }
});

Deno.test("a form's export is read by its headings", async () => {
  const form = "Timestamp,Email,Second choice,Your name,Year,First choice\n9:00,a@x,y,a,2,x\n9:05,b@x,N/A,b,1,x";
  assert.equal(await lists(form, { right }), MARKET);
  await warns(readMarket(form, { right }), /the columns "Email", "Year" were not used/);
  assert.equal(await lists("Name,Ranking\na,x;y;\nb,x", { right }), MARKET);
  await refuses(lists("Name,Choice 1,Backup\na,x,y\nb,x", { right }), /"Backup" names people, but is not headed/);
});

Deno.test("the right side's sheet may give its seats", async () => {
  const seated = "Project,Min,Capacity,Choice 1,Choice 2\nx,0,2,b,a\ny,,1,a";
  assert.equal(await lists("a,x,y\nb,x", { right: seated }), "a: x y, b: x | x*2: b a, y: a");
  assert.equal(await lists("a,x,y\nb,x", { right: "x,2,b,a\ny,1,a" }), "a: x y, b: x | x*2: b a, y: a");
});

Deno.test("a repeated choice counts once, and a repeated person is an error", async () => {
  assert.equal(await lists("a,x,y,X\nb,,x", { right }), MARKET);
  await warns(readMarket("a,x,y,X\nb,x", { right }), /line 1: a repeated choice counts once/);
  await refuses(lists("a,x\nb,x\na,y", { right }), /line 3: "a" is listed twice, first on line 1/);
  await refuses(lists("a,x\nb,x\nA,y", { right }), /line 3: "A" is listed twice, first on line 1/);
});

Deno.test("names match across case, spaces and accents' encodings, where only one can be meant", async () => {
  assert.equal(await lists("a,  CAFÉ   one", { right: "Cafe\u0301 One,A" }), "a: Café One | Café One: a");
  assert.equal(await lists("a,Xy,xY", { right: "Xy,a\nxY,a" }), "a: Xy xY | Xy: a, xY: a");
  await refuses(lists("a,Xy,xY,XY", { right: "Xy,a\nxY,a" }), /"XY", .* could be any of "Xy", "xY"/);
  const misspelt = lists("a,Optics\nb,Opitcs", { name: "s.csv", right: { content: "Optics,a", name: "p.csv" } });
  await refuses(misspelt, /s.csv, line 2: "Opitcs", in the list of "b", is not in p.csv; did you mean "Optics"/);
});

Deno.test("one sheet alone makes the right side indifferent", async () => {
  for (const header of ["", "Name,1st,2nd\n", "Kdo,V1,V2\n"]) {
    assert.equal(await lists(`${header}a,x,y\nb,X`), "a: x y, b: x | x: (a b), y: a", header);
  }
  assert.equal(await lists("a,x\nb,x", { capacities: "x,2\nz,1" }), "a: x, b: x | x*2: (a b), z:");
  await refuses(readMarket("a,x\nb,x"), /the right side likes everyone equally; say `ties: "best"`/);
  await refuses(lists("a,x\nb,xx", { capacities: "x,2" }), /line 2: "xx", .* is not in the capacities/);
});

Deno.test("with one sheet alone, doubts are pointed out", async () => {
  await warns(readMarket("a,Optics\nb,Optics\nc,Opitcs", { ties: "vary" }), /line 3: "Opitcs" is chosen only here/);
  await warns(readMarket("Kdo,Co\nb,x\nc,y"), /"Kdo, Co" was taken for a person/);
  assert.deepEqual((await readMarket("a,Lab 1\nb,Lab 1\nc,Lab 2", { ties: "vary" })).warnings, []);
});

Deno.test("a form's other questions do not pass for choices, nor its timestamps for names", async () => {
  const forms = [
    "Timestamp,Email Address,Choice 1,Choice 2\n9:00,a,x,y\n9:05,b,x,",
    "Name,First choice,Why is it your first choice?,Second choice\na,x,fun,y\nb,x,near,",
    "Name,Choice 1,Choice 2,Dietary preference\na,x,y,vegan\nb,x,,none",
    "Name,Choice 1,Choice 2\na,x,y\nb,x,No preference",
    "Name,Year,Morning,Afternoon\na,2,x,y\nb,3,x,",
    `Name,Preferences\na,"['x', 'y']"\nb,['x']`,
    "Name,Labs\na,x > y\nb,x",
    "Name,Top choice,2nd choice\na,x,y\nb,x,",
    "Name,Class,Lab 2,Lab 1\na,7b,y,x\nb,7c,,x",
    "Timestamp,Name,Labs [2nd choice],Labs [1st choice]\n9:00,a,y,x\n9:05,b,,x",
    "ID,Start time,Email,Name,Please rank the labs\n1,9:00,a@x,a,x;y;\n2,9:05,b@x,b,x;",
  ];
  for (const form of forms) assert.equal(await lists(form), "a: x y, b: x | x: (a b), y: a", form);
  assert.match(await lists("Name,Wanted,Spare 1,Spare 2\na,x,y,z\nb,y,x,"), /^a: x y z, b: y x /);
  assert.match(await lists("a,1 - Optics,2 - Robots\nb,2 - Robots"), /^a: 1 - Optics 2 - Robots, b/);
  assert.equal(await lists('Name,Ranking\na,"x, advanced;y;"'), "a: x, advanced y | x, advanced: a, y: a");
});

Deno.test("first and last names make one name", async () => {
  const form = "Last name,First name,Choice 1\nc,a,x\nd,a,x\nd,b,x";
  assert.equal(await lists(form, { right: "x,b d,a c" }), "a c: x, a d: x, b d: x | x: b d a c");
});

Deno.test("lists that a colon or a space parts from the name are refused", async () => {
  await refuses(lists("a: x, y\nb: x"), /line 1: need a comma, a semicolon or a tab after each name/);
  await refuses(lists("a x y\nb x", { right: "x b a\ny a" }), /need a comma/);
});

Deno.test("of several columns in a sheet of seats, the names are those that the lists use", async () => {
  const capacities = "ID,Supervisor,Title,Capacity\n1,t1,x,2\n2,t1,y,1";
  assert.equal(await lists("a,x,y\nb,x", { capacities }), "a: x y, b: x | x*2: (a b), y: a");
  assert.equal(await lists("Name,Choices\na,1 2\nb,1", { capacities }), "a: 1 2, b: 1 | 1*2: (a b), 2: a");
});

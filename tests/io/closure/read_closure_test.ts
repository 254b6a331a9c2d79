import assert from "node:assert/strict";
import { TimeLimitError } from "../../../mod.ts";
import { readClosure } from "../../../lib/io/closure/read_closure.ts";
import { errorOf, fixesOf, refuses, workbook } from "../support.ts";
import { closureText } from "./support.ts";

const VALUES = "Project,Value\nRoad,-4\nMill,7.5\nDam,-2";
const REQUIRES = "Mill,Road\nMill,Dam";
const PROJECTS = "Road:-4 Mill:7.5 Dam:-2 | Mill>Road Mill>Dam |";

const UPIT = "NAME: tiny\nTYPE: UPIT\nNBLOCKS: 3\nOBJECTIVE_FUNCTION:\n% ore\n2 -1.5\n0 9\n1 -2\nEOF";
const PREC = "0 2 1 2\n1 0\n2 0";

Deno.test("a sheet of values may be laid out in any usual way", async () => {
  const sheets = [
    VALUES,
    "Road,-4\nMill,7.5\nDam,-2",
    "Owner,Office\n\nProject,Value\n,-\nRoad,4-\nMill,7.5\nDam,2-",
    "Road -4\nMill 7.5\nDam -2",
    "Plan\n\nNutzen;Vorhaben\n-4;Road\n7,5;Mill\n-2;Dam\n1,5;Total",
    "Project,NPV\n,millions\nRoad,($4.00)\nMill,$7.50\nDam,-$2",
    "No,Owner,Title,Cost,Net value\n1,East,Road,4,-4\n2,East,Mill,1,7.5\n3,West,Dam,2,-2",
    workbook({ S: [["Project", "Value"], ["Road", -4], ["Mill", 7.5], ["Dam", -2]] }),
  ];
  for (const sheet of sheets) assert.equal(await closureText(sheet, { requires: REQUIRES }), PROJECTS, String(sheet));
  assert.deepEqual((await readClosure(VALUES, { requires: REQUIRES })).warnings, []);
  assert.match((await readClosure(sheets[6], { requires: REQUIRES })).summary, /Not used: .*"No", "Owner", "Cost"/);
});

Deno.test("requirements run the way that their headings say, or else from the first column", async () => {
  const files = [
    "from,to\nMill,Road\nMill,Dam",
    "Prerequisite,Project\nRoad,Mill\nDam,Mill",
    "Project,Required by\nRoad,Mill\nDam,Mill",
    "Project,Needs 1,Needs 2\nMill,Road,Dam\nRoad,,",
    'Project,Depends on\nmill,"Road, Dam"\nDam,none',
    ",from,to\n0,Mill,Road\n1,Mill,Dam",
    "Mill Road Dam",
  ];
  for (const requires of files) assert.equal(await closureText(VALUES, { requires }), PROJECTS, requires);
  assert.equal(await closureText("Project,Requires,Value\nRoad,,-4\nMill,Road;Dam,7.5\nDam,-,-2"), PROJECTS);
  assert.match((await readClosure(VALUES, { requires: files[1] })).summary, /\("Project" requires "Prerequisite"\)/);
  const noted = `from,to,note\n${"Mill,Road\n".repeat(100)}Mill,Dam,only in winter`;
  assert.match((await readClosure(VALUES, { requires: noted })).summary, /Not used: the column "note"/);
});

Deno.test("a name that is missing, misspelt or there twice is an error with its line", async () => {
  await refuses(
    closureText(VALUES, { requires: "Mill,Raod" }),
    /line 1: "Raod" is not in the input; did you mean "Road"/,
  );
  await refuses(closureText(VALUES, { requires: "Mil,Raod\nMill,Dam" }), /line 1: "Mil" is not in/);
  await refuses(closureText(VALUES, { requires: "from,to\nx,y" }), /line 2: "x" is not in/);
  await refuses(closureText(`${VALUES}\nMill,1`, { requires: REQUIRES }), /line 5: "Mill" is listed twice/);
  await refuses(closureText(`${VALUES}\nPort,`, { requires: REQUIRES }), /line 5: the value is blank/);
  await refuses(closureText(`${VALUES}\nPort,inf`, { requires: REQUIRES }), /need a finite number/);
  await refuses(
    closureText("1\n2", { requires: "1,2" }),
    /"2" is not in the input, whose items are numbered from 0 to 1/,
  );
  await refuses(
    closureText(VALUES, { requires: "from,to\nMill,Road\n,Dam" }),
    /line 3: the item that requires is blank/,
  );
  await refuses(
    closureText(VALUES, { requires: "from,to\nMill,Road\n-,Dam" }),
    /line 3: the item that requires is "-"/,
  );
  await refuses(closureText(VALUES), /it has only values; give `requires` or `bonds`/);
});

Deno.test("bonds have a weight, or else count 1", async () => {
  const bonded = async (bonds: string) => (await closureText("1\n2\n3", { bonds })).split("| ").at(-1);
  for (
    const bonds of [
      "0,1,2\n1,2,0.5",
      "boundary;id1;id2\n2;0;1\n0,5;1;2",
      "0 1 2\n1 2 0.5",
      "Ends,,Cost\na,b,weight\n,,m\n0,1,2\n1,2,0.5\nTotal,,2.5",
    ]
  ) {
    assert.equal(await bonded(bonds), "0-1:2 1-2:0.5", bonds);
  }
  assert.equal(await bonded("a,b\n0,1"), "0-1:1");
  await refuses(bonded("0,1,-2"), /the weight is "-2", need a finite number >= 0/);
  await refuses(bonded("0,1\n".repeat(100) + "1,2,5"), /line 1: the weight is ""/);
  assert.deepEqual(await fixesOf(bonded("from,to,metres\n0,1,7")), [{ bondWeight: "metres" }, { ignore: ["metres"] }]);
});

Deno.test("bonds that all come from both ends count once, and other repeats are a question", async () => {
  const bonded = async (bonds: string, repeats?: "add" | "once") =>
    (await closureText("1\n2\n3", { bonds, repeats })).split("| ").at(-1);
  assert.equal(await bonded("0,1,2\n1,0,2\n1,2,3\n2,1,3"), "0-1:2 1-2:3");
  assert.equal(await bonded("0,1,2\n1,0,2", "add"), "0-1:2 1-0:2");
  for (const bonds of ["0,1,2\n1,0,2\n1,2,3", "0,1,2\n0,1,2\n1,2,3\n1,2,3"]) {
    assert.deepEqual(await fixesOf(bonded(bonds)), [{ repeats: "add" }, { repeats: "once" }]);
    assert.equal(await bonded(bonds, "once"), "0-1:2 1-2:3");
  }
  assert.deepEqual(await fixesOf(bonded("0,1,2\n1,0,5", "once")), [{ repeats: "add" }]);
});

Deno.test("MineLib's files give typed arrays, and their counts bind", async () => {
  const { closure, format, warnings } = await readClosure(UPIT, { requires: PREC });
  const requires = { from: Int32Array.of(0, 0), to: Int32Array.of(1, 2) };
  assert.deepEqual([closure, format, warnings], [{ values: Float64Array.of(9, -2, -1.5), requires }, "minelib", []]);
  assert.equal(await closureText(UPIT, { requires: "0,1\n0,2" }), await closureText("9\n-2\n-1.5", { requires: PREC }));
  await refuses(closureText(UPIT), /give the mine's .prec file as `requires`/);
  await refuses(closureText(UPIT.replace("1 -2\n", ""), { requires: PREC }), /promises 3 blocks, but the file has 2/);
  await refuses(closureText(UPIT.replace("1 -2", "0 -2"), { requires: PREC }), /line 8: 0 is listed twice/);
  await refuses(closureText(UPIT.replace("UPIT", "CPIT"), { requires: PREC }), /a schedule over periods/);
  await refuses(closureText(UPIT, { requires: "0 3 1 2\n1 0\n2 0" }), /line 1: this line promises 3 blocks/);
  await refuses(closureText(UPIT, { requires: "0 2 1 2\n1 0" }), /no line for 1 block, so it is cut short/);
});

Deno.test("a sheet's coordinates come back for figures", async () => {
  const { coordinates } = await readClosure("cell,x,y,value\nA,0,1,3\nB,1,1,-2", { bonds: "A,B" });
  assert.deepEqual(coordinates, new Map([["A", [0, 1]], ["B", [1, 1]]]));
});

Deno.test("a heading that only mentions a value is a question beside other numbers", async () => {
  const sheet = "Project,Book value,Gain\nRoad,9,-4\nMill,9,7.5\nDam,9,-2";
  assert.deepEqual(await fixesOf(closureText(sheet, { requires: REQUIRES })), [{ value: "Gain" }]);
  assert.equal(await closureText(sheet, { requires: REQUIRES, value: "Gain" }), PROJECTS);
});

Deno.test("requirements run the way that their heading says, or it is a question", async () => {
  const turned = (heading: string) => ({ requires: `task,${heading}\nRoad,Mill\nDam,Mill` });
  for (const heading of ["enables", "Prerequisite for", "Nachfolger"]) {
    assert.equal(await closureText(VALUES, turned(heading)), PROJECTS, heading);
  }
  assert.deepEqual(await fixesOf(readClosure(VALUES, turned("seuraaja"))), [{ from: "task" }, { from: "seuraaja" }]);
  assert.equal(await closureText(VALUES, { ...turned("seuraaja"), from: "seuraaja" }), PROJECTS);
  assert.equal(await closureText(VALUES, { requires: "Road,Mill\nDam,Mill", from: "2" }), PROJECTS);
  await refuses(readClosure(UPIT, { requires: PREC, from: "2" }), /it has no columns to choose from/);
  await refuses(readClosure(VALUES, { bonds: REQUIRES, from: "2" }), /`from` without `requires`/);
  assert.deepEqual((await readClosure(VALUES, { requires: `from,to\n${REQUIRES}` })).warnings, []);
  await refuses(readClosure(VALUES, turned("conflicts with")), /keeps items apart/);
  await refuses(readClosure("3\n-1\n2", { requires: "0,1,0\n0,0,0\n0,1,0" }), /it is a matrix/);
});

Deno.test("a column beside the values holds requirements only if it names items", async () => {
  const sheet = (heading: string) => `Project,Value,${heading}\nRoad,-4,Mill\nMill,7.5,\nDam,-2,Mill`;
  assert.equal(await closureText(sheet("Required by")), PROJECTS);
  assert.deepEqual(await fixesOf(closureText(sheet("Vaatii"), { requires: REQUIRES })), [{ ignore: ["Vaatii"] }]);
  assert.equal(await closureText(sheet("Vaatii"), { requires: REQUIRES, ignore: "Vaatii" }), PROJECTS);
  assert.equal(await closureText("id,value,staff needed\n1,3,2\n2,-1,1", { requires: "1,2" }), "1:3 2:-1 | 1>2 |");
});

Deno.test("numbers beside the values may be requirements, if all are items and some rows have none", async () => {
  const sheet = (...cells: string[]) => `id,value,Vaatii\n1,-4,${cells[0]}\n2,7,${cells[1]}\n3,1,${cells[2]}`;
  await refuses(readClosure(sheet("", "3", "1"), { requires: "2,1" }), /names other items/);
  assert.equal(await errorOf(readClosure(sheet("", "30", "1"), { requires: "2,1" })), undefined);
  assert.equal(await errorOf(readClosure(sheet("2", "3", "2"), { requires: "2,1" })), undefined);
});

Deno.test("a doubt about the values or the names is a question", async () => {
  const options = { requires: REQUIRES };
  const two = "Project,2024,Next year\nRoad,1,-4\nMill,1,7.5\nDam,1,-2";
  assert.deepEqual(await fixesOf(closureText(two, options)), [{ value: "Next year" }]);
  for (const sheet of [VALUES.replace("Value", "Cost"), "Mradi,Gharama\nRoad,4\nMill,7\nDam,2"]) {
    assert.deepEqual(await fixesOf(closureText(sheet, options)), []);
  }
  assert.equal(await closureText(VALUES.replace("Value", "Cost"), { ...options, value: "cost" }), PROJECTS);
  const numbered = closureText("Koodi,value\n1,5\n0,-2", { requires: "0,1" });
  assert.deepEqual(await fixesOf(numbered), [{ id: "Koodi" }, { ignore: ["Koodi"] }]);
});

Deno.test("no option is dropped in silence", async () => {
  const faultOf = async (content: string, options: object) => (await errorOf(readClosure(content, options)))?.option;
  assert.equal(await faultOf(VALUES, { requires: REQUIRES, ignore: "Owner" }), "ignore");
  assert.equal(await faultOf(VALUES, { requires: REQUIRES, repeats: "add" }), "repeats");
  assert.equal(await faultOf(UPIT, { requires: PREC, value: "2" }), "value");
  assert.equal(await faultOf("1\n2", { requires: "0,1", xyz: [1, 2, 3] }), "xyz");
  assert.equal(await faultOf("k,x,z,value\n1,0,0,1", { slope: 45, id: "k" }), "id");
  await assert.rejects(readClosure(VALUES, { requires: REQUIRES, timeLimit: 0 }), TimeLimitError);
});

Deno.test("an image is a matrix, perhaps with a title or the headings of pandas or R", async () => {
  const options = { smooth: 1, threshold: 0.1 };
  const images = [
    "9,0.3,7\n1,2,3",
    "Scan of a cell\n9 0.3 7\n1 2 3",
    ",0,1,2\n0,9,0.3,7\n1,1,2,3",
    '"","V1","V2","V3"\n"1",9,0.3,7\n"2",1,2,3',
    "y,x,grey\n1,0,1\n1,1,2\n1,2,3\n0,0,9\n0,1,0.3\n0,2,7",
  ];
  for (const image of images) {
    const { closure, grid } = await readClosure(image, options);
    assert.deepEqual([[...closure.values], grid], [[8.9, 0.2, 6.9, 0.9, 1.9, 2.9], [3, 2, 1]], image);
  }
  assert.deepEqual(await fixesOf(readClosure(`0,1,2\n${images[0]}`, options)), [{ header: true }, { header: false }]);
  assert.deepEqual((await readClosure(`0,1,2\n${images[0]}`, { ...options, header: true })).grid, [3, 2, 1]);
  assert.deepEqual(await fixesOf(readClosure("10,20\n30,90", { smooth: 1 })), [{ threshold: 50 }, { threshold: 0 }]);
  await refuses(readClosure("1,2,3\n4,5?,6", options), /line 2: .*"5\?"/);
  await refuses(readClosure("1,2?,3\n4,5,6", options), /line 1: .*"2\?"/);
  await refuses(readClosure("1,2,3\n4,5", options), /line 2: the value is blank/);
  await refuses(readClosure("P2\n2 1\n255\n0 9", { ...options, name: "a.pgm" }), /a picture/);
});

import assert from "node:assert/strict";
import { TimeLimitError } from "../../../mod.ts";
import { slopeRequirements } from "../../../lib/problems/closures/slope_requirements.ts";
import { readClosure } from "../../../lib/io/closure/read_closure.ts";
import { refuses, warns, workbook } from "../support.ts";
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
    "Details,Values\nProject,Value\n,-\nRoad,4-\nMill,7.5\nDam,2-",
    "Road -4\nMill 7.5\nDam -2",
    "Plan\n\nNutzen;Vorhaben\n-4;Road\n7,5;Mill\n-2;Dam\n1,5;Total",
    "Project,NPV\n,millions\nRoad,($4.00)\nMill,$7.50\nDam,-$2",
    "No,Owner,Title,Cost,Net value\n1,East,Road,4,-4\n2,East,Mill,1,7.5\n3,West,Dam,2,-2",
    workbook({ S: [["Project", "Value"], ["Road", -4], ["Mill", 7.5], ["Dam", -2]] }),
  ];
  for (const sheet of sheets) assert.equal(await closureText(sheet, { requires: REQUIRES }), PROJECTS, String(sheet));
  assert.deepEqual((await readClosure(VALUES, { requires: REQUIRES })).warnings, []);
  await warns(readClosure(sheets[6], { requires: REQUIRES }), /"Owner", "Cost" were not used/);
});

Deno.test("a doubt about the values is a question", async () => {
  const two = "Project,2024,Next year\nRoad,1,-4\nMill,1,7.5\nDam,1,-2";
  await refuses(closureText(two, { requires: REQUIRES }), /could be in any of the columns .*`value: /);
  assert.equal(await closureText(two, { requires: REQUIRES, value: "Next year" }), PROJECTS);
  const costs = VALUES.replace("Value", "Cost");
  await refuses(closureText(costs, { requires: REQUIRES }), /reads as a cost, but high values are best/);
  assert.equal(await closureText(costs, { requires: REQUIRES, value: "Cost" }), PROJECTS);
});

Deno.test("requirements run the way that their headings say, or else from the first column", async () => {
  const files = [
    "from,to\nMill,Road\nMill,Dam",
    "Prerequisite,Project\nRoad,Mill\nDam,Mill",
    "Project,Required by\nRoad,Mill\nDam,Mill",
    "Before,After\nRoad,Mill\nDam,Mill",
    "Project,Needs 1,Needs 2\nMill,Road,Dam\nRoad,,",
    'Project,Depends on\nmill,"Road, Dam"\nDam,none',
    ",a,b\n0,Mill,Road\n1,Mill,Dam",
    "Mill Road Dam",
  ];
  for (const requires of files) assert.equal(await closureText(VALUES, { requires }), PROJECTS, requires);
  assert.equal(await closureText("Project,Requires,Value\nRoad,,-4\nMill,Road;Dam,7.5\nDam,-,-2"), PROJECTS);
  assert.match((await readClosure(VALUES, { requires: files[1] })).summary, /\("Project" requires "Prerequisite"\)/);
  await refuses(closureText(VALUES, { requires: "a,b,c\nMill,Road,Dam" }), /could be in any of the columns "b", "c"/);
  const noted = `a,b,note\n${"Mill,Road\n".repeat(100)}Mill,Dam,only in winter`;
  await warns(readClosure(VALUES, { requires: noted }), /"note" was not used/);
});

Deno.test("a name that is missing, misspelt or there twice is an error with its line", async () => {
  await refuses(
    closureText(VALUES, { requires: "Mill,Raod" }),
    /line 1: "Raod" is not in the input; did you mean "Road"/,
  );
  await refuses(closureText(VALUES, { requires: "Mil,Raod\nMill,Dam" }), /line 1: "Mil" is not in/);
  await refuses(closureText(VALUES, { requires: "a,b\nx,y" }), /line 2: "x" is not in/);
  await refuses(closureText(`${VALUES}\nMill,1`, { requires: REQUIRES }), /line 5: "Mill" is listed twice/);
  await refuses(closureText(`${VALUES}\nPort,`, { requires: REQUIRES }), /line 5: the value is ""/);
  await refuses(closureText(`${VALUES}\nPort,inf`, { requires: REQUIRES }), /need a finite number/);
  await refuses(
    closureText("1\n2", { requires: "1,2" }),
    /"2" is not in the input, whose items are numbered from 0 to 1/,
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
      "Ends,,Cost\na,b,w\n,,m\n0,1,2\n1,2,0.5\nTotal,,2.5",
    ]
  ) {
    assert.equal(await bonded(bonds), "0-1:2 1-2:0.5", bonds);
  }
  assert.equal(await bonded("a,b\n0,1"), "0-1:1");
  await refuses(bonded("0,1,-2"), /the weight is "-2", need a number >= 0/);
  await refuses(bonded("0,1\n".repeat(100) + "1,2,5"), /line 101: this row is longer/);
  await warns(readClosure("1\n2", { bonds: "0,1,2\n1,0,2\n1,1,2" }), /bonded again .*\n.*to itself/);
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

Deno.test("one value a line, or blocks with coordinates, make a pit with a slope", async () => {
  const values = Float64Array.of(-1, 5.5, -1, -2, -3, 0);
  const closure = { values, requires: slopeRequirements({ size: [3, 1, 2], slope: 45 }) };
  const lines = values.join("\n");
  for (const text of [lines, `ebv\n${lines}`, `Pit model\n1\nebv\n${lines}`, lines.replace(".", ",")]) {
    const file = await readClosure(text, { grid: [3, 1, 2], slope: 45 });
    assert.deepEqual([file.closure, file.grid, file.warnings], [closure, [3, 1, 2], []], text);
  }
  const blocks = "X,Y,Z,Profit\n15,5,105,-3\n5,5,95,-1\n15,5,95,5.5\n25,5,95,-1\n5,5,105,-2";
  assert.deepEqual((await readClosure(blocks, { slope: 45 })).closure, closure);
  await warns(readClosure(blocks, { slope: 45 }), /leaves out 1 block of its grid/);
  await refuses(closureText(`${blocks}\n19,5,95,1`, { slope: 45 }), /is off the grid/);
  await refuses(closureText(`${blocks}\n5,5,95,1`, { slope: 45 }), /line 7: "5, 5, 95" is listed twice/);
  await refuses(closureText(lines, { grid: [2, 2, 2], slope: 45 }), /it has 6 values, but `grid` has 8 blocks/);
  await refuses(closureText(lines, { slope: 45 }), /`slope` needs `grid`/);
  await refuses(closureText(lines, { benches: 3 }), /`benches` without `slope`/);
  await refuses(closureText(lines, { grid: [6] as never }), /need three counts/);
});

Deno.test("a sheet's coordinates come back for figures", async () => {
  const { coordinates } = await readClosure("cell,x,y,value\nA,0,1,3\nB,1,1,-2", { bonds: "A,B" });
  assert.deepEqual(coordinates, new Map([["A", [0, 1]], ["B", [1, 1]]]));
});

Deno.test("a heading that only mentions a value is a question beside other numbers", async () => {
  const sheet = "Project,Book value,Gain\nRoad,9,-4\nMill,9,7.5\nDam,9,-2";
  await refuses(closureText(sheet, { requires: REQUIRES }), /values could be in any of the columns/);
  assert.equal(await closureText(sheet, { requires: REQUIRES, value: "Gain" }), PROJECTS);
});

Deno.test("requirements run the way that their heading says, or it is a question", async () => {
  const turned = (heading: string) => ({ requires: `task,${heading}\nRoad,Mill\nDam,Mill` });
  for (const heading of ["blocks", "is prerequisite for", "successeur", "wird benötigt von"]) {
    assert.equal(await closureText(VALUES, turned(heading)), PROJECTS, heading);
  }
  await refuses(readClosure(VALUES, turned("seuraaja")), /`from: "task"` if it does, or `from: "seuraaja"`/);
  assert.equal(await closureText(VALUES, { ...turned("seuraaja"), from: "seuraaja" }), PROJECTS);
  assert.equal(await closureText(VALUES, { requires: "Road,Mill\nDam,Mill", from: "2" }), PROJECTS);
  await refuses(readClosure(UPIT, { requires: PREC, from: "2" }), /`from` is for a sheet/);
  await refuses(readClosure(VALUES, { bonds: REQUIRES, from: "2" }), /`from` without `requires`/);
  assert.deepEqual((await readClosure(VALUES, { requires: `from,to\n${REQUIRES}` })).warnings, []);
  await refuses(readClosure(VALUES, turned("conflicts with")), /keeps items apart/);
  await refuses(readClosure("3\n-1\n2", { requires: "0,1,0\n0,0,0\n0,1,0" }), /it is a matrix/);
});

Deno.test("a column beside the values holds requirements only if it names items", async () => {
  const sheet = (heading: string) => `Project,Value,${heading}\nRoad,-4,Mill\nMill,7.5,\nDam,-2,Mill`;
  assert.equal(await closureText(sheet("Required by")), PROJECTS);
  await refuses(closureText(sheet("Vaatii"), { requires: REQUIRES }), /"Vaatii" names items/);
  assert.equal(await closureText(sheet("Vaatii"), { requires: REQUIRES, ignore: "Vaatii" }), PROJECTS);
  assert.equal(await closureText("id,value,staff needed\n1,3,2\n2,-1,1", { requires: "1,2" }), "1:3 2:-1 | 1>2 |");
});

Deno.test("blocks keep the coordinates of their steps, and need a height", async () => {
  const { axes } = await readClosure("x,z,value\n5,200,1\n15,210,-1\n35,210,-1", { slope: 45 });
  assert.deepEqual(axes, [[5, 15, 25, 35], [0], [200, 210]]);
  await refuses(readClosure("x,y,depth,value\n0,0,0,-1\n0,0,10,5", { slope: 45, grid: [1, 1, 2] }), /the height/);
});

Deno.test("numbers beside the values may be requirements, if all are items and some rows have none", async () => {
  const sheet = (...cells: string[]) => `id,value,Vaatii\n1,-4,${cells[0]}\n2,7,${cells[1]}\n3,1,${cells[2]}`;
  await refuses(readClosure(sheet("", "3", "1"), { requires: "2,1" }), /"Vaatii" names items/);
  await warns(readClosure(sheet("", "30", "1"), { requires: "2,1" }), /"Vaatii" was not used/);
  await warns(readClosure(sheet("2", "3", "2"), { requires: "2,1" }), /"Vaatii" was not used/);
});

Deno.test("costs and totals in an unknown language are pointed out", async () => {
  const options = { requires: REQUIRES };
  await warns(readClosure("Mradi,Gharama\nRoad,4\nMill,7\nDam,2", options), /"Gharama" .* none is negative/);
  await warns(readClosure(`${VALUES}\nJumla,1.5`, options), /line 5: "Jumla" was taken for an item/);
  assert.deepEqual((await readClosure(`${VALUES}\nPort,2.5`, options)).warnings, []);
  assert.equal(await closureText(`${VALUES}\nRazem,1.5`, options), PROJECTS);
});

Deno.test("every format keeps the time limit", async () => {
  await assert.rejects(readClosure(VALUES, { requires: REQUIRES, timeLimit: 0 }), TimeLimitError);
  // The last file's report holds the reader up past its limit, so only a look at the clock inside a file can notice.
  const numbers = Array.from({ length: 30_000 }, (_, i) => i);
  const rows = (row: (i: number) => string) => numbers.map(row).join("\n");
  const upit = `NAME: a\nTYPE: UPIT\nNBLOCKS: ${numbers.length}\nOBJECTIVE_FUNCTION:\n${rows((i) => `${i} 1`)}\nEOF`;
  const files = [
    [rows(String), { requires: "0,1" }],
    [rows((i) => `p${i},1`), { requires: "p0,p1" }],
    [VALUES, { requires: rows(() => "Mill,Road") }],
    [VALUES, { bonds: rows(() => "Mill,Road,1") }],
    [upit, { requires: rows((i) => `${i} 0`) }],
  ] as const;
  for (const [content, options] of files) {
    let reports = 0;
    const onProgress = () => {
      const until = performance.now() + (++reports === 2 ? 60 : 0);
      while (performance.now() < until);
    };
    await assert.rejects(readClosure(content, { ...options, timeLimit: 50, onProgress }), TimeLimitError);
  }
});

Deno.test("an image may have a title, and a slip in it is named", async () => {
  const row = "1,2,3,4,5,6,7,8,9,10,11,12\n";
  const { grid, warnings } = await readClosure(`Scan of a cell\n${row}${row}`, { smooth: 1 });
  assert.deepEqual(grid, [12, 2, 1]);
  assert.match(warnings[0], /"Scan of a cell" above the table was skipped/);
  await refuses(readClosure(row + row.replace("5", "5?"), { smooth: 1 }), /line 2: .*"5\?"/);
});

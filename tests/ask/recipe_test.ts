/** A copied command or call gives the table of the answer that it was copied from. */
import assert from "node:assert/strict";
import { CommandLine } from "../../lib/ask/command_line.ts";
import { asFlags } from "../../lib/ask/flags.ts";
import { ask, callOf, commandOf, csvOf, type Input, type Request } from "../../lib/ask/mod.ts";
import { GIVEN_FILE } from "../../lib/ask/recipe.ts";
import { readClosure, readMarket, readNetwork, readProjectMarket } from "../../lib/io/mod.ts";
import { kdiverse, testInFolder } from "../cli/support.ts";

const ROADS = "from,to,capacity,street\ns,-a,5,Gate\n-a,b c,6,Fox Way\nb c,t,7,Quay\ns,t,1,Ferry\n";
const LISTS = '{"left":{"a":[["x","y"]],"b":["y","x"]},"right":{"x":["b","a"],"y":["a","b"]}}';
const OFFERS = JSON.stringify({
  students: { a: ["x"], b: ["x"] },
  projects: { x: { lecturer: "t", capacity: 2 } },
  lecturers: { t: { capacity: 1, prefers: ["b", "a"] } },
});
const BLOCKS = "x,y,z,value\n5,5,195,9\n15,5,195,3\n5,5,205,-1\n15,5,205,-2\n";

const CASES: { text: string; flags: string[]; read(): Promise<Input>; requests: Request[] }[] = [
  {
    text: ROADS,
    flags: ["cuts", "--directed", "--source", "s", "--sink", "t", "-k", "9", "--forbid", "Gate", "--json"],
    read: () => readNetwork(ROADS, { source: "s", sink: "t", undirected: false }),
    requests: [
      { k: 2, within: 0.07, source: ["-a"] },
      { k: 2, slack: Infinity, forbid: [{ index: 1 }], keepBest: true, compareBy: "capacity" },
      { k: 1, within: 0.5, given: [[{ index: 0 }, { index: 3 }]] },
      { k: 3, price: 2.5, require: ["Ferry"] },
    ],
  },
  {
    text: LISTS,
    flags: ["matchings", "--ties", "order"],
    read: () => readMarket(LISTS, { ties: "best" }),
    requests: [
      { k: 2, within: 1, require: [{ left: "a", right: "y" }] },
      { k: 2, ties: "order", goal: "left", slack: 2 },
      { without: ["b"] },
    ],
  },
  { text: OFFERS, flags: ["matchings"], read: () => readProjectMarket(OFFERS), requests: [{ count: true }] },
  {
    text: BLOCKS,
    flags: ["closures", "--slope", "90"],
    read: () => readClosure(BLOCKS, { slope: 90 }),
    requests: [{ k: 2, within: 0.5, seed: 3 }, { forbid: [3] }, { slack: 1, margins: true }],
  },
];

testInFolder("the copied command and the copied call give the answer's table", async (folder) => {
  for (const { text, flags: [kind, ...flags], read, requests } of CASES) {
    await Deno.writeTextFile(`${folder}/my input`, text);
    const words = ["kdiverse", kind, `${folder}/my input`, ...flags];
    const input = await read();
    for (const request of requests) {
      const answer = ask(input, request);
      const table = csvOf(input, answer);
      const given = answer.given.map(({ solution }) => solution);
      if (given.length > 0) await Deno.writeTextFile(`${folder}/${GIVEN_FILE}`, JSON.stringify({ solutions: given }));

      const command = commandOf(input, answer.request, words).replace(GIVEN_FILE, `${folder}/$&`);
      const { code, err } = await kdiverse(`${command.replace("kdiverse ", "")} --out ${folder}/out.csv`);
      assert.equal(code, 0, `${command}\n${err}`);
      assert.equal(await Deno.readTextFile(`${folder}/out.csv`), table, command);

      const call = `${callOf(input, answer.request, words)}export { answer };`;
      const copied = await import(`data:text/typescript,${encodeURIComponent(call)}`);
      assert.equal(csvOf(input, copied.answer), table, call);
    }
  }
});

Deno.test("with no command to start from, a file is left to name, and the call takes a variable", () => {
  const input = { closure: { values: { a: 1 } } };
  assert.equal(commandOf(input, { k: 2, within: 0.07 }), "kdiverse closures FILE -k 2 --within 7%");
  assert.equal(commandOf(input, { k: 2 }, ["./solve.sh", "--fast"]), "./solve.sh --fast -k 2");
  assert.match(callOf(input, { k: 2, forbid: [] }), /\n\nconst answer = ask\(input, \{ k: 2 \}\);\n$/);
});

Deno.test("options are spelt as flags that a shell passes on unchanged", () => {
  const cases: [object, string][] = [
    [{ unit: true, defaultCapacity: 2, keepBest: false }, "--unit --default-capacity 2"],
    [{ undirected: false, format: "ranks", header: false }, "--directed --ranks --no-header"],
    [{ capacity: "it's $5", blank: "" }, `--capacity 'it'\\''s $5' --blank ''`],
    [
      { grid: [2, 1, 3], xyz: ["1", "2", "3"], ignore: ["a", "b c"] },
      "--grid 2x1x3 --xyz 1,2,3 --ignore a --ignore 'b c'",
    ],
    [{ choices: ["first, best", "second"] }, "--choices 'first, best' --choices second"],
    [{ sinkArea: [-1, -1, 1, 1], source: ["-k"] }, "--sink-area=-1,-1,1,1 --source=-k"],
  ];
  for (const [options, flags] of cases) assert.equal(asFlags(options), flags);
});

Deno.test("further files are read by the call, and an earlier matching stays in the command", () => {
  const input = { market: { left: { a: ["x"] }, right: { x: ["a"] } } };
  const words = "kdiverse matchings a.xlsx#one --capacities a.xlsx#two --like old.csv --pick 2 -o x.html".split(" ");
  assert.equal(
    commandOf(input, { like: [] }, words),
    "kdiverse matchings 'a.xlsx#one' --capacities 'a.xlsx#two' --like old.csv --pick 2",
  );
  assert.doesNotMatch(commandOf(input, {}, words), /--like|--pick/);
  const further = 'capacities: { name: "a.xlsx", sheet: "two", content: await Deno.readFile("a.xlsx") }';
  assert.ok(callOf(input, {}, words).includes(`{ name: "a.xlsx", sheet: "one", ${further}`));
});

Deno.test("flags that were typed before the command's name are copied like any others", async () => {
  const input = await readNetwork(ROADS, { source: "s", sink: "t" });
  const typed = new CommandLine(["-k", "9", "--unit", "cuts", "--source=-a", "--", "-roads.csv"]);
  const words = ["kdiverse", ...typed.words()];
  assert.equal(commandOf(input, { k: 2 }, words), "kdiverse cuts ./-roads.csv --unit --source=-a -k 2");
  assert.match(callOf(input, { k: 2 }, words), /unit: true/);
});

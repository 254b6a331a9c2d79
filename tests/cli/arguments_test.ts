import assert from "node:assert/strict";
import manifest from "../../deno.json" with { type: "json" };
import manual from "../../docs/command-line.md" with { type: "text" };
import { FLAGS, spell } from "../../lib/ask/flags.ts";
import { fails, json, kdiverse } from "./support.ts";

Deno.test("help has every flag, and the manual those that ask", async () => {
  for (const line of ["", "help", "-h", "cuts --help"]) {
    const { code, out } = await kdiverse(line);
    assert.equal(code, 0);
    for (const name of FLAGS.keys()) assert.ok(out.includes(`\n  ${spell(name)} `), name);
  }
  const asking = [...FLAGS].filter(([, { asks }]) => asks).map(([name]) => spell(name));
  assert.deepEqual(asking.filter((flag) => !new RegExp(`\`${flag}[ \`]`).test(manual)), []);
});

Deno.test("the version is the package's", async () => {
  assert.equal((await kdiverse("--version")).out, `kdiverse ${manifest.version}\n`);
});

Deno.test("values may be joined to their flags, or be negative numbers", async () => {
  for (const k of ["-k2", "-k=2", "--k 2"]) {
    assert.equal((await json(`cuts - --source=-1 --sink -2 ${k}`, "-1 0\n0 -2")).diversity, 2);
  }
});

Deno.test("a faulty command line exits with 2 and says why", async () => {
  const cases: [string, RegExp][] = [
    ["cut - -k 1", /the command is "cut", need cuts, matchings or closures; did you mean "cuts"/],
    ["-k 1", /there is no command/],
    ["cuts -k 1", /cuts needs a file/],
    ["cuts - a b -k 1", /"a", "b": cuts takes one file/],
    ["cuts - --within 5%", /say how many solutions you want\nAdd:\n +-k 3/],
    ["cuts - --margins", /without a budget\nAdd one of:\n +--within 5%/],
    ["cuts - -k 2 --penalty 1", /--price has taken its place/],
    ["matchings - --ties vary", /need best or order/],
    ["cuts - -k 0", /-k: it is "0", need a whole number from 1 to 1,000,000/],
    ["cuts - -k 1000001", /from 1 to 1,000,000/],
    ["cuts - -k 10001 --curve", /--curve: -k is 10,001, need at most 10,000/],
    ["cuts - -k 1.5", /need a whole number/],
    ["cuts - -k 1 -k 2", /given twice/],
    ["cuts - -k 1 --sorce a", /no such flag; did you mean "--source"/],
    ["cuts - -k 1 --source --sink b", /--source: it needs a value/],
    ["cuts - -k 1 --json=yes", /takes no value/],
    ["cuts - -k 1 --measure max", /it is "max", need closest or sum or cov or abs/],
    ["cuts - -k 1 --price 1,5", /need a number >= 0/],
    ["cuts - -k 1 --format dot", /^--format: .*it is "dot", need one of edge-list/],
    ["cuts - -k 1 --out a.png", /ends in .csv, .xlsx, .json, .geojson, .svg or .html/],
    ["matchings - - -k 1", /only one file can be -/],
  ];
  for (const [line, message] of cases) await fails(line, message, "a b");
});

Deno.test("flags that do not go together are an error, never ignored", async () => {
  const cases: [string, RegExp][] = [
    ["cuts --price 1 --measure cov", /--measure cov with --price/],
    ["cuts --count --price 1", /--count with --price/],
    ["cuts --cut-vertices --capacity c", /--capacity with --cut-vertices/],
    ["cuts --unit --default-capacity 2", /^--unit: .*defaultCapacity/],
    ["cuts --measure abs", /--measure abs with cuts/],
    ["cuts --scores", /--scores with cuts: it is for matchings/],
    ["matchings --scores --ranks", /--ranks with --scores/],
    ["matchings --ties best --measure cov", /--measure cov with --ties best/],
    ["matchings --check a.csv --forbid a,b", /--forbid with --check/],
    ["cuts --price 1 --within 5%", /--within with --price/],
    ["cuts --seed 1", /--seed without a budget/],
    ["closures --id a --pick 1", /--pick without --given/],
    ["cuts --id a", /it is for matchings and closures/],
  ];
  for (const [line, message] of cases) await fails(`${line} - -k 1`, message, "a b");
});

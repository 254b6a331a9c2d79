/** The command line on real files, which needs permissions. */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import listing from "../../data/README.md" with { type: "text" };
import manual from "../../docs/command-line.md" with { type: "text" };
import { EXAMPLES } from "../../lib/cli/help.ts";
import { fails, json, kdiverse, lacks, testInFolder } from "./support.ts";

const root = fileURLToPath(new URL("../../", import.meta.url));
const CUTS = "cuts - --source s --sink t -k 2";
const PATH = "s,é\né,t";

Deno.test("every example in --help and data/ gives three different solutions", { ignore: lacks("read") }, async () => {
  const rows = Array.from(listing.matchAll(/`((?:cuts|matchings|closures) .*?)`/g), ([, line]) => `${line} -k 3`);
  for (const line of [...EXAMPLES, ...rows]) {
    const { solutions } = await json(line.replace(/data\/\S+/g, (path) => `'${root}${path}'`));
    assert.equal(new Set(solutions.map((solution: unknown) => JSON.stringify(solution))).size, 3, line);
  }
});

testInFolder("--out writes by extension, and leaves nothing else behind", async (folder) => {
  for (const name of ["a.csv", "a.json", "a.SVG"]) {
    assert.match((await kdiverse(`${CUTS} --out '${folder}/${name}'`, PATH)).err, /Wrote /);
  }
  const csv = await Deno.readFile(`${folder}/a.csv`);
  assert.deepEqual([...csv.subarray(0, 3)], [0xef, 0xbb, 0xbf]);
  assert.match(new TextDecoder().decode(csv), /^from,to,capacity,line,cut 1,cut 2\ns,é,1,1,(0,1|1,0)\né,t,1,2,/);
  assert.deepEqual(JSON.parse(await Deno.readTextFile(`${folder}/a.json`)), await json(CUTS, PATH));
  assert.match(await Deno.readTextFile(`${folder}/a.SVG`), /<svg[^]*Cut 2/);
  assert.equal([...Deno.readDirSync(folder)].length, 3);
});

testInFolder("tied choices have one rank in a table, and matchings are drawn", async (folder) => {
  const line = `matchings - --ranks --ties order -k 1 --out '${folder}/a`;
  const sheet = ",x,y\na,1,\nb,1,1";
  await kdiverse(`${line}.csv'`, sheet);
  assert.equal(await Deno.readTextFile(`${folder}/a.csv`), "person,matching 1,rank 1\na,x,1\nb,y,1\n");
  await kdiverse(`${line}.svg'`, sheet);
  assert.match(await Deno.readTextFile(`${folder}/a.svg`), /<svg[^]*Matching 1/);
});

testInFolder("an input is never replaced, by whatever name it goes", async (folder) => {
  await Deno.writeTextFile(`${folder}/in.csv`, PATH);
  await Deno.symlink(`${folder}/in.csv`, `${folder}/link.csv`);
  for (const out of ["in.csv", "./in.csv", "link.csv"]) {
    await fails(`cuts '${folder}/in.csv' -k 1 --out '${folder}/${out}'`, /would replace .*in.csv, which is an input/);
  }
  await fails(`${CUTS} --nodes '${folder}/in.csv' --out '${folder}/in.csv'`, /would replace/, PATH);
  assert.equal(await Deno.readTextFile(`${folder}/in.csv`), PATH);
});

testInFolder("an earlier output outlives a failure, and is replaced through a link", async (folder) => {
  await Deno.writeTextFile(`${folder}/old.csv`, "old");
  await Deno.symlink(`${folder}/old.csv`, `${folder}/link.csv`);
  await fails(`${CUTS} --out '${folder}/link.csv'`, /Cannot find the source/, "a b");
  assert.equal(await Deno.readTextFile(`${folder}/old.csv`), "old");
  await kdiverse(`${CUTS} --out '${folder}/link.csv'`, PATH);
  assert.match(await Deno.readTextFile(`${folder}/old.csv`), /from,to/);
});

testInFolder("a path that cannot be used is an error before any work", async (folder) => {
  await Deno.mkdir(`${folder}/folder.csv`);
  await Deno.writeTextFile(`${folder}/huge`, "");
  await Deno.truncate(`${folder}/huge`, 3e8);
  await fails(`cuts '${folder}/none' -k 1`, /none: there is no such file/);
  await fails(`cuts '${folder}' -k 1`, /it is a folder/);
  await fails(`cuts '${folder}/huge' -k 1`, /larger than the limit of 256 MB/);
  await fails(`${CUTS} --out '${folder}/none/a.csv'`, /^Cannot write .*no such file or folder/, PATH);
  await fails(`${CUTS} --out '${folder}/huge/a.csv'`, /^Cannot write .*no such file or folder/, PATH);
  await fails(`${CUTS} --out '${folder}/folder.csv'`, /^Cannot write .*not a plain file/, PATH);
});

Deno.test(
  "the task takes paths from where it is run, and standard input",
  { ignore: lacks("run", "read") },
  async () => {
    const cwd = `${root}data`;
    const args = ["task", "-q", "kdiverse", "matchings", "-", "projects.csv", "--count", "--json"];
    const options = { args, cwd, env: { INIT_CWD: cwd }, stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    const child = new Deno.Command(Deno.execPath(), options).spawn();
    await new Blob([await Deno.readFile(`${cwd}/students.csv`)]).stream().pipeTo(child.stdin);
    const { code, stdout, stderr } = await child.output();
    assert.equal(code, 0);
    assert.equal(JSON.parse(new TextDecoder().decode(stdout)).solutions[0].length, 3);
    assert.match(new TextDecoder().decode(stderr), /^Read standard input, projects.csv as choice/);
  },
);

testInFolder("several outputs come from one run, and each can be given to the next", async (folder) => {
  await Deno.writeTextFile(`${folder}/nodes.csv`, "id,x,y\ns,0,0\na,1,0\nb,2,0\nt,3,0");
  const line = `cuts - --nodes '${folder}/nodes.csv' --within 50% --keep-best`;
  const roads = "s a 20\na b 21\nb t 22";
  const names = ["a.csv", "a.json", "a.geojson", "a.xlsx"];
  const outs = [...names, "a.html"].map((name) => `--out '${folder}/${name}'`).join(" ");
  await Deno.writeTextFile(`${folder}/west.txt`, "s\n");
  const first = await json(`${line} --source-list '${folder}/west.txt' --sink-area 2.5,-1,4,1 -k 1 ${outs}`, roads);
  assert.deepEqual(first.values, [20]);
  assert.match(await Deno.readTextFile(`${folder}/a.html`), /^<!doctype html>/i);
  for (const name of names) {
    const next = `cuts - --source s --sink t --within 50% -k 3 --given '${folder}/${name}'`;
    assert.deepEqual((await json(next, roads)).values, [21, 22], name);
    await fails(next, /does not fit this network/, "s b\nb t");
  }
});

testInFolder("an edited table is checked, and repaired after someone has left", async (folder) => {
  const right = { x: ["a", "b", "c"], y: ["a", "b", "c"] };
  const market = JSON.stringify({ left: { a: ["x", "y"], b: ["x", "y"], c: ["y"] }, right });
  const table = `${folder}/table.csv`;
  await Deno.writeTextFile(table, "person;matching 3;matching 5\na;x;y\nb;y;x\nc;;");
  const checked = await kdiverse(`matchings - --check '${table}'`, market);
  assert.equal(checked.code, 1);
  assert.match(
    checked.out,
    /\nMatching 3 .* is stable.*\nMatching 5 .*1 pair.*\n +a prefers x \(rank 1\) to y \(rank 2\)/,
  );
  const { blocking } = JSON.parse((await kdiverse(`matchings - --check '${table}' --json`, market)).out);
  assert.deepEqual(blocking, [[], [{ left: "a", right: "x" }]]);
  assert.deepEqual((await json(`matchings - --check '${table}' --pick 3`, market)).blocking, [[]]);
  await fails(`matchings - --check '${table}' --pick 1`, /has only 3, 5/, market);

  const smaller = JSON.stringify({ left: { b: ["x", "y"], c: ["y"] }, right: { x: ["b"], y: ["b", "c"] } });
  const repaired = await kdiverse(`matchings - --like '${table}' --out '${folder}/new.csv'`, smaller);
  assert.match(repaired.err, /"a" is not on the left side[^]*takes the first of 2 matchings/);
  assert.match(repaired.out, /moves 2 people:\n +b moves from y \(rank 2\) to x \(rank 1\)\n +c gets a place at y/);
  assert.match(await Deno.readTextFile(`${folder}/new.csv`), /\n\(first choice\),2,/);

  await Deno.writeTextFile(table, "a,x\nb,x");
  await fails(`matchings - --check '${table}'`, /room for 1.* Mend matching 1 of table.csv/, market);
});

testInFolder("a file that is replaced keeps its mode", async (folder) => {
  const path = `${folder}/shared.csv`;
  for (const mode of [0o666, 0o600]) {
    await Deno.writeTextFile(path, "old");
    await Deno.chmod(path, mode);
    await kdiverse(`${CUTS} --out '${path}'`, PATH);
    assert.equal((await Deno.stat(path)).mode! & 0o777, mode);
  }
});

testInFolder("what cannot be written is refused before solving", async (folder) => {
  const wide = Array.from({ length: 20 }, (_, i) => `s ${i}\n${i} t`).join("\n");
  await fails(`cuts - --source s --sink t -k 1000000 --out '${folder}/a.csv'`, /limit of 10,000,000 cells/, wide);
  await fails(`cuts - --source s --sink t -k 20000 --out '${folder}/a.xlsx'`, /16,384 columns/, wide);
  await fails(`matchings - -k 1000000 --time-limit 9 --out '${folder}/a.csv'`, /10,000,000 cells/, "a,x\nb,x,y\nc,z");
  await fails(`cuts - --source s --sink t -k 16381 --out '${folder}/a.xlsx'`, /16,384 columns/, wide);
  await fails(`cuts - --source s --sink t -k 400000 --price 1 --out '${folder}/a.csv'`, /40 rows by 400,000/, wide);
  const ore = "1\n".repeat(10_001);
  await fails(
    `closures - --grid 10001x1x1 --slope 45 -k 1000 --slack 1 --out '${folder}/a.csv'`,
    /10,001 rows by 1,000/,
    ore,
  );
  await fails(
    `closures - --grid 10001x1x1 --slope 45 -k 95 --out '${folder}/a.xlsx'`,
    /1,000,000 cells.*write CSV/,
    ore,
  );
  await fails(`cuts - --source s --sink t -k 101 --out '${folder}/a.html'`, /shows 100 solutions at most/, wide);
  await fails(`${CUTS} --out '${folder}/a.geojson'`, /no coordinates; give them with --nodes|Add:\n +--nodes/, PATH);
});

Deno.test(
  "Ctrl-C while a file is written leaves nothing behind",
  { ignore: lacks("run", "read", "write") },
  async () => {
    const folder = await Deno.makeTempDir();
    const code = `
    import { writeWhole } from ${JSON.stringify(import.meta.resolve("../../lib/cli/write_whole.ts"))};
    await writeWhole(Deno.args[0], (async function* () {
      yield "half";
      Deno.kill(Deno.pid, "SIGINT");
      await new Promise((resolve) => setTimeout(resolve, 60_000));
    })());`;
    const status = await new Deno.Command(Deno.execPath(), { args: ["eval", code, `${folder}/a.csv`] }).output();
    assert.deepEqual([status.code, [...Deno.readDirSync(folder)]], [130, []]);
    await Deno.remove(folder);
  },
);

testInFolder("named items are listed and tabled, and only a grid is drawn", async (folder) => {
  await Deno.writeTextFile(`${folder}/needs.csv`, "project,requires\nDam,Road");
  const line = `closures - --requires '${folder}/needs.csv' -k 2 --slack 5`;
  const values = "project,value\nDam,10\nRoad,-1\nMill,-5";
  const { out } = await kdiverse(`${line} --out '${folder}/a.csv'`, values);
  assert.match(out, /These 2 sets share: Dam, Road\nSet 1 \(value 9, the best\) also has: nothing\nSet 2 .*: Mill\n/);
  assert.equal(
    await Deno.readTextFile(`${folder}/a.csv`),
    "id,value,set 1,set 2\nDam,10,1,1\nRoad,-1,1,1\nMill,-5,0,1\n",
  );
  assert.deepEqual((await json(`${line} --given '${folder}/a.csv' --pick 1`, values)).values, [4]);
  await fails(`${line} --out '${folder}/a.svg'`, /only a block model/, values);
  await kdiverse(`closures - --grid 1x1x2 --slope 45 --out '${folder}/a.svg'`, "5\n-1");
  assert.match(await Deno.readTextFile(`${folder}/a.svg`), /<svg/);
});

testInFolder("the manual's recipes run in order, and print what it shows", async (folder) => {
  const recipes = manual.replaceAll("\\\n", "").matchAll(/^(\$ )?kdiverse (.*)\n((?:(?![$`]|kdiverse).*\n)*)/gm);
  let count = 0;
  for (const [, , line, shown] of recipes) {
    const words = line.replaceAll('"', "'").replace(/\S+\.[a-z]+(?= |$)/g, (path) => {
      return path.startsWith("data/") ? `'${root}${path}'` : `'${folder}/${path}'`;
    });
    const { code, out, err } = await kdiverse(words);
    assert.equal(code, 0, `${line}\n${err}`);
    for (const text of shown.split("\n")) assert.ok((out + err).includes(text), `${line}\n${out}${err}`);
    count++;
  }
  assert.ok(count > 10);
});

testInFolder("a page needs no terminals, but any other output does", async (folder) => {
  const line = `cuts '${root}data/roads.tntp' --out '${folder}/a.html'`;
  const { code, out, err } = await kdiverse(line);
  assert.deepEqual([code, out], [0, ""], err);
  assert.match(await Deno.readTextFile(`${folder}/a.html`), /^<!doctype html>/i);
  await fails(`${line} --out '${folder}/a.csv'`, /it has no source or sink/);
});

testInFolder("--encoding reaches the input and an earlier table, but not JSON", async (folder, file) => {
  const latin = (text: string) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
  await Deno.writeFile(`${folder}/in.csv`, latin(PATH));
  await Deno.writeFile(`${folder}/old.csv`, latin("from,to,cut 1\ns,é,1"));
  const line = `cuts '${folder}/in.csv' --source s --sink t`;
  await fails(line, /\nAdd:\n +--encoding windows-1252/);
  for (const given of [`'${folder}/old.csv'`, file("old.json", '{"solutions":[[{"from":"s","to":"é"}]]}')]) {
    assert.equal((await json(`${line} --encoding windows-1252 --given ${given}`)).solutions[0][0].from, "é");
  }
});

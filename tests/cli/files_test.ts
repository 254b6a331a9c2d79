/** The command line on real files, which needs permissions. */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import listing from "../../data/README.md" with { type: "text" };
import { EXAMPLES } from "../../lib/cli/help.ts";
import { fails, json, kdiverse, lacks } from "./support.ts";

const root = fileURLToPath(new URL("../../", import.meta.url));
const CUTS = "cuts - --source s --sink t -k 2", PATH = "s,é\né,t";

function testInFolder(name: string, test: (folder: string) => Promise<void>): void {
  Deno.test(name, { ignore: lacks("read", "write") }, async () => {
    const folder = await Deno.makeTempDir();
    try {
      await test(folder);
    } finally {
      await Deno.remove(folder, { recursive: true });
    }
  });
}

Deno.test("every example in --help and data/ gives three different solutions", { ignore: lacks("read") }, async () => {
  const rows = Array.from(listing.matchAll(/`((?:cuts|matchings) .*?)`/g), ([, line]) => `${line} -k 3`);
  for (const line of [...EXAMPLES, ...rows]) {
    assert.equal((await json(line.replace(/data\/\S+/g, (path) => `'${root}${path}'`))).distinct, 3, line);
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
  const line = `matchings - --ranks --ties order -k 1 --out '${folder}/a`, sheet = ",x,y\na,1,\nb,1,1";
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
  await fails(`${CUTS} --out '${folder}/folder.csv'`, /^Cannot write .*not a plain file/, PATH);
});

Deno.test(
  "the task takes paths from where it is run, and standard input",
  { ignore: lacks("run", "read") },
  async () => {
    const cwd = `${root}data`, args = ["task", "-q", "kdiverse", "matchings", "-", "projects.csv", "--count", "--json"];
    const options = { args, cwd, env: { INIT_CWD: cwd }, stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    const child = new Deno.Command(Deno.execPath(), options).spawn();
    await new Blob([await Deno.readFile(`${cwd}/students.csv`)]).stream().pipeTo(child.stdin);
    const { code, stdout, stderr } = await child.output();
    assert.equal(code, 0);
    assert.equal(JSON.parse(new TextDecoder().decode(stdout)).solutions[0].length, 3);
    assert.match(new TextDecoder().decode(stderr), /^Read standard input, projects.csv as choice sheets/);
  },
);

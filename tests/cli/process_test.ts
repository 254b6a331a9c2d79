/** What only a real process or a failing machine shows. */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { run } from "../../lib/cli/run.ts";
import { watchOf } from "../../lib/base/progress.ts";
import { partsWithinTime, withinTime } from "../../lib/cli/time_limit.ts";
import { fails, kdiverse, lacks, testInFolder } from "./support.ts";

const root = fileURLToPath(new URL("../../", import.meta.url));

Deno.test("a closed standard error costs neither the answer nor its code", { ignore: lacks("run") }, async () => {
  const args = ["run", "--allow-read", "lib/cli/mod.ts", "cuts", "data/layers.max"];
  const child = new Deno.Command(Deno.execPath(), { args, cwd: root, stdout: "piped", stderr: "piped" }).spawn();
  await child.stderr.cancel();
  assert.match(await new Response(child.stdout).text(), /minimum cut/);
  assert.equal((await child.status).code, 0);
});

Deno.test("running out of memory, or a fault of the program, exits with 4", async () => {
  const failures: [() => unknown, RegExp][] = [
    [() => new Float64Array(2 ** 50), /memory has run out/],
    [() => JSON.parse("{"), /kdiverse is at fault.*\nSyntaxError/],
  ];
  for (const [fail, message] of failures) {
    let said = "";
    const code = await run(["--version"], { input: fail as never, print: fail as never, say: (text) => said += text });
    assert.equal(code, 4);
    assert.match(said, message);
  }
});

Deno.test("the time limit interrupts work that keeps no time itself", async () => {
  function forever(): void {
    while (true);
  }
  await assert.rejects(withinTime(watchOf({ timeLimit: 10 }), forever), { name: "TimeLimitError" });
  assert.equal(await withinTime(watchOf({ timeLimit: 600_000 }), () => 7), 7);
  assert.throws(() => [...partsWithinTime(watchOf({ timeLimit: 0 }), [1])], { name: "TimeLimitError" });
});

testInFolder("a read-only file is not replaced", async (folder, file) => {
  const out = file("final.csv", "agreed");
  await Deno.chmod(`${folder}/final.csv`, 0o444);
  await fails(`cuts - --source s --sink t --out ${out}`, /final.csv: it is read-only/, "s t");
  assert.equal(await Deno.readTextFile(`${folder}/final.csv`), "agreed");
});

testInFolder("a file that cannot be written does not cost the others", async (folder) => {
  const long = "x".repeat(300);
  const { code, err } = await kdiverse(`cuts - --source s --sink t -o ${folder}/${long}.csv -o ${folder}/b.csv`, "s t");
  assert.equal(code, 2);
  assert.match(err, /Cannot write .*xxx.csv.*\nWrote .*b.csv/);
});

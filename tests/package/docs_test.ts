import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import limits from "../../docs/limits.md" with { type: "text" };
import readme from "../../README.md" with { type: "text" };
import * as kdiverse from "../../mod.ts";

const ignore = Deno.permissions.querySync({ name: "run" }).state !== "granted";
const root = new URL("../../", import.meta.url);

Deno.test("the README's example prints what the README says", () => {
  const example = /```ts\nimport (\{.*?\}) from "@kdiverse\/core";(.*?)```\s+```text\n(.*?)\n```/s;
  const [, names, body, output] = example.exec(readme)!;
  const lines: string[] = [];
  new Function(names, "console", body)(kdiverse, { log: (...values: unknown[]) => lines.push(values.join(" ")) });
  assert.equal(lines.join("\n"), output);
});

Deno.test("every link in the manual leads to a file, and to a heading in it", { ignore }, () => {
  const pages = readdirSync(new URL("docs", root)).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`);
  const anchorOf = (heading: string) => `#${heading.toLowerCase().replace(/[^\w -]/g, "").trim().replaceAll(" ", "-")}`;
  const isThere = (target: URL) =>
    existsSync(target) &&
    (!target.hash || readFileSync(target, "utf8").match(/^#+ .*/gm)!.map(anchorOf).includes(target.hash));
  const broken = ["README.md", "data/README.md", ...pages].flatMap((page) => {
    const file = new URL(page, root);
    const links = Array.from(readFileSync(file, "utf8").matchAll(/\]\((?!https:)([^)]+)\)/g), ([, link]) => link);
    return links.filter((link) => !isThere(new URL(link, file))).map((link) => `${page}: ${link}`);
  });
  assert.deepEqual(broken, []);
});

Deno.test("the recipe for a Worker answers, reports an error, and can be stopped", { ignore }, async () => {
  const folder = await Deno.makeTempDir();
  const [worker, main] = Array.from(limits.matchAll(/```ts ignore\n(.*?)```/gs), ([, code]) => code);
  const more = `
    const report = (error) => console.log(error.message);
    await ask({ values: [1] }, { k: 0 }).answer.catch(report);
    const long = ask({ values: Array(200).fill(1) }, { k: 9, slack: 50, effort: 30 });
    setTimeout(long.stop, 200);
    await long.answer.catch(report);`;
  await Deno.writeTextFile(`${folder}/worker.js`, worker);
  await Deno.writeTextFile(`${folder}/main.js`, main + more);
  const args = ["run", "--allow-read", "--config", fileURLToPath(new URL("deno.json", root)), `${folder}/main.js`];
  const { stdout, stderr } = await new Deno.Command(Deno.execPath(), { args, env: { NO_COLOR: "1" } }).output();
  await Deno.remove(folder, { recursive: true });
  const printed = new TextDecoder().decode(stdout);
  assert.match(printed, /^\[ 5, 5 \]\n.*k is 0.*\nStopped\n$/, printed + new TextDecoder().decode(stderr));
});

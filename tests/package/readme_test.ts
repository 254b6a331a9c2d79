import assert from "node:assert/strict";
import readme from "../../README.md" with { type: "text" };
import * as kdiverse from "../../mod.ts";

Deno.test("the README's example prints what the README says", () => {
  const [, names, body, output] = /```ts\nimport (\{.*?\}) from "@kdiverse\/core";(.*?)```\s+```text\n(.*?)\n```/s.exec(
    readme,
  )!;
  const lines: string[] = [], log = (...values: unknown[]) => lines.push(values.join(" "));
  new Function(names, "console", body)(kdiverse, { log });
  assert.equal(lines.join("\n"), output);
});

/** The notebooks as they are committed, which is how most people will read them. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { notebookFiles, NOTEBOOKS } from "../../tools/jupyter.ts";
import type { Cell } from "./edited.ts";

const ignore = Deno.permissions.querySync({ name: "read" }).state !== "granted";
const hasFigure = ({ outputs = [] }: Cell) => outputs.some(({ data = {} }) => "image/svg+xml" in data);

Deno.test("the saved notebooks", { ignore }, async (t) => {
  for (const path of notebookFiles(".ipynb")) {
    await t.step(basename(path), () => {
      const text = Deno.readTextFileSync(path);
      const cells: Cell[] = JSON.parse(text).cells;
      const code = cells.filter(({ cell_type }) => cell_type === "code");
      const prose = cells.filter((cell) => !code.includes(cell)).flatMap(({ source }) => source).join("");

      assert.deepEqual(
        code.map((cell) => cell.execution_count),
        code.map((_, i) => i + 1),
        "it was run once, in order",
      );
      assert.ok(
        code.every(({ outputs }) =>
          outputs!.every((output) => output.output_type !== "error" && output.name !== "stderr")
        ),
      );
      assert.ok(code.filter(hasFigure).length >= 3, "it has three figures");
      for (const cell of code.filter(({ source }) => source.some((line) => /^fig\./.test(line)))) {
        assert.ok(hasFigure(cell), `cell ${cell.execution_count} has its figure`);
      }
      assert.match(prose, /## Your turn/);
      const waiting = code.map(({ source }) => source.join("")).filter((source) => /\bawait\b/.test(source));
      for (const source of waiting) assert.doesNotMatch(source, /\bkd\.\w+\(/, "a cell that reads does not solve");
      if (waiting.length > 0) assert.match(prose, /interrupt/i, "it says why");
      assert.doesNotMatch(text, /file:\/\//);
      for (const [, link] of prose.matchAll(/\]\(([^):#]+)[)#]/g)) assert.ok(existsSync(join(NOTEBOOKS, link)), link);
    });
  }
});

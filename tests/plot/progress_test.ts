import assert from "node:assert/strict";
import { showProgress } from "../../lib/plot/mod.ts";

Deno.test("progress is printed twice a second, afresh for each question, and not at all for quick work", () => {
  const lines: string[] = [];
  const onProgress = showProgress((line) => lines.push(line));
  for (const elapsed of [0, 400, 500, 900, 1000, 0, 100, 600]) {
    onProgress({ stage: "solving", fraction: elapsed / 1000, elapsed });
  }
  assert.deepEqual(lines, [
    "██████████░░░░░░░░░░  50%  0.5 s  solving",
    "████████████████████ 100%  1.0 s  solving",
    "████████████░░░░░░░░  60%  0.6 s  solving",
  ]);
});

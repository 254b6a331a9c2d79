import assert from "node:assert/strict";
import { ProgressBar } from "../../lib/cli/progress_bar.ts";
import type { Streams } from "../../lib/cli/streams.ts";

function drawn(elapsed: number, width?: number): string[] {
  const said: string[] = [];
  const bar = new ProgressBar({ say: (text) => void said.push(text), width } as Streams);
  bar.show({ stage: "solving", fraction: 0.5, elapsed });
  bar.clear();
  return said;
}

Deno.test("long work on a screen has a bar, which fits and is wiped", () => {
  assert.deepEqual(drawn(2000, 80), ["\r\x1b[K██████████░░░░░░░░░░  50%  2 s  solving", "\r\x1b[K"]);
  assert.equal(drawn(2000, 6)[0], "\r\x1b[K█████");
});

Deno.test("short work, and work whose messages go to a file, has none", () => {
  assert.deepEqual([drawn(100, 80), drawn(2000)], [[], []]);
});

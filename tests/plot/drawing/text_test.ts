import assert from "node:assert/strict";
import { wrap } from "../../../lib/plot/drawing/text.ts";

Deno.test("a word is broken only if it is wider than a line", () => {
  assert.deepEqual(wrap("Station Walk", 70, 11), ["Station Walk"]);
  assert.deepEqual(wrap("Station Walk", 40, 11), ["Station", "Walk"]);
  assert.deepEqual(wrap("WWWWWW", 40, 11), ["WWW", "WWW"]);
});

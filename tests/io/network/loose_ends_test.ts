import assert from "node:assert/strict";
import { seededRandom } from "../../../lib/base/random.ts";
import { joinLooseEnds } from "../../../lib/io/network/loose_ends.ts";
import { Origin } from "../../../lib/io/origin.ts";

Deno.test("the ends found through the grid are those that a comparison of all pairs finds", () => {
  const random = seededRandom(1);
  let total = 0;
  for (let round = 0; round < 20; round++) {
    // Segments that share no point, so that every end is loose. Most are short, and a few cross the whole map.
    const places: [number, number][] = [];
    for (let i = 0; i < 100; i++) {
      const [x, y] = [random(200) - 100, random(200) - 100];
      const reach = i % 20 === 0 ? 200 : 10;
      places.push([x, y], [x + 1 + random(reach), y + random(reach) - reach / 2]);
    }
    const paths = Array.from({ length: 100 }, (_, i) => [2 * i, 2 * i + 1]);
    const gap = 0.123 + random(3);
    const touches = (end: number, [p, q]: number[]) => {
      const [[x, y], [ax, ay], [bx, by]] = [places[end], places[p], places[q]];
      const t = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
      const apart = Math.hypot(ax + t * (bx - ax) - x, ay + t * (by - ay) - y);
      return end !== p && end !== q && t >= 0 && t <= 1 && apart <= gap;
    };
    const expected = [...places.keys()].filter((end) => paths.some((path) => touches(end, path)));
    const { ends } = joinLooseEnds(paths, places, gap, new Origin("map", []));
    assert.deepEqual(ends.sort((p, q) => p - q), expected);
    total += expected.length;
  }
  assert.ok(total > 100);
});

import assert from "node:assert/strict";
import { Clock } from "../../lib/base/progress.ts";
import { strongComponents } from "../../lib/graph/components.ts";
import { DigraphBuilder, successors } from "../../lib/graph/digraph.ts";
import { distancesOrCycle } from "../../lib/graph/distances.ts";
import { Heap } from "../../lib/graph/heap.ts";
import { Ids } from "../../lib/graph/ids.ts";
import { reachable } from "../../lib/graph/search.ts";
import { type Chance, forSeeds, sum, upTo } from "../support/chance.ts";

function randomGraph(chance: Chance) {
  const size = chance.between(1, 9);
  const arcs = new DigraphBuilder();
  chance.some(0, 2 * size, () => arcs.add(chance.below(size), chance.below(size)));
  return arcs.build(size);
}

Deno.test("two vertices share a strong component just when each reaches the other, and no arc leads up", () =>
  forSeeds(300, (chance) => {
    const graph = randomGraph(chance);
    const { count, part, sorted } = strongComponents(successors(graph));
    const vertices = upTo(graph.size);
    const reaches = vertices.map((v) => reachable(successors(graph), [v]));
    for (const u of vertices) {
      for (const v of vertices) assert.equal(part[u] === part[v], reaches[u][v] + reaches[v][u] === 2);
    }
    assert.ok(graph.tail.every((u, a) => part[u] >= part[graph.head[a]]));
    assert.deepEqual([count, sorted.map((v) => part[v])], [new Set(part).size, part.toSorted()]);
  }));

Deno.test("distances are those of repeated relaxation, or else the cycle is negative", () =>
  forSeeds(300, (chance) => {
    const graph = randomGraph(chance);
    const { size, tail, head } = graph;
    const length = Array.from(tail, () => chance.between(-3, 6));
    const { distance, cycle } = distancesOrCycle(graph, length, new Float64Array(size), new Clock());
    if (cycle) {
      assert.ok(cycle.every((a, i) => head[cycle.at(i - 1)!] === tail[a]) && sum(cycle.map((a) => length[a])) < 0);
      return;
    }
    const expected = new Float64Array(size);
    for (const _ of upTo(2 * size)) {
      length.forEach((step, a) => expected[head[a]] = Math.min(expected[head[a]], expected[tail[a]] + step));
    }
    assert.deepEqual(distance, expected);
  }));

Deno.test("a heap gives up its least key first, and grows", () =>
  forSeeds(20, (chance) => {
    const keys = chance.some(1, 100, () => chance.below(50));
    const heap = new Heap(1);
    keys.forEach((key, v) => heap.push(v, key));
    assert.deepEqual(keys.map(() => keys[heap.pop()]), keys.toSorted((a, b) => a - b));
    assert.equal(heap.leastKey, Infinity);
  }));

Deno.test("a number and its usual spelling are one id, and any other spelling is another", () => {
  const ids = new Ids(10);
  const added = ["07", 7, "7", "7.0", " 7", "", 0, "1000", 1000, -0].map((id) => ids.add(id, () => "the id"));
  assert.deepEqual(added, [0, 1, 1, 2, 3, 4, 5, 6, 6, 5]);
});

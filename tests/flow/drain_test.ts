import assert from "node:assert/strict";
import { Clock } from "../../lib/base/progress.ts";
import { drain } from "../../lib/flow/drain.ts";
import { Residual } from "../../lib/flow/residual.ts";
import { type Chance, forSeeds, upTo } from "../support/chance.ts";

function randomPseudoflow(chance: Chance, size: number): Residual {
  const reach = chance.oneIn(2) ? size : 6;
  const tail = Int32Array.from(chance.some(0, 4 * size, () => chance.below(size)));
  const residual = new Residual({ size, tail, head: tail.map((v) => (v + chance.below(reach)) % size) });
  for (const h of residual.room.keys()) residual.room[h] = chance.oneIn(3) ? 0 : chance.below(9);
  for (const v of upTo(size)) residual.excess[v] = chance.oneIn(2) ? 0 : chance.between(-12, 12);
  return residual;
}

const halfArcsOf = ({ first }: Residual, v: number) => upTo(first[v + 1] - first[v]).map((i) => first[v] + i);

/** Drains, and checks that a legal flow was sent and that no more can be. */
function checkDrain(residual: Residual) {
  const { size, head, mate, room, excess } = residual;
  const before = { room: room.slice(), excess: excess.slice() };
  drain(residual, new Clock());
  const sentOn = (h: number) => room[h] < Infinity ? before.room[h] - room[h] : room[mate[h]] - before.room[mate[h]];
  for (const v of upTo(size)) {
    const halves = halfArcsOf(residual, v);
    for (const h of halves) assert.ok(room[h] >= 0 && sentOn(h) + sentOn(mate[h]) === 0);
    assert.ok(excess[v] === halves.reduce((left, h) => left - sentOn(h), before.excess[v]));
    assert.ok(excess[v] >= Math.min(0, before.excess[v]), "a deficit grew");
  }
  const reached = new Set(upTo(size).filter((v) => excess[v] > 0));
  for (const v of reached) {
    assert.ok(excess[v] >= 0, "an excess can still reach a deficit");
    for (const h of halfArcsOf(residual, v)) if (room[h] > 0) reached.add(head[h]);
  }
}

Deno.test("drain finishes any pseudoflow, and again after each change", () =>
  forSeeds(400, (chance) => {
    const residual = randomPseudoflow(chance, chance.between(1, chance.oneIn(10) ? 1000 : 40));
    for (const _ of upTo(4)) {
      checkDrain(residual);
      residual.excess[chance.below(residual.size)] += chance.between(-30, 30);
      residual.room[chance.below(residual.room.length + 1)] += 5;
    }
  }));

Deno.test("drain takes infinite rooms, sources and sinks", () =>
  forSeeds(400, (chance) => {
    const size = chance.between(2, 40);
    const residual = randomPseudoflow(chance, size);
    const { head, mate, room, excess } = residual;
    // Infinite room only leads down, and the sinks are above the sources, so that no path is without limit.
    for (const h of room.keys()) if (head[h] < head[mate[h]] && chance.oneIn(4)) room[h] = Infinity;
    for (const v of upTo(size)) if (chance.oneIn(8)) excess[v] = v < size / 2 ? Infinity : -Infinity;
    checkDrain(residual);
  }));

Deno.test("drain refuses a path without limit", () => {
  const residual = new Residual({ size: 2, tail: Int32Array.of(0), head: Int32Array.of(1) });
  residual.room[residual.forward[0]] = Infinity;
  residual.excess.set([Infinity, -Infinity]);
  assert.throws(() => drain(residual, new Clock()), /has no limit/);
});

Deno.test("a hub beside a long path takes linear work", () => {
  const n = 20_000;
  const hub = n;
  const tail = Int32Array.from([...upTo(n).map(() => hub), ...upTo(n - 1)]);
  const head = Int32Array.from([...upTo(n), ...upTo(n - 1).map((v) => v + 1)]);
  const residual = new Residual({ size: n + 1, tail, head });
  for (const [a, h] of residual.forward.entries()) residual.room[h] = a < n ? 1 : n;
  residual.excess[hub] = n / 2;
  residual.excess[n - 1] = -n;
  let work = 0;
  drain(residual, Object.assign(new Clock(), { tick: (steps: number) => work += steps }));
  assert.equal(residual.excess[n - 1], -n / 2);
  assert.ok(work < 50 * n);
});

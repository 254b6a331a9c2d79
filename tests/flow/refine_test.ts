import assert from "node:assert/strict";
import { indexCostNetwork } from "../../lib/flow/cost_network.ts";
import { PricedResidual } from "../../lib/flow/priced_residual.ts";
import { Refiner } from "../../lib/flow/refine.ts";
import { forSeeds, upTo } from "../support/chance.ts";
import { WorkClock } from "../support/work_clock.ts";

// The search for negative cycles would mend a round that went wrong, so the rounds are checked by themselves.
Deno.test("each round balances the flow with no reduced cost below −1 unit, and tells the clock of its work", () =>
  forSeeds(100, (chance) => {
    const n = chance.between(2, 60);
    const arcs = upTo(5 * n).map(() => ({
      from: chance.below(n),
      to: chance.below(n),
      capacity: chance.between(1, 20),
      cost: chance.between(-500, 1000),
    }));
    const { graph } = indexCostNetwork({ arcs });
    const network = new PricedResidual(graph, 64);
    const clock = new WorkClock();
    const refiner = new Refiner(network, clock);
    for (const unit of [64, 8, 1, 1 / 8]) {
      clock.work = 0;
      assert.equal(refiner.refine(), undefined);
      assert.ok(network.excess.every((amount) => amount === 0) && clock.work > 0);
      const potential = network.potential();
      for (const [a, amount] of network.flow().entries()) {
        const reduced = Math.ceil(graph.cost[a] / unit) + (potential[graph.tail[a]] - potential[graph.head[a]]) / unit;
        assert.ok((amount === graph.capacity[a] || reduced >= -1) && (amount === 0 || reduced <= 1));
      }
      network.shrinkUnit(8);
    }
  }));

Deno.test("an excess that passes 2⁵³ comes back exactly", () => {
  const { graph } = indexCostNetwork({ arcs: [{ from: 0, to: 1, capacity: 1, cost: 1 }] });
  const network = new PricedResidual(graph, 1);
  for (const amount of [2 ** 52, 2 ** 52, 2 ** 52, 1, -(2 ** 52), -(2 ** 52), -(2 ** 52)]) network.addExcess(0, amount);
  assert.equal(network.excess[0], 1);
});

/** Pits and outlines, with requirements and bonds in columns. */
import { closureProblem, optima, tradeOff } from "../../mod.ts";
import { closureNetwork, type GridClosure, noisyDiscs, orebody } from "../inputs/closures.ts";
import { cppMaxFlow, type Fastest } from "../peers/cpp.ts";
import { type Heat, race } from "../race.ts";
import { time, type Timed } from "../timing.ts";

const PIT_SIDE = 100;

/** The best closure's value, by one maximum flow in C++. */
function cppBest(closure: GridClosure, methods?: string[]): Fastest {
  const flow = cppMaxFlow(closureNetwork(closure), methods);
  const gains = closure.values.reduce((sum, value) => sum + Math.max(0, value), 0);
  return { ...flow, value: gains - flow.value };
}

/** The k closures of `tradeOff` are the best ones under k shifts of the values. Gives the sum of their values. */
function cppTradeOff(closure: GridClosure, k: number, price: number): Fastest {
  let total: Fastest | undefined;
  for (let shift = price * (k - 1); shift >= -price * (k - 1); shift -= 2 * price) {
    const shifted = { ...closure, values: closure.values.map((value) => value + shift) };
    const { value, ms, method } = cppBest(shifted, total && [total.method]);
    total = { value: value + (total?.value ?? 0), ms: ms + (total?.ms ?? 0), method };
  }
  return total!;
}

export function closures(seed: number): void {
  const heat = (closure: GridClosure, ours: Timed, theirs: Fastest): Heat => ({
    arcs: (closure.requires ?? closure.bonds)!.from.length,
    ours,
    theirs,
  });
  const one = (closure: GridClosure): Heat =>
    heat(closure, time(() => optima(closureProblem(closure)).value), cppBest(closure));
  const several = (closure: GridClosure, k: number, price: number): Heat => {
    const ours = time(() => {
      const { best, cost } = tradeOff(closureProblem(closure), { k, price });
      return k * best - cost;
    });
    return heat(closure, ours, cppTradeOff(closure, k, price));
  };
  race("Closures", {
    "the best pit": () => one(orebody(PIT_SIDE, seed)),
    "three pits at a price of 5": () => several(orebody(PIT_SIDE, seed), 3, 5),
    "the best outline": () => one(noisyDiscs(500, seed)),
    "eight outlines at a price of 1": () => several(noisyDiscs(500, seed), 8, 1),
  });
}

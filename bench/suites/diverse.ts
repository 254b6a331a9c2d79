/** The exact questions: k optimal solutions that differ most. */
import { scramble } from "../../lib/base/random.ts";
import * as kd from "../../mod.ts";
import { grid, ladder, line, tangle } from "../inputs/tied.ts";
import { cppDiversity } from "../peers/cpp.ts";
import { diversityByLp } from "../peers/highs.ts";
import { heading, meanAndWorst, row, times, whole } from "../table.ts";
import { ratio, time, type Timed } from "../timing.ts";

const MEASURES = ["sum", "cov"] as const;

/** From arcs in memory to the k cuts themselves. */
function solve(network: kd.Network, options: kd.DiverseOptions<kd.CutArc>): number {
  return kd.diverse(kd.minCuts(network), { spread: false, ...options }).diversity;
}

export function againstLemon(seed: number): void {
  heading("Against LEMON", ["network", "arcs", "k", "sum, ms", "LEMON takes", "cov, ms", "LEMON takes"]);
  const ratios = { sum: [] as number[], cov: [] as number[] };
  for (const family of [tangle, ladder]) {
    for (const [routes, length, k] of [[8000, 18, 10], [2000, 36, 30], [500, 100, 80]]) {
      const network = family(routes, family === ladder ? length / 2 : length, seed);
      const cells = MEASURES.flatMap((measure) => {
        const ours = time(() => solve(network, { k, measure }));
        const slower = ratio(cppDiversity(network, k, measure), ours);
        ratios[measure].push(slower);
        return [ours.ms, times(slower)];
      });
      row(`${family.name} of ${whole(routes)}`, network.arcs.length, k, ...cells);
    }
  }
  row("mean (worst)", "", "", "", meanAndWorst(ratios.sum), "", meanAndWorst(ratios.cov));
}

export function methods(seed: number): void {
  const columns = ["measure", "arcs", "k", "default, ms", "§4.1 takes", "§4.2 takes", "HiGHS takes"];
  heading("Against the reductions and an LP", columns);
  for (const measure of MEASURES) {
    for (const [routes, k] of [[100, 10], [100, 30], [500, 10]]) {
      const network = tangle(routes, 24, seed);
      const by = (method: kd.Method): Timed => time(() => solve(network, { k, measure, method }));
      const linear = time(() => diversityByLp(kd.potentialProblem(kd.minCuts(network), { k, measure })));
      const peers = [by("min-cost-flow"), by("max-flow"), linear];
      const ours = by("auto");
      row(measure, network.arcs.length, k, ours.ms.toFixed(1), ...peers.map((peer) => times(ratio(peer, ours))));
    }
  }
}

export function weighted(seed: number): void {
  heading("Weights", ["network", "arcs", "k", "no weights, ms", "with weights"]);
  const weight = ({ index }: kd.CutArc): number => 1 + (scramble(index + seed) >>> 0) % 100;
  const cases = [
    ["tangle", tangle(8000, 18, seed), 10],
    ["tangle", tangle(2000, 36, seed), 200],
    ["ladder", ladder(8000, 9, seed), 10],
    ["path", line(200_000), 10],
    ["grid", grid(150), 10],
  ] as const;
  const ratios = cases.map(([name, network, k]) => {
    const uneven = time(() => solve(network, { k, weight }));
    const even = time(() => solve(network, { k }));
    row(name, network.arcs.length, k, even.ms, times(uneven.ms / even.ms));
    return uneven.ms / even.ms;
  });
  row("mean (worst)", "", "", "", meanAndWorst(ratios, Math.max(...ratios)));
}

/** A potential on a network's vertices, drawn as terraces that step down from the source to the sink. */
import { checkInteger, checkObject } from "../../base/checks.ts";
import { quote } from "../../base/text.ts";
import { type ById, entriesOf } from "../../problems/matchings/market.ts";
import { ACCENT, tint } from "../drawing/colors.ts";
import type { Frame } from "../drawing/figure.ts";
import type { Key } from "../drawing/legend.ts";
import { numeral } from "../drawing/text.ts";
import { sampleLevels } from "../potentials/problem.ts";
import type { NumberedGraph } from "./graph.ts";

export interface Terraces {
  levelOf: (v: number) => number | undefined;
  colorOf: (level: number) => string;
  keys: Key[];
}

/** Checks a potential of `count` cuts. A vertex that it leaves out has no shade. */
export function readTerraces(
  { failure }: Frame,
  graph: NumberedGraph,
  potential: ById<number>,
  count: number,
): Terraces {
  checkObject(failure, "potential", potential);
  const levels = new Map<number, number>();
  for (const [id, level] of entriesOf("potential", potential)) {
    checkInteger(failure, `the potential of ${quote(id)}`, level, 0, count);
    levels.set(graph.vertex(id), level);
  }
  const k = Math.max(1, count);
  const colorOf = (level: number): string => tint(ACCENT, 0.06 + 0.54 * level / k);
  const keys = sampleLevels(k).map((level) => ({ label: `p = ${numeral(level)}`, box: { fill: colorOf(level) } }));
  return { levelOf: (v) => levels.get(v), colorOf, keys };
}

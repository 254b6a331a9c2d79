/** Seeded closure problems, in columns. */
import { seededRandom } from "../../lib/base/random.ts";
import { imageBonds, slopeRequirements } from "../../mod.ts";
import type { FlowArc } from "./flows.ts";
import { upTo } from "./tied.ts";

export interface GridClosure {
  values: Float64Array;
  requires?: ReturnType<typeof slopeRequirements>;
  bonds?: ReturnType<typeof imageBonds>;
}

export const BENCHES = 24;

/** A block model of waste with a dozen lenses of uneven ore in it, to be dug at a slope of 45°. */
export function orebody(side: number, seed: number): GridClosure {
  const random = seededRandom(seed);
  const inland = (): number => side / 4 + random(side / 2);
  const lenses = upTo(12).map(() => ({ x: inland(), y: inland(), z: 3 + random(BENCHES - 8) }));
  const values = new Float64Array(side * side * BENCHES).map((_, block) => {
    const x = block % side, y = Math.floor(block / side) % side;
    const z = Math.floor(block / side ** 2);
    const distances = lenses.map((lens) =>
      Math.hypot(8 * (x - lens.x) / side, 8 * (y - lens.y) / side, (z - lens.z) / 3)
    );
    const grade = Math.exp(-(Math.min(...distances) ** 2));
    return Math.round(grade * random(1500)) - 100 - 2 * (BENCHES - z);
  });
  return { values, requires: slopeRequirements({ size: [side, side, BENCHES], slope: 45 }) };
}

/** Bright discs on a dark ground, under noise that is stronger than their contrast. */
export function noisyDiscs(side: number, seed: number): GridClosure {
  const random = seededRandom(seed);
  const discs = upTo(40).map(() => ({ x: random(side), y: random(side), radius: side / 30 + random(side / 15) }));
  const values = new Float64Array(side * side).map((_, pixel) => {
    const x = pixel % side, y = Math.floor(pixel / side);
    const isBright = discs.some((disc) => (x - disc.x) ** 2 + (y - disc.y) ** 2 < disc.radius ** 2);
    return (isBright ? 12 : -12) + random(70) - random(70);
  });
  const weight = (a: number, b: number): number => Math.max(8, 30 - (Math.abs(values[a] - values[b]) >> 2));
  return { values, bonds: imageBonds({ size: [side, side], weight }) };
}

/** The network whose minimum cut is what the best outline loses of the positive values. */
export function closureNetwork({ values, bonds }: GridClosure): FlowArc[] {
  const arcs: FlowArc[] = [];
  values.forEach((value, v) => {
    if (value > 0) arcs.push({ from: 0, to: v + 2, capacity: value });
    if (value < 0) arcs.push({ from: v + 2, to: 1, capacity: -value });
  });
  bonds?.weight.forEach((capacity, i) => {
    const u = bonds.from[i] + 2, v = bonds.to[i] + 2;
    arcs.push({ from: u, to: v, capacity }, { from: v, to: u, capacity });
  });
  return arcs;
}

/** Weights, costs and φ as integers. */
import { largest } from "../base/arrays.ts";
import { fromUnits, placesOf, placesThatFit, toPositiveUnits, toUnits } from "../base/decimal.ts";

/** The numbers that the value of k solutions is made from. Weights and costs are by element. */
export interface Prices {
  readonly weight: Float64Array;
  readonly phi: Float64Array;
  /** Empty where there are no costs. */
  readonly cost: Float64Array;
}

/** Prices such that values come in units of 10^−`places`. */
export interface ScaledPrices extends Prices {
  readonly places: number;
  /** Present if fractions had to be rounded: the unit, and the numbers as they were. */
  readonly rounded?: { readonly resolution: number; readonly from: Prices };
}

/** How many decimal places each kind of price has. */
type Places = Record<keyof Prices, number>;

const KINDS = ["weight", "phi", "cost"] as const;

/**
 * To keep the sums of a reduction exact, no price is cut to fewer digits than this. The reduction is refused instead.
 */
const FEWEST_DIGITS = 5;

/**
 * Scales prices so that a sum of size `most` is exact, and if their digits allow, one that is `headroom` times larger.
 */
export function inUnits(prices: Prices, most: number, headroom: number): ScaledPrices {
  const { weight, phi, cost } = prices;
  const needed = { weight: placesOf(weight), phi: placesOf(phi), cost: placesOf(cost) };
  if (needed.weight + needed.phi + needed.cost === 0) return { ...prices, places: 0 };
  const digits = (kind: keyof Prices, places: number): number => 1 + Math.log10(largest(prices[kind])) + places;
  const roundedAt = (places: Places): (keyof Prices)[] => KINDS.filter((kind) => places[kind] < needed[kind]);

  const fitting = (sum: number): Places =>
    splitPlaces(needed, placesThatFit(sum), digits("weight", 0) - digits("phi", 0));
  const withHeadroom = fitting(most * headroom);
  const hasEnoughDigits = roundedAt(withHeadroom).every((kind) => digits(kind, withHeadroom[kind]) >= FEWEST_DIGITS);
  const kept = hasEnoughDigits ? withHeadroom : fitting(most);
  const coarsest = Math.min(...roundedAt(kept).map((kind) => kept[kind]));
  return {
    weight: weight.map((w) => toPositiveUnits(w, kept.weight)),
    phi: convexUnits(phi, kept.phi),
    cost: cost.map((c) => toUnits(c, kept.cost)),
    places: kept.cost,
    ...(coarsest < Infinity && { rounded: { resolution: fromUnits(1, coarsest), from: prices } }),
  };
}

/**
 * Shares out the places that fit. A cost has them all. A weight is multiplied by φ, so those two split them, and
 * whichever has more digits loses one. `lead` is how many more the weights have before the point.
 */
function splitPlaces(needed: Places, fit: number, lead: number): Places {
  const places = Math.max(0, Math.min(fit, Math.max(needed.weight + needed.phi, needed.cost)));
  let { weight, phi } = needed;
  while (weight + phi > places) {
    if (phi === 0 || (weight > 0 && lead + weight > phi)) weight--;
    else phi--;
  }
  return { weight: places - phi, phi, cost: places };
}

/** φ in integer units, slope by slope. Where floating-point error makes a slope dip, the one before it goes on. */
function convexUnits(phi: Float64Array, places: number): Float64Array {
  const units = new Float64Array(phi.length);
  let slope = -Infinity;
  for (let x = 1; x < phi.length; x++) {
    slope = Math.max(slope, toUnits(phi[x] - phi[x - 1], places));
    units[x] = units[x - 1] + slope;
  }
  return units;
}

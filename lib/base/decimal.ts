/**
 * Exact decimals. A number is read as the decimal of 15 significant digits that it stands for, and multiplied by a
 * power of ten to give an integer. Integers add exactly below 2⁵³, so 0.1 + 0.2 ties with 0.3.
 *
 * @module
 */
import { InputError } from "./errors.ts";

/** The powers of ten that a number holds exactly. */
const EXACT_POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** A decimal, `digits` × 10^`exponent`, where `digits` does not end in 0 unless it is 0. */
function decompose(x: number): { digits: string; exponent: number } {
  const [mantissa, power] = (Number.isInteger(x) ? x.toExponential() : x.toExponential(14)).split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const trimmed = fraction.replace(/0+$/, "");
  return { digits: whole + trimmed, exponent: Number(power) - trimmed.length };
}

/** The decimal that `x` stands for, without the noise that makes 3 × 0.1 more than 0.3. */
export function withoutNoise(x: number): number {
  return Number(x.toPrecision(15));
}

/** `x` × 10^`places`, rounded to an integer. Infinity stays. */
export function toUnits(x: number, places: number): number {
  if (x === 0 || !Number.isFinite(x) || (places === 0 && Number.isInteger(x))) return x;
  let units = x * 10 ** places;
  // Up to 14 digits, the error of that product is too small to matter.
  if (!(Math.abs(units) < 1e14)) {
    const { digits, exponent } = decompose(x);
    units = Number(`${digits}e${exponent + places}`);
  }
  return Math.sign(units) * Math.round(Math.abs(units)) + 0;
}

/** The number nearest to `units` ÷ 10^`places`. */
export function fromUnits(units: number | bigint, places: number): number {
  if (places === 0) return Number(units) + 0;
  // A quotient of two exact numbers is correctly rounded.
  if (typeof units === "number" && places in EXACT_POWERS) return units / EXACT_POWERS[places] + 0;
  return Number(`${units}e${-places}`);
}

/** Whether some value is a fraction such as 1/3, whose digits were cut short. They all fit in so many `places`. */
function hasEndlessFraction(values: ArrayLike<number>, places: number): boolean {
  const least = 10 ** (12 - places); // A smaller value has few digits.
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    if (Math.abs(x) < least || Number.isInteger(x) || !Number.isFinite(x)) continue;
    const { length } = decompose(x).digits;
    if (length === 15 || (length > 12 && withoutNoise(x) !== x)) return true;
  }
  return false;
}

/** A quick test, with no false positives, that `x` read to 15 digits needs no more than `places` decimal places. */
function fitsIn(x: number, places: number): boolean {
  const power = 10 ** places;
  const units = Math.round(x * power);
  return Math.abs(units) > 1e14 || (places <= 15 && units / power === x);
}

/** The fewest decimal places, at least 0, that hold all the finite values. */
export function placesOf(values: ArrayLike<number>): number {
  let places = 0;
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    if (Number.isInteger(x) || !Number.isFinite(x) || fitsIn(x, places)) continue;
    places = Math.max(places, -decompose(x).exponent);
  }
  return places;
}

/** The most decimal places at which a sum stays below 2⁵³, even if rounding adds a unit to every term. */
export function placesThatFit(sum: number): number {
  return Math.floor(Math.log10(9e15) - Math.log10(sum));
}

/** How a set of decimals became integers. */
export interface Scale {
  /** They were multiplied by 10^`places`. */
  readonly places: number;
  /** The unit that fractions were rounded to, if any was. */
  readonly resolution: number | undefined;
}

/**
 * The scale that makes the values integers and keeps `largestSum`, the most that will ever be added up from them,
 * below 2⁵³. Fractions are rounded if they must be. Integers never are: the error then starts with `failure`.
 */
export function scaleFor(values: ArrayLike<number>, largestSum: number, failure: string): Scale {
  const needed = placesOf(values);
  if (needed === 0 && largestSum < 2 ** 53) return { places: 0, resolution: undefined };
  const places = placesThatFit(largestSum);
  if (places >= needed) {
    return { places: needed, resolution: hasEndlessFraction(values, needed) ? fromUnits(1, needed) : undefined };
  }
  if (places >= 0) return { places, resolution: fromUnits(1, places) };
  // Large integers may drop their trailing zeros, if that leaves their sums at most 15 digits.
  const shed = Math.ceil(Math.log10(largestSum)) - 15;
  const endsInZeros = (x: number): boolean => x === 0 || !Number.isFinite(x) || decompose(x).exponent >= shed;
  if (Number.isFinite(shed) && Array.from(values).every(endsInZeros)) return { places: -shed, resolution: undefined };
  throw tooLarge(failure, largestSum);
}

/** The error for a sum of integers that would have to be rounded. */
function tooLarge(failure: string, sum: number): InputError {
  return new InputError(
    `${failure}: sums may reach ${sum.toPrecision(3)}, and arithmetic is exact only below 2^53 (9.01e+15); ` +
      `use larger units`,
    { code: "too-large" },
  );
}

/** Throws unless a sum of integers is small enough to be exact. */
export function checkExact(failure: string, sum: number): void {
  if (!(sum < 2 ** 53)) throw tooLarge(failure, sum);
}

/** Like `toUnits`, but a positive amount never rounds to 0. */
export function toPositiveUnits(x: number, places: number): number {
  return x > 0 ? Math.max(1, toUnits(x, places)) : 0;
}

/**
 * `x` × `integer` × 10^`places`, rounded down, for numbers >= 0. A fraction such as 1/3, which needs all 15 digits, is
 * taken at the top of what its last digit stands for.
 */
export function floorOfProduct(x: number, integer: number, places: number): number {
  if (x === Infinity) return Infinity;
  const { digits, exponent } = decompose(x);
  const isCutShort = !Number.isInteger(x) && Number(`${digits}e${exponent}`) !== x;
  const padding = isCutShort ? 15 - digits.length : 0;
  const product = (BigInt(digits) * 10n ** BigInt(padding) + (isCutShort ? 1n : 0n)) * BigInt(integer);
  const power = BigInt(exponent + places - padding);
  return Number(power >= 0n ? product * 10n ** power : product / 10n ** -power);
}

/** Σ `values[i]` × `times[i]`, as the nearest number. A sum of integers is never rounded: that is an error. */
export function exactSum(values: ArrayLike<number>, failure: string, times?: ArrayLike<number>): number {
  const places = placesOf(values);
  let units = 0n;
  for (let i = 0; i < values.length; i++) {
    if (values[i] === 0 || times?.[i] === 0) continue;
    if (values[i] === Infinity) return Infinity;
    const { digits, exponent } = decompose(values[i]);
    units += BigInt(digits) * 10n ** BigInt(exponent + places) * BigInt(times?.[i] ?? 1);
  }
  return nearestNumber(units, places, failure);
}

/** Like `fromUnits`, but an integer that no number stands for is an error. */
export function nearestNumber(units: bigint, places: number, failure: string): number {
  const x = fromUnits(units, places);
  if (places > 0 || Number.isSafeInteger(x)) return x;
  if (Number.isFinite(x) && decompose(x).digits === String(units).replace(/0+$/, "")) return x;
  throw tooLarge(failure, x);
}

/**
 * A pit's walls may be no steeper than some slope, so a block requires every block in the cone above it. Most of
 * those follow from others. Only the offsets that are no sum of shorter ones are kept: a minimum search pattern
 * (Caccetta and Giannini, 1988).
 *
 * @module
 */
import { checkInteger, checkKeys, checkObject, wrong } from "../../base/checks.ts";
import { checkGrid, type Offset, pairsAtOffsets } from "./grid.ts";

/** A block model, and how steep its pit may be. */
export interface SlopeOptions {
  /**
   * How many blocks there are along x, y and z. Block `x + nx * (y + ny * z)` is on bench z, counted from the lowest.
   */
  size: readonly number[];
  /** The steepest wall, in degrees from the horizontal: more than 0, and at most 90. */
  slope: number;
  /**
   * How many benches up the cone is followed. More give a rounder cone, and more requirements. Default: 8, and higher
   * wherever a wall would lean out less than 94% as far as it should. No wall is then more than 1.8° too steep.
   */
  benches?: number;
  /** A block's length along x, y and z. Default: a cube. */
  blockSize?: readonly number[];
}

/** A slope as plain data, which survives JSON and a Worker's message. */
export interface SlopePattern {
  /** How many blocks there are along x, y and z. */
  readonly size: readonly number[];
  /** Each block requires the block at each of these steps along x, y and z, where that is in the model. */
  readonly offsets: readonly (readonly [x: number, y: number, z: number])[];
}

/** A slope's pattern. Its columns are made when they are first read, and are not copied with it. */
export interface SlopeRequirements extends SlopePattern {
  /** A pit that holds block `from[i]` … */
  readonly from: Int32Array;
  /** … holds block `to[i]`. */
  readonly to: Int32Array;
}

const FAILURE = "Cannot make the slope's requirements";

/** A block whose centre lies on the cone is inside it, however its slope was rounded. */
const HAIR = 1e-9;

/** By default the cone is followed up so many benches. Higher steps are added where a wall leans out too little. */
const LEAST_BENCHES = 8;
const LEAST_LEAN = 0.94;

/**
 * The `requires` of an open pit, for {@link closureProblem}, whose solutions are then pits: some ore, and the cone
 * above it. Ore is a block of positive value, or one that is required. Pits are compared by their ore, unless a
 * `weight` says otherwise, and one that is `given` stands for the pit of its ore. With `bonds`, every closed set is a
 * solution.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { closureProblem, optima, slopeRequirements } from "@kdiverse/core";
 *
 * const values = [-1, 5, -1, -1, -1, -1]; // Ore in the middle of the lower bench.
 * const requires = slopeRequirements({ size: [3, 1, 2], slope: 45 });
 * assert.deepEqual(optima(closureProblem({ values, requires })).certain, [1, 3, 4, 5]);
 * ```
 */
export function slopeRequirements(options: SlopeOptions): SlopeRequirements {
  checkObject(FAILURE, "the options argument", options);
  checkKeys(FAILURE, "option", options, ["size", "slope", "benches", "blockSize"]);
  const { size, slope, benches, blockSize = [1, 1, 1] } = options;
  checkGrid(FAILURE, size, ["nx", "ny", "nz"]);
  if (typeof slope !== "number" || !(slope > 0 && slope <= 90)) {
    throw wrong(FAILURE, "slope", slope, "degrees, more than 0 and at most 90");
  }
  if (benches !== undefined) checkInteger(FAILURE, "benches", benches, 1, 1000);
  if (!Array.isArray(blockSize) || blockSize.length !== 3 || !blockSize.every((x) => Number.isFinite(x) && x > 0)) {
    throw wrong(FAILURE, "blockSize", blockSize, "three lengths > 0");
  }
  const pattern = { size: [...size], offsets: searchPattern(size, slope, benches, blockSize) };
  let columns: { from: Int32Array; to: Int32Array } | undefined;
  const column = (name: "from" | "to"): PropertyDescriptor => ({
    get: () => (columns ??= pairsAtOffsets(FAILURE, pattern.size, pattern.offsets))[name],
  });
  return Object.defineProperties(pattern, { from: column("from"), to: column("to") }) as unknown as SlopeRequirements;
}

/** Throws unless plain data is a pattern such as `slopeRequirements` makes. */
export function checkPattern(failure: string, { size, offsets }: SlopePattern): void {
  checkGrid(failure, size, ["nx", "ny", "nz"]);
  const leadsUp = (offset: Offset): boolean =>
    Array.isArray(offset) && offset.length === 3 && offset[2] > 0 &&
    offset.every((step, axis) => Number.isInteger(step) && Math.abs(step) < size[axis]);
  const isPattern = Array.isArray(offsets) && offsets.every(leadsUp) &&
    (size[2] === 1 || offsets.some((offset) => offset.join() === "0,0,1"));
  if (!isPattern) throw wrong(failure, "requires.offsets", offsets, "steps up within the model, [0, 0, 1] among them");
}

/** Whether a closure's `requires` is a slope, so that its solutions are pits. */
export function isSlope(requires: unknown): requires is SlopePattern {
  return typeof requires === "object" && requires !== null && "offsets" in requires;
}

function searchPattern(
  size: readonly number[],
  slope: number,
  benches: number | undefined,
  blockSize: number[],
): Offset[] {
  const [length, width, height] = blockSize;
  const spread = height / Math.tan(slope * Math.PI / 180) * (1 + HAIR);
  const isInCone = (x: number, y: number, z: number): boolean => Math.hypot(x * length, y * width) <= z * spread;
  const leansOut = ([x, y, z]: Offset, bearing: number): boolean =>
    Math.abs(x) * length * Math.cos(bearing) + Math.abs(y) * width * Math.sin(bearing) >= LEAST_LEAN * z * spread;
  const pattern: Offset[] = [];
  let steepWalls = benches === undefined ? bearingsOfWalls(size) : [];
  for (let z = 1; z < size[2]; z++) {
    const isFollowed = z <= (benches ?? LEAST_BENCHES);
    if (!isFollowed && steepWalls.length === 0) break;
    const reachX = Math.min(size[0] - 1, Math.floor(z * spread / length));
    const reachY = Math.min(size[1] - 1, Math.floor(z * spread / width));
    const lower = [...pattern];
    for (let y = -reachY; y <= reachY; y++) {
      for (let x = -reachX; x <= reachX; x++) {
        // A first step might go past the target and out of the model, but then a shorter one does as well.
        const leadsThere = ([dx, dy, dz]: Offset): boolean => isInCone(x - dx, y - dy, z - dz);
        const offset: Offset = [x + 0, y + 0, z];
        if (!isInCone(x, y, z)) continue;
        const isNeeded = isFollowed ? !lower.some(leadsThere) : steepWalls.some((bearing) => leansOut(offset, bearing));
        if (isNeeded) pattern.push(offset);
      }
    }
    steepWalls = steepWalls.filter((bearing) => !pattern.some((offset) => leansOut(offset, bearing)));
  }
  return pattern;
}

/** Each degree of a quadrant, in radians from the x axis. A section has only the walls at its two ends. */
function bearingsOfWalls([nx, ny]: readonly number[]): number[] {
  const degrees = ny === 1 ? [0] : nx === 1 ? [90] : Array.from({ length: 91 }, (_, degree) => degree);
  return degrees.map((degree) => degree * Math.PI / 180);
}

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
  /** How many blocks there are along x, y and z. Block `x + nx * (y + ny * z)` is on bench z, counted from the lowest. */
  size: readonly number[];
  /** The steepest wall, in degrees from the horizontal: more than 0, and at most 90. */
  slope: number;
  /** How many benches up the cone is followed. More give a rounder cone, and more requirements. Default: 8. */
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

/**
 * The `requires` of an open pit, for {@link closureProblem}. Takes time in proportion to the answer.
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
  const { size, slope, benches = 8, blockSize = [1, 1, 1] } = options;
  checkGrid(FAILURE, size, ["nx", "ny", "nz"]);
  if (typeof slope !== "number" || !(slope > 0 && slope <= 90)) {
    throw wrong(FAILURE, "slope", slope, "degrees, more than 0 and at most 90");
  }
  checkInteger(FAILURE, "benches", benches, 1, 30);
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

/** Whether a closure's `requires` is a slope, so that its solutions are pits. */
export function isSlope(requires: unknown): requires is SlopePattern {
  return typeof requires === "object" && requires !== null && "offsets" in requires;
}

function searchPattern(size: readonly number[], slope: number, benches: number, blockSize: number[]): Offset[] {
  const [length, width, height] = blockSize;
  const spread = height / Math.tan(slope * Math.PI / 180) * (1 + HAIR);
  const isInCone = (x: number, y: number, z: number): boolean => Math.hypot(x * length, y * width) <= z * spread;
  const pattern: Offset[] = [];
  for (let z = 1; z <= Math.min(benches, size[2] - 1); z++) {
    const reachX = Math.min(size[0] - 1, Math.floor(z * spread / length));
    const reachY = Math.min(size[1] - 1, Math.floor(z * spread / width));
    const lower = [...pattern];
    for (let y = -reachY; y <= reachY; y++) {
      for (let x = -reachX; x <= reachX; x++) {
        // A first step might go past the target and out of the model, but then a shorter one does as well.
        const leadsThere = ([dx, dy, dz]: Offset): boolean => isInCone(x - dx, y - dy, z - dz);
        if (isInCone(x, y, z) && !lower.some(leadsThere)) pattern.push([x + 0, y + 0, z]);
      }
    }
  }
  return pattern;
}

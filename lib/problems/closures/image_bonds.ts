import { checkKeys, checkObject, wrong } from "../../base/checks.ts";
import { checkGrid, pairsAtOffsets } from "./grid.ts";

/** An image, and how strongly its pixels hold together. */
export interface ImageOptions {
  /** Its width and height. Pixel `x + width * y` is in column x and row y. */
  size: readonly number[];
  /** What it costs for the outline to pass between two neighbours, at least 0: one number, or one for each two. */
  weight: number | ((a: number, b: number) => number);
}

const FAILURE = "Cannot make the image's bonds";

/**
 * The `bonds` of a two-tone image, for {@link closureProblem}: one between each two pixels that share an edge. They
 * make a short outline better than a ragged one. Takes time in proportion to the image.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { closureProblem, imageBonds, optima } from "@kdiverse/core";
 *
 * const bonds = imageBonds({ size: [3, 1], weight: 1 });
 * assert.deepEqual(optima(closureProblem({ values: [4, -1, 4], bonds })).certain, [0, 1, 2]); // The speck is filled.
 * ```
 */
export function imageBonds(options: ImageOptions): { from: Int32Array; to: Int32Array; weight: Float64Array } {
  checkObject(FAILURE, "the options argument", options);
  checkKeys(FAILURE, "option", options, ["size", "weight"]);
  const { size, weight: given } = options;
  checkGrid(FAILURE, size, ["width", "height"]);
  const { from, to } = pairsAtOffsets(FAILURE, size, [[1, 0, 0], [0, 1, 0]]);
  const weight = new Float64Array(from.length);
  for (let i = 0; i < weight.length; i++) {
    const amount = typeof given === "function" ? given(from[i], to[i]) : given;
    if (!Number.isFinite(amount) || amount < 0) {
      const name = `the weight between the pixels ${from[i]} and ${to[i]}`;
      throw wrong(FAILURE, name, amount, "a finite number >= 0", { option: "weight" });
    }
    weight[i] = amount;
  }
  return { from, to, weight };
}

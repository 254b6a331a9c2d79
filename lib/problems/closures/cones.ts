/**
 * The cones that a slope puts above and beneath blocks.
 *
 * Each block requires the one on top of it, so a union of cones is a surface: one bench for each column of the model.
 * Only the block at that bench need be followed along the pattern, which makes a whole pit cost little more than its
 * floor.
 *
 * @module
 */
import type { SlopePattern } from "./slope_requirements.ts";

/** A bench for each column `x + nx * y`. */
export type Surface = Int32Array;

export class Cones {
  readonly columns: number;
  readonly benches: number;

  constructor(readonly pattern: SlopePattern) {
    const [nx, ny, nz] = pattern.size;
    this.columns = nx * ny;
    this.benches = nz;
  }

  /** The lowest bench of each column that is dug to reach these blocks. It is `benches` where none is. */
  floorOf(blocks: ArrayLike<number>): Surface {
    return this.#surfaceOf(blocks, 1);
  }

  /** The highest bench of each column that cannot be dug without one of these blocks. It is −1 where none is. */
  ceilingOf(blocks: ArrayLike<number>): Surface {
    return this.#surfaceOf(blocks, -1);
  }

  /** The blocks from a floor up to a ceiling, or to the top of the model, in order. */
  between(floor: Surface, ceiling: Surface = this.top()): Int32Array {
    const { columns, benches } = this;
    const blocks = new Int32Array(columns * benches);
    let count = 0;
    for (let bench = 0; bench < benches; bench++) {
      for (let column = 0; column < columns; column++) {
        if (bench >= floor[column] && bench <= ceiling[column]) blocks[count++] = column + columns * bench;
      }
    }
    return blocks.slice(0, count);
  }

  top(): Surface {
    return new Int32Array(this.columns).fill(this.benches - 1);
  }

  /**
   * Follows the pattern up from the blocks, or down. A column's `depth` counts benches from the side where it starts.
   */
  #surfaceOf(blocks: ArrayLike<number>, direction: 1 | -1): Surface {
    const { columns, benches, pattern: { size: [nx, ny], offsets } } = this;
    const steps = Int32Array.from(offsets.flat());
    const turned = (bench: number): number => direction > 0 ? bench : benches - 1 - bench;
    const depth = new Int32Array(columns).fill(benches);
    for (let i = 0; i < blocks.length; i++) {
      const column = blocks[i] % columns;
      depth[column] = Math.min(depth[column], turned(blocks[i] / columns | 0));
    }
    for (let level = 0; level < benches - 1; level++) {
      for (let column = depth.indexOf(level); column >= 0; column = depth.indexOf(level, column + 1)) {
        for (let i = 0; i < steps.length; i += 3) {
          const x = column % nx + direction * steps[i];
          const y = (column / nx | 0) + direction * steps[i + 1];
          if (x >= 0 && x < nx && y >= 0 && y < ny) {
            depth[x + nx * y] = Math.min(depth[x + nx * y], level + steps[i + 2]);
          }
        }
      }
    }
    return depth.map(turned);
  }
}

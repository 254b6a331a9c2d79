/**
 * The requirements among the blocks that lie between two surfaces.
 *
 * Vertices are numbered column by column, which keeps a vertex near those that it requires. Under a gentle slope a
 * block requires hundreds of others, most of them in unbroken rows. So a row of 2, 4, 8, … blocks gets a vertex of its
 * own, worth nothing, that requires its two halves. Any row is then the union of two of those.
 *
 * @module
 */
import { InputError } from "../../base/errors.ts";
import { counted } from "../../base/text.ts";
import { type Digraph, DigraphBuilder } from "../../graph/digraph.ts";
import type { Cones, Surface } from "./cones.ts";
import type { SlopePattern } from "./slope_requirements.ts";

/** An arc takes about 45 bytes while it is solved. */
const MOST_ARCS = 60_000_000;

/** Shorter rows cost fewer arcs block by block. */
const SHORTEST_ROW = 8;

/** The steps of a pattern from `x` to `x + length − 1`, at one `y` and `z`. */
interface Row {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly length: number;
}

/** ⊥ is the first vertex and ⊤ the last. `floor` must be one that `cones` gave. */
export class PitNetwork {
  /** The block on bench z of a column is vertex `#base[column] + z`. */
  readonly #base: Int32Array;
  readonly #rows: Row[];
  /** By the logarithm of a row's length, and then by its first block. It is 0 until the row is needed. */
  readonly #rowVertices: Int32Array[] = [];
  readonly #arcs: DigraphBuilder;
  #vertices = 1;

  constructor(readonly cones: Cones, readonly floor: Surface, readonly ceiling: Surface, failure: string) {
    this.#base = floor.map((lowest, column) => {
      const first = this.#vertices;
      this.#vertices += Math.max(0, ceiling[column] - lowest + 1);
      return first - lowest;
    });
    this.#rows = rowsOf(cones.pattern);
    let count = 0;
    this.#eachRow((_, __, length, lowest, highest) => count += (length > 1 ? 2 : 1) * (highest - lowest + 1));
    if (count > MOST_ARCS) {
      throw new InputError(
        `${failure}: the slope needs ${counted(count, "requirement")}, and the limit is ${
          counted(MOST_ARCS, "requirement")
        }; ` +
          `follow it over fewer benches, or use larger blocks`,
        { code: "too-large", option: "benches" },
      );
    }
    this.#arcs = new DigraphBuilder(count);
  }

  /** The vertex of a block that lies between the surfaces. */
  vertexOf(block: number): number {
    const { columns } = this.cones;
    return this.#base[block % columns] + (block / columns | 0);
  }

  build(): Digraph {
    const base = this.#base;
    const arcs = this.#arcs;
    this.#eachRow((column, target, length, lowest, highest, rise) => {
      const level = 31 - Math.clz32(length);
      for (let z = lowest; z <= highest; z++) {
        if (length === 1) {
          arcs.add(base[column] + z, base[target] + z + rise);
          continue;
        }
        this.#require(base[column] + z, level, target, z + rise);
        this.#require(base[column] + z, level, target + length - 2 ** level, z + rise);
      }
    });
    return arcs.build(this.#vertices + 1);
  }

  /**
   * Calls back where the blocks of `column`, from `lowest` to `highest`, each require a row that starts at `target`.
   */
  #eachRow(
    visit: (column: number, target: number, length: number, lowest: number, highest: number, rise: number) => void,
  ): void {
    const { floor, ceiling, cones: { columns, pattern: { size: [nx, ny, nz] } } } = this;
    for (let column = 0; column < columns; column++) {
      if (floor[column] > ceiling[column]) continue;
      for (const row of this.#rows) {
        const y = (column / nx | 0) + row.y;
        const start = Math.max(0, column % nx + row.x);
        const length = Math.min(nx, column % nx + row.x + row.length) - start;
        if (y < 0 || y >= ny || length < 1) continue;
        const target = start + nx * y;
        const highest = Math.min(ceiling[column], (length > 1 ? nz - 1 : ceiling[target]) - row.z);
        if (highest >= floor[column]) visit(column, target, length, floor[column], highest, row.z);
      }
    }
  }

  /** Makes `v` require the 2^`level` blocks of a bench that start at a column. */
  #require(v: number, level: number, column: number, bench: number): void {
    if (level === 0) {
      if (bench <= this.ceiling[column]) this.#arcs.add(v, this.#base[column] + bench);
      return;
    }
    const { columns, benches } = this.cones;
    const known = this.#rowVertices[level] ??= new Int32Array(columns * benches);
    const block = column + columns * bench;
    if (known[block] === 0) {
      known[block] = this.#vertices++;
      this.#require(known[block], level - 1, column, bench);
      this.#require(known[block], level - 1, column + 2 ** (level - 1), bench);
    }
    this.#arcs.add(v, known[block]);
  }
}

/** A pattern's steps, with long unbroken rows taken together. */
function rowsOf({ offsets }: SlopePattern): Row[] {
  const rows: Row[] = [];
  for (let first = 0, length; first < offsets.length; first += length) {
    const [x, y, z] = offsets[first];
    const continues = (i: number): boolean => offsets[first + i]?.join() === [x + i, y, z].join();
    length = 1;
    while (continues(length)) length++;
    if (length < SHORTEST_ROW) length = 1;
    rows.push({ x, y, z, length });
  }
  return rows;
}

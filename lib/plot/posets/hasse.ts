/** The layout of a Hasse diagram, in which greater things stand higher. */
import { openSolutions, type Solutions } from "../../alternatives/solutions.ts";
import { Clock } from "../../base/progress.ts";
import { Poset } from "../../poset/poset.ts";
import { type SolutionSpace, Space } from "../../space/space.ts";
import { GREY } from "../drawing/colors.ts";
import type { Link } from "../drawing/diagram.ts";
import type { Frame } from "../drawing/figure.ts";
import type { Box, Size } from "../drawing/geometry.ts";
import { type Edge, layeredLayout } from "../drawing/layout.ts";

export const MOST_VERTICES = 200;
const MOST_COVERS = 600;

/** The layout's time grows quickly with the number of layers that lines pass through. */
const MOST_PASSES = 3_000;

/** Places a box of each size, and joins those that cover one another. Each of `relations` is `[upper, lower]`. */
export function hasse(
  frame: Frame,
  sizes: Size[],
  relations: Edge[],
  advice: string,
): Size & { boxes: Box[]; links: Link[] } {
  const covers = new Poset(sizes.keys(), relations.map(([upper, lower]) => [lower, upper])).covers();
  frame.limit(covers.length, MOST_COVERS, "lines in the diagram", advice);
  const edges = covers.map(([lower, upper]): Edge => [Number(upper), Number(lower)]);
  frame.limit(passes(sizes.length, edges), MOST_PASSES, "places where a line passes a layer", advice);
  const { paths, ...layout } = layeredLayout(sizes, edges, { width: frame.width(), height: frame.height(0) }, 24);
  return { ...layout, links: paths.map((path) => ({ path, color: GREY, width: 1.4 })) };
}

/** How many layers the edges pass in all, with each vertex as low as it can be. Edges come lowest upper end first. */
function passes(size: number, edges: Edge[]): number {
  const layer = new Array<number>(size).fill(0);
  for (const [upper, lower] of edges) layer[upper] = Math.max(layer[upper], layer[lower] + 1);
  return edges.reduce((sum, [upper, lower]) => sum + layer[upper] - layer[lower] - 1, 0);
}

/** The space that a space, a problem or a poset stands for. */
export function spaceFor<E>({ failure }: Frame, subject: Solutions<E>): SolutionSpace<E> {
  return new Space(openSolutions(subject, new Clock({}), failure));
}

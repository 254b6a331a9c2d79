/** The layout of a Hasse diagram, in which greater things stand higher. */
import { Poset } from "../../poset/poset.ts";
import { GREY } from "../drawing/colors.ts";
import type { Link } from "../drawing/diagram.ts";
import type { Frame } from "../drawing/figure.ts";
import type { Box } from "../drawing/geometry.ts";
import { type Edge, layeredLayout } from "../drawing/layout.ts";
import type { Size } from "../drawing/panel.ts";

export const MOST_VERTICES = 200;
const MOST_COVERS = 600;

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
  const { paths, ...layout } = layeredLayout(sizes, edges, { width: frame.width(), height: frame.height(0) }, 24);
  return { ...layout, links: paths.map((path) => ({ path, color: GREY, width: 1.4 })) };
}

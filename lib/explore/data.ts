/** What a page holds. It is written into the HTML, and sent from there to the Worker. */
import type { ClosureInput, Input, Request } from "../ask/request.ts";
import { indexArcs } from "../flow/arcs.ts";
import type { Network } from "../flow/network.ts";
import type { Ids } from "../graph/ids.ts";
import type { Point } from "../plot/drawing/geometry.ts";
import type { CellGrid } from "../plot/grids/cells.ts";
import type { MethodData } from "./method.ts";

/** The greatest k of a page. */
export const MOST_ON_A_PAGE = 100;

/** Where a network is drawn. */
export interface MapLayout {
  /** A place for each of {@link verticesOf}, with y growing downwards. */
  places: Point[];
  /**
   * The file's origin is drawn at (0, 0), and a unit of its x is `across` wide. None where the network was laid out.
   */
  projection?: { origin: Point; across: number };
}

/** A page of alternatives. */
export interface AskingData<I extends Input = Input> {
  title: string;
  input: I;
  /** What the page asks when it opens. */
  request: Request;
  /** The words of a command that reads the input. */
  command: readonly string[];
  /** Present for a network. */
  layout?: MapLayout;
}

export type PageData = AskingData | MethodData;

/** The vertices, numbered as the figures number them: the arcs' ends, and then those that no arc touches. */
export function verticesOf({ arcs, vertices = [] }: Network): Ids {
  const { ids } = indexArcs(arcs);
  for (const id of vertices) ids.add(id, () => "a vertex");
  return ids;
}

/** The cells of an input that has a grid. A single layer with no coordinates is an image, whose top row comes first. */
export function cellGridOf({ closure, grid, axes, blockSize }: ClosureInput): CellGrid {
  const values = closure.values instanceof Map ? [...closure.values.values()] : closure.values as ArrayLike<number>;
  return grid![2] === 1 && !axes ? { size: grid!.slice(0, 2), values } : { size: grid!, values, axes, blockSize };
}

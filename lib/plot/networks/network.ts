import { counted } from "../../base/text.ts";
import type { NetworkFile } from "../../io/network/read_network.ts";
import { type Figure, Frame } from "../drawing/figure.ts";
import { numeral } from "../drawing/text.ts";
import { type Graph, type NetworkOptions, networkOptions, NumberedGraph } from "./graph.ts";
import { placeGraph } from "./placement.ts";
import { Sketch } from "./sketch.ts";

/**
 * Draws a network, with its capacities if it is small and they are not all 1. Refuses over 60,000 arcs, or without
 * coordinates over 8,000 arcs or 3,000 vertices. Takes O(n + m) time after the layout, which may take two seconds.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotNetwork } from "@kdiverse/core/plot";
 *
 * const figure = plotNetwork({ arcs: [{ from: "s", to: "t", capacity: 2.5 }], source: "s", sink: "t" });
 * assert.match(figure.svg, />2\.5</);
 * ```
 */
export function plotNetwork(network: Graph | NetworkFile, options: NetworkOptions = {}): Figure {
  const frame = new Frame("the network", options, networkOptions(options));
  const graph = new NumberedGraph(frame.failure, network, options);
  const placement = placeGraph(frame, graph, []);
  const sketch = new Sketch(frame, graph, placement);
  const isUnit = placement.arcs.every((a) => graph.capacity(a) === 1);
  const labelled = sketch.detailed && !isUnit;
  const withCapacity = (a: number) => sketch.link(a, { label: numeral(graph.capacity(a)) });
  const links = labelled ? sketch.arcs.map(withCapacity) : sketch.background(sketch.arcs);
  const noun = graph.arcNoun;
  return frame.figure({
    title: `A network of ${counted(graph.size, "vertex", "vertices")} and ${counted(graph.arcs.length, noun)}`,
    keys: sketch.keys,
    panels: [sketch.draw(links)],
    caption: [
      isUnit && `Every ${noun} has capacity 1.`,
      labelled && `The number on an ${noun} is its capacity.`,
      !isUnit && !labelled && `There are too many ${noun}s to show their capacities.`,
      placement.remark,
    ],
  });
}

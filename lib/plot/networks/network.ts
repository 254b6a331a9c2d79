import { checkArray } from "../../base/checks.ts";
import { counted } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { NetworkFile } from "../../io/network/read_network.ts";
import { ACCENT, tint } from "../drawing/colors.ts";
import { type Link, PLAIN_LINE } from "../drawing/diagram.ts";
import type { Figure, Flow } from "../drawing/figure.ts";
import type { Pen } from "../drawing/legend.ts";
import { numeral } from "../drawing/text.ts";
import { type Graph, type NetworkOptions, openNetwork } from "./graph.ts";
import { placeGraph } from "./placement.ts";
import { Sketch } from "./sketch.ts";

/** Options of {@linkcode plotResidual}. */
export interface ResidualOptions extends NetworkOptions {
  /** Sets of vertices to shade together, such as a space's `blocks`. Default: none. */
  blocks?: readonly (readonly Id[])[];
}

const FULL: Pen = { color: ACCENT, width: 3 };
const PARTLY_FULL: Pen = { color: ACCENT, width: 1.6, dash: "6 4" };
const BACKWARD: Pen = { color: ACCENT, width: 1.6 };
const BLOCK = tint(ACCENT, 0.16);

/**
 * Draws a network, with its capacities if it is small and they are not all 1. Refuses over 60,000 arcs or
 * vertices. Takes O(n + m) time.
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
  const { frame, graph } = openNetwork("plotNetwork(network)", network, options);
  const sketch = new Sketch(frame, graph, placeGraph(frame, graph));
  const isUnit = sketch.placement.arcs.every((a) => graph.capacity(a) === 1);
  const labelled = sketch.detailed && !isUnit;
  const withCapacity = (a: number) => sketch.link(a, { label: numeral(graph.capacity(a)) });
  const links = labelled ? sketch.arcs.map(withCapacity) : sketch.background(sketch.arcs);
  const noun = graph.arcNoun;
  return frame.figure({
    title: `A network of ${counted(graph.size, "vertex", "vertices")} and ${counted(graph.tail.length, noun)}`,
    keys: sketch.keys,
    panels: [sketch.draw(links)],
    caption: [
      isUnit && `Every ${noun} has capacity 1.`,
      labelled && `The number on an ${noun} is its capacity.`,
      !isUnit && !labelled && `There are too many ${noun}s to show their capacities.`,
    ],
  });
}

/**
 * Draws a flow against its capacities. It takes a result of `maxFlow` or `minCostFlow`, or its `flow`.
 * The limits and the time are those of {@linkcode plotNetwork}.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { maxFlow } from "@kdiverse/core";
 * import { plotFlow } from "@kdiverse/core/plot";
 *
 * const network = { arcs: [{ from: "s", to: "a", capacity: 3 }, { from: "a", to: "t" }], source: "s", sink: "t" };
 * assert.match(plotFlow(network, maxFlow(network).flow).svg, />1\/3</);
 * ```
 */
export function plotFlow(network: Graph | NetworkFile, given: Flow, options: NetworkOptions = {}): Figure {
  const { frame, graph } = openNetwork("plotFlow(network, maxFlow(network))", network, options);
  const flow = frame.numbers("flow", given, graph.tail.length, "arc");
  const sketch = new Sketch(frame, graph, placeGraph(frame, graph));
  const isUnit = sketch.arcs.every((a) => graph.capacity(a) === 1 && Number.isInteger(flow[a]));
  const labelled = sketch.detailed && !isUnit;
  const penOf = (a: number): Pen => {
    if (flow[a] === 0) return PLAIN_LINE;
    return Math.abs(flow[a]) < graph.capacity(a) ? PARTLY_FULL : FULL;
  };
  const links = sketch.arcs.sort((a, b) => penOf(a).width - penOf(b).width).map((a) => {
    const amounts = `${numeral(Math.abs(flow[a]))}/${numeral(graph.capacity(a))}`;
    const label = labelled ? amounts : "";
    if (flow[a] === 0) return sketch.link(a, { label });
    const title = `${graph.arcName(a)}: ${amounts}`;
    const link = sketch.link(a, { ...penOf(a), arrow: sketch.detailed, label, title });
    return flow[a] > 0 ? link : turned(link);
  });
  const keys = [
    { label: "full", line: FULL },
    { label: "partly full", line: PARTLY_FULL },
    { label: "unused", line: PLAIN_LINE },
  ];
  return frame.figure({
    title: "A flow against its capacities",
    keys: [...keys.filter(({ line }) => sketch.arcs.some((a) => penOf(a) === line)), ...sketch.keys],
    panels: [sketch.draw(links)],
    caption: [
      isUnit && "Every capacity is 1.",
      labelled && "A label is flow/capacity.",
      "A full arc can carry no more.",
    ],
  });
}

/**
 * Draws the residual graph of a flow: an arrow for every way that more flow could go.
 * The limits and the time are those of {@linkcode plotNetwork}.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotResidual } from "@kdiverse/core/plot";
 *
 * const network = { arcs: [{ from: "s", to: "t" }], source: "s", sink: "t" };
 * assert.match(plotResidual(network, [1]).svg, /t → s/);
 * ```
 */
export function plotResidual(network: Graph | NetworkFile, given: Flow, options: ResidualOptions = {}): Figure {
  const { frame, graph } = openNetwork("plotResidual(network, maxFlow(network))", network, options, ["blocks"]);
  const { blocks = [] } = options;
  const flow = frame.numbers("flow", given, graph.tail.length, "arc");
  checkArray(frame.failure, "blocks", blocks);
  const sketch = new Sketch(frame, graph, placeGraph(frame, graph));
  const blockOf = new Map(blocks.flatMap((block, i) => [block].flat().map((id) => [graph.vertex(id), i])));
  const links = sketch.arcs.flatMap((a) => residualLinks(sketch, a, flow[a]));
  return frame.figure({
    title: "The residual graph",
    keys: [
      { label: "spare capacity", line: PLAIN_LINE },
      { label: "flow that could be sent back", line: BACKWARD },
      blocks.length > 0 && { label: "a block", box: { fill: BLOCK } },
      ...sketch.keys,
    ],
    panels: [sketch.draw(links, { shading: sketch.shading((v) => blockOf.get(v), () => BLOCK) })],
    caption: [
      "An arrow is a way that more flow could go.",
      blocks.length > 0 && "Vertices on one patch of shade form a block.",
    ],
  });
}

/** The arrows that one arc gives: none, one or two. */
function residualLinks(sketch: Sketch, a: number, flow: number): Link[] {
  const { graph, detailed } = sketch;
  const [from, to] = graph.ends(a).map((v) => graph.name(v));
  const ahead = flow < graph.capacity(a);
  const back = flow > (graph.undirected ? -graph.capacity(a) : 0);
  const aside = ahead && back ? 4 : 0;
  const style = (undoes: boolean, title: string) => ({ ...undoes && BACKWARD, ...detailed && { arrow: true, title } });
  return [
    ...ahead ? [sketch.link(a, style(flow < 0, `${from} → ${to}`), aside)] : [],
    ...back ? [turned(sketch.link(a, style(flow > 0, `${to} → ${from}`), -aside))] : [],
  ];
}

function turned(link: Link): Link {
  return { ...link, path: link.path.toReversed() };
}

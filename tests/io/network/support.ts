/** Short ways to read a network and to state what should come of it. */
import assert from "node:assert/strict";
import { InputError } from "../../../lib/base/errors.ts";
import { type Content, type NetworkFile, readNetwork, type ReadNetworkOptions } from "../../../lib/io/mod.ts";

export { arcs, refuses } from "../support.ts";

/** The file, or the question that it raises. Any other error is thrown. */
export function readOrAsk(content: Content, options: ReadNetworkOptions = {}): Promise<NetworkFile | InputError> {
  return readNetwork(content, options).catch((error) => {
    if (error instanceof InputError && error.code === "ambiguous" && error.fixes?.length) return error;
    throw new Error(`${JSON.stringify(options)}\n${content}`, { cause: error });
  });
}

/** The options of each fix that a question offers, with the arcs that they give, as "s>a:2 a>t:1". */
export async function asks(content: Content, options: ReadNetworkOptions = {}): Promise<[object, string][]> {
  const question = await readOrAsk(content, options);
  assert.ok(question instanceof InputError, `it answered: ${content}`);
  return Promise.all(question.fixes!.map(async (fix): Promise<[object, string]> => {
    const { network } = await readNetwork(content, { ...options, ...fix.options });
    const sign = network.undirected ? "-" : ">";
    return [fix.options, network.arcs.map(({ from, to, capacity }) => `${from}${sign}${to}:${capacity}`).join(" ")];
  }));
}

/** A path a, b, c, … with capacities 2, 3, 4, …, and one more column. */
export function withColumn(heading: string, ...values: string[]): string {
  const rows = values.map((value, i) => `${"abcde"[i]},${"bcdef"[i]},${i + 2},${value}`);
  return [`from,to,capacity,${heading}`, ...rows].join("\n");
}

/** A feature with points written as "0 0, 1 1". */
export function feature(points: string, properties: object | null = null): object {
  const line = points.split(", ").map((point) => point.split(" ").map(Number));
  const geometry = line.length > 1
    ? { type: "LineString", coordinates: line }
    : { type: "Point", coordinates: line[0] };
  return { type: "Feature", properties, geometry };
}

export const map = (...features: object[]): string => JSON.stringify({ features, type: "FeatureCollection" });

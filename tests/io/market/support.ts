/** Short ways to read a market and to state what should come of it. */
import assert from "node:assert/strict";
import { InputError } from "../../../lib/base/errors.ts";
import { readPreferences } from "../../../lib/io/market/read_market.ts";
import type { Content, ReadMarketOptions } from "../../../lib/io/mod.ts";

export const read = (content: Content, options?: ReadMarketOptions) =>
  readPreferences(content, { ties: "best", ...options });

type Entry = unknown[] | { lecturer?: unknown; capacity?: number; prefers?: unknown[] };

/**
 * A market as "a: x (y z), b: | x*2: a, y: a". Brackets are a tie, () a skipped rank, and *2 two seats. A project is
 * "x@lecturer", and the lecturers come last.
 */
export async function shown(content: Content, options?: ReadMarketOptions): Promise<string> {
  const { capacities, leftCapacities, ...groups } = (await read(content, options)).market as unknown as Record<
    string,
    Map<unknown, Entry>
  >;
  const show = (group: Map<unknown, Entry>, seatsOf?: Map<unknown, unknown>) =>
    Array.from(group, ([id, entry]) => {
      const { lecturer, capacity, prefers } = Array.isArray(entry) ? { prefers: entry } as never : entry;
      const seats = capacity ?? seatsOf?.get(id) ?? 1;
      const name = `${id}${seats === 1 ? "" : `*${seats}`}${lecturer === undefined ? ":" : `@${lecturer}`}`;
      return [name, ...(prefers ?? []).map((place) => Array.isArray(place) ? `(${place.join(" ")})` : place)].join(" ");
    }).join(", ");
  return Object.values(groups).map((group, i) => show(group, [leftCapacities, capacities][i])).join(" | ");
}

/** Just the left side's lists. */
export const lefts = async (content: Content, options?: ReadMarketOptions) =>
  (await shown(content, options)).split(" | ")[0];

export async function errorOf(reading: Promise<unknown>): Promise<InputError> {
  const error = await reading.then(
    (result) => assert.fail(`It was read as ${JSON.stringify(result)}`),
    (error) => error,
  );
  if (!(error instanceof InputError)) throw error;
  return error;
}

export async function refuses(reading: Promise<unknown>, message: RegExp, code?: string): Promise<void> {
  const error = await errorOf(reading);
  assert.match(error.message, message);
  if (code) assert.equal(error.code, code);
}

/** Checks that a reading is a question, and that it offers just these options. */
export async function asks(reading: Promise<unknown>, ...offered: object[]): Promise<void> {
  const { code, fixes, message } = await errorOf(reading);
  assert.deepEqual([code, fixes?.map(({ options }) => options)], ["ambiguous", offered], message);
}

export async function notes(content: Content, options: ReadMarketOptions, sentence: RegExp): Promise<void> {
  const { summary, warnings } = await read(content, options);
  assert.match(summary, sentence);
  assert.deepEqual(warnings, []);
}

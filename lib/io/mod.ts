/**
 * Reads networks and preferences from the files that people have, and writes solutions as tables.
 *
 * A reader takes a file's text or bytes, so it needs no permission. A reading rests on an option, a
 * format's spec or an exact match. Anything else is an `InputError` whose `fixes` are the options that settle it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diverse, minCuts } from "@kdiverse/core";
 * import { cutsToCsv, readNetwork } from "@kdiverse/core/io";
 *
 * const { network } = await readNetwork("s a\na t\n", { source: "s", sink: "t" });
 * const { solutions } = diverse(minCuts(network), { k: 2 });
 * assert.match(cutsToCsv(solutions), /^from,to,capacity,cut 1,cut 2/);
 * ```
 *
 * @module
 */
export { closuresToCsv } from "./answers/closure_table.ts";
export { cutsToCsv } from "./answers/cut_table.ts";
export { cutsToGeoJson } from "./answers/geojson.ts";
export { matchingsToCsv, type MatchingTableOptions } from "./answers/matching_table.ts";
export { matchingsToWorkbook, type MatchingWorkbookOptions } from "./answers/matching_workbook.ts";
export { readSolutions, type ReadSolutionsOptions, type SolutionsFile } from "./answers/read_solutions.ts";
export type { TableMargins, Writable } from "./answers/table.ts";
export type { ClosureFormat } from "./closure/items.ts";
export { type ClosureFile, readClosure, type ReadClosureOptions } from "./closure/read_closure.ts";
export type { Content, FileOptions, FurtherFile } from "./content.ts";
export type { MarketFormat } from "./market/group.ts";
export { type MarketFile, readMarket, readProjectMarket } from "./market/read_market.ts";
export type { ReadMarketOptions } from "./market/reading.ts";
export type { Area, NetworkFormat } from "./network/options.ts";
export { arcsNamed } from "./network/road_names.ts";
export { type NetworkFile, readNetwork, type ReadNetworkOptions } from "./network/read_network.ts";
export type { DecimalMark } from "./numbers.ts";

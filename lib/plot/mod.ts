/**
 * Figures of every step, from a network or a market to its diverse solutions. Each is one call, shows itself as the
 * last value of a Jupyter cell, and has an `svg` to save. None needs a browser or a permission.
 *
 * @module
 */
export type { Figure, FigureOptions } from "./drawing/figure.ts";
export type { SolutionOptions } from "./drawing/solutions.ts";
export type { Preferences } from "./matchings/market.ts";
export { type MatchingsOptions, plotMatchings } from "./matchings/matchings.ts";
export { type CutsOptions, plotCuts } from "./networks/cuts.ts";
export type { ById, Graph, NetworkOptions } from "./networks/graph.ts";

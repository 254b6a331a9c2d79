/**
 * Live pages: change k, the budget or a road, and see at once what follows. A page shows itself as the last value of a
 * Jupyter cell, and its `html` is a complete file. It holds the data and the solver, so it needs no kernel, server or
 * network.
 *
 * @module
 */
export type { Page, PageOptions } from "./page.ts";
export { exploreClosures, exploreCuts, exploreMatchings } from "./explore_alternatives.ts";
export type { ExploreClosuresOptions, ExploreCutsOptions } from "./explore_alternatives.ts";
export type { ExploreMatchingsOptions, ExploreOptions } from "./explore_alternatives.ts";
export { exploreMethod, type ExploreMethodOptions } from "./explore_method.ts";

/**
 * Figures of every step, from a network or a market to its diverse solutions. Each is one call, shows itself as the
 * last value of a Jupyter cell, and has an `svg` to save. None needs a browser or a permission.
 *
 * @module
 */
export type { Figure, FigureOptions, Flow } from "./drawing/figure.ts";
export type { SolutionOptions, SolutionsOrResult, Solved } from "./drawing/solutions.ts";

export { type CutChainOptions, plotCutChain } from "./networks/cut_chain.ts";
export { type CutsOptions, plotCuts } from "./networks/cuts.ts";
export { plotFlow, plotNetwork, plotResidual, type ResidualOptions } from "./networks/network.ts";
export type { Graph, NetworkOptions } from "./networks/graph.ts";
export type { GeoJson } from "./networks/geography.ts";
export { type Atlas, type MapOptions, plotMap } from "./networks/map.ts";

export type { CellGrid, SectionPlane } from "./grids/cells.ts";
export { type GridOptions, plotGrid } from "./grids/grid.ts";

export { type MatchingsOptions, plotMatchings } from "./matchings/matchings.ts";
export { plotRotations } from "./matchings/rotations.ts";

export { type LatticeOptions, plotLattice } from "./posets/lattice.ts";
export { plotPoset, type PosetOptions } from "./posets/poset.ts";

export { plotCertificate } from "./potentials/certificate.ts";
export { type LevelSetsOptions, plotLevelSets } from "./potentials/level_sets.ts";
export type { Potential } from "./potentials/problem.ts";
export { plotPotential } from "./potentials/potential.ts";
export { plotTensions, type TensionsOptions } from "./potentials/tensions.ts";

export { plotBreakpoints } from "./reductions/breakpoints.ts";
export { plotBundles } from "./reductions/bundles.ts";
export { plotCutFunction, plotCutLandscape } from "./reductions/cut_function.ts";
export { type LayersOptions, plotLayers } from "./reductions/layers.ts";
export { plotShortestPaths } from "./reductions/shortest_paths.ts";

export { type BudgetPoint, plotBudgetCurve } from "./results/budget_curve.ts";
export { plotDistances } from "./results/distances.ts";
export { type LinesOptions, plotDiversityCurve, plotLines } from "./results/lines.ts";
export { type MarginsFigureOptions, plotMargins } from "./margins.ts";
export { type MultiplicitiesOptions, plotMultiplicities } from "./results/multiplicities.ts";

export { showProgress } from "./progress.ts";
export { stepper, type StepperOptions } from "./stepper.ts";

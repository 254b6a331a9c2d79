/** `kdiverse cuts`: cuts of arcs or of vertices. */

import { type CutArc, cutProblem, type Id, minCuts, minVertexCuts, optima } from "../../mod.ts";
import { restrict, type Restriction, type SolutionSpace, vertexCutProblem } from "../../mod.ts";
import { InputError } from "../base/errors.ts";
import { counted } from "../base/text.ts";
import { cutTable } from "../io/answers/cut_table.ts";
import { checkPlaces } from "../io/answers/geojson.ts";
import { cutsToGeoJson, type NetworkFile, readNetwork, readSolutions } from "../io/mod.ts";
import { arcWeighing, vertexWeighing } from "./cut_weights.ts";
import { withGapsClosed } from "./earlier_cuts.ts";
import type { BestSolutions, Job, Output, Subject } from "./job.ts";
import { findOne } from "./names.ts";
import { tableOutputs } from "./outputs.ts";
import { pageOutput } from "./page_output.ts";
import { withPenalty } from "./penalty.ts";
import { readInput } from "./reading.ts";
import { requiredArcs } from "./required_roads.ts";
import { Roads } from "./roads.ts";
import { listGraded, numeral, type Wording } from "./wording.ts";

/** A cordon is long, and a planner wants to see all of it. */
const ROADS_SHOWN = 100;

const UNREACHABLE = "No path leads from the source to the sink, so the only minimum cut is empty.";

export async function cuts(job: Job): Promise<Subject<CutArc> | Subject<Id>> {
  const file = await read(job);
  return job.args.has("cut-vertices") ? vertexCuts(job, file) : arcCuts(job, file);
}

async function read(job: Job): Promise<NetworkFile> {
  const { args } = job;
  const { content, options } = await readInput(job, args.files(1)[0]);
  const file = await readNetwork(content, {
    ...options,
    ...args.has("directed") && { undirected: false },
    ...args.has("cut-vertices") && { cutVertices: true },
  });
  job.announce(file);
  const missing = (["source", "sink"] as const).filter((role) => [file.network[role]].flat().length === 0);
  if (missing.length === 0) return file;
  const flags = missing.map((role) => `--${role} ID`).join(" and ");
  throw new InputError(`Cannot cut ${options.name}: it names no ${missing.join(" or ")}; give ${flags}`);
}

function arcCuts(job: Job, file: NetworkFile): Subject<CutArc> {
  const { network } = file;
  const roads = new Roads(file);
  const wording: Wording<CutArc> = {
    noun: "cut",
    fullNoun: "minimum cut",
    valueName: "capacity",
    element: network.undirected ? ["edge", "edges"] : ["arc", "arcs"],
    show: (arc) => roads.show(arc),
  };
  return {
    wording,
    mostElements: network.arcs.length,
    find: (text, flag) => roads.find(text, flag),
    required: (forbid) => requiredArcs({ job, network, forbid }, roads),
    weighing: arcWeighing(job, file),
    async readSolutions({ content, ...options }) {
      return withGapsClosed(job, await readSolutions(content, file, options), network, roads);
    },
    problem: () => cutProblem(network),
    best(restriction) {
      const space = minCuts(network, job.watch());
      return minimumCuts(space, space.capacity, restriction, `of capacity ${numeral(space.capacity)}`);
    },
    questions: { penalty: ({ restriction }, subject) => withPenalty(job, subject, network, restriction) },
    describe: (cuts, grades) => listGraded(cuts, wording, grades, ROADS_SHOWN),
    whenEmpty: UNREACHABLE,
    notes: (cuts) => [...directionHint(file, cuts), ...roads.reverseNotices(job.args.all("forbid"), cuts)],
    outputs: outputsOf(job, file),
  };
}

function vertexCuts(job: Job, file: NetworkFile): Subject<Id> {
  const { network, vertexCosts } = file;
  const { vertices, nameOf } = new Roads(file);
  const hasCosts = job.args.has("vertex-cost");
  const wording: Wording<Id> = {
    noun: "cut",
    fullNoun: "minimum cut",
    valueName: hasCosts ? "cost" : "size",
    element: ["vertex", "vertices"],
    show: nameOf,
  };
  const problem = () => vertexCutProblem(network, { cost: (id) => vertexCosts.get(id) ?? 1 });
  return {
    wording,
    mostElements: 2 * network.arcs.length,
    find: (text, flag) => [findOne(text, vertices, flag)],
    weighing: vertexWeighing(job, file),
    readSolutions: ({ content, ...options }) => readSolutions(content, file, { ...options, cutVertices: true }),
    problem,
    best(restriction) {
      if (hasCosts) {
        const cheapest = optima(problem(), job.watch());
        return minimumCuts(cheapest, cheapest.value, restriction, `of cost ${numeral(cheapest.value)}`);
      }
      const smallest = minVertexCuts(network, job.watch());
      return minimumCuts(
        smallest,
        smallest.capacity,
        restriction,
        `of ${counted(smallest.capacity, "vertex", "vertices")}`,
      );
    },
    describe: (cuts, grades) => listGraded(cuts, wording, grades, ROADS_SHOWN),
    whenEmpty: UNREACHABLE,
    notes: (cuts) => directionHint(file, cuts),
    outputs: outputsOf(job, file),
  };
}

/** With no budget, the restriction narrows down the minimum cuts of the whole network. */
function minimumCuts<E>(
  space: SolutionSpace<E> & { resolution?: number },
  capacity: number,
  restriction: Restriction<E>,
  quality: string,
): BestSolutions<E> {
  try {
    return { space: restrict(space, restriction), quality, fields: { capacity, resolution: space.resolution } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.message}; for the cheapest cuts that keep to it, add --within 0%`);
  }
}

function directionHint({ network }: NetworkFile, cuts: unknown[][]): string[] {
  return cuts[0]?.length === 0 && !network.undirected ? ["If arcs can be used both ways, add --undirected"] : [];
}

function outputsOf<E extends CutArc | Id>(job: Job, file: NetworkFile): Record<string, Output<E>> {
  const { coordinates } = file;
  return {
    ...tableOutputs<E>(job, "Cuts", (cuts) => cutTable(cuts, file)),
    ".geojson": {
      check() {
        checkPlaces(file);
        const isProjected = [...coordinates.values()].some(([x, y]) => Math.abs(x) > 360 || Math.abs(y) > 90);
        if (isProjected) {
          job.tell("Warning: the coordinates are not longitude and latitude, so tell your GIS their system");
        }
      },
      content: ({ json }) => cutsToGeoJson(json.solutions, file),
    },
    ".svg": {
      content: async ({ json }) => (await import("../plot/mod.ts")).plotCuts(file, json).svg,
    },
    ".html": pageOutput(job, (pages, options) => {
      return pages.exploreCuts(file, { ...options, cutVertices: job.args.has("cut-vertices") });
    }),
  };
}

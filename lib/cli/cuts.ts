/** `kdiverse cuts`: minimum cuts of arcs or of vertices, and near-minimum cuts. */

import { type CutArc, type CutSpace, type Id, minCuts, minVertexCuts, nearMinCuts } from "../../mod.ts";
import { InputError } from "../base/errors.ts";
import { counted, quote } from "../base/text.ts";
import { cutsToCsv, type NetworkFile, readNetwork } from "../io/mod.ts";
import { Roster } from "../io/names.ts";
import { describeFindings, explore, type Findings, restrictions } from "./explore.ts";
import type { Answer, Job, Report } from "./job.ts";
import { findOne, findPair, type Names } from "./names.ts";
import { readInput } from "./reading.ts";
import { describeSolutions, figure, headline, type Wording } from "./report.ts";

/** The part of an answer that depends on the kind of cut. */
type Cuts = Report<CutArc | Id>;

export async function cuts(job: Job): Promise<Answer> {
  const { args } = job, penalty = args.amount("penalty");
  if (penalty !== undefined) args.exclude("--penalty", ["measure", "method", "count", "curve"]);
  if (args.text("measure") === "abs") throw new InputError("Cannot use --measure abs with cuts: it needs ranks");
  const file = await read(job), { network, labels, coordinates } = file;
  const find = args.has("cut-vertices") ? vertexCuts : arcCuts;
  const report = penalty === undefined ? find(job, file) : nearCuts(job, file, penalty);
  const { solutions, resolution } = report.json;
  if (resolution !== undefined) {
    report.notes.unshift(`Warning: to add up exactly, the numbers were rounded to multiples of ${resolution}`);
  }
  return {
    ...report,
    csv: () => cutsToCsv(solutions, file),
    svg: async () => (await import("../plot/mod.ts")).plotCuts(network, solutions, { coordinates, labels }).svg,
  };
}

async function read(job: Job): Promise<NetworkFile> {
  const { args, announce } = job;
  const { content, options: from } = await readInput(job, args.files(1)[0]);
  const file = await readNetwork(content, {
    ...from,
    ...args.has("directed") && { undirected: false },
    ...args.has("cut-vertices") && { unit: true },
  });
  announce(file);
  const missing = (["source", "sink"] as const).filter((role) => [file.network[role]].flat().length === 0);
  if (missing.length === 0) return file;
  const flags = missing.map((role) => `--${role} ID`).join(" and ");
  throw new InputError(`Cannot cut ${from.name}: it names no ${missing.join(" or ")}; give ${flags}`);
}

function arcCuts(job: Job, file: NetworkFile): Cuts {
  const space = minCuts(file.network, job.watch()), findings = explore(job, space, restrictions(job, arcFinder(file)));
  const wording = { ...arcWording(file), quality: `of capacity ${figure(space.capacity)}` };
  const cuts = minimumCuts(job, file, space, findings, wording), [first] = findings.solutions;
  if (findings.distinct < job.k && first.length > 0) {
    cuts.notes.push(`For more variety, allow cuts above the minimum: try --penalty ${suggestPenalty(first)}`);
  }
  return cuts;
}

function vertexCuts(job: Job, file: NetworkFile): Cuts {
  const space = minVertexCuts(file.network, job.watch());
  const findings = explore(job, space, restrictions(job, vertexFinder(file)));
  const quality = `of ${counted(space.capacity, "vertex", "vertices")}`;
  return minimumCuts(job, file, space, findings, { noun: "cut", fullNoun: "minimum cut", quality, show: namer(file) });
}

function minimumCuts<E extends CutArc | Id>(
  job: Job,
  { network }: NetworkFile,
  { capacity, resolution }: CutSpace<E>,
  findings: Findings<E>,
  wording: Wording<E>,
): Cuts {
  const unreachable = "No path leads from the source to the sink, so the only minimum cut is empty.";
  return {
    json: { capacity, resolution, ...findings },
    notes: capacity === 0 && !network.undirected ? ["If arcs can be used both ways, add --undirected"] : [],
    lines: () => capacity === 0 ? [unreachable] : describeFindings(job, findings, wording),
  };
}

function nearCuts(job: Job, file: NetworkFile, penalty: number): Cuts {
  const { k, watch } = job;
  const result = nearMinCuts(file.network, { k, penalty, ...restrictions(job, arcFinder(file)), ...watch() });
  const { minimum, cost, capacities, overlap, diversity, distinct, resolution, solutions } = result;
  const wording = { ...arcWording(file), fullNoun: "cut", detail: (i: number) => `capacity ${figure(capacities[i])}` };
  const charge = overlap > 0 ? `, plus ${counted(overlap, "overlap")} at ${figure(penalty)}` : ", with no overlap";
  return {
    json: { capacity: minimum, resolution, cost, capacities, overlap, diversity, distinct, solutions },
    notes: distinct < k && minimum > 0 ? ["For more variety, raise --penalty"] : [],
    lines: () => [
      `${headline(k, distinct, wording)} A minimum cut has capacity ${figure(minimum)}.`,
      `Cost ${figure(cost)} (their capacities${charge}), the least possible. Diversity ${figure(diversity)}.`,
      "",
      ...describeSolutions(solutions, wording),
    ],
  };
}

/** The mean capacity in a cut, to two digits. At that penalty, a second use of a typical arc costs double. */
function suggestPenalty(cut: CutArc[]): number {
  return Number((cut.reduce((sum, { capacity }) => sum + capacity, 0) / cut.length).toPrecision(2));
}

/** Shows a vertex by its label, with its id if the label is another's too. */
function namer({ labels }: NetworkFile): (id: Id) => string {
  const roster = new Roster([...labels.keys()], labels);
  return (id) => {
    const label = labels.get(id) ?? String(id);
    return label === String(id) || roster.find(label) === id ? label : `${label} (${id})`;
  };
}

function arcWording(file: NetworkFile): Wording<CutArc> {
  const name = namer(file), join = file.network.undirected ? "–" : "→";
  const show = ({ from, to }: CutArc): string => `${name(from)} ${join} ${name(to)}`;
  return { noun: "cut", fullNoun: "minimum cut", show };
}

function verticesOf({ network: { arcs, vertices = [] }, labels, format }: NetworkFile): Names {
  const roster = new Roster([...vertices, ...arcs.flatMap(({ from, to }) => [from, to])], labels);
  return { roster, what: format === "tntp" ? "a vertex that paths may pass through" : "a vertex" };
}

function vertexFinder(file: NetworkFile): (text: string, flag: string) => Id[] {
  let vertices: Names | undefined;
  return (text, flag) => [findOne(text, vertices ??= verticesOf(file), flag)];
}

/** Finds the arcs that "A,B" names. Parallel arcs are cut together or not at all, so it names them all. */
function arcFinder(file: NetworkFile): (text: string, flag: string) => CutArc[] {
  const { arcs, undirected } = file.network;
  let vertices: Names | undefined;
  return (text, flag) => {
    vertices ??= verticesOf(file);
    const [a, b] = findPair(text, vertices, vertices, flag);
    const found = arcs.flatMap(({ from, to, capacity = 1 }, index) => {
      const joins = (from === a && to === b) || (undirected && from === b && to === a);
      return joins && capacity > 0 ? [{ index, from, to, capacity }] : [];
    });
    if (found.length > 0) return found;
    throw new InputError(`Cannot use ${flag}: no arc leads from ${quote(a)} to ${quote(b)}`);
  };
}

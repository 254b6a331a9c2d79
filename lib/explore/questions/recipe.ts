/** The call and the command that give what a page shows. */
import { type Id, isId } from "../../graph/ids.ts";
import type { Pair } from "../../problems/matchings/market.ts";
import type { ClosuresData } from "./closures.ts";
import { closedZones, type CutElement, type CutsData, type CutsRequest } from "./cuts.ts";
import type { MatchingsData, MatchingsRequest } from "./matchings.ts";
import { optionsOf, type PageRequest, tiesOptionsOf } from "./request.ts";

export interface Recipe {
  call: string;
  command: string;
}

/** A flag and its value. A switch has `true`, and one that is left out has `false` or nothing. */
type FlagSetting = [name: string, value: Id | boolean | undefined];

/** The file that a command expects the kept alternatives in. */
export const KEPT_FILE = "kept.csv";

/** Stands for the input, in the command of a page that was not told how its data was read. */
export const FILE_TO_NAME = "FILE";

export function cutsRecipe(data: CutsData, request: CutsRequest): Recipe {
  const { command, vertexCosts } = data;
  const { source, sink } = request;
  const closing = closingOf(closedZones(data, request));
  const network = `{ ...network, ${closing && "arcs, "}source: ${literal(source)}, sink: ${literal(sink)} }`;
  const costs = vertexCosts?.size ? ", { cost }" : "";
  const problem = vertexCosts ? `vertexCutProblem(${network}${costs})` : `cutProblem(${network})`;
  const briefly = (element: CutElement) => isId(element) ? element : { index: element.index };
  const flags: FlagSetting[] = [
    ...source.map((id): FlagSetting => ["source", id]),
    ...sink.map((id): FlagSetting => ["sink", id]),
    ["cut-vertices", vertexCosts !== undefined],
    ...flagsOf(request, (element) => isId(element) ? element : `${element.from}->${element.to}`),
  ];
  return { call: closing + callOf(problem, request, briefly), command: commandLine(command, flags) };
}

/** The lines that close some zones, as `solveCuts` does. The command needs none, since it reads the file again. */
function closingOf(zones: Id[]): string {
  if (zones.length === 0) return "";
  return `const closed = new Set(${literal(zones)});
const arcs = network.arcs.map((arc) => closed.has(arc.from) || closed.has(arc.to) ? { ...arc, capacity: 0 } : arc);
`;
}

export function closuresRecipe({ command }: ClosuresData, request: PageRequest<Id>): Recipe {
  const call = callOf("closureProblem(closure)", request, (id) => id);
  return { call, command: commandLine(command, flagsOf(request, (id) => id)) };
}

export function matchingsRecipe(data: MatchingsData, request: MatchingsRequest): Recipe {
  const { command, withTies, worstRank, like } = data;
  const { goal, fewerPlaced } = request;
  const flags = flagsOf(request, ({ left, right }: Pair) => `${left}->${right}`);
  flags.push(["worst-rank", worstRank]);
  if (!withTies) {
    const call = callOf(`matchingProblem(market, ${literal({ goal, worstRank })})`, request, (pair) => pair);
    return { call, command: commandLine(command, [...flags, ["goal", goal]]) };
  }
  const tiesFlags = flags.filter(([name]) => name !== "measure");
  return {
    call: `const answer = alternativesWithTies(market, ${literal({ ...tiesOptionsOf(request), worstRank, like })});`,
    command: commandLine(command, [...tiesFlags, ["fewer-placed", fewerPlaced || undefined]]),
  };
}

function callOf<E>(problem: string, request: PageRequest<E>, briefly: (element: E) => unknown): string {
  const restriction = literal({ require: request.require.map(briefly), forbid: request.forbid.map(briefly) });
  const asked = restriction === "{}" ? "problem" : `restrict(problem, ${restriction})`;
  const given = request.kept.map((solution) => solution.map(briefly));
  const options = literal({ ...optionsOf(request), keepBest: request.keepBest || undefined, given });
  return `const problem = ${problem};\nconst answer = alternatives(${asked}, ${options});`;
}

/** A value as one would type it. Fields that are undefined or empty are left out. */
function literal(value: unknown): string {
  if (typeof value === "number") return String(value);
  if (typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  const fields = Object.entries(value!).filter(([, field]) => field !== undefined && literal(field) !== "[]");
  return fields.length > 0 ? `{ ${fields.map(([name, field]) => `${name}: ${literal(field)}`).join(", ")} }` : "{}";
}

function flagsOf<E>(request: PageRequest<E>, nameOf: (element: E) => Id): FlagSetting[] {
  const { k, budget, measure, keepBest, effort, seed, require, forbid, kept } = request;
  // A flag names all the parallel arcs between two vertices at once.
  const each = (name: string, elements: E[]) =>
    Array.from(new Set(elements.map(nameOf)), (text): FlagSetting => [name, text]);
  return [
    ["k", k],
    "slack" in budget ? ["slack", budget.slack] : ["within", `${shifted(budget.within, 2)}%`],
    ["measure", measure],
    ["keep-best", keepBest],
    ["effort", effort],
    ["seed", seed],
    ...each("require", require),
    ...each("forbid", forbid),
    ["given", kept.length > 0 && KEPT_FILE],
  ];
}

/** A number with its decimal point moved to the right. Multiplying would turn 0.07 into 7.000000000000001. */
export function shifted(value: number, places: number): number {
  if (!Number.isFinite(value)) return value;
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

function commandLine(start: readonly string[], flags: FlagSetting[]): string {
  const words = flags.flatMap(([name, value]) => {
    const flag = name.length === 1 ? `-${name}` : `--${name}`;
    if (typeof value === "boolean" || value === undefined) return value ? [flag] : [];
    return String(value).startsWith("-") ? [`${flag}=${value}`] : [flag, String(value)];
  });
  return [...start, ...words].map(quoted).join(" ");
}

/** A word as a POSIX shell needs it. */
function quoted(word: string): string {
  return /^[\w%+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

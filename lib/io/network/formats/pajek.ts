/** Pajek: `*Vertices n` with a line for some or all of them, and then sections of arcs, edges, lists or a matrix. */

import { quote } from "../../../base/text.ts";
import type { Document } from "../../content.ts";
import { checkCount } from "../../lines.ts";
import { isNumber, Numbers } from "../../numbers.ts";
import { type Direction, type Draft, DraftBuilder, linesIn } from "../draft.ts";
import type { ReadNetworkOptions } from "../options.ts";

type Pair = [key: string, value: string];

const ARC_SECTION = /^(?:(?:arcs|edges)(?:list)?|matrix)$/;
/** The sections of a project file that follow the network, and say nothing about its arcs. */
const BESIDE_THE_NETWORK = /^(?:partition|vector|cluster|permutation|hierarchy)$/;

export function readPajek(document: Document, { capacity }: ReadNetworkOptions): Draft {
  const { origin } = document;
  const numbers = new Numbers(origin);
  const builder = new DraftBuilder(document);
  const direction: Direction[] = [];
  let n: number | undefined;
  /** In a two-mode network, how many vertices are of the first mode. A matrix has a column for each of the rest. */
  let firstMode = 0;
  let section = { name: "", line: 0, relation: "", entries: 0 };

  const vertex = (word: string | undefined, line: number): number =>
    numbers.integer(word ?? "", "a vertex", line, 1, n);
  function add(tail: string, head: string | undefined, line: number, attributes: Pair[] = []): void {
    builder.addArc([vertex(tail, line), vertex(head, line)], line, [...attributes, ["relation", section.relation]]);
    direction.push(section.name.startsWith("edges") ? "both" : "forward");
  }
  function endSection(): void {
    if (section.name !== "matrix") return;
    checkCount(origin, section.line, (firstMode || n!) * (n! - firstMode), section.entries, "element");
  }
  function beginSection([keyword, size = "", mode]: string[], line: number): void {
    endSection();
    let name = keyword.slice(1).toLowerCase();
    if (BESIDE_THE_NETWORK.test(name) || (name === "vertices" && section.name === "beside")) name = "beside";
    else if (name === "network" || name === "vertices") {
      if (n !== undefined) throw origin.error("a second network starts here; keep one in each file", line);
    } else if (!ARC_SECTION.test(name)) throw origin.error(`${quote(keyword)} is no section of a Pajek network`, line);
    if (name === "vertices") {
      [n, firstMode] = [size, mode ?? "0"].map((count) => numbers.integer(count, "a count", line));
    }
    section = { name, line, relation: size.startsWith(":") ? mode ?? size.slice(1) : "", entries: 0 };
  }
  function readRow([first, second, ...rest]: string[], line: number): void {
    if (section.name === "vertices") {
      // A label, perhaps coordinates and a shape, and then keys with their values.
      const place = [..."xyz"].flatMap((axis): Pair[] => isNumber(rest[0] ?? "") ? [[axis, rest.shift()!]] : []);
      const keyed = pairsIn(rest.slice(rest.length % 2));
      builder.addVertex(vertex(first, line), line, [["label", second ?? ""], ...place, ...keyed]);
    } else if (section.name.endsWith("list")) {
      for (const head of second === undefined ? [] : [second, ...rest]) add(first, head, line);
    } else {
      const weight = rest.length % 2 === 1 ? rest.shift()! : "";
      if (isNumber(rest[0] ?? "")) throw origin.error("need two vertices, a weight, and then keys with values", line);
      add(first, second, line, [["weight", weight], ...pairsIn(rest)]);
    }
  }
  function readEntry(word: string, line: number): void {
    const entry = section.entries++;
    const columns = n! - firstMode;
    if (numbers.read(word, "an entry", line) === 0) return;
    add(`${1 + Math.floor(entry / columns)}`, `${1 + firstMode + entry % columns}`, line, [["weight", word]]);
  }

  for (const { text, line } of linesIn(document, "pajek")) {
    const words = text.match(/"[^"]*"|\S+/g)!.map((word) => word.replace(/^"(.*)"$/, "$1"));
    if (text.startsWith("*")) beginSection(words, line);
    else if (/^[%#]/.test(text) || section.name === "beside") continue;
    else if (n === undefined) throw origin.error('need "*Vertices N" before this line', line);
    else if (section.name === "matrix") words.forEach((word) => readEntry(word, line));
    else readRow(words, line);
  }
  endSection();
  builder.arcs.fill("weight", "1", capacity);
  return { ...builder.draft("Pajek"), direction, vertexCount: n };
}

function pairsIn(words: string[]): Pair[] {
  return words.flatMap((key, i): Pair[] => i % 2 === 0 ? [[key === "l" ? "label" : key, words[i + 1]]] : []);
}

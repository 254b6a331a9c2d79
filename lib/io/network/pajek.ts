/** Pajek: `*Vertices n` with a line for some or all of them, and then sections of arcs, edges, lists or a matrix. */

import { quote } from "../../base/text.ts";
import { checkCount, checkLineCount, type Line, linesOf } from "../lines.ts";
import { toId } from "../names.ts";
import { isNumber, Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { AttributeTable } from "./attribute_table.ts";
import { NetworkDraft } from "./draft.ts";

const SECTIONS = /^(?:network|vertices|(?:arcs|edges)(?:list)?|matrix)$/;
/** The sections of a project file that say something about the vertices, and nothing about the arcs. */
const BESIDE_THE_NETWORK = /^(?:partition|vector|cluster|permutation|hierarchy)$/;
/** The keys that say how to draw an arc. */
const DRAWING = /^(?:[wcpsa]|ap|l[prc]|la|lphi|fos|font|[hak][12])$/;

export function readPajek(text: string, origin: Origin): NetworkDraft {
  checkLineCount(text, origin);
  const reader = new PajekReader(origin);
  for (const line of linesOf(text)) if (!/^[%#]/.test(line.text)) reader.read(line);
  return reader.finish();
}

class PajekReader {
  readonly #draft: NetworkDraft;
  readonly #numbers: Numbers;
  readonly #lineOfVertex = new Map<number, number>();
  /** The numbers, such as ":2", by which sections of arcs say what relation they hold. */
  readonly #relations = new Set<string>();
  #section = "";
  /** In a two-mode network, how many vertices are of the first mode. A matrix has a column for each of the rest. */
  #firstMode = 0;
  /** For a matrix: its line, and the entries read so far. */
  #matrix?: { line: number; entries: number };

  constructor(origin: Origin) {
    this.#draft = new NetworkDraft("Pajek", origin);
    this.#numbers = new Numbers(origin);
  }

  read({ text, line }: Line): void {
    const words = text.match(/"[^"]*"|\S+/g)!.map((word) => word.replace(/^"(.*)"$/, "$1"));
    if (text.startsWith("*")) this.#begin(words, line);
    else if (this.#section === "vertices") this.#readVertex(words, line);
    else if (this.#section === "arcs" || this.#section === "edges") this.#readArc(words, line);
    else if (this.#section === "matrix") this.#readEntries(words, line);
    else if (this.#section.endsWith("list")) words.slice(1).forEach((head) => this.#add(words[0], head, line));
    else if (this.#section !== "beside") throw this.#draft.origin.error('need "*Vertices N" before this line', line);
  }

  finish(): NetworkDraft {
    const draft = this.#draft;
    this.#checkMatrix();
    draft.undirected = draft.directions.length > 0 && !draft.directions.includes("forward");
    if (this.#relations.size > 1) draft.origin.warn(`its ${this.#relations.size} relations were read as one network`);
    nameByLabels(draft);
    return draft;
  }

  #begin([keyword, size = "", firstMode]: string[], line: number): void {
    const { origin, vertexCount } = this.#draft;
    const section = keyword.slice(1).toLowerCase();
    this.#checkMatrix();
    if (BESIDE_THE_NETWORK.test(section)) {
      this.#section = "beside";
      return origin.warn(`the section ${keyword} was not read`, line);
    }
    if (section === "vertices" && this.#section === "beside") return;
    if (!SECTIONS.test(section)) throw origin.error(`${quote(keyword)} is no section of a Pajek network`, line);
    const isOpening = section === "network" || section === "vertices";
    if (isOpening && vertexCount !== undefined) {
      throw origin.error("a second network starts here; keep one in each file", line);
    }
    if (!isOpening && vertexCount === undefined) throw origin.error('need "*Vertices N" before this line', line);
    if (section === "vertices") {
      this.#draft.vertexCount = this.#numbers.integer(size, "the number of vertices", line);
      if (firstMode) this.#firstMode = this.#numbers.integer(firstMode, "the size of the first mode", line);
    }
    if (size.startsWith(":")) this.#relations.add(size);
    if (section === "matrix") this.#matrix = { line, entries: 0 };
    this.#section = section;
  }

  #vertex(word: string | undefined, line: number): number {
    return this.#numbers.integer(word ?? "", "a vertex", line, 1, this.#draft.vertexCount);
  }

  /** A number, a label, perhaps coordinates and a shape, and then keys with their values. */
  #readVertex([number, label = "", ...rest]: string[], line: number): void {
    const { origin, described: { attributes } } = this.#draft;
    const id = this.#vertex(number, line);
    if (this.#lineOfVertex.has(id)) throw origin.listedTwice(id, this.#lineOfVertex.get(id)!, line);
    this.#lineOfVertex.set(id, line);
    const row = this.#draft.describe(id, line);
    attributes.set(row, "label", label);
    for (const axis of "xyz") if (isNumber(rest[0] ?? "")) attributes.set(row, axis, rest.shift()!);
    setPairs(attributes, row, rest.slice(rest.length % 2));
  }

  #readArc([tail, head, ...rest]: string[], line: number): void {
    const { attributes } = this.#draft;
    const row = this.#add(tail, head, line);
    if (rest.length % 2 === 1) attributes.set(row, "weight", rest.shift()!);
    if (isNumber(rest[0] ?? "")) {
      throw this.#draft.origin.error("need two vertices, a weight, and then keys with values", line);
    }
    setPairs(attributes, row, rest);
  }

  #readEntries(words: string[], line: number): void {
    const columns = this.#draft.vertexCount! - this.#firstMode;
    for (const word of words) {
      const entry = this.#matrix!.entries++;
      if (this.#numbers.read(word, "an entry", line) === 0) continue;
      const row = this.#add(`${1 + Math.floor(entry / columns)}`, `${1 + this.#firstMode + entry % columns}`, line);
      this.#draft.attributes.set(row, "weight", word);
    }
  }

  #checkMatrix(): void {
    if (!this.#matrix) return;
    const n = this.#draft.vertexCount!;
    const promised = (this.#firstMode || n) * (n - this.#firstMode);
    checkCount(this.#draft.origin, this.#matrix.line, promised, this.#matrix.entries, "element");
    this.#matrix = undefined;
  }

  #add(tail: string, head: string | undefined, line: number): number {
    this.#draft.directions.push(this.#section.startsWith("edges") ? "both" : "forward");
    return this.#draft.add(this.#vertex(tail, line), this.#vertex(head, line), line);
  }
}

function setPairs(attributes: AttributeTable, row: number, words: string[]): void {
  for (let i = 0; i + 1 < words.length; i += 2) {
    const key = words[i] === "l" ? "label" : words[i];
    if (!DRAWING.test(key)) attributes.set(row, key, words[i + 1]);
  }
}

/** NetworkX numbers the vertices afresh, and writes their own numbers as labels. Those are what its user will name. */
function nameByLabels(draft: NetworkDraft): void {
  const { described, vertexCount } = draft;
  const names = described.attributes.fields.find(({ name }) => name === "label")?.values.map(toId) ?? [];
  const areNumbers = names.filter((name) => typeof name === "number").length === vertexCount;
  if (!areNumbers || new Set(names).size !== vertexCount || names.every((name, row) => name === described.ids[row])) {
    return;
  }
  const nameOf = new Map(described.ids.map((id, row) => [id, names[row]]));
  for (const arc of draft.arcs) [arc.from, arc.to] = [nameOf.get(arc.from)!, nameOf.get(arc.to)!];
  described.ids = names;
  draft.vertices = names;
  draft.vertexCount = undefined;
  draft.notes.push("vertices go by their labels, which are numbers");
}

/** GML: keys and values, where a value is a word, a quoted string, or more keys and values in square brackets. */

import { quote } from "../../base/text.ts";
import { truthOf } from "../kinds.ts";
import { checkItemCount, MOST_NESTING } from "../limits.ts";
import type { Origin } from "../origin.ts";
import type { Attributes } from "./attribute_table.ts";
import { AttributedGraph, extract } from "./attributed_graph.ts";
import type { NetworkDraft } from "./draft.ts";

/** GML writes what is not ASCII as HTML does. Most such letters are a plain one and the name of an accent. */
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " }));
const LETTERS = new Map(Object.entries({ szlig: "ß", aelig: "æ", oelig: "œ", oslash: "ø", eth: "ð", thorn: "þ" }));
const ACCENTS = new Map(
  Object.entries({
    grave: 0x300,
    acute: 0x301,
    circ: 0x302,
    tilde: 0x303,
    uml: 0x308,
    ring: 0x30a,
    caron: 0x30c,
    cedil: 0x327,
  }),
);

/** A key and its value as written. After "[" come the entries inside the brackets, which must be read next. */
interface GmlEntry {
  key: string;
  value: string;
  line: number;
}

export function readGml(text: string, origin: Origin): NetworkDraft {
  checkItemCount(text, /\b(?:node|edge)\s*\[/gi, "nodes and edges", origin);
  const parser = new GmlParser(text, origin);
  let draft: NetworkDraft | undefined;
  for (const { key, value, line } of parser.entries()) {
    if (value !== "[") continue;
    if (key.toLowerCase() !== "graph") readAttributes(parser);
    else if (draft) throw origin.error("a second graph starts here; keep one in each file", line);
    else draft = readGraph(parser, new AttributedGraph("GML", origin, text.length));
  }
  if (!draft) throw origin.error('it has no "graph [ … ]"');
  return draft;
}

function readGraph(parser: GmlParser, graph: AttributedGraph): NetworkDraft {
  let directed: boolean | undefined;
  for (const { key, value, line } of parser.entries()) {
    if (value === "[") addItem(graph, key.toLowerCase(), readAttributes(parser), line);
    else if (key.toLowerCase() === "directed") directed = truthOf(unquote(value));
  }
  return graph.finish(directed ?? false, directed === undefined ? "customary" : "stated");
}

function readAttributes(parser: GmlParser, prefix = "", attributes: Attributes = new Map()): Attributes {
  for (const { key, value } of parser.entries()) {
    if (value === "[") readAttributes(parser, `${prefix}${key}.`, attributes);
    else setAttribute(attributes, prefix + key, unquote(value));
  }
  return attributes;
}

function addItem(graph: AttributedGraph, kind: string, attributes: Attributes, line: number): void {
  if (kind === "node") return graph.addVertex(extract(attributes, "id") ?? attributes.get("label"), attributes, line);
  if (kind !== "edge") return;
  const ends = [extract(attributes, "source"), extract(attributes, "target")];
  graph.addEdge(ends, attributes, line, truthOf(extract(attributes, "directed")));
}

/** A key that repeats is a list. Its items are kept both apart and together, so that none passes for the whole. */
function setAttribute(attributes: Attributes, name: string, value: string): void {
  const earlier = attributes.get(name);
  if (earlier !== undefined && !attributes.has(`${name}.0`)) {
    attributes.set(`${name}.0`, earlier).set(`${name}.1`, value);
  }
  attributes.set(name, earlier === undefined ? value : `${earlier}, ${value}`);
}

class GmlParser {
  readonly #text: string;
  readonly #origin: Origin;
  readonly #token = /"[^"]*"|#.*|[[\]"]|[^\s[\]"]+/g;
  /** The keys of the brackets that are open. */
  readonly #path: string[] = [];
  /** The line of the last token, and where that line ends. */
  #line = 1;
  #newline: number;

  constructor(text: string, origin: Origin) {
    this.#text = text;
    this.#origin = origin;
    this.#newline = text.indexOf("\n");
  }

  /** The entries up to the end of the innermost open brackets, or of the file. */
  *entries(): Generator<GmlEntry> {
    const within = this.#path.at(-1);
    const end = within === undefined ? "" : "]";
    for (let key = this.#next(within); key !== end; key = this.#next(within)) {
      if (!/^[\p{L}_]/u.test(key)) throw this.#error(`${quote(key)} stands where a key should`);
      const value = this.#next(key);
      if (value === "]") throw this.#error(`the key ${quote(key)} has no value`);
      if (value === "[") this.#path.push(key);
      if (this.#path.length > MOST_NESTING) {
        throw this.#error(`it nests more than ${MOST_NESTING} levels deep`);
      }
      yield { key, value, line: this.#line };
    }
    this.#path.pop();
  }

  /** The next token that is no comment. The end of the file is a blank, or an error `within` a key. */
  #next(within: string | undefined): string {
    let match = this.#token.exec(this.#text);
    while (match?.[0].startsWith("#")) match = this.#token.exec(this.#text);
    if (!match && within !== undefined) throw this.#error(`it ends inside ${quote(within)}, so it is cut short`);
    if (!match) return "";
    while (this.#newline >= 0 && this.#newline < match.index) {
      this.#line++;
      this.#newline = this.#text.indexOf("\n", this.#newline + 1);
    }
    if (match[0] === '"') throw this.#error("this quote is never closed");
    return match[0];
  }

  #error(problem: string): Error {
    return this.#origin.error(problem, this.#line);
  }
}

function unquote(token: string): string {
  if (!token.startsWith('"')) return token;
  const text = token.slice(1, -1).trim();
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(\w+));/gi, (entity, code, name) => {
    return code ? String.fromCodePoint(Number(`0${code}`)) : characterNamed(name) ?? entity;
  });
}

function characterNamed(name: string): string | undefined {
  const accent = ACCENTS.get(name.slice(1));
  if (accent) return (name[0] + String.fromCodePoint(accent)).normalize("NFC");
  const letter = LETTERS.get(name.toLowerCase());
  return ENTITIES.get(name) ?? (/^[A-Z]/.test(name) ? letter?.toUpperCase() : letter);
}

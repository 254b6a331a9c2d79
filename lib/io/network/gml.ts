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

export function readGml(text: string, origin: Origin): NetworkDraft {
  checkItemCount(text, /\b(?:node|edge)\s*\[/gi, "nodes and edges", origin);
  const parser = new GmlParser(text, origin);
  let draft: NetworkDraft | undefined;
  while (parser.next()) {
    if (parser.value !== "[") continue;
    if (parser.key.toLowerCase() !== "graph") readAttributes(parser);
    else if (draft) throw origin.error("a second graph starts here; keep one in each file", parser.line);
    else draft = readGraph(parser, new AttributedGraph("GML", origin, text.length));
  }
  if (!draft) throw origin.error('it has no "graph [ … ]"');
  return draft;
}

function readGraph(parser: GmlParser, graph: AttributedGraph): NetworkDraft {
  let directed: boolean | undefined;
  while (parser.next()) {
    const { key, value, line } = parser;
    if (value === "[") addItem(graph, key.toLowerCase(), readAttributes(parser), line);
    else if (key.toLowerCase() === "directed") directed = truthOf(unquote(value));
  }
  return graph.finish(directed ?? false, directed === undefined ? "customary" : "stated");
}

function readAttributes(parser: GmlParser, prefix = "", attributes: Attributes = new Map()): Attributes {
  while (parser.next()) {
    const { key, value } = parser;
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

const [NEWLINE, SPACE, QUOTE, HASH, OPEN, CLOSE] = Array.from('\n "#[]', (character) => character.charCodeAt(0));
const NO_BREAK_SPACE = 0xa0;

class GmlParser {
  /** The last key and its value as written. After "[" come the entries inside the brackets, which must be read next. */
  key = "";
  value = "";
  line = 1;
  readonly #text: string;
  readonly #origin: Origin;
  /** The keys of the brackets that are open. */
  readonly #path: string[] = [];
  #offset = 0;

  constructor(text: string, origin: Origin) {
    this.#text = text;
    this.#origin = origin;
  }

  /** Moves to the next key and value. Returns false at the end of the innermost open brackets, or of the file. */
  next(): boolean {
    this.#origin.tick();
    const within = this.#path.at(-1);
    const key = this.#token(within);
    if (key === (within === undefined ? "" : "]")) {
      this.#path.pop();
      return false;
    }
    const isLowerCase = key >= "a" && key < "{"; // The usual case, which needs no pattern.
    if (!isLowerCase && !/^[\p{L}_]/u.test(key)) throw this.#error(`${quote(key)} stands where a key should`);
    this.key = key;
    this.value = this.#token(key);
    if (this.value === "]") throw this.#error(`the key ${quote(key)} has no value`);
    if (this.value === "[") this.#path.push(key);
    if (this.#path.length > MOST_NESTING) throw this.#error(`it nests more than ${MOST_NESTING} levels deep`);
    return true;
  }

  /** The next bracket, string or word. The end of the file is a blank, or an error `within` a key. */
  #token(within: string | undefined): string {
    const text = this.#text;
    const start = this.#skipSpace();
    if (start === text.length) {
      if (within === undefined) return "";
      throw this.#error(`it ends inside ${quote(within)}, so it is cut short`);
    }
    const first = text.charCodeAt(start);
    let end = start + 1;
    if (first === QUOTE) {
      end = text.indexOf('"', end) + 1;
      if (end === 0) throw this.#error("this quote is never closed");
      for (let at = start; at < end; at++) if (text.charCodeAt(at) === NEWLINE) this.line++;
    } else if (isInWord(first)) {
      while (end < text.length && isInWord(text.charCodeAt(end))) end++;
    }
    this.#offset = end;
    return text.slice(start, end);
  }

  /** Passes over space and comments, and returns the offset after them. */
  #skipSpace(): number {
    const text = this.#text;
    let isInComment = false;
    for (let at = this.#offset; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === NEWLINE) {
        this.line++;
        isInComment = false;
      } else if (code === HASH) isInComment = true;
      else if (!isInComment && !isSpace(code)) return at;
    }
    return text.length;
  }

  #error(problem: string): Error {
    return this.#origin.error(problem, this.line);
  }
}

function isSpace(code: number): boolean {
  return code <= SPACE || (code >= NO_BREAK_SPACE && /\s/.test(String.fromCharCode(code)));
}

function isInWord(code: number): boolean {
  return code !== QUOTE && code !== OPEN && code !== CLOSE && !isSpace(code);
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

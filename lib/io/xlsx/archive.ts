/** An `.xlsx` file is a zip archive of XML parts. Each is read as a stream, since a tree of one takes gigabytes. */

import { type UnzipFileInfo, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { InputError } from "../../base/errors.ts";
import { MOST_BYTES, tooLarge } from "../limits.ts";
import type { Origin } from "../origin.ts";

export type XmlAttributes = Record<string, string | undefined>;

/** What to do with a part's elements, whose names come without a prefix. */
export interface PartVisitor {
  open?(name: string, attributes: XmlAttributes): void;
  /** `text` is what stands between the last tag and this one. */
  close?(name: string, text: string): void;
  /** Whether the rest of the part is of no interest. */
  isDone?(): boolean;
}

/** A link from one part to another. */
export interface Relationship {
  id: string;
  /** Such as "worksheet" or "styles". */
  type: string;
  path: string;
}

const CHUNK_BYTES = 1 << 16;

export class Archive {
  readonly origin: Origin;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array, origin: Origin) {
    this.#bytes = bytes;
    this.origin = origin;
  }

  damaged(): InputError {
    return this.origin.error("it is a damaged workbook, or a zip archive of something else; save it as .xlsx or CSV");
  }

  /** Walks through a part, which must be there. */
  visit(path: string, visitor: PartVisitor): void {
    const bytes = this.#unpack(path);
    if (!bytes) throw this.damaged();
    this.#parse(bytes, visitor);
  }

  /** The links from a part, or with "" from the archive itself. */
  relationships(from: string): Relationship[] {
    const folder = from.slice(0, from.lastIndexOf("/") + 1);
    const bytes = this.#unpack(`${folder}_rels/${from.slice(folder.length)}.rels`);
    const found: Relationship[] = [];
    if (!bytes) return found;
    this.#parse(bytes, {
      open(name, { Id: id = "", Type: type = "", Target: target = "" }) {
        if (name !== "Relationship") return;
        const path = resolve(target.startsWith("/") ? target : folder + target);
        found.push({ id, type: type.slice(type.lastIndexOf("/") + 1), path });
      },
    });
    return found;
  }

  #unpack(path: string): Uint8Array | undefined {
    const isWanted = (name: string): boolean => name.replaceAll("\\", "/").toLowerCase() === path.toLowerCase();
    const filter = ({ name, originalSize }: UnzipFileInfo): boolean => {
      if (isWanted(name) && originalSize > MOST_BYTES) {
        throw this.origin.error(tooLarge(), undefined, { code: "too-large" });
      }
      return isWanted(name);
    };
    try {
      return Object.values(unzipSync(this.#bytes, { filter }))[0];
    } catch (error) {
      throw error instanceof InputError ? error : this.damaged();
    }
  }

  #parse(bytes: Uint8Array, visitor: PartVisitor): void {
    const parser = new SaxesParser({ position: false });
    let text = "";
    parser.on("error", () => {
      throw this.damaged();
    });
    function append(piece: string): void {
      text += piece;
    }
    parser.on("text", append);
    parser.on("cdata", append);
    parser.on("opentag", ({ name, attributes }) => {
      text = "";
      visitor.open?.(withoutPrefix(name), attributes as XmlAttributes);
    });
    parser.on("closetag", ({ name }) => {
      visitor.close?.(withoutPrefix(name), text);
      text = "";
    });
    const decoder = new TextDecoder();
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
      this.origin.tick(CHUNK_BYTES / 16);
      if (visitor.isDone?.()) return;
    }
    parser.close();
  }
}

/** A part's name without its steps "." and "..", and with no slash before it. */
function resolve(path: string): string {
  const steps: string[] = [];
  for (const step of path.split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

export function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Whether an attribute says yes, in either of XML's ways. */
export function isSet(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

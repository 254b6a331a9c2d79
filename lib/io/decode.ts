// deno-lint-ignore-file no-control-regex
/** From bytes to text with plain line ends, however it was saved. */

import { MOST_BYTES, tooLarge } from "./limits.ts";
import { lineAt } from "./lines.ts";
import type { Origin } from "./origin.ts";

/** Whether the bytes begin with this signature. */
export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, i) => bytes[i] === byte);
}

const EXPORT = "export it as CSV, or a network as GraphML or GeoJSON";

/** Files that are no text, by their first bytes. */
const BINARY: [signature: RegExp, problem: string][] = [
  [/^\xd0\xcf\x11\xe0/, "it is an old .xls workbook or has a password; save it as plain .xlsx or as CSV"],
  [/^PAR1[\0-\x1f]/, `it is a Parquet file; ${EXPORT}`],
  [/^SQLite format 3\0/, `it is an SQLite database or a GeoPackage; ${EXPORT}`],
  [/^\0\0'\n\0\0/, "it is a shapefile; export it as GeoJSON"],
  [/^\0\0\0.\n\tOSMHeader/s, "it is an OpenStreetMap PBF file; export its roads as GeoJSON or GraphML"],
  [/^\x80[\x02-\x05]/, `it is a Python pickle; ${EXPORT}`],
  [/^\x93NUMPY/, `it is a NumPy array; ${EXPORT}`],
  [/^MATLAB \d\.\d MAT/, `it is a MATLAB file; ${EXPORT}`],
];

/** Refuses, by its name, a binary format that we do not read. */
export function checkNotBinary(bytes: Uint8Array, origin: Origin): void {
  const start = String.fromCharCode(...bytes.subarray(0, 20));
  const known = BINARY.find(([signature]) => signature.test(start));
  if (known) throw origin.error(known[1]);
}

/** Joins a stream of bytes, and gives up as soon as it is too large. */
export async function collect(chunks: AsyncIterable<Uint8Array>, origin: Origin): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MOST_BYTES) throw origin.error(tooLarge());
    parts.push(chunk);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

/** Unpacks gzip. */
export function gunzip(bytes: Uint8Array, origin: Origin): Promise<Uint8Array> {
  async function* unpacked(): AsyncGenerator<Uint8Array> {
    try {
      yield* new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream("gzip"));
    } catch {
      throw origin.error("its gzip data is damaged or cut short");
    }
  }
  return collect(unpacked(), origin);
}

/** Decodes UTF-8, UTF-16 or the encoding that an XML file declares, and failing those Windows-1252. */
export function decode(bytes: Uint8Array, origin: Origin): string {
  const wide = wideEncoding(bytes);
  const text = decodeStrictly(bytes, wide ?? "utf-8");
  if (text !== undefined) return text;
  if (wide) throw origin.error("its UTF-16 text is damaged or cut short");
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[1];
  const asDeclared = declared && decodeStrictly(bytes, declared);
  if (asDeclared) return asDeclared;
  origin.warn("it is not UTF-8, so it was read as Windows-1252; if names look wrong, save it as UTF-8");
  return decodeStrictly(bytes, "windows-1252")!; // Every byte has a meaning there.
}

/** Drops what surrounds the content (a byte-order mark, a Markdown fence), and makes every line end a newline. */
export function tidyText(raw: string, origin: Origin): string {
  let text = raw.replace(/^\uFEFF+/, "").replace(/\r\r?\n?/g, (end) => end === "\r\r" ? "\n\n" : "\n");
  if (text.endsWith("\x1a")) text = text.slice(0, -1); // The end-of-file mark of DOS.
  if (/^\s*```/.test(text)) text = text.replace(/^```.*$/gm, "");
  const zero = text.indexOf("\0");
  if (zero >= 0) {
    throw origin.error("it holds a NUL character, so it is not text; export it as CSV in UTF-8", lineAt(text, zero));
  }
  if (!/\S/.test(text)) throw origin.error("it is empty");
  return text;
}

/** UTF-16 shows in its byte-order mark, or else in the zero that is half of every ASCII character. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const start = bytes.subarray(0, 400);
  const zeros = [0, 1].map((parity) => start.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.abs(zeros[0] - zeros[1]) <= start.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    if (encoding.startsWith("utf")) return decoder.decode(bytes);
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses the euro sign and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

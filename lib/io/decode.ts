/** From bytes to text with plain line ends. */

import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import { refuseForeign } from "./formats.ts";
import { MOST_BYTES, tooLarge } from "./limits.ts";
import { lineAt } from "./lines.ts";
import type { Origin } from "./origin.ts";

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function isZip(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, i) => bytes[i] === byte);
}

/** Joins a stream of bytes, and gives up as soon as it is too large. */
export async function collect(chunks: AsyncIterable<Uint8Array>, origin: Origin): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MOST_BYTES) throw origin.error(tooLarge(), undefined, { code: "too-large" });
    parts.push(chunk);
  }
  return new Uint8Array(await new Blob(parts as BlobPart[]).arrayBuffer());
}

/** Unpacks gzip, and checks its checksums. */
export async function gunzip(bytes: Uint8Array, origin: Origin): Promise<Uint8Array> {
  try {
    return await collect(new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream("gzip")), origin);
  } catch (error) {
    if (error instanceof InputError) throw error;
    // The web's stream refuses a file of several members, as `cat a.gz b.gz` makes.
    return await import("node:zlib").then((zlib) => zlib.gunzipSync(bytes, { maxOutputLength: MOST_BYTES })).catch(
      () => {
        throw origin.error("its gzip data is damaged or cut short, or unpacks to more than the limit");
      },
    );
  }
}

/** Decodes text strictly. A byte-order mark names the encoding, or else `encoding` or an XML declaration does. */
export function decode(bytes: Uint8Array, encoding: string | undefined, origin: Origin): string {
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  const marked = { "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be", "\xef\xbb": "utf-8" }[start.slice(0, 2)];
  const label = marked ?? encoding ?? /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(start)?.[1] ?? "utf-8";
  const decoder = strictDecoder(label);
  try {
    if (decoder.encoding === "utf-8") return decoder.decode(withoutReturns(bytes));
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses the euro sign and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    refuseForeign({ origin });
    if (marked || encoding) throw origin.error(`it is not valid ${label} text`);
    if (bytes.includes(0)) throw origin.unsupported(NOT_TEXT);
    throw origin.ambiguous("it is not UTF-8; save it as UTF-8, or name its encoding", [
      { options: { encoding: "windows-1252" }, when: "if it was saved on Windows in a Western language" },
    ]);
  }
}

/** UTF-8 with "\n" for each "\r\n". Among bytes that takes a tenth of the time that it does in text. */
function withoutReturns(bytes: Uint8Array): Uint8Array {
  const [newline, carriageReturn] = [10, 13];
  if (!bytes.subarray(0, 10_000).includes(carriageReturn)) return bytes;
  const kept = new Uint8Array(bytes.length);
  let size = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === newline && size > 0 && bytes[at - 1] === carriageReturn) size--;
    kept[size++] = bytes[at];
  }
  return kept.subarray(0, size);
}

const NOT_TEXT = "it is neither text nor a plain .xlsx workbook; export it as CSV in UTF-8";

function strictDecoder(label: string): TextDecoder {
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    const reason = `Cannot use the encoding ${quote(label)}: need a name such as utf-8, windows-1252 or shift_jis`;
    throw new InputError(reason, { option: "encoding", value: label });
  }
}

/** Drops what surrounds the content (a byte-order mark, a Markdown fence), and makes every line end a newline. */
export function tidyText(raw: string, origin: Origin): string {
  let text = raw.replace(/^\uFEFF+/, "");
  // Windows makes "\r\r\n" of a line end that a program has already written as "\r\n".
  if (text.includes("\r")) text = text.replace(/\r\r?\n|\r/g, "\n");
  if (text.endsWith("\x1a")) text = text.slice(0, -1); // The end-of-file mark of DOS.
  if (/^\s*```/.test(text)) text = text.replace(/^```.*$/gm, "");
  const zero = text.indexOf("\0");
  if (zero >= 0) {
    refuseForeign({ origin });
    // UTF-16 with no byte-order mark has a zero beside every ASCII character.
    const isWide = zero < 2 && text[zero + 2] === "\0";
    const fixes = isWide ? [{ options: { encoding: zero === 1 ? "utf-16le" : "utf-16be" } }] : undefined;
    throw origin.error(`it holds a NUL character, so ${NOT_TEXT}`, lineAt(text, zero), { fixes });
  }
  if (!/\S/.test(text)) throw origin.error("it is empty");
  return text;
}

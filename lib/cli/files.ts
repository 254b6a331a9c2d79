/** The files of one run. An input is never written over, and an output appears whole or not at all. */

import { createReadStream, fstatSync, type Stats } from "node:fs";
import { open, readFile, realpath, stat } from "node:fs/promises";
import { dirname, extname } from "node:path";
import { InputError } from "../base/errors.ts";
import type { FurtherFile } from "../io/content.ts";
import { collect } from "../io/decode.ts";
import { MOST_BYTES, tooLarge } from "../io/limits.ts";
import { Origin } from "../io/origin.ts";
import type { FileArgument } from "../ask/command_line.ts";
import type { ProgressBar } from "./progress_bar.ts";
import type { Streams } from "./streams.ts";
import { type FileContent, writeWhole } from "./write_whole.ts";

/** A larger file takes long enough to read that the user is told. */
const SLOW_BYTES = 5_000_000;

const CAUSES = new Map([
  ["ENOENT", "there is no such file or folder"],
  ["ENOTDIR", "there is no such file or folder"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission is denied"],
  ["ENOSPC", "the disk is full"],
]);

export class Files {
  readonly #streams: Streams;
  readonly #bar: ProgressBar;
  /** The files that outputs would replace, by the outputs' paths. */
  readonly #replaced = new Map<string, Stats>();
  #tookStandardInput = false;

  constructor(streams: Streams, bar: ProgressBar) {
    this.#streams = streams;
    this.#bar = bar;
  }

  /** Checks, before any work is done, that there is a place for an output. Call it before `read`. */
  async reserve(path: string): Promise<void> {
    await withFileErrors(`write ${path}`, async () => {
      const folder = await stat(dirname(path));
      if (!folder.isDirectory()) throw new InputError(`Cannot write ${path}: ${CAUSES.get("ENOTDIR")}`);
      const existing = await stat(path).catch(() => undefined);
      if (existing?.isFile() === false) throw new InputError(`Cannot write ${path}: it is not a plain file`);
      if (!existing) return;
      // Renaming a draft over the file would need no right to write it, so that is checked here.
      if ((existing.mode & 0o222) === 0) throw new InputError(`Cannot write ${path}: it is read-only`);
      await (await open(path, "r+")).close();
      this.#replaced.set(path, existing);
    });
  }

  read({ path: name, sheet }: FileArgument): Promise<FurtherFile> {
    if (name === "-" || name === "/dev/stdin") return this.#readStandardInput();
    return withFileErrors(`read ${name}`, async () => {
      const stats = await stat(name);
      const origin = new Origin(name, []);
      this.#checkNotReplaced(stats, name);
      if (stats.size > MOST_BYTES) throw origin.error(tooLarge());
      if (stats.size > SLOW_BYTES) this.#bar.draw(`Reading ${Math.round(stats.size / 1e6)} MB…`);
      if (stats.isDirectory()) throw origin.error(CAUSES.get("EISDIR")!);
      const content = await (stats.isFile() ? readFile(name) : collect(createReadStream(name), origin));
      return { name, sheet, content };
    });
  }

  write(path: string, content: FileContent): Promise<void> {
    return withFileErrors(`write ${path}`, async () => {
      const replaced = this.#replaced.get(path);
      await writeWhole(replaced ? await realpath(path) : path, content, replaced); // A link stays a link.
    });
  }

  async #readStandardInput(): Promise<FurtherFile> {
    const name = "standard input";
    if (this.#tookStandardInput) throw new InputError(`Cannot read ${name} twice: only one file can be -`);
    this.#tookStandardInput = true;
    if (this.#replaced.size > 0) this.#checkNotReplaced(fstatSync(0), name);
    return { name, content: await collect(this.#streams.input(), new Origin(name, [])) };
  }

  #checkNotReplaced({ dev, ino }: Stats, name: string): void {
    if (![...this.#replaced.values()].some((output) => output.dev === dev && output.ino === ino)) return;
    throw new InputError(`Cannot use --out: it would replace ${name}, which is an input; choose another name`);
  }
}

export function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

/** Turns a failure of the file system into a message. */
async function withFileErrors<T>(action: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = "", message } = error as Error & { code?: string };
    throw new InputError(`Cannot ${action}: ${CAUSES.get(code) ?? message}`);
  }
}

/** The files of one run. An input is never written over, and an output appears whole or not at all. */

import { createReadStream, fstatSync, type Stats } from "node:fs";
import { readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { InputError } from "../base/errors.ts";
import type { FurtherFile } from "../io/content.ts";
import { collect } from "../io/decode.ts";
import { MOST_BYTES, tooLarge } from "../io/limits.ts";
import { Origin } from "../io/origin.ts";
import type { ProgressBar } from "./progress_bar.ts";
import type { Terminal } from "./terminal.ts";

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
  readonly #terminal: Terminal;
  readonly #bar: ProgressBar;
  /** The file that the output would replace, if there is one. */
  #replaced?: Stats;
  #tookStandardInput = false;

  constructor(terminal: Terminal, bar: ProgressBar) {
    this.#terminal = terminal;
    this.#bar = bar;
  }

  /** Checks, before any work is done, that there is a place for the output. Call it before `read`. */
  async reserve(path: string): Promise<void> {
    await explaining(`write ${path}`, async () => {
      await stat(dirname(path));
      this.#replaced = await stat(path).catch(() => undefined);
      if (this.#replaced?.isFile() === false) throw new InputError(`Cannot write ${path}: it is not a plain file`);
    });
  }

  /** Reads a path, "-" for standard input, or "book.xlsx#sheet". */
  read(argument: string): Promise<FurtherFile> {
    if (argument === "-" || argument === "/dev/stdin") return this.#readStandardInput();
    const [, name = argument, sheet] = /^(.*\.xls[xm])#([^/]+)$/i.exec(argument) ?? [];
    return explaining(`read ${name}`, async () => {
      const stats = await stat(name), origin = new Origin(name, []);
      this.#checkKept(stats, name);
      if (stats.size > MOST_BYTES) throw origin.error(tooLarge());
      if (stats.size > SLOW_BYTES) this.#bar.draw(`Reading ${Math.round(stats.size / 1e6)} MB…`);
      if (stats.isDirectory()) throw origin.error(CAUSES.get("EISDIR")!);
      return {
        name,
        sheet,
        content: await (stats.isFile() ? readFile(name) : collect(createReadStream(name), origin)),
      };
    });
  }

  /** Reads the file of a flag, if the flag was given. */
  async readIfGiven(argument: string | undefined): Promise<FurtherFile | undefined> {
    return argument === undefined ? undefined : await this.read(argument);
  }

  write(path: string, content: string | Iterable<string>): Promise<void> {
    return explaining(`write ${path}`, async () => {
      const target = this.#replaced ? await realpath(path) : path; // A link stays a link.
      const draft = `${dirname(target)}/.kdiverse-${crypto.randomUUID()}`;
      try {
        await writeFile(draft, content, { flag: "wx", mode: this.#replaced?.mode });
        await rename(draft, target);
      } finally {
        await rm(draft, { force: true });
      }
    });
  }

  async #readStandardInput(): Promise<FurtherFile> {
    const name = "standard input";
    if (this.#tookStandardInput) throw new InputError(`Cannot read ${name} twice: only one file can be -`);
    this.#tookStandardInput = true;
    if (this.#replaced) this.#checkKept(fstatSync(0), name);
    return { name, content: await collect(this.#terminal.input(), new Origin(name, [])) };
  }

  #checkKept({ dev, ino }: Stats, name: string): void {
    if (dev !== this.#replaced?.dev || ino !== this.#replaced.ino) return;
    throw new InputError(`Cannot use --out: it would replace ${name}, which is an input; choose another name`);
  }
}

/** Turns a failure of the file system into a message. */
async function explaining<T>(action: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = "", message } = error as Error & { code?: string };
    throw new InputError(`Cannot ${action}: ${CAUSES.get(code) ?? message}`);
  }
}

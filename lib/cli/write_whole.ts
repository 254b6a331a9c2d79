import { rmSync, type Stats } from "node:fs";
import { chmod, chown, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import process from "node:process";

export type FileContent = string | Uint8Array | Iterable<string>;

/** The signals that end a run, with the exit codes that a shell gives them. Windows has only the first. */
const SIGNALS = new Map<NodeJS.Signals, number>([["SIGINT", 130]]);
if (process.platform !== "win32") SIGNALS.set("SIGTERM", 143).set("SIGHUP", 129);

/**
 * Writes a hidden draft and then renames it, so that the file appears whole or not at all. It gets the mode, and if
 * that is allowed the owner, of the file that it replaces. No draft is left behind, even after Ctrl-C.
 */
export async function writeWhole(path: string, content: FileContent, replaced?: Stats): Promise<void> {
  const draft = join(dirname(path), `.kdiverse-${crypto.randomUUID()}`);
  // A signal listener cannot run during synchronous work, so Ctrl-C would not stop a solve if these stayed on.
  const listeners = Array.from(SIGNALS, ([signal, exitCode]) => {
    function giveUp(): void {
      rmSync(draft, { force: true });
      process.exit(exitCode);
    }
    process.on(signal, giveUp);
    return { signal, giveUp };
  });
  try {
    await writeFile(draft, content, { flag: "wx", mode: replaced?.mode });
    if (replaced) {
      await chown(draft, replaced.uid, replaced.gid).catch(() => {});
      await chmod(draft, replaced.mode & 0o7777); // Creating a file takes the umask off its mode.
    }
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
    for (const { signal, giveUp } of listeners) process.off(signal, giveUp);
  }
}

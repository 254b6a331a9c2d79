/** Damages files at random, and tells a refusal from a crash. */
import { InputError } from "../../../mod.ts";
import type { Random } from "../../../lib/base/random.ts";
import { damage } from "../damage.ts";

/** A reader's arguments, with one of the files among them damaged. Text counts as a file if it has several lines. */
export function damaged<T extends object>(files: T, random: Random): T {
  const isFile = (value: unknown): boolean =>
    typeof value === "string" ? /[\n{]/.test(value) : value instanceof Uint8Array;
  const entries = Object.entries(files).filter(([, value]) => isFile(value));
  if (entries.length === 0) return files;
  const [key, file] = entries[random(entries.length)];
  const content = typeof file === "string" ? damage(file, random) : file.with(random(file.length), random(256));
  return { ...files, [key]: content };
}

/** What was read, or undefined if it was refused. */
export async function resultOrRefusal<T>(reading: Promise<T>, seed: number): Promise<T | undefined> {
  try {
    return await reading;
  } catch (cause) {
    if (!(cause instanceof InputError)) throw new Error(`Crashed with the seed ${seed}`, { cause });
  }
}

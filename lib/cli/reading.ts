/** From the flags that say how to read a file to the options of its reader. */

import type { RunOptions } from "../../mod.ts";
import type { Content, FileOptions } from "../io/mod.ts";
import { type Conversion, type FlagName, FLAGS, optionName } from "./flags.ts";
import type { Job } from "./job.ts";

/** Numbers between commas are meant as a box, even if there are not four. */
const BOX = /^[\s\d.eE+-]+(?:,[\s\d.eE+-]+)+$/;

const CONVERSIONS: Record<Conversion, (name: FlagName, job: Job) => unknown> = {
  switch: () => true,
  text: (name, { args }) => args.text(name),
  texts: (name, { args }) => args.all(name),
  // A heading may have a comma in it, and the flag is then given once for each.
  list: (name, { args }) => args.all(name).length > 1 ? args.all(name) : args.text(name)!.split(/ *, */),
  amount: (name, { args }) => args.amount(name),
  sizes: (name, { args }) => args.sizes(name),
  file: (name, { args, files }) => files.read(args.text(name)!),
  columns: (name, { args }) => args.all(name).length > 1 ? args.all(name) : args.text(name),
  seats: (name, { args, files }) => /^\d+$/.test(args.text(name)!) ? args.amount(name) : files.read(args.text(name)!),
  area: (name, { args, files }) => BOX.test(args.text(name)!) ? args.text(name) : files.read(args.text(name)!),
};

/** The content of a command's first file, and the options that the flags give its reader, which checks them. */
export async function readInput(
  job: Job,
  path: string,
): Promise<{ content: Content; options: FileOptions & RunOptions }> {
  const { content, name, sheet } = await job.files.read(path);
  const options: Record<string, unknown> = {};
  for (const flag of job.args.flags) {
    const { reads } = FLAGS.get(flag)!;
    if (reads) options[optionName(flag)] = await CONVERSIONS[reads](flag, job);
  }
  return { content, options: { ...options, name, sheet, ...job.watch() } };
}

/** The flags that name elements and earlier solutions. */

import { InputError } from "../base/errors.ts";
import { listed } from "../base/text.ts";
import { spell } from "./flags.ts";
import type { Conditions, Job, Subject } from "./job.ts";
import { RESTRICTING } from "./question.ts";

export async function conditionsOf<E>(job: Job, subject: Subject<E>): Promise<Conditions<E>> {
  const { args } = job;
  const named = (flag: "require" | "forbid" | "forbid-both"): E[] =>
    args.all(flag).flatMap((text) => subject.find(text, flag));
  const restriction = { require: named("require"), forbid: [...named("forbid"), ...named("forbid-both")] };
  const given = await readAll(job, subject, args.all("given"));
  const earlier = await readAll(job, subject, [...args.all("like"), ...args.all("check")]);
  if (earlier.size > 0) return { restriction, given: [...given.values()], earlier: picked(job, earlier) };
  return { restriction, given: [...picked(job, given).values()], earlier };
}

/** The solutions in these files, by their numbers there. A later file continues the count. */
async function readAll<E>(job: Job, subject: Subject<E>, paths: string[]): Promise<Map<number, E[]>> {
  const solutions = new Map<number, E[]>();
  for (const path of paths) {
    const file = await subject.readSolutions(await job.files.read(path));
    job.announce(file);
    const last = [...solutions.keys()].reduce((a, b) => Math.max(a, b), 0);
    for (const [i, solution] of file.solutions.entries()) solutions.set(last + file.numbers[i], solution);
  }
  return solutions;
}

function picked<E>({ args }: Job, solutions: Map<number, E[]>): Map<number, E[]> {
  if (!args.has("pick")) return solutions;
  return new Map(
    args.integers("pick", 1, Number.MAX_SAFE_INTEGER).map((number) => {
      if (solutions.has(number)) return [number, solutions.get(number)!];
      const failure = `Cannot use --pick ${number}`;
      if (solutions.size === 0) throw new InputError(`${failure}: no file is given`);
      throw new InputError(`${failure}: the earlier answer has only ${listed([...solutions.keys()], String)}`);
    }),
  );
}

/** Words to follow a noun, if the solutions were narrowed down. `preposition` leads to the flags that did it. */
export function narrowing({ args }: Job, preposition = "within"): string {
  const flags = RESTRICTING.filter((flag) => args.has(flag));
  return flags.length > 0 ? ` ${preposition} ${flags.map(spell).join(" and ")}` : "";
}

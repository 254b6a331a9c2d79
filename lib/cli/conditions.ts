/** The flags that name elements and earlier solutions. */

import { InputError } from "../base/errors.ts";
import { listed } from "../base/text.ts";
import { spell } from "./flags.ts";
import type { Conditions, Job, Subject } from "./job.ts";
import { RESTRICTING } from "./question.ts";

/** A solution from a file, and what to call it. */
interface Earlier<E> {
  solution: E[];
  name: string;
}

export async function conditionsOf<E>(job: Job, subject: Subject<E>): Promise<Conditions<E>> {
  const { args } = job;
  const named = (flag: "require" | "forbid" | "forbid-both"): E[] =>
    args.all(flag).flatMap((text) => subject.find(text, flag));
  const forbid = [...named("forbid"), ...named("forbid-both")];
  const restriction = { require: subject.required?.(forbid) ?? named("require"), forbid };
  const given = await readAll(job, subject, "given");
  const earlier = await readAll(job, subject, args.has("like") ? "like" : "check");
  const used = [...(earlier.size > 0 ? given : picked(job, given)).values()];
  const compared = [...earlier.size > 0 ? picked(job, earlier) : []];
  return {
    restriction,
    given: used.map(({ solution }) => solution),
    givenNames: used.map(({ name }) => name),
    earlier: new Map(compared.map(([number, { solution }]) => [number, solution])),
  };
}

/** Asks a question. If it refuses `given[i]`, the message names that solution as its file does. */
export function namingGiven<E, T>({ givenNames }: Conditions<E>, ask: () => T): T {
  try {
    return ask();
  } catch (error) {
    const [, i, reason] = error instanceof InputError && / with given\[(\d+)\]: (.*)/s.exec(error.message) || [];
    if (reason === undefined) throw error;
    const remedy = "mend it in that file, or choose the others with --pick";
    throw new InputError(`Cannot use ${givenNames[Number(i)]}: ${reason}; ${remedy}`);
  }
}

/** The solutions in the files of a flag, by their numbers there. A later file continues the count. */
async function readAll<E>(
  job: Job,
  subject: Subject<E>,
  flag: "given" | "like" | "check",
): Promise<Map<number, Earlier<E>>> {
  const solutions = new Map<number, Earlier<E>>();
  for (const path of job.args.all(flag)) {
    const file = await subject.readSolutions(await job.files.read(path), flag);
    job.announce(file);
    const last = [...solutions.keys()].reduce((a, b) => Math.max(a, b), 0);
    for (const [i, solution] of file.solutions.entries()) {
      const number = file.numbers[i];
      solutions.set(last + number, { solution, name: `${subject.wording.noun} ${number} of ${path}` });
    }
  }
  return solutions;
}

function picked<T>({ args }: Job, solutions: Map<number, T>): Map<number, T> {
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

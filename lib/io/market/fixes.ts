/** Makes the fixes of an error ready to paste, by trying each of them. */

import { type Fix, InputError } from "../../base/errors.ts";

/** For one error, the files are read again this many times at most, and only this many characters in all. */
const MOST_TRIALS = 100;
const MOST_CHARACTERS_TRIED = 1_000_000;
const MOST_FIXES = 6;

/**
 * Runs `read` on files of some `size` in characters. If it throws an error with fixes, those that lead to a further
 * question take on its fixes too, and those that lead to no answer are dropped. Where none is left the file has some
 * other fault, and a question keeps them all. Fixes beyond the limits are offered untried.
 */
export function withTriedFixes<T, O extends object>(read: (options: O) => T, given: O, size: number): T {
  let trials = 0;

  function tried(fixes: readonly Fix[], earlier: Fix): Fix[] {
    return fixes.flatMap(({ options, when }) => {
      const added = toAdd(options, { ...given, ...earlier.options });
      if (added === undefined) return [];
      const conditions = [earlier.when, when].filter(Boolean).join(", and ");
      const fix = { options: { ...earlier.options, ...added }, when: conditions };
      trials++;
      if (trials > MOST_TRIALS || trials * size > MOST_CHARACTERS_TRIED) return [fix];
      try {
        read({ ...given, ...fix.options });
        return [fix];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (error.code !== "ambiguous") return [];
        // Some choices can only be named by the user, and this fix is a step towards that question.
        return error.option === "choices" ? [fix] : tried(error.fixes ?? [], fix);
      }
    });
  }

  try {
    return read(given);
  } catch (error) {
    if (!(error instanceof InputError) || !error.fixes?.length) throw error;
    const working = tried(error.fixes, { options: {} });
    const fixes = working.length === 0 && error.code === "ambiguous" ? error.fixes : working;
    throw error.restated(error.reason, { fixes: fixes.slice(0, MOST_FIXES) });
  }
}

/** The options of a fix, with the values that `ignore` and `blank` have already. Any other clash gives undefined. */
function toAdd(options: Fix["options"], present: Fix["options"]): Fix["options"] | undefined {
  const added = { ...options };
  for (const name of Object.keys(options).filter((name) => present[name] !== undefined)) {
    const values = [present[name], options[name]].flat();
    if ((name !== "ignore" && name !== "blank") || new Set(values).size < values.length) return undefined;
    added[name] = values;
  }
  return added;
}

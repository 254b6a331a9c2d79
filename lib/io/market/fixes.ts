/** Makes the fixes of an error ready to paste, by trying each of them. */

import { type Fix, InputError } from "../../base/errors.ts";

type Options = Fix["options"];

/** The most times that the files are read again for one error, and the most fixes that it offers. */
const MOST_TRIALS = 40;
const MOST_FIXES = 6;

/** The options whose values add up. A fix never changes any other that was given. */
const LISTS = ["ignore", "blank"];

/**
 * Runs `read`. If it throws an error with fixes, those that lead to a further question take on its fixes too, and those
 * that lead to no answer are dropped. Where none is left the file has some other fault, and a question keeps them all.
 */
export function withTriedFixes<T, O extends object>(read: (options: O) => T, given: O): T {
  let trials = 0;

  function tried(fixes: readonly Fix[], earlier: Fix): Fix[] {
    return fixes.flatMap(({ options, when }) => {
      const added = toAdd(options, { ...given, ...earlier.options });
      if (added === undefined || trials === MOST_TRIALS) return [];
      trials++;
      const fix = {
        options: { ...earlier.options, ...added },
        when: [earlier.when, when].filter(Boolean).join(", and "),
      };
      try {
        read({ ...given, ...fix.options });
        return [fix];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return error.code === "ambiguous" ? tried(error.fixes ?? [], fix) : [];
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

/** The options of a fix, with the values that lists already have. Undefined if it would change another option. */
function toAdd(options: Options, present: Options): Options | undefined {
  const added = { ...options };
  for (const [name, value] of Object.entries(options)) {
    if (present[name] === undefined) continue;
    if (!LISTS.includes(name)) return undefined;
    added[name] = [present[name], value].flat();
  }
  return added;
}

/** Solutions as a file has them, before their names are looked up. */

import type { InputError } from "../../base/errors.ts";
import type { Origin } from "../origin.ts";

/** What solutions can be made of. Vertices and the members of closed sets are both ids. */
export type ElementKind = "arcs" | "ids" | "pairs";

/** An element: one name, or two for an arc or a pair. */
export interface Mention {
  names: string[];
  /** An arc's capacity, if the file gives one that can be read. */
  capacity?: number;
  line?: number;
}

export interface SavedSolutions {
  /** Absent where all the solutions are empty. */
  kind?: ElementKind;
  solutions: Mention[][];
  /** The numbers in their headings, if each has one of its own. */
  numbers?: number[];
}

/** The error for an answer to another kind of question. */
export function otherKind(found: string, needed: string, origin: Origin): InputError {
  return origin.error(`it holds ${found}, need ${needed}`);
}

/** What the readers of sheets have in common. */

import type { Id } from "../../graph/ids.ts";
import type { NameIndex } from "../names.ts";
import type { Group, MarketFormat } from "./draft.ts";

/** What the user has said about a market's sheets. See `ReadMarketOptions`. */
export interface MarketHints {
  format?: MarketFormat;
  id?: string;
  choices?: readonly string[];
  seats?: string;
  ignore?: string | readonly string[];
  blank?: string;
  transposed?: boolean;
}

/** The part of that which is about one sheet. */
export interface SheetHints extends MarketHints {
  /** Whether it is the left side's, to which alone `id` and `choices` apply. */
  isLeft: boolean;
}

/** A sheet of lists, read in two steps, since the names in one sheet help to read the lists in another. */
export interface ListSheet {
  /** Its people. */
  ids: Id[];
  /** Their lists. `others` are those whom they may choose, if any file lists them. */
  read(others: NameIndex | undefined): Group;
}

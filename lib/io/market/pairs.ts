/** A sheet whose rows are a person, a choice and a rating. */

import { grouped } from "../../base/grouped.ts";
import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { looseKey, toId } from "../names.ts";
import { type MemberDetails, personAt, takeDetails } from "./details.ts";
import { Group, type PreferenceLists } from "./group.ts";
import { chosenIn } from "./look_up.ts";
import { directionOf, listOf, type Ratings, readRatings } from "./ratings.ts";
import { among, ignoring, namedChoices, openColumns, type Sheet, takeNames } from "./sheet.ts";
import { CHOICE, CODE, FORM_ID, LIST, NAME, RANK, RATING, SCORE, SEATS } from "./vocabulary.ts";

/** Whether a sheet has headings for a choice and its rating, or three columns of which the first repeats its names. */
export function hasPairs(sheet: Sheet): boolean {
  const { table, reading } = sheet;
  const columns = table.unused.filter(({ name }) => !sheet.isFirst || name !== reading.options.priority);
  const isRating = (column: Column): boolean =>
    RATING.has(ratingHeading(sheet, column).kind) && (!LIST.has(column.heading) || column.holdsNumbers());
  if (columns.some(isRating) && columns.some((column) => isHeadedAsChosen(sheet, column))) return true;
  if (columns.length !== 3 || columns[0].distinct().length === table.size) return false;
  return columns.some(isRating) || (columns[2].holdsNumbers() && !columns[1].holdsNumbers());
}

export function readPairs(sheet: Sheet): PreferenceLists {
  const { table, reading, isFirst } = sheet;
  const seats = table.matching(SEATS);
  if (seats.length > 0 && reading.options.capacities === undefined) {
    throw table.question("a sheet of pairs gives no seats; put them in `capacities`", [ignoring(seats)]);
  }
  table.use(...seats);
  const details = takeDetails(sheet);
  const rated = table.unused.filter((column) => RATING.has(ratingHeading(sheet, column).kind));
  if (rated.length === 0 && table.unused.length === 3) rated.push(table.unused[2]);
  table.use(...rated);
  let choices = namedChoices(sheet)?.[0] ?? findChosen(sheet);
  table.use(choices);
  const names = takeNames(sheet);
  const open = openColumns(sheet);
  if (!choices && open.length === 0) throw table.question("no column has the choices", []);
  choices ??= table.only(open, "the choices");
  table.use(choices);

  const chosenNames = choices.texts().map(toId);
  const theirs = rated.filter((column) => isFirst && ratingHeading(sheet, column).owner === choices);
  const own = rated.length > 0 ? rated.filter((column) => !theirs.includes(column)) : openColumns(sheet);
  const choosers = groupOf(sheet, names, chosenNames, own, details);
  const isWhole = theirs.length > 0;
  const isAccepted = among(() => choosers.people.flatMap(({ list }) => list.flat()));
  const refused = chosenNames.flatMap((id, i) => isAccepted(id) ? [] : { line: table.line(i), list: [id] });
  const chosen = isWhole
    ? groupOf(sheet, chosenNames, names, theirs, {})
    : chosenIn([...choosers.people, ...refused], table.origin, sheet.isListed ? undefined : reading);
  const title = `pairs, with ${quote(choices.name)} as the choice`;
  return { format: "pairs", title, choosers, chosen, isWhole };
}

/** "project score" is a score, by those in the column "project". */
function ratingHeading({ table }: Sheet, { heading }: Column): { kind: string; owner?: Column } {
  const [, start, kind = ""] = /^(.+?)(?:['’]s)?[ _]([^ _]+)$/.exec(heading.slice(0, 200)) ?? [];
  const owner = RATING.has(kind) && table.columns.find((other) => looseKey(other.heading) === looseKey(start));
  return owner ? { kind, owner } : { kind: heading };
}

function isHeadedAsChosen({ side }: Sheet, { heading }: Column): boolean {
  const other = side === "left" ? "right" : "left";
  const isOthers = (NAME[other].has(heading) && !NAME[side].has(heading)) || CODE[other].has(heading);
  return isOthers || (CHOICE.has(heading) && !RATING.has(heading));
}

/** The one column whose names another file lists, or else the one that is headed as the other side is. */
function findChosen(sheet: Sheet): Column | undefined {
  const { table, isListed } = sheet;
  if (!table.hasHeader) return table.unused[1];
  const columns = table.unused.filter(({ heading }) => !FORM_ID.has(heading));
  const known = isListed ? columns.filter((column) => column.distinct().some(isListed)) : [];
  const headed = (known.length > 0 ? known : columns).filter((column) => isHeadedAsChosen(sheet, column));
  return [known, headed].find(({ length }) => length === 1)?.[0];
}

function ratingsIn(sheet: Sheet, column: Column): Ratings {
  const { kind, owner } = ratingHeading(sheet, column);
  const given = directionOf(sheet.reading.options);
  const headed = RANK.has(kind) ? "ranks" : SCORE.has(kind) ? "scores" : undefined;
  // With both sides' ratings in one sheet, the format cannot be meant to overrule the headings.
  const direction = owner ? headed ?? given : given ?? headed;
  return readRatings(sheet, [column], direction, true);
}

/** Gathers the rows of each chooser. With no column of ratings, those rows come best first. */
function groupOf(sheet: Sheet, names: Id[], choices: Id[], rated: Column[], details: MemberDetails): Group {
  const { table, table: { origin } } = sheet;
  const ratings = rated.length > 0 && ratingsIn(sheet, table.only(rated, "the ratings"));
  const group = new Group(origin);
  for (const rows of grouped([...names.keys()], (i) => looseKey(names[i]))) {
    const id = names[rows[0]];
    const odd = rows.find((i) => details.priority?.text(i) !== details.priority?.text(rows[0]));
    if (odd !== undefined) throw origin.error(`${quote(id)} has another priority above`, table.line(odd));
    const chosen = new Group(origin);
    for (const i of rows) chosen.add({ id: choices[i], line: table.line(i), list: [] });
    const list = ratings ? listOf(chosen.ids, rows.map((i) => ratings.values[0][i]), ratings.direction) : chosen.ids;
    group.add(personAt(sheet, details, rows[0], id, list));
  }
  return group;
}

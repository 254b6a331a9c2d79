/** The headings and words that market files may use. Each is matched whole. */

import { type Aliases, aliases, headingKey } from "../aliases.ts";

/** The parts that people play in a market. */
export type Side = "left" | "right" | "lecturers";

const NOUNS: Record<Side, string[]> = {
  left: list(`student, person, applicant, candidate, resident, participant, pupil, member, reviewer, mentee, doctor,
    worker`),
  right: list(`project, option, topic, paper, submission, hospital, school, college, course, program, programme, lab,
    workshop, mentor, firm, title`),
  lecturers: list("lecturer, supervisor, advisor, adviser, teacher, tutor, professor"),
};
const NAMES = list(
  "name, full name, your name, your full name, what is your name, what is your full name, nom, nombre, nome, naam",
);
const CAPACITIES = list("capacity, capacities, seats, quota, quotas, upper quota");
const LIMITS = [
  ...CAPACITIES,
  ...list(`cap, max, maximum, limit, load, max load, places, slots, spots, spaces, positions, vacancies, max capacity,
    max students, max size, maximum size, group size, number of seats, number of places, plätze, kapazität, capacité,
    capacidad, plazas, posti, plaatsen`),
];
const RANK_WORDS = list("rank, ranking, rang, order, position");
const SCORE_WORDS = list("score, rating, points, bid, weight, utility");
const CHOICES = list("choice, preference, pref, wish, pick, priority, rank, wahl, wunsch, choix, voeu, keuze, opción");

/** The column of each side's names. */
export const NAME = bySide((nouns) => aliases(...NAMES, ...combined(nouns, ["", "name", "title"])));
export const FIRST_NAME = words("first name, given name, forename, recipient first name, vorname, prénom, voornaam");
export const LAST_NAME = words("last name, family name, surname, recipient last name, nachname, name, nom, achternaam");

/** A column that tells the members of a side apart, and stands for their names where those are absent. */
export const CODE = bySide((nouns) => aliases(...combined(nouns, ["id", "number", "no", "code"])));

/** A column that may do so, but that a form also adds unasked. */
export const FORM_ID = words("id, email, email address, username");

/** Columns that never hold preferences: what forms add, and common facts about a person. */
export const OWN_DATA = words(`timestamp, date, start time, completion time, last modified time, start date, end date,
  recorded date, status, response type, ip address, progress, duration, finished, response id, respondent id,
  collector id, recipient email, external data reference, location latitude, location longitude, distribution channel,
  user language, total points, quiz feedback, comment, comments, note, notes, remarks, total, sum, average, mean, age,
  year, class, grade, gpa, class rank, phone`);

/** What is left of "Choice 2" or "Your second choice of project" without the numeral. */
export const CHOICE = aliases(...combined(["", "your", "project"], combined(CHOICES, ["", "project", "of project"])));

/** What is left of a heading that a program numbered, such as "Q2". Such a series says nothing of its columns. */
export const NUMBERED_BY_PROGRAM = aliases(...list("q, qid, question, answer, column, unnamed, v, x"), "");

/** A column or key that holds a whole list. */
export const LIST = words("choices, preferences, prefs, prefers, ranking, wishes, list, choice");

/** A column of ratings in which low is best, one in which high is, and one that may run either way. */
export const RANK = aliases(...RANK_WORDS);
export const SCORE = aliases(...SCORE_WORDS);
export const RATING = aliases(...RANK_WORDS, ...SCORE_WORDS, "preference", "priority");

/** A column of seats. Among the left side's lists, only the narrower `CAPACITY` is one. */
export const SEATS = aliases(...combined(["", ...NOUNS.right], LIMITS));
export const CAPACITY = aliases(...CAPACITIES);
export const LOWER_QUOTA = words(
  "min, minimum, lower quota, lower quotas, min capacity, min students, min size, minimum size",
);

/** The column of those who offer projects, and that of their own seats. */
export const LECTURER = aliases(...combined(NOUNS.lecturers, ["", "name", "id"]));
export const LECTURER_SEATS = aliases(...combined(NOUNS.lecturers, LIMITS));

/** What stands for no choice in a list, besides 0, a blank and words such as NA. */
export const PADDING = list("-1, -99, no preference, no choice, none of these");

/** Common ratings in words. A series of headings over these is no series of choices. */
export const RATING_WORD = words("yes, no, maybe, high, medium, low, preferred, available, conflict, busy, never");

/** Headings that are surely no one's name, and those of columns that hold no one's. */
export const IDENTITY = anyOf(...Object.values(NAME), ...Object.values(CODE), FIRST_NAME, FORM_ID);
export const DETAILS = anyOf(LIST, SEATS, LOWER_QUOTA);

/** The keys of JSON that hold a group's lists, and those that hold its seats. */
const JSON_NOUNS: Record<Side, string[]> = {
  left: list("left, men, man, resident, student, suitor, applicant, proposer, doctor, paper, worker, mentee"),
  right: list("right, women, woman, hospital, school, project, college, reviewer, program, receiver, firm, mentor"),
  lecturers: list("lecturer, supervisor"),
};
export const LISTS_KEY = bySide((nouns) => jsonKeys(nouns, ["", "prefs", "preferences", "lists"]), JSON_NOUNS);
export const SEATS_KEY = bySide((nouns) => jsonKeys(nouns, CAPACITIES), JSON_NOUNS);
export const OFFERS_KEY = jsonKeys(["project"], list("lecturer, lecturers, supervisor, supervisors"));

/** A heading's place in a numbered series. */
interface Place {
  place: number;
  /** The words beside the numeral. */
  stem: string;
  /** What it shares with the other headings of the series. */
  series: string;
}

const ORDINALS = list("first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth");
const ROMAN = list("i, ii, iii, iv, v, vi, vii, viii, ix, x");
/** The last numeral of a heading. Four digits are a year. */
const NUMERAL = /(?<!\d)(\d{1,3})(?!\d)(?!.*(?<!\d)\d{1,3}(?!\d))/;
const ORDINAL = new RegExp(`(\\d{1,3})(?:st|nd|rd|th)|${ORDINALS.join("|")}`);

/** The place 2, for "Choice 2", "2nd", "Second choice", "Option B", "Wunsch II", "Labs [Rank 2]" or "Choice 2: lab". */
export function placeInHeading(heading: string): Place | undefined {
  const { question = "", row = heading } = gridParts(heading) ?? {};
  const leading = placeOf(question);
  if (leading && CHOICE.has(leading.stem)) return leading;
  const inRow = placeOf(row);
  return inRow && { ...inRow, series: question + inRow.stem };
}

function placeOf(text: string): Place | undefined {
  const key = headingKey(text);
  const numeral = ORDINAL.exec(key) ?? NUMERAL.exec(key);
  const at = (place: number, stem: string): Place => ({ place, stem, series: stem });
  if (numeral) {
    const stem = key.slice(0, numeral.index) + key.slice(numeral.index + numeral[0].length);
    const isBareOrdinal = stem === "" && numeral[0] !== numeral[1];
    return at(Number(numeral[1] ?? ORDINALS.indexOf(numeral[0]) + 1), isBareOrdinal ? "choice" : stem);
  }
  const letters = /\s([a-h]|[ivx]+)$/i.exec(text)?.[1].toLowerCase();
  return letters
    ? at(ROMAN.indexOf(letters) + 1 || parseInt(letters, 36) - 9, key.slice(0, -letters.length))
    : undefined;
}

/** The parts of a heading in a form's grid: "Question [Row]", "Question->Row", "Question - Row" or "Question: Row". */
export function gridParts(heading: string): { question: string; row: string } | undefined {
  const text = heading.slice(0, 1000);
  const parts = /^([^[]*)\[(.+)\]$/s.exec(text) ?? /^(.+?)(?:->| - )(.+)$/s.exec(text) ?? /^(.+?): (.+)$/s.exec(text);
  return parts ? { question: parts[1].trim(), row: parts[2].trim() } : undefined;
}

export function anyOf(...sets: Aliases[]): Aliases {
  return { has: (heading) => sets.some((known) => known.has(heading)) };
}

function words(text: string): Aliases {
  return aliases(...list(text));
}

function list(text: string): string[] {
  return text.split(",").map((word) => word.trim());
}

function combined(firsts: string[], seconds: string[]): string[] {
  return firsts.flatMap((first) => seconds.map((second) => `${first} ${second}`.trim()));
}

function jsonKeys(nouns: string[], endings: string[]): Aliases {
  return aliases(...combined(combined(nouns, ["", "s"]), endings));
}

function bySide(make: (nouns: string[]) => Aliases, nouns = NOUNS): Record<Side, Aliases> {
  return { left: make(nouns.left), right: make(nouns.right), lecturers: make(nouns.lecturers) };
}

/** The headings that people give to the columns of preference sheets. The patterns are for the result of `wordsOf`. */

import { wordsOf } from "../headings.ts";
import { NAME } from "../name_column.ts";
import { isNumber } from "../numbers.ts";

/** The two columns of a name in parts. */
export const FIRST_NAME =
  /^(?:\w+ )?(?:first ?name|given name|forename|vorname|prenom|voornaam|nombre|nome|forna[mv]n|imie|etunimi)$/;
export const LAST_NAME = new RegExp(
  "^(?:\\w+ )?(?:last ?name|family name|surname|nachname|nom|nom de famille|achternaam|apellidos?|cognome|" +
    "sobrenome|e[ft]terna[mv]n|nazwisko|sukunimi)$",
);

/** A column of choices. */
export const CHOICE = anyOf(
  `choice pref preference rank ranking priority pick wish option ^first$ ^second$ ^third$ ^\\d+(?:st|nd|rd|th)$
  \\w*wahl \\w*wunsch wunsche choix voeu vœu opcion eleccion preferencia scelta keuze opcao escolha tercih`,
  "希望 志望 志愿 выбор",
);

/** A column of ratings in which low is best, one in which high is, and one that may run either way. */
export const RANK = anyOf("rank ranking rang rango order position platz", "順位 排名");
export const SCORE = anyOf("score rating point bid weight utility punkte bewertung punto puntuacion");
export const LIKING = anyOf("preference pref priority prioritat priorite prioridad choice wunsch voeu vœu");

/** A column of seats, and one that is surely so. */
export const SEATS = anyOf(
  `capacity capacities cap seat place slot spot quota max maximum upper kapazitat platze capacite
  capacidad capacidade capacita capaciteit plaza cupo vaga posti plaatsen plekken platser plasser pladser paikat paikkoja
  miejsca? mist kontenjan ferohely \\w*kapa[cs]it\\w+ limit load spaces openings vacancies`,
  "定員 名额 容量 人数 정원 мест",
);
export const SURELY_SEATS = /^(?:\w+ )?(?:capacity|capacities)$|^(?:seats|places|quota|upper quota)$/;

/** The words that may stand beside one for seats, and leave no doubt that it counts people. */
const ABOUT_SEATS = anyOf(
  `number no of total available per group size project student people participant anzahl teilnehmer\\w* nombre numero de
  aantal quota count n num antal lecturer supervisor`,
);

/** A column of seats that are gone, and not of those that there are. */
export const TAKEN = anyOf(
  "taken used filled occupied booked enrolled assigned belegt belegte vergeben occupee prise ocupad[ao] occupat[ei] bezet reserved",
);

/** A column of lower quotas. */
export const LOWER_QUOTA = anyOf("min minimum lower minimo minima mindest\\w* minimal\\w* minst vahintaan");

/** A column of those who offer projects. */
export const LECTURER = anyOf(
  "lecturer supervisor advis[eo]r teacher tutor professor staff betreuer\\w* dozent\\w* encadrant enseignant profesor docente?",
);

/** A column that forms and exports add, which holds no preference. */
export const REMARK = anyOf("timestamp time date mail email comment note remark");

/** A column of addresses, which can stand for names. */
export const EMAIL = anyOf("mail email");

/** A column of free text, or of what someone does not want, even if it speaks of a choice. */
export const NO_WISH = anyOf(
  `why reason explain explanation justify justification motivation begrundung comment feedback ^points
  avoid veto exclude unwanted ^not least abwahl`,
);

/** A column of numbers that describe a person, and rate no one. */
export const PARTICULAR = /^(?:(?:student|participant|respondent|your) )?(?:id|no|nr|number|age|year|grade|gpa|phone)$/;

/** The words for the first ten places, in English and for the first few in other languages. */
const ORDINALS = [
  "first|erst\\w*|premiere?|primer[ao]?|prim[ao]|primeir[ao]|eerste|forsta|første|pierwsz[aey]|birinci|перв(?:ыи|ое)|" +
  "ensimmainen|prvni|elso|pertama",
  "second[aeo]?|zweit\\w*|deuxieme|segund[ao]|tweede|andra|andet|drug(?:a|ie?)|ikinci|второ[ие]|toinen|druh[aey]|masodik|kedua",
  "third|dritt\\w*|troisieme|tercer[ao]?|terz[ao]|terceir[ao]|derde|tredje|trzeci[ae]?|ucuncu|трет(?:ии|ье)|" +
  "kolmas|treti|harmadik|ketiga",
  "fourth|viert\\w*|quatrieme|[cq]uart[ao]|vierde",
  "fifth|funft\\w*|cinquieme|quint[ao]|vijfde",
  ..."sixth seventh eighth ninth tenth".split(" "),
];
const ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split(" ");
const ORDINAL_PATTERNS = ORDINALS.map((words, i) => new RegExp(`${whole(words)}|第${"一二三四五六七八九十"[i]}`));
/** All that tells the headings of one series apart. */
const PLACE_IN_SERIES = new RegExp(
  `${whole(`${ORDINALS.join("|")}|top|best|last|final`)}|\\d+(?:st|nd|rd|th|er|re|e)?|第.|(?<= )[a-z]$`,
  "g",
);
/** Headings with no number that place a choice all the same: before the numbered ones, after them, or last of all. */
const UNNUMBERED_PLACES: [RegExp, number][] = [
  [anyOf("top best favou?rite main haupt\\w* lieblings\\w*"), 0],
  [anyOf("backup reserve fallback alternative alternate other further ersatz\\w*"), 1e6],
  [/\b(?:last|final)\b(?! (?:year|term|semester|time))/, 2e6],
];

/** The ways to word a rank. Each has the rank as its one group. */
const RANKS = [
  new RegExp(
    `^(\\d+(?:st|nd|rd|th)|${ORDINALS.join("|").replaceAll("\\w*", "e")})(?: choice| preference| wahl)?$`,
    "i",
  ),
  /^(?:choice|preference|rank|choix|keuze|wahl) #?(\d+)$/i,
  /^第?(\d+)(?:\.|er|e|ª)? ?(?:wahl|wunsch|choix|keuze|opci[oó]n|希望)$/i,
  /^(\d+) ?[-(=] ?(?:best|top|first|most|highest|worst|last|least|lowest)\b/i,
];

/** Whether a cell reads as the heading of a column of names, as "Student" does and "Student 1" does not. */
export function isCorner(cell: string): boolean {
  return cell === "" || /[\\/]/.test(cell) || (NAME.test(wordsOf(cell)) && !/\d|\s\p{L}$/u.test(cell));
}

/** The number in the words of a heading such as "choice 2" or "second choice", or NaN. A year is no such number. */
export function ordinalOf(words: string): number {
  const worded = ORDINAL_PATTERNS.findIndex((pattern) => pattern.test(words));
  if (worded >= 0) return worded + 1;
  const numbers = words.match(/\d+(?=st|nd|rd|th)/) ?? words.match(/\d+/g) ?? [];
  return Number(numbers.length > 1 ? numbers.filter((digits) => digits.length < 4).at(-1) : numbers[0]);
}

/** Writes the Roman numerals in a row of headings as digits. An "i" or a "v" is one only in a series that has a "ii". */
export function withoutRomanNumerals(headings: string[]): string[] {
  const seconds = new Set(headings.filter((words) => /\bii\b/.test(words)));
  if (seconds.size === 0) return headings;
  return headings.map((words) => {
    const parts = words.split(" ");
    const at = parts.findIndex((part, i) => ROMAN.includes(part) && seconds.has(parts.with(i, "ii").join(" ")));
    return at < 0 ? words : parts.with(at, String(ROMAN.indexOf(parts[at]) + 1)).join(" ");
  });
}

/** A number by which a column of choices is sorted, or NaN if its heading gives it no place. */
export function placeInList(words: string): number {
  const ordinal = ordinalOf(words);
  return ordinal >= 0 ? ordinal : UNNUMBERED_PLACES.find(([pattern]) => pattern.test(words))?.[1] ?? NaN;
}

/** Whether a heading speaks of seats and of nothing else, as "max students" does and "max age" does not. */
export function isPlainlySeats(words: string): boolean {
  return words.split(" ").every((word) => SEATS.test(word) || ABOUT_SEATS.test(word));
}

/** What the headings of a series share: the same for "lab 1", "second lab" and "lab c". Undefined outside any. */
export function seriesOf(words: string): string | undefined {
  const rest = words.replace(PLACE_IN_SERIES, "");
  return rest === words ? undefined : rest.replaceAll(" ", "");
}

/** The number in a cell such as "2nd", "second choice", "Choice 2" or "1 (best)", as text; any other cell as it is. */
export function rankIn(cell: string): string {
  if (isNumber(cell)) return cell;
  const rank = RANKS.map((pattern) => pattern.exec(cell)?.[1]).find(Boolean);
  return rank === undefined ? cell : String(ordinalOf(rank.toLowerCase()));
}

/** What is left of a name without its digits: the same for "P1" and "P20". */
export function stemOf(name: string): string {
  return name.toLowerCase().replace(/[\d\s.]+/g, "");
}

/** The source of a pattern for any of these alternatives as a whole word, in any script that has spaces. */
function whole(alternatives: string): string {
  return `(?<![^ ])(?:${alternatives})(?![^ ])`;
}

/** A pattern for any of these words or its plural, or for any of `parts`, in scripts where `\b` does not work. */
function anyOf(words: string, parts = ""): RegExp {
  const alternatives = [`\\b(?:${words.trim().split(/\s+/).join("|")})s?\\b`, ...parts.split(" ").filter(Boolean)];
  return new RegExp(alternatives.join("|"));
}

/** The headings that people give to the columns of closure files. The patterns are for the result of `wordsOf`. */

const VALUE_WORDS = "values?|net|npv|profit|ebv|worth|wert|valeur|valor|valore|waarde";
/** Words that leave a value what it is. */
const ABOUT_VALUE = "block|economic|present|total|expected|project|item|benefit|in|usd|eur|gbp|k|m";

/** A column that speaks of a value, as "book value" does, and one that speaks of nothing else. */
export const VALUE = new RegExp(`\\b(?:${VALUE_WORDS})\\b`);
export const PLAINLY_VALUE = new RegExp(
  `^(?:(?:${ABOUT_VALUE}) )*(?:${VALUE_WORDS})(?: (?:${VALUE_WORDS}|${ABOUT_VALUE}))*$`,
);

/** Half of a value, or one whose sign is the wrong way round. */
export const COST =
  /\b(?:costs?|price|loss|penalty|expenses?|kosten|couts?|coste|costo|custo|kostnad|koszt|kustannus|maliyet)\b/;

/** The coordinates x, y and z. */
export const AXES = [
  /^(?:i?x|xc|x (?:cent\w+|coord\w*)|centroid x|east(?:ing)?|lon(?:gitude)?)$/,
  /^(?:i?y|yc|y (?:cent\w+|coord\w*)|centroid y|north(?:ing)?|lat(?:itude)?)$/,
  /^(?:i?z|zc|z (?:cent\w+|coord\w*)|centroid z|elev(?:ation)?|rl)$/,
];

const REQUIREMENT_WORDS = "require[sd]|requirements?|pre ?req\\w*|requisitos?|pred|predecess\\w+|needs|needed|" +
  "depends|dependenc(?:y|ies)|voraussetzung\\w*|vorganger|benotigt|requiere|requiert";
/** After one of those, these turn it round, as in "required by". */
const TURNING = "by|for|of|von|fur|par|pour|por|para";

/** A column of the items that another one requires. */
export const REQUIRED = new RegExp(`\\b(?:${REQUIREMENT_WORDS})\\b(?! (?:${TURNING})\\b)|\\bblocked by\\b`);

/** A column of the items that require another one. */
export const REQUIRER = new RegExp(
  `\\b(?:(?:${REQUIREMENT_WORDS}) (?:${TURNING})|success(?:or|eur)s?|succ|dependents?|enables|unlocks|precedes|` +
    "nachfolger)\\b|^(?:after|then|blocks)$",
);

/** A column of an amount that an item needs, as in "staff required". */
export const NEEDED_AMOUNT = /. (?:required|requirements?|needs|needed)$/;

/** A second column whose heading adds nothing to the order of the columns. */
export const SECOND_END = /^(?:to|target|head|above|\w|(?:\w+ )?2)$/;

/** A column of items that cannot go together. */
export const EXCLUDED = /\b(?:conflicts?|exclu\w+|incompatible)\b/;

/** A column of the weights of bonds. */
export const WEIGHT = /\b(?:weight|bond|boundary|penalty|cost|strength|length|value|gewicht|poids|peso)\b/;

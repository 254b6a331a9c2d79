/** Python's literals, which NetworkX writes into its text files and people print into theirs. */

import type { Attributes } from "../draft.ts";

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/.source;
/** NumPy 2 shows a number as `np.float64(2.5)`. */
const NUMPY = /np\.\w+\(([^()]*)\)/.source;
/** A key that is a number or a tuple. */
const BARE_KEY = /(?<=[{,]\s{0,99})(?:-?\d+|\([^()]*\))(?=\s*:)/.source;
const TOKEN = new RegExp(`${STRING}|${NUMPY}|${BARE_KEY}|[()]|\\b[A-Za-z]+\\b`, "g");
const DICT_TOKEN = new RegExp(`${STRING}|[,:]|[[({<]|[\\])}>]`, "g");
const WORDS = new Map([["True", "true"], ["False", "false"], ["None", "null"], ["inf", "Infinity"], ["nan", "NaN"]]);

/** Whether text begins as a Python list or dict that is no JSON does, such as `[('a', 'b')]` or `{0: [1, 2]}`. */
export function looksLikePython(text: string): boolean {
  return /^\s*(?:\w+\()?(?:\[\s*(?:[(']|[[{]\s*')|\{\s*(?:'|\(|-?\d+\s*:))/.test(text.slice(0, 1000));
}

/** The same lists and dicts as JSON, line for line. A view such as `EdgeView([…])` becomes the list inside it. */
export function pythonToJson(text: string): string {
  const bare = text.replace(/^(\s*)\w+\(([^]*)\)\s*$/, "$1$2");
  return bare.replace(TOKEN, (token, number: string | undefined) => {
    if (number !== undefined) return WORDS.get(number) ?? number;
    if (/^['"]/.test(token)) return JSON.stringify(unquote(token));
    if (token === "(") return "[";
    if (token === ")") return "]";
    return /^[-\d(]/.test(token) ? JSON.stringify(token.replaceAll("'", "")) : WORDS.get(token) ?? token;
  });
}

/** The entries of a dict such as `{'capacity': 3}`. A value may be any `repr`, and one that nests stays as it is. */
export function entriesOfDict(dict: string): Attributes {
  const entries: Attributes = new Map();
  let depth = 0;
  let start = 1;
  let key: string | undefined;
  for (const { 0: token, index } of dict.matchAll(DICT_TOKEN)) {
    if ("[({<".includes(token)) depth++;
    if ("])}>".includes(token)) depth--;
    const endsKey = depth === 1 && token === ":" && key === undefined;
    const endsValue = depth === 0 || (depth === 1 && token === ",");
    if (!endsKey && !endsValue) continue;
    const text = unquote(dict.slice(start, index).trim().replace(/^np\.\w+\((.*)\)$/, "$1"));
    if (endsValue && key !== undefined) entries.set(key, text);
    key = endsKey ? text : undefined;
    start = index + 1;
  }
  return entries;
}

function unquote(token: string): string {
  return /^(['"]).*\1$/.test(token) ? token.slice(1, -1).replace(/\\(['"\\])/g, "$1") : token;
}

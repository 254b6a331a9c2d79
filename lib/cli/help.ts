import { type Flag, GROUPS, spell } from "../ask/flags.ts";

/** As in deno.json, which the npm package does not hold. A test keeps the two equal. */
export const VERSION = "0.1.0";

/** Commands that run as they are from the project's root. */
export const EXAMPLES: readonly string[] = [
  "cuts data/roads.tntp --source 1 --sink 2 -k 3 --within 30%",
  "cuts data/pipes.csv --source Spring --sink Town -k 3",
  "matchings data/marriage.txt -k 3 --count",
  "matchings data/students.csv data/projects.csv --capacities data/seats.csv -k 3",
  "matchings data/ranks.csv --ranks --capacities data/seats.csv -k 3 --within 25%",
  "closures data/pit.txt --grid 16x1x6 --slope 45 -k 3 --within 5%",
];

const INDENT = 26;

export function help(): string {
  return `kdiverse finds k good cuts, stable matchings or closed sets that differ as much as possible.

  kdiverse cuts FILE --source ID --sink ID -k N [--within 5%]
  kdiverse matchings FILE [RIGHT_FILE] -k N
  kdiverse closures FILE --requires FILE -k N [--within 5%]

FILE may be - for standard input, or BOOK.xlsx#SHEET for one sheet of a workbook.

Examples:
${EXAMPLES.map((example) => `  deno task kdiverse ${example}`).join("\n")}

The question:
${describe(GROUPS.question)}

For every command:
${describe(GROUPS.general)}

For cuts (docs/files.md has the formats):
${describe(GROUPS.cuts)}

For matchings (docs/market-files.md):
${describe(GROUPS.matchings)}

For closures (docs/closure-files.md):
${describe(GROUPS.closures)}
`;
}

function describe(flags: Record<string, Flag>): string {
  return Object.entries(flags).map(([name, { value = "", help }]) => {
    const usage = `  ${spell(name)} ${value}`;
    return usage.length < INDENT ? usage.padEnd(INDENT) + help : `${usage}\n${" ".repeat(INDENT)}${help}`;
  }).join("\n");
}

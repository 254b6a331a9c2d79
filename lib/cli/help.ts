import { type Command, FLAGS, spell } from "./flags.ts";

/** As in deno.json, which the npm package does not hold. A test keeps the two equal. */
export const VERSION = "0.1.0";

/** Commands that run as they are from the project's root. */
export const EXAMPLES: readonly string[] = [
  "cuts data/layers.max -k 3",
  "cuts data/pipes.csv --source Spring --sink Town -k 3 --measure cov",
  "cuts data/roads.tntp --source 1 --sink 2 -k 3 --penalty 1000",
  "matchings data/marriage.txt -k 3 --count",
  "matchings data/students.csv data/projects.csv --capacities data/seats.csv -k 3",
  "matchings data/ranks.csv --ranks --capacities data/seats.csv --ties vary -k 3",
];

const INDENT = 26;

export function help(): string {
  return `kdiverse finds k minimum cuts, or k stable matchings, that differ as much as possible.

  kdiverse cuts FILE --source ID --sink ID -k N
  kdiverse matchings FILE [RIGHT_FILE] -k N

FILE may be - for standard input, or BOOK.xlsx#SHEET for one sheet of a workbook.

Examples:
${EXAMPLES.map((example) => `  deno task kdiverse ${example}`).join("\n")}

For both commands:
${flagsOf(undefined)}

For cuts (formats: dimacs, edge-list, tntp, gml, graphml, json, matrix-market):
${flagsOf("cuts")}

For matchings (formats: marriage, hospitals, choices, scores, ranks, json):
${flagsOf("matchings")}
`;
}

function flagsOf(command: Command | undefined): string {
  return [...FLAGS].filter(([, { only }]) => only === command).map(([name, { value = "", help }]) => {
    const usage = `  ${spell(name)} ${value}`;
    return usage.length < INDENT ? usage.padEnd(INDENT) + help : `${usage}\n${" ".repeat(INDENT)}${help}`;
  }).join("\n");
}

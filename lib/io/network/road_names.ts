import { looseKey } from "../names.ts";

/**
 * The indices of the arcs that belong to a road. Letter case and spaces count only where some name matches exactly. An
 * arc that OSMnx has merged from several roads, as in `['High Street', 'Mill Lane']`, belongs to each.
 */
export function arcsNamed({ roadNames }: { roadNames: readonly string[] }, name: string): number[] {
  const names = [...new Set(roadNames)].filter(Boolean);
  for (const key of [String, looseKey]) {
    const found = new Set(
      names.filter((text) => [text, ...mergedValues(text)].some((part) => key(part) === key(name))),
    );
    if (found.size > 0) return [...roadNames.keys()].filter((index) => found.has(roadNames[index]));
  }
  return [];
}

/** The values in a list that OSMnx wrote for the stretches that it merged. Any other text is one value. */
export function mergedValues(text: string): string[] {
  if (/^\[['"].*['"]\]$/.test(text)) return text.slice(2, -2).split(/['"], ?['"]/);
  return /^[[(].*,.*[\])]$/.test(text) ? text.slice(1, -1).split(/, ?/) : [text];
}

import { looseKey } from "../names.ts";

/**
 * The indices of the arcs that belong to a road. Letter case and spaces count only where some name matches exactly. An
 * arc that OSMnx has merged from several roads, as in `['High Street', 'Mill Lane']`, belongs to each.
 */
export function arcsNamed({ roadNames }: { roadNames: readonly string[] }, name: string): number[] {
  const names = [...new Set(roadNames)].filter(Boolean);
  const partsOf = (text: string): string[] => {
    if (!/^\[['"].*['"]\]$/.test(text)) return [text];
    return [text, ...text.slice(2, -2).split(/['"], ['"]/)];
  };
  for (const key of [String, looseKey]) {
    const found = new Set(names.filter((text) => partsOf(text).some((part) => key(part) === key(name))));
    if (found.size > 0) return [...roadNames.keys()].filter((index) => found.has(roadNames[index]));
  }
  return [];
}

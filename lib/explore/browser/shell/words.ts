/** Numbers and names, as a page shows and searches them. */

/** A value with all its digits, but for the noise that adding in floating point leaves. */
export function figure(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 15 });
}

/** A share in per cent, to two decimals or else two digits, so that no small loss looks like none. */
export function percent(share: number): string {
  return `${share < 0.0001 ? Number((100 * share).toPrecision(2)) : (100 * share).toFixed(2)}%`;
}

/** Tells whether a name holds what was typed, whatever its case and accents. */
export function matcher(query: string): (name: string | number) => boolean {
  const fold = (text: string): string => text.normalize("NFD").replace(/\p{Mark}/gu, "").toLowerCase();
  const wanted = fold(query.trim());
  return (name) => fold(String(name)).includes(wanted);
}

/** How many get which choice. Ranks fall into at most five bands, which widen where lists are long. */
import type { JSX } from "preact";
import type { MatchingOutcome } from "../../../problems/matchings/roster.ts";
import { numeral } from "../../../alternatives/verdict.ts";

/** The last rank of each band. */
function bandEnds(worstRank: number): number[] {
  const ends = worstRank <= 6 ? [1, 2, 3, 4] : worstRank <= 20 ? [1, 2, 3, 6] : [1, 3, 10, 20];
  return [...ends.filter((end) => end < worstRank), worstRank];
}

const ORDINALS = new Intl.PluralRules("en-US", { type: "ordinal" });
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };

function ordinal(rank: number): string {
  return `${rank}${SUFFIXES[ORDINALS.select(rank)] ?? "th"}`;
}

/** A rank, in the colour of its band. */
export function Rank({ rank, worstRank }: { rank: number; worstRank: number }): JSX.Element {
  return <span class={`rank band-${bandEnds(worstRank).findIndex((end) => rank <= end)}`}>{ordinal(rank)}</span>;
}

function bands(worstRank: number): { first: number; last: number; name: string }[] {
  return bandEnds(worstRank).map((last, i, ends) => {
    const first = (ends[i - 1] ?? 0) + 1;
    return { first, last, name: first === last ? ordinal(last) : `${first}–${ordinal(last)}` };
  });
}

export function ChoiceLegend({ worstRank, hasUnplaced }: { worstRank: number; hasUnplaced: boolean }): JSX.Element {
  return (
    <span class="row wrap">
      Choice
      {bands(worstRank).map(({ name }, i) => <span key={name} class={`rank band-${i}`}>{name}</span>)}
      {hasUnplaced && <span class="rank unplaced">none</span>}
    </span>
  );
}

export function ChoiceBar({ outcome, worstRank }: { outcome: MatchingOutcome; worstRank: number }): JSX.Element {
  const parts = bands(worstRank).map(({ first, last, name }, i) => ({
    count: outcome.byRank.slice(first - 1, last).reduce((sum, count) => sum + count, 0),
    about: `their ${name} choice`,
    style: `band-${i}`,
  }));
  parts.push({ count: outcome.unplaced.length, about: "no place", style: "unplaced" });
  const get = (count: number): string => count === 1 ? "gets" : "get";
  return (
    <div class="bar">
      {parts.filter(({ count }) => count > 0).map(({ count, about, style }) => (
        <span key={style} class={style} style={{ flex: count }} title={`${numeral(count)} ${get(count)} ${about}`}>
          {numeral(count)}
          <span class="unseen">{get(count)} {about}.</span>
        </span>
      ))}
    </div>
  );
}

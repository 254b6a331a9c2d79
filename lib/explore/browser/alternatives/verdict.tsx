/** The answer's sentences. Each claim is tagged as proven or searched for, and a proposal has a button. */
import type { JSX } from "preact";
import { describeBudget, numeral } from "../../../alternatives/verdict.ts";
import type { Answer, Sentence } from "../../../ask/answer.ts";
import type { Request } from "../../../ask/request.ts";
import { sentencesOf } from "../../../ask/sentences.ts";
import { Button } from "../shell/fields.tsx";
import { toned } from "../shell/theme.ts";
import type { Board } from "./board.ts";

export function Verdict<E>({ board: { answer, session } }: { board: Board<E> }): JSX.Element | null {
  if (!answer) return null;
  const doubt = session.shown!.isFirstLook ? "First look" : "Searched";

  function apply(fix: Request): void {
    session.change({ ...fix, forbidBoth: [...session.request.forbidBoth ?? [], ...fix.forbidBoth ?? []] });
  }
  function line({ text, proven, fix }: Sentence): JSX.Element {
    const tag = <span class="tag small" style={toned(proven ? "--good" : "--accent")}>{proven ? "Proven" : doubt}
    </span>;
    const button = fix && <Button disabled={!session.isCurrent} onClick={() => apply(fix)}>{labelOf(fix)}</Button>;
    return <p key={text} class={proven === undefined ? "muted" : ""}>{proven !== undefined && tag} {text} {button}</p>;
  }
  const [headline, ...rest] = sentencesOf(answer);
  return (
    <div class="verdict stack prose" role="status">
      <h2>{headline.text}</h2>
      {[...rest, ...curveOf(answer), ...answer.notes].map(line)}
    </div>
  );
}

function labelOf({ within, slack, keepBest }: Request): string {
  if (within !== undefined) return `Widen it to ${describeBudget({ within })}`;
  if (slack !== undefined) return `Widen it to ${describeBudget({ slack })}`;
  return keepBest ? "Start with it" : "Do so";
}

function curveOf({ result }: Answer): Sentence[] {
  const curve = "curve" in result && result.curve || [];
  const points = curve.map((point) =>
    "k" in point
      ? `${numeral(point.diversity)} for k = ${point.k}`
      : `${numeral(point.score)} within ${numeral(point.slack)}`
  );
  return points.length > 0 ? [{ text: `The score is ${points.join("; ")}.` }] : [];
}

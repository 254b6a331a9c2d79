/** The layer of margins, which speaks of every solution within the budget and not only of those in view. */
import type { ComponentChildren, JSX } from "preact";
import type { MarginsResult } from "../../../alternatives/margins.ts";
import { describeLoss } from "../../../alternatives/verdict.ts";
import type { Answer } from "../../../ask/answer.ts";
import { type AnyElement, hasBudget, keyOf } from "../../../ask/request.ts";
import { describeMargin } from "../../../ask/sentences.ts";
import type { Id } from "../../../graph/ids.ts";
import { MARGIN_COLORS, marginColor } from "../../../plot/drawing/colors.ts";
import { Button } from "../shell/fields.tsx";
import { toned } from "../shell/theme.ts";
import type { Board } from "./board.ts";

const colorings = new WeakMap<MarginsResult<unknown>, Map<Id, string>>();

/** The colour of an element's margin. An element that is in no solution within the budget has none. */
export function marginTone(answer: Answer | undefined, element: AnyElement): string | undefined {
  const margins = answer?.margins;
  if (!margins) return undefined;
  if (!colorings.has(margins)) colorings.set(margins, coloringOf(margins));
  return colorings.get(margins)!.get(keyOf(element));
}

function coloringOf(margins: MarginsResult<AnyElement>): Map<Id, string> {
  const stepOf = (margin: number): number =>
    MARGIN_COLORS.open.findIndex((color) => color === marginColor(margin, scaleOf(margins)));
  return new Map([
    ...margins.firm.map((element) => [keyOf(element), "--firm"] as const),
    ...margins.undecided.map((element) => [keyOf(element), "--undecided"] as const),
    ...margins.open.map(({ element, margin }) => [keyOf(element), `--open-${stepOf(margin)}`] as const),
  ]);
}

/** The margin at which the colours end. */
function scaleOf({ slack, open }: MarginsResult<unknown>): number {
  return slack < Infinity ? slack : open.at(-1)?.margin ?? 0;
}

/** What avoiding or including an element costs. */
export function Margin<E extends AnyElement>(
  { board: { answer }, element }: { board: Board<E>; element: E },
): JSX.Element | null {
  if (!answer?.margins) return null;
  const tone = toned(marginTone(answer, element) ?? "--line");
  return <span class="margin small" style={tone}>{describeMargin(answer, element)}</span>;
}

/** Offers to find the margins, where they are not shown and could be. */
export function MarginsOffer<E>({ board: { plan, takes, session } }: { board: Board<E> }): JSX.Element | null {
  if (!takes("margins") || !hasBudget(plan.request) || plan.request.margins) return null;
  return <Button class="link" onClick={() => session.change({ margins: true })}>What does a change here cost?</Button>;
}

/** The key in a picture's corner. `children` explain the picture, unless it shows the margins. */
export function Legend({ answer, children }: { answer?: Answer; children: ComponentChildren }): JSX.Element {
  const margins = answer?.margins;
  const swatch = (color: string): JSX.Element => <i key={color} class="swatch" style={toned(color)} />;
  const key = margins && (
    <>
      {swatch("--firm")} firm; margin 0 {MARGIN_COLORS.open.map((_, step) => swatch(`--open-${step}`))}{" "}
      {describeLoss(scaleOf(margins), margins.best)}
      {margins.undecided.length > 0 && <>; {swatch("--undecided")} undecided</>}
    </>
  );
  return <p class="corner low tip muted small" hidden={!key && !children}>{key ?? children}</p>;
}

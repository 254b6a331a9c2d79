/** The controls that pages are made of. All are the browser's own, so they work by keyboard. */
import type { ComponentProps, JSX } from "preact";
import { useId, useState } from "preact/hooks";

/** A disabled button stays focusable, so that one which disables itself does not lose the keyboard's place. */
export function Button({ disabled, onClick, ...props }: ComponentProps<"button">): JSX.Element {
  const isDisabled = disabled ? true : undefined;
  return <button type="button" aria-disabled={isDisabled} onClick={disabled ? undefined : onClick} {...props} />;
}

interface NumberProps {
  label: string;
  value?: number;
  least?: number;
  /** The greatest value that is accepted. */
  limit?: number;
  isWhole?: boolean;
  onChange(value: number): void;
}

/** What is being typed into a number field. */
interface Draft {
  text: string;
  /** The value when the typing began. */
  before?: number;
  /** The value that the text has led to. The draft is dropped when something else changes the value. */
  after?: number;
  isRefused: boolean;
  isFinished?: boolean;
}

/**
 * A number counts as soon as it is typed. If more typing makes it invalid, as when 15 becomes 150, the field goes back
 * to the value that it had before, and says why.
 */
export function NumberField(
  { label, value, least = 0, limit, isWhole, onChange, id }: NumberProps & { id?: string },
): JSX.Element {
  const [lastDraft, setDraft] = useState<Draft>();
  const draft = lastDraft?.after === value ? lastDraft : undefined;
  const typing = draft?.isFinished ? undefined : draft;

  function onInput({ value: text, valueAsNumber, validity }: HTMLInputElement): void {
    const before = typing ? typing.before : value;
    const after = validity.valid && text !== "" ? valueAsNumber : before;
    setDraft({ text, before, after, isRefused: !validity.valid });
    if (after !== value && after !== undefined) onChange(after);
  }

  const range = limit === undefined ? `of ${least} or more` : `from ${least} to ${limit}`;
  return (
    <>
      <input
        id={id}
        type="number"
        aria-label={id ? undefined : label}
        min={least}
        max={limit}
        step={isWhole ? 1 : "any"}
        value={typing?.text ?? (Number.isFinite(value) ? value : "")}
        placeholder={value === Infinity ? "∞" : undefined}
        onInput={({ currentTarget }) => onInput(currentTarget)}
        onBlur={() => setDraft(draft && { ...draft, isFinished: true })}
      />
      {draft?.isRefused && (
        <span class="complaint wrong small" role="alert">
          Cannot take {draft.text || "that"}: need a {isWhole && "whole "}number {range}.
        </span>
      )}
    </>
  );
}

interface DialProps extends NumberProps {
  /** Where the slider ends, unless a greater value has been typed. */
  most: number;
  step?: number;
  unit?: string;
  /** Names the slider, apart from the field. */
  about: string;
}

/** A number field beside a slider. */
export function Dial({ most, step = 1, unit, about, ...field }: DialProps): JSX.Element {
  const { label, value = 0, least = 0, limit = Infinity, onChange } = field;
  const id = useId();
  // The slider does not shrink with the value, or its end would follow the thumb during a drag.
  const [greatest, setGreatest] = useState(0);
  if (value > greatest && Number.isFinite(value)) setGreatest(value);
  const end = Math.min(limit, Math.max(greatest, most));
  return (
    <div class="dial">
      <label for={id}>{label}</label>
      <input
        type="range"
        aria-label={about}
        min={least}
        max={end}
        step={step}
        value={Math.min(value, end)}
        onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
      />
      <NumberField id={id} isWhole={step === 1} {...field} />
      <span class="muted">{unit}</span>
    </div>
  );
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  choices: readonly (readonly [value: T, text: string])[];
  onChange(value: T): void;
}

/** One of a few, as radio buttons that look like one bar. */
export function Choice<const T>({ label, value, choices, onChange }: ChoiceProps<T>): JSX.Element {
  const name = useId();
  return (
    <fieldset class="choice" aria-label={label}>
      <legend>{label}</legend>
      <div>
        {choices.map(([choice, text]) => (
          <label key={choice}>
            <input type="radio" name={name} checked={choice === value} onChange={() => onChange(choice)} />
            {text}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Toggle(props: { label: string; value?: boolean; onChange(value: boolean): void }): JSX.Element {
  return (
    <label class="row">
      <input type="checkbox" checked={props.value ?? false} onChange={() => props.onChange(!props.value)} />
      {props.label}
    </label>
  );
}

export function Search(props: { label: string; value: string; onChange(value: string): void }): JSX.Element {
  return (
    <input
      type="search"
      aria-label={props.label}
      placeholder={props.label}
      value={props.value}
      onInput={({ currentTarget }) => props.onChange(currentTarget.value)}
    />
  );
}

/** The controls that pages are made of. All are the browser's own, so they work by keyboard. */
import type { ComponentProps, JSX } from "preact";
import { useId, useState } from "preact/hooks";

export function Button(props: ComponentProps<"button">): JSX.Element {
  return <button type="button" {...props} />;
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

/** A number field. What is being typed stays as it is typed, and counts as soon as it is a valid number. */
export function NumberField(
  { label, value, least = 0, limit, isWhole, onChange, id }: NumberProps & { id?: string },
): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; value?: number }>();
  const settled = Number.isFinite(value) ? value : "";
  return (
    <input
      id={id}
      type="number"
      required={value !== Infinity}
      aria-label={id ? undefined : label}
      min={least}
      max={limit}
      step={isWhole ? 1 : "any"}
      value={draft && draft.value === value ? draft.text : settled}
      placeholder={value === Infinity ? "∞" : undefined}
      onInput={({ currentTarget: { value: text, valueAsNumber, validity } }) => {
        const counts = validity.valid && text !== "";
        setDraft({ text, value: counts ? valueAsNumber : value });
        if (counts) onChange(valueAsNumber);
      }}
      onBlur={() => setDraft(undefined)}
    />
  );
}

interface DialProps extends NumberProps {
  /** Where the slider ends, unless the value is greater. */
  most: number;
  step?: number;
  unit?: string;
  /** Names the slider, apart from the field. */
  about: string;
}

/** A number field beside a slider. */
export function Dial({ most, step = 1, unit, about, ...field }: DialProps): JSX.Element {
  const { label, value = 0, least = 0, onChange } = field;
  const id = useId();
  const [end, setEnd] = useState(most);
  if (value > end && Number.isFinite(value)) setEnd(value);
  const last = Math.max(end, most);
  return (
    <div class="dial">
      <label for={id}>{label}</label>
      <input
        type="range"
        aria-label={about}
        min={least}
        max={last}
        step={step}
        value={Math.min(value, last)}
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
    <fieldset class="choice">
      <legend>{label}</legend>
      <div>
        {choices.map(([choice, text]) => (
          <label key={text}>
            <input type="radio" name={name} checked={choice === value} onChange={() => onChange(choice)} />
            {text}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Toggle(props: { label: string; value: boolean; onChange(value: boolean): void }): JSX.Element {
  return (
    <label class="toggle">
      <input type="checkbox" checked={props.value} onChange={() => props.onChange(!props.value)} />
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

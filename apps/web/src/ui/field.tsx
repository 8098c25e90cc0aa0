import { type ComponentProps, type ReactNode, useId } from "react";

interface Labelled {
  label: ReactNode;
  hint?: ReactNode;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
}

type ControlIds = { id: string; "aria-describedby"?: string };

function Field({ label, hint, hideLabel, control }: Labelled & { control(ids: ControlIds): ReactNode }) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : undefined}>
        {label}
      </label>
      {control({ id, "aria-describedby": hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} className="small muted">
          {hint}
        </p>
      )}
    </div>
  );
}

export function TextField({ label, hint, hideLabel, ...rest }: Labelled & ComponentProps<"input">) {
  return <Field {...{ label, hint, hideLabel }} control={(ids) => <input {...ids} {...rest} />} />;
}

export function TextArea({ label, hint, hideLabel, ...rest }: Labelled & ComponentProps<"textarea">) {
  return <Field {...{ label, hint, hideLabel }} control={(ids) => <textarea rows={3} {...ids} {...rest} />} />;
}

export function Select({ label, hint, hideLabel, ...rest }: Labelled & ComponentProps<"select">) {
  return <Field {...{ label, hint, hideLabel }} control={(ids) => <select {...ids} {...rest} />} />;
}

/** A checkbox, or with `type="radio"` one of several. */
export function Choice({ label, hint, ...rest }: Omit<Labelled, "hideLabel"> & ComponentProps<"input">) {
  return (
    <label className="choice">
      <input type="checkbox" {...rest} />
      <span>
        {label}
        {hint && <span className="choice-hint">{hint}</span>}
      </span>
    </label>
  );
}

interface SegmentedProps<Value> {
  label: string;
  value: Value;
  options: { value: Value; label: ReactNode }[];
  onChange(value: Value): void;
}

/** A few choices side by side, such as Before and After. */
export function Segmented<Value extends string>({ label, value, options, onChange }: SegmentedProps<Value>) {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value}>
          <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
          {option.label}
        </label>
      ))}
    </div>
  );
}

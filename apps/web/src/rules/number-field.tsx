import { type ComponentProps, useState } from "react";
import { TextField } from "../ui/field.tsx";

interface NumberFieldProps extends Omit<ComponentProps<typeof TextField>, "value" | "onChange"> {
  value: number | undefined;
  /** Shows a fraction as a percentage. */
  percent?: boolean;
  onChange(value: number): void;
  /** Without it the field is required. */
  onClear?(): void;
}

export function NumberField({ value, percent, onChange, onClear, ...field }: NumberFieldProps) {
  // What is being typed may not be a number yet, such as "" or "2.".
  const [typing, setTyping] = useState<string>();
  const scale = percent ? 100 : 1;
  const tidy = (number: number) => Number(number.toPrecision(12));
  return (
    <TextField
      type="number"
      inputMode="decimal"
      min={0}
      step={percent ? "any" : 1}
      required={!onClear}
      {...field}
      value={typing ?? (value === undefined ? "" : tidy(value * scale))}
      onBlur={() => setTyping(undefined)}
      onChange={({ target }) => {
        setTyping(target.value);
        if (target.value === "") onClear?.();
        else onChange(tidy(target.valueAsNumber / scale));
      }}
    />
  );
}

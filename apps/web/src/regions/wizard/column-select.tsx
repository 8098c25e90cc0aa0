import type { LayerFacts } from "@wardroom/schema/layer-facts";
import { useT } from "../../language/language.ts";
import { Select } from "../../ui/field.tsx";

export type Column = LayerFacts["columns"][number];

interface ColumnSelectProps {
  label: string;
  columns: Column[];
  value: string | undefined;
  /** What choosing no column means. Without it, one must be chosen. */
  none?: string;
  hint?: string;
  onChange(column: string | undefined): void;
}

/** Shows the first values of the chosen column, since its name alone is often a riddle. */
export function ColumnSelect({ label, columns, value, none, hint, onChange }: ColumnSelectProps) {
  const t = useT();
  const chosen = columns.find(({ name }) => name === value);
  const sample = chosen && t("wizard.sample", { values: chosen.sample.join(" · ") });
  const names = new Set([...columns.map(({ name }) => name), ...(value ? [value] : [])]);
  return (
    <Select
      label={label}
      hint={hint ?? sample}
      required={!none}
      value={value ?? ""}
      onChange={({ target }) => onChange(target.value || undefined)}
    >
      <option value="">{none ?? t("wizard.chooseColumn")}</option>
      {[...names].map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </Select>
  );
}

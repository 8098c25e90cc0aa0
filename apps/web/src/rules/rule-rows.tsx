import type { Rules } from "@wardroom/schema/rules";
import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "../language/language.ts";
import { IconButton } from "../ui/button.tsx";
import type { Land } from "./places-map.tsx";

export interface RuleFieldsProps extends Land {
  rules: Rules;
  change(changes: Partial<Rules>): void;
}

interface RuleRowsProps<Item> {
  title: string;
  items: Item[] | undefined;
  onChange(items: Item[] | undefined): void;
  children(item: Item, change: (changes: Partial<Item>) => void): ReactNode;
}

/** The rules of one kind, each with its fields and a way to remove it. */
export function RuleRows<Item>({ title, items = [], onChange, children }: RuleRowsProps<Item>) {
  const t = useT();
  return items.map((item, position) => (
    <fieldset key={position} className="rule-row">
      <legend>{title}</legend>
      <div className="field-row">
        {children(item, (changes) => onChange(items.with(position, { ...item, ...changes })))}
      </div>
      <IconButton
        small
        icon={Trash2}
        label={t("rulesForm.remove")}
        onClick={() => onChange(items.length > 1 ? items.toSpliced(position, 1) : undefined)}
      />
    </fieldset>
  ));
}

export const optionsOf = (named: { name: string }[]) => named.map(({ name }) => <option key={name}>{name}</option>);

import type { Level, Region } from "@wardroom/engine/region/region";
import { groupLabel } from "@wardroom/engine/revise/place";
import { type ComponentProps, useMemo } from "react";
import { useFormat } from "../language/language.ts";
import { Select } from "../ui/field.tsx";

interface GroupSelectProps extends Omit<ComponentProps<typeof Select>, "onChange"> {
  region: Region;
  onChange(value: string): void;
}

/** The group that a `GroupSelect` value names, if it names one. */
export function chosenGroup({ levels }: Region, value: string): { level: Level; group: number } | undefined {
  const [, level, group] = /^(\d+) (\d+)$/.exec(value) ?? [];
  return level ? { level: levels[Number(level)], group: Number(group) } : undefined;
}

/** Every neighborhood and ward by name, after the options given as children. */
export function GroupSelect({ region, onChange, children, ...field }: GroupSelectProps) {
  const { locale } = useFormat();
  const options = useMemo(() => {
    const { compare } = new Intl.Collator(locale, { numeric: true });
    const groups = region.levels.map((level, position) => (
      <optgroup key={level.name} label={level.name}>
        {level.groupNames
          .map((_, group) => ({ value: `${position} ${group}`, name: groupLabel(level, group) }))
          .sort((a, b) => compare(a.name, b.name))
          .map(({ value, name }) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
      </optgroup>
    ));
    return groups.reverse();
  }, [region, locale]);
  return (
    <Select {...field} onChange={(event) => onChange(event.target.value)}>
      {children}
      {options}
    </Select>
  );
}

import type { Level } from "@wardroom/engine/region/region";
import { describePlace, groupLabel, type Place, placeLevel } from "@wardroom/engine/revise/place";
import { type ReactNode, type Ref, useMemo } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useFormat, useT } from "../language/language.ts";
import { Select } from "../ui/field.tsx";
import type { Comparison } from "./use-comparison.ts";

interface PlaceEffectProps {
  comparison: Comparison;
  place: Place | undefined;
  /** Given a unit of the place chosen. */
  onChoose(unit: number | undefined): void;
  children?: ReactNode;
  ref?: Ref<HTMLElement>;
}

/** What a change does to the place where someone lives. */
export function PlaceEffect({ comparison, place, onChoose, children, ref }: PlaceEffectProps) {
  const t = useT();
  const { region } = useEditorFrame();
  const level = placeLevel(region);
  return (
    <section ref={ref} className="stack stack-tight place-effect" aria-label={t("effect.title")}>
      {level ? (
        <PlaceSelect {...{ level, comparison, place, onChoose }} />
      ) : (
        <p className="small muted">{t("effect.tapMap")}</p>
      )}
      <div role="status">
        {place &&
          describePlace(region, place, comparison.before, comparison.after)
            .map((sentence) => t(sentence))
            .join(" ")}
      </div>
      {children}
    </section>
  );
}

function PlaceSelect({ level, comparison, place, onChoose }: PlaceEffectProps & { level: Level }) {
  const t = useT();
  const { locale } = useFormat();
  const groups = useMemo(() => {
    const { compare } = new Intl.Collator(locale, { numeric: true });
    return level.groupNames
      .map((_, group) => ({ group, name: groupLabel(level, group) }))
      .sort((a, b) => compare(a.name, b.name));
  }, [level, locale]);
  const touched = new Set(comparison.moves.map(({ unit }) => level.groupOf[unit]));
  return (
    <Select
      label={t("effect.title")}
      value={place ? level.groupOf[place.units[0]] : -1}
      onChange={({ target }) => {
        const group = Number(target.value);
        onChoose(group < 0 ? undefined : level.groupOf.indexOf(group));
      }}
    >
      <option value={-1}>{t("effect.choose")}</option>
      {groups.map(({ group, name }) => (
        <option key={group} value={group}>
          {touched.has(group) ? t("effect.changedPlace", { place: name }) : name}
        </option>
      ))}
    </Select>
  );
}

import { SlidersHorizontal } from "lucide-react";
import { useEffect, useId, useRef } from "react";
import { useT } from "../../language/language.ts";
import { districtName, Swatch } from "../../map/district-name.tsx";
import { capitalised } from "../../map/unit-facts.tsx";
import { IconButton } from "../../ui/button.tsx";
import { Choice, Segmented, Select } from "../../ui/field.tsx";
import { Popover } from "../../ui/popover.tsx";
import { chooseDistrict, LARGEST_RADIUS } from "../desk.ts";
import { useDesk, useDrawn, useEditorFrame } from "../editor-context.ts";
import { useIsNarrow } from "../use-is-narrow.ts";

/** Which district to paint, and how. A narrow bar keeps the how behind a button. */
export function ToolOptions() {
  const t = useT();
  const isNarrow = useIsNarrow(1280);
  const isLock = useDesk(({ tool }) => tool === "lock");
  return (
    <>
      {isLock ? <LockMode /> : <DistrictChips />}
      {isNarrow ? (
        <Popover label={t("tool.options")} trigger={<IconButton icon={SlidersHorizontal} label={t("tool.options")} />}>
          <div className="stack">
            <Settings />
          </div>
        </Popover>
      ) : (
        <div className="tool-settings">
          <Settings />
        </div>
      )}
    </>
  );
}

function DistrictChips() {
  const t = useT();
  const name = useId();
  const { desk, book } = useEditorFrame();
  const labels = useDrawn((drawn) => drawn.labels);
  const chosen = useDesk(({ district }) => Math.min(district, book.districts));
  const paints = useDesk(({ tool }) => tool !== "pan" && tool !== "eraser");
  const strip = useRef<HTMLDivElement>(null);
  useEffect(() => {
    strip.current?.children[chosen - 1]?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [chosen]);
  return (
    <div ref={strip} className="district-chips" role="radiogroup" aria-label={t("tool.paintWith")} data-paints={paints}>
      {Array.from({ length: book.districts }, (_, at) => at + 1).map((district) => (
        <label key={district} title={districtName(t, district, labels)}>
          <input
            type="radio"
            name={name}
            aria-label={districtName(t, district, labels)}
            checked={district === chosen}
            readOnly
            // A click, not a change: the district already chosen also takes up the brush.
            onClick={() => chooseDistrict(desk, district)}
          />
          <Swatch district={district} labels={labels} />
        </label>
      ))}
    </div>
  );
}

function LockMode() {
  const t = useT();
  const { desk } = useEditorFrame();
  const unlocks = useDesk((state) => state.unlocks);
  return (
    <Segmented
      label={t("tool.lock")}
      value={unlocks ? "unlock" : "lock"}
      options={[
        { value: "lock", label: t("tool.locks") },
        { value: "unlock", label: t("tool.unlocks") },
      ]}
      onChange={(mode) => desk.setState({ unlocks: mode === "unlock" })}
    />
  );
}

function Settings() {
  const t = useT();
  const { desk, region } = useEditorFrame();
  const level = useDesk((state) => state.level);
  const radius = useDesk((state) => state.radius);
  const onlyUnassigned = useDesk((state) => state.onlyUnassigned);
  return (
    <>
      {region.levels.length > 0 && (
        <Select
          label={t("tool.level")}
          value={level}
          onChange={({ target }) => desk.setState({ level: Number(target.value) })}
        >
          {[region.unitNoun, ...region.levels.map(({ name }) => name)].map((name, at) => (
            <option key={name} value={at - 1}>
              {capitalised(name)}
            </option>
          ))}
        </Select>
      )}
      <label className="field">
        <span>{t("tool.size")}</span>
        <input
          type="range"
          max={LARGEST_RADIUS}
          value={radius}
          onChange={({ target }) => desk.setState({ radius: target.valueAsNumber })}
        />
      </label>
      <Choice
        label={t("tool.onlyUnassigned")}
        checked={onlyUnassigned}
        onChange={({ target }) => desk.setState({ onlyUnassigned: target.checked })}
      />
    </>
  );
}

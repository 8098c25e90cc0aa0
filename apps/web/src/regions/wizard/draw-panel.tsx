import type { LonLat } from "@wardroom/schema/text";
import { Undo2, X } from "lucide-react";
import { useState } from "react";
import { useT } from "../../language/language.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { Segmented, TextField } from "../../ui/field.tsx";
import { freeName } from "./roles.ts";
import type { DraftRegion } from "./use-draft-region.ts";

const KINDS = {
  barriers: { fewest: 2, shape: (points: LonLat[]) => ({ lines: [points] }) },
  overlays: { fewest: 3, shape: (points: LonLat[]) => ({ rings: [points] }) },
  places: { fewest: 1, shape: (points: LonLat[]) => ({ at: points[0] }) },
};
const KIND_NAMES = Object.keys(KINDS) as Sketch["kind"][];

export interface Sketch {
  kind: keyof typeof KINDS;
  points: LonLat[];
}

export function DrawPanel({
  draft,
  sketch,
  onSketch,
}: {
  draft: DraftRegion;
  sketch: Sketch;
  onSketch(sketch: Sketch): void;
}) {
  const t = useT();
  const [name, setName] = useState("");
  const { kind, points } = sketch;
  const listOf = (key: Sketch["kind"]): { name?: string; file?: string }[] => draft.region[key] ?? [];
  function add() {
    const entry = { name: freeName(name.trim(), listOf(kind)), ...KINDS[kind].shape(points) };
    draft.change({ [kind]: [...listOf(kind), entry] });
    onSketch({ kind, points: [] });
    setName("");
  }
  return (
    <div className="stack">
      <Segmented
        label={t("wizard.draw")}
        value={kind}
        options={KIND_NAMES.map((value) => ({ value, label: t(`wizard.kind.${value}`) }))}
        onChange={(chosen) => onSketch({ kind: chosen, points: [] })}
      />
      <p className="muted">{t(`wizard.how.${kind}`)}</p>
      <form
        className="wizard-inline"
        onSubmit={(event) => {
          event.preventDefault();
          add();
        }}
      >
        <TextField
          required
          pattern=".*\S.*"
          maxLength={190}
          label={t("wizard.drawnName")}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <IconButton
          icon={Undo2}
          label={t("wizard.undoPoint")}
          disabled={points.length === 0}
          onClick={() => onSketch({ kind, points: points.slice(0, -1) })}
        />
        <Button type="submit" disabled={points.length < KINDS[kind].fewest}>
          {t("wizard.add")}
        </Button>
      </form>
      <ul className="wizard-rows plain-list">
        {KIND_NAMES.flatMap((key) =>
          listOf(key).map(({ file = "", name: title = file }, at, list) => (
            <li key={`${key}/${title}`} className="wizard-item">
              <span className="typed">
                {title} <span className="small muted">{t(`wizard.kind.${key}`)}</span>
              </span>
              <IconButton
                icon={X}
                label={t("wizard.remove", { name: title })}
                onClick={() => draft.change({ [key]: list.toSpliced(at, 1) })}
              />
            </li>
          )),
        )}
      </ul>
    </div>
  );
}

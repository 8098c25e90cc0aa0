import { DISTRICT_COLORS, districtColor } from "@wardroom/engine/draw/palette";
import { LONGEST_NAME } from "@wardroom/schema/roles";
import { useState } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { colorOf, districtName } from "../map/district-name.tsx";
import { Form } from "../people/form.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Notice } from "../ui/feedback.tsx";
import { Select, TextField } from "../ui/field.tsx";
import { renumberEdits, swapping } from "./district-edits.ts";

/** What the server would refuse in a name. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202A-\u202E]/gu;

/** Names, recolours and renumbers one district, as one step to undo. */
export function DistrictDialog({ district, onClose }: { district: number; onClose(): void }) {
  const t = useT();
  const { live, book } = useEditorFrame();
  const [{ labels }] = useState(() => live.drawn.getState());
  const [color, setColor] = useState(colorOf(district, labels));
  const [problem, setProblem] = useState<"district.lockInTheWay" | "socket.paused" | null>(null);
  const oldName = labels.get(district)?.name ?? "";

  function save(fields: Record<string, string>) {
    const name = fields.name.replace(UNPRINTABLE, " ").trim();
    const number = Number(fields.number);
    const swap = renumberEdits(live.state, swapping(district, number));
    if (!swap) return setProblem("district.lockInTheWay");
    const label = {
      ...(name !== oldName && { name: name || null }),
      ...(color !== colorOf(district, labels) && { color: color === districtColor(number) ? null : color }),
    };
    const relabel = Object.keys(label).length > 0 ? [{ kind: "label", district: number, ...label } as const] : [];
    if (live.edit([...swap, ...relabel])) onClose();
    else setProblem("socket.paused");
  }

  return (
    <Dialog open onOpenChange={onClose} title={districtName(t, district)}>
      <Form submit={t("shell.save")} onSubmit={save}>
        <TextField
          name="name"
          label={t("district.name")}
          defaultValue={oldName}
          maxLength={LONGEST_NAME}
          autoComplete="off"
        />
        <fieldset className="color-choices">
          <legend>{t("district.color")}</legend>
          {DISTRICT_COLORS.map((choice, at) => (
            <input
              key={choice}
              type="radio"
              name="color"
              aria-label={t("district.colorNumber", { number: at + 1 })}
              style={{ background: choice }}
              checked={choice === color}
              onChange={() => setColor(choice)}
            />
          ))}
          <label className="other-color">
            {t("district.otherColor")}
            <input type="color" value={color} onChange={({ target }) => setColor(target.value)} />
          </label>
        </fieldset>
        <Select name="number" label={t("district.number")} hint={t("district.numberHint")} defaultValue={district}>
          {Array.from({ length: book.districts }, (_, at) => at + 1).map((number) => (
            <option key={number} value={number}>
              {number === district ? number : t("district.swapWith", { name: districtName(t, number, labels) })}
            </option>
          ))}
        </Select>
        {problem && <Notice tone="bad">{t(problem)}</Notice>}
      </Form>
    </Dialog>
  );
}

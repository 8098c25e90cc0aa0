import { useState } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Form } from "../people/form.tsx";
import { Dialog, type DialogState } from "../ui/dialog.tsx";
import { Notice } from "../ui/feedback.tsx";
import { Select } from "../ui/field.tsx";
import { DIRECTIONS, numberingAlong, renumberEdits } from "./district-edits.ts";

type Direction = keyof typeof DIRECTIONS;

export function RenumberDialog(state: DialogState) {
  const t = useT();
  const { live, book, shapes } = useEditorFrame();
  const [problem, setProblem] = useState<"district.lockInTheWay" | "socket.paused" | null>(null);
  function renumber({ direction }: Record<string, string>) {
    const numbering = numberingAlong(live.state.assignment, shapes.innerPoints, book.districts, direction as Direction);
    const edits = renumberEdits(live.state, numbering);
    if (edits && live.edit(edits)) state.onOpenChange(false);
    else setProblem(edits ? "socket.paused" : "district.lockInTheWay");
  }
  return (
    <Dialog {...state} title={t("renumber.title")} description={t("renumber.lead")}>
      <Form submit={t("renumber.submit")} onSubmit={renumber}>
        <Select name="direction" label={t("renumber.order")}>
          {Object.keys(DIRECTIONS).map((direction) => (
            <option key={direction} value={direction}>
              {t("renumber.direction", { direction })}
            </option>
          ))}
        </Select>
        {problem && <Notice tone="bad">{t(problem)}</Notice>}
      </Form>
    </Dialog>
  );
}

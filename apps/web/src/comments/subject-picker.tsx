import { Lasso, MapPin } from "lucide-react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Select } from "../ui/field.tsx";
import type { Subject } from "./new-thread.tsx";
import { placeSubject } from "./place-subject.ts";
import { describeSubject } from "./subject.ts";

export const WHOLE_PLAN: Subject = { anchor: { kind: "plan" } };

/** Chooses what a new comment on the live plan is about. */
export function SubjectPicker({ subject, onChange }: { subject: Subject; onChange(subject: Subject): void }) {
  const t = useT();
  const { region, book, pickOnMap } = useEditorFrame();
  const districts = Array.from({ length: book.districts }, (_, position): Subject => {
    return { anchor: { kind: "district", district: position + 1 } };
  });
  const { anchor } = subject;
  const isPlace = anchor.kind === "point" || anchor.kind === "area";
  const choices = [WHOLE_PLAN, ...districts, ...(isPlace ? [subject] : [])];
  const chosen = anchor.kind === "district" ? anchor.district : isPlace ? choices.length - 1 : 0;
  async function pick(kind: "point" | "area") {
    const picked = await pickOnMap(kind);
    if (picked) onChange(placeSubject(region, picked));
  }
  return (
    <div className="stack stack-tight">
      <Select label={t("comment.about")} value={chosen} onChange={(event) => onChange(choices[+event.target.value])}>
        {choices.map((choice, position) => {
          const name = describeSubject({ anchor: choice.anchor, label: choice.label ?? null }, t);
          return (
            <option key={name} value={position}>
              {name}
            </option>
          );
        })}
      </Select>
      <div className="row">
        <Button small icon={MapPin} onClick={() => pick("point")}>
          {t("comment.pickPoint")}
        </Button>
        <Button small icon={Lasso} onClick={() => pick("area")}>
          {t("comment.pickArea")}
        </Button>
      </div>
    </div>
  );
}

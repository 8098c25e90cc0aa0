import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { closeMessageKey } from "@wardroom/schema/plan/socket";
import { atLeast } from "@wardroom/schema/roles";
import { useEffect, useEffectEvent, useState } from "react";
import { call } from "../api/call.ts";
import { useT } from "../language/language.ts";
import { type Rescue, rescueOf } from "../live/rescue.ts";
import { useConnection } from "../live/use-live.ts";
import { Button } from "../ui/button.tsx";
import { ErrorNotice, Notice } from "../ui/feedback.tsx";
import { saveFile } from "../ui/save-file.ts";
import { useEditorFrame } from "./editor-context.ts";
import { byDistrict } from "./tools/edits.ts";

/** Offers work that the server refused: as a file, as a revision, or to be drawn again. */
export function RescueNotice() {
  const t = useT();
  const navigate = useNavigate();
  const { plan, region, book, live } = useEditorFrame();
  const { mayEdit, ended, save } = useConnection(live);
  const kept = rescueOf(plan.id, live.userId);
  const [rescue, setRescue] = useState(kept.read);

  function discard() {
    kept.write(undefined);
    setRescue(undefined);
  }

  function drawAgain({ assignment, units }: Rescue) {
    const moves = byDistrict(units, unpackAssignment(assignment)).filter(({ district }) => district <= book.districts);
    if (live.edit(moves.map((move) => ({ kind: "assign", ...move })))) discard();
  }

  const download = useMutation({
    async mutationFn({ assignment }: Rescue) {
      const { writePlanCsv } = await import("@wardroom/engine/formats/plan-csv");
      saveFile(
        `${plan.name}.csv`,
        new Blob([writePlanCsv(region, unpackAssignment(assignment))], { type: "text/csv" }),
      );
    },
  });
  const propose = useMutation({
    async mutationFn(work: Rescue) {
      const { draftId } = await call("POST /api/plans/{id}/drafts", { params: { id: plan.id }, body: {} });
      rescueOf(draftId, live.userId).write({ ...work, reason: null });
      discard();
      await navigate({ to: `/plans/${draftId}` });
    },
  });
  const takeOver = useEffectEvent(() => rescue?.reason === null && drawAgain(rescue));
  useEffect(() => {
    if (save === "saved") takeOver();
  }, [save]);

  if (!rescue?.reason) return null;
  return (
    <Notice tone="warn">
      <span>
        <strong>{t("rescue.lead", { count: rescue.units.length })}</strong>{" "}
        {rescue.reason === "forbidden" || rescue.reason === "planFull" ? t(closeMessageKey(rescue.reason)) : ""}
      </span>
      {mayEdit && !ended && (
        <Button small onClick={() => drawAgain(rescue)}>
          {t("rescue.again")}
        </Button>
      )}
      {atLeast(plan.role, "commenter") && plan.kind !== "draft" && !ended && (
        <Button small busy={propose.isPending} onClick={() => propose.mutate(rescue)}>
          {t("rescue.propose")}
        </Button>
      )}
      <Button small onClick={() => download.mutate(rescue)}>
        {t("rescue.download")}
      </Button>
      <Button small variant="danger" onClick={discard}>
        {t("rescue.discard")}
      </Button>
      <ErrorNotice error={propose.error ?? download.error} />
    </Notice>
  );
}

import { LONGEST_REASON, LONGEST_TITLE } from "@wardroom/schema/limits";
import type { OpenPhase } from "@wardroom/schema/proceeding/phases";
import { CalendarDays } from "lucide-react";
import { useState } from "react";
import { call } from "../../api/call.ts";
import { FormDialog } from "../../compare/form-dialog.tsx";
import { useT } from "../../language/language.ts";
import { RuleCheckAnswer, useRuleCheck } from "../../rules/rule-check.tsx";
import { TextArea, TextField } from "../../ui/field.tsx";
import { AskButton } from "../ask-button.tsx";
import { ScheduleFields } from "../schedule-fields.tsx";
import { useProceeding } from "../use-proceeding.ts";

export function StaffControls({ phase }: { phase: OpenPhase }) {
  const t = useT();
  return (
    <section className="card stack">
      <h3>{t("overview.staff")}</h3>
      <p className="muted">{t("overview.staff.lead")}</p>
      <div className="row">
        <AskButton icon={CalendarDays} label={t("overview.edit")}>
          {(close) => <DetailsDialog onClose={close} />}
        </AskButton>
        <EndPhaseButton phase={phase} />
      </div>
    </section>
  );
}

export function EndPhaseButton({ phase }: { phase: OpenPhase }) {
  const t = useT();
  const { proceeding, params } = useProceeding();
  const check = useRuleCheck(phase === "rules" ? proceeding.ruleCheckId : undefined);
  const label = t(`endPhase.${phase}`);
  return (
    <AskButton key={phase} label={label}>
      {(close) => (
        <FormDialog
          title={label}
          description={t(`endPhase.${phase}.lead`)}
          action={t("endPhase.confirm")}
          send={() => call("POST /api/proceedings/{id}/phase-ends", { params, body: { phase } })}
          onClose={close}
        >
          {phase === "rules" && <RuleCheckAnswer check={check} />}
        </FormDialog>
      )}
    </AskButton>
  );
}

function DetailsDialog({ onClose }: { onClose(): void }) {
  const t = useT();
  const { proceeding, params } = useProceeding();
  const [name, setName] = useState(proceeding.name);
  const [description, setDescription] = useState(proceeding.description);
  const [schedule, setSchedule] = useState(proceeding.schedule);
  const [reason, setReason] = useState("");
  const body = { name, description: description.trim(), schedule, reason: reason.trim() || undefined };
  return (
    <FormDialog
      title={t("overview.edit")}
      action={t("shell.save")}
      send={() => call("PATCH /api/proceedings/{id}", { params, body })}
      onClose={onClose}
    >
      <TextField
        required
        label={t("proceeding.name")}
        maxLength={LONGEST_TITLE}
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <TextArea
        label={t("proceeding.description")}
        maxLength={LONGEST_REASON}
        value={description}
        onChange={(event) => setDescription(event.target.value)}
      />
      <ScheduleFields schedule={schedule} onChange={setSchedule} />
      {schedule !== proceeding.schedule && (
        <TextArea label={t("proceeding.reason")} value={reason} onChange={(event) => setReason(event.target.value)} />
      )}
    </FormDialog>
  );
}

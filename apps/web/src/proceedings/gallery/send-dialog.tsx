import { useNavigate } from "@tanstack/react-router";
import { LONGEST_REASON } from "@wardroom/schema/limits";
import { type EntryKind, isContestEntry } from "@wardroom/schema/proceeding/contest";
import type { ListedPlan } from "@wardroom/schema/routes/plan";
import { Send } from "lucide-react";
import { useState } from "react";
import { useAction } from "../../api/query.ts";
import { useSearchParams } from "../../app/address.ts";
import { useT } from "../../language/language.ts";
import { askName } from "../../people/ask-name.tsx";
import { Form } from "../../people/form.tsx";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Loading, Notice } from "../../ui/feedback.tsx";
import { Choice, Select, TextArea, TextField } from "../../ui/field.tsx";
import { toast } from "../../ui/toast.tsx";
import { useDraft } from "../../ui/use-draft.ts";
import { isShown, useEntries, useMyPlans, useProceeding } from "../use-proceeding.ts";
import { type PlanChoice, PlanChooser } from "./plan-chooser.tsx";
import { StartChoices } from "./start-choices.tsx";

/** Puts one of the visitor's plans forward. `?send=PLAN` opens it, which is how the editor leads here. */
export function SendButton({ kinds, label }: { kinds: EntryKind[]; label: string }) {
  const t = useT();
  const [{ send }, setSearch] = useSearchParams();
  const plans = useMyPlans();
  const show = (plan?: string) => setSearch({ send: plan }, { replace: true });
  return (
    <>
      <Button variant="primary" icon={Send} onClick={async () => (await askName()) && show("latest")}>
        {label}
      </Button>
      {send && (
        <Dialog
          open
          onOpenChange={() => show()}
          title={label}
          description={plans?.length === 0 && t("gallery.noPlanYet")}
        >
          {!plans && <Loading />}
          {plans?.length === 0 && <StartChoices />}
          {plans && plans.length > 0 && <SendForm {...{ kinds, plans }} wanted={send} onSent={() => show()} />}
        </Dialog>
      )}
    </>
  );
}

interface SendFormProps {
  kinds: EntryKind[];
  plans: ListedPlan[];
  wanted: string;
  onSent(): void;
}

function SendForm({ kinds, plans, wanted, onSent }: SendFormProps) {
  const t = useT();
  const navigate = useNavigate();
  const { params, path } = useProceeding();
  const entries = useEntries().data ?? [];
  const [choice, setChoice] = useState<PlanChoice>({ plan: plans.find(({ id }) => id === wanted) ?? plans[0] });
  const [kind, setKind] = useState(kinds[0]);
  const inContest = isContestEntry(kind);
  const [statement, setStatement] = useDraft(`statement:${params.id}`);
  const sending = useAction("POST /api/proceedings/{id}/entries");

  function sent({ id }: { id: string }): void {
    setStatement("");
    toast(t("entry.sent", { kind }));
    if (inContest) onSent();
    else navigate({ to: `${path}/plans/${id}` });
  }
  function send({ name, parentId }: Record<string, string>): void {
    const from = choice.versionId ? { versionId: choice.versionId } : { planId: choice.plan.id };
    const body = { kind, from, name, statement: statement.trim() || undefined, parentId: parentId || undefined };
    sending.mutate({ params, body }, { onSuccess: sent });
  }

  return (
    <Form action={sending} submit={t(`entry.send.${kind}`)} onSubmit={send}>
      <PlanChooser plans={plans} choice={choice} onChange={setChoice} />
      {inContest && choice.plan.visibility === "public" && <Notice tone="warn">{t("contest.planIsPublic")}</Notice>}
      {kinds.length > 1 ? (
        <div className="stack stack-tight" role="radiogroup" aria-label={t("entry.sendAs")}>
          {kinds.map((one) => (
            <Choice
              key={one}
              type="radio"
              name="kind"
              label={t(`entry.kind.${one}`)}
              hint={t(`entry.kind.${one}.hint`)}
              checked={one === kind}
              onChange={() => setKind(one)}
            />
          ))}
        </div>
      ) : (
        <p className="small muted">{t(`entry.kind.${kind}.hint`)}</p>
      )}
      <TextField
        required
        name="name"
        maxLength={100}
        label={t(inContest ? "contest.teamName" : "entry.name")}
        defaultValue={inContest ? entries.find((entry) => entry.mine && isContestEntry(entry.kind))?.name : undefined}
      />
      <TextArea
        required={!inContest}
        maxLength={LONGEST_REASON}
        label={t("entry.statement", { kind })}
        value={statement}
        onChange={({ target }) => setStatement(target.value)}
      />
      {kind === "refinement" && (
        <Select name="parentId" label={t("entry.parent")}>
          <option value="">{t("entry.parent.usual")}</option>
          {entries.filter(isShown).map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
      )}
    </Form>
  );
}

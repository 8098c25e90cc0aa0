import { describeObjective, describeRules } from "@wardroom/schema/proceeding/describe-rules";
import { Pencil } from "lucide-react";
import { useState } from "react";
import { useAction } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { Form } from "../people/form.tsx";
import { ObjectiveFields } from "../rules/objective-fields.tsx";
import { RuleCheckAnswer, RuleCheckButton, useRuleCheck } from "../rules/rule-check.tsx";
import { RuleFields } from "../rules/rule-fields.tsx";
import { SentenceList } from "../rules/sentence-list.tsx";
import { Button } from "../ui/button.tsx";
import { TextArea } from "../ui/field.tsx";
import { NoticeLog } from "./overview/notice-log.tsx";
import { EndPhaseButton } from "./overview/staff-controls.tsx";
import { PlanPicture } from "./plan-picture.tsx";
import { ProceedingPage } from "./proceeding-page.tsx";
import { Comments, SectionHead } from "./section.tsx";
import { useProceeding } from "./use-proceeding.ts";

export function RulesPage() {
  return (
    <ProceedingPage section="rules">
      <GroundRules />
    </ProceedingPage>
  );
}

function GroundRules() {
  const t = useT();
  const { staff, isOpen } = useProceeding();
  const [editing, setEditing] = useState(false);
  const isDraft = isOpen("draftRules");
  const state = isDraft ? "draft" : "adopted";
  return (
    <>
      <SectionHead
        title={t(`groundRules.${state}`)}
        lead={t(`groundRules.${state}.lead`)}
        act={isDraft ? "draftRules" : undefined}
      >
        {staff && !editing && (isDraft || isOpen("amendRules")) && (
          <Button variant={isDraft ? "primary" : "plain"} icon={Pencil} onClick={() => setEditing(true)}>
            {t(isDraft ? "groundRules.edit" : "groundRules.amend")}
          </Button>
        )}
        {staff && !editing && isDraft && <EndPhaseButton phase="rules" />}
      </SectionHead>
      {editing ? <RulesEditor isDraft={isDraft} onClose={() => setEditing(false)} /> : <RulesAsTheyStand />}
    </>
  );
}

function RulesAsTheyStand() {
  const t = useT();
  const { rules, objective, ruleCheckId, notices } = useProceeding().proceeding;
  const check = useRuleCheck(ruleCheckId);
  const changes = notices.filter(({ amendment }) => amendment);
  return (
    <div className="with-aside">
      <div className="stack roomy">
        <section className="stack ruled standfirst">
          <h3>{t("groundRules.must")}</h3>
          <SentenceList numbered sentences={describeRules(rules)} />
        </section>
        <section className="stack ruled standfirst">
          <h3>{t("groundRules.aims")}</h3>
          <SentenceList sentences={describeObjective(objective)} />
        </section>
        {changes.length > 0 && (
          <section className="stack ruled">
            <h3>{t("groundRules.changes")}</h3>
            <NoticeLog notices={changes} />
          </section>
        )}
        <Comments anchor={{ kind: "rules" }} />
      </div>
      <section className="stack ruled">
        <h3>{t("ruleCheck.ask")}</h3>
        <RuleCheckAnswer check={check} />
        {check?.assignment && (
          <figure className="stack stack-tight">
            <PlanPicture detailed assignment={check.assignment} />
            <figcaption className="small muted">{t("ruleCheck.witness")}</figcaption>
          </figure>
        )}
      </section>
    </div>
  );
}

function RulesEditor({ isDraft, onClose }: { isDraft: boolean; onClose(): void }) {
  const t = useT();
  const { proceeding, region, shapes, params } = useProceeding();
  const [{ edition }] = useState(proceeding);
  const [rules, setRules] = useState(proceeding.rules);
  const [objective, setObjective] = useState(proceeding.objective);
  const saving = useAction("PUT /api/proceedings/{id}/rules");
  const save = ({ reason }: Record<string, string>) =>
    saving.mutate(
      { params, body: { rules, objective, edition, reason: reason.trim() || undefined } },
      { onSuccess: onClose },
    );
  return (
    <div className="with-aside">
      <Form
        action={saving}
        submit={t(isDraft ? "rulesForm.save" : "groundRules.publishAmendment")}
        aside={<Button onClick={onClose}>{t("shell.cancel")}</Button>}
        onSubmit={save}
      >
        <RuleFields {...{ region, shapes, rules }} onChange={setRules} />
        <ObjectiveFields mix={objective} onChange={setObjective} />
        <RuleCheckButton regionId={proceeding.regionId} rules={rules} />
        <TextArea
          name="reason"
          required={!isDraft}
          label={t(isDraft ? "groundRules.draftReason" : "proceeding.reason")}
          hint={!isDraft && t("groundRules.amend.hint")}
        />
      </Form>
      <section className="card stack sticky">
        <h3>{t("groundRules.preview")}</h3>
        <SentenceList numbered sentences={describeRules(rules)} />
      </section>
    </div>
  );
}

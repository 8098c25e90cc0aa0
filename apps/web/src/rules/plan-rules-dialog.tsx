import { describeRules } from "@wardroom/schema/proceeding/describe-rules";
import { useState } from "react";
import { useAction } from "../api/query.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Form } from "../people/form.tsx";
import { Dialog, type DialogState } from "../ui/dialog.tsx";
import { RuleCheckButton } from "./rule-check.tsx";
import { RuleFields } from "./rule-fields.tsx";
import { SentenceList } from "./sentence-list.tsx";

export function PlanRulesDialog({ open, onOpenChange }: DialogState) {
  const t = useT();
  const { plan } = useEditorFrame();
  const owns = plan.role === "owner";
  return (
    <Dialog
      {...{ open, onOpenChange }}
      wide={owns}
      title={t("planRules.title")}
      description={t(owns ? "planRules.lead" : "planRules.readOnly")}
    >
      {owns ? (
        <PlanRulesForm onSaved={() => onOpenChange(false)} />
      ) : (
        <SentenceList numbered sentences={describeRules(plan.rules)} />
      )}
    </Dialog>
  );
}

function PlanRulesForm({ onSaved }: { onSaved(): void }) {
  const t = useT();
  const { plan, region, shapes } = useEditorFrame();
  const [rules, setRules] = useState(plan.rules);
  const saving = useAction("PATCH /api/plans/{id}");
  return (
    <Form
      action={saving}
      submit={t("rulesForm.save")}
      onSubmit={() => saving.mutate({ params: { id: plan.id }, body: { rules } }, { onSuccess: onSaved })}
    >
      <RuleFields {...{ region, shapes, rules }} onChange={setRules} />
      <RuleCheckButton regionId={plan.regionId} rules={rules} />
    </Form>
  );
}

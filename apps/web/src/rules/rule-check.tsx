import type { RuleCheck } from "@wardroom/schema/proceeding/proceeding";
import type { Rules } from "@wardroom/schema/rules";
import { CircleHelp } from "lucide-react";
import { useAction, useApi } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { askName } from "../people/ask-name.tsx";
import { Button } from "../ui/button.tsx";
import { ErrorNotice, Loading, Notice } from "../ui/feedback.tsx";

const TONES = { possible: "good", impossible: "bad", unknown: "warn" } as const;

export function useRuleCheck(id: string | undefined): RuleCheck | undefined {
  return useApi(
    "GET /api/rule-checks/{id}",
    { params: { id: id ?? "" } },
    { enabled: id !== undefined, refetchInterval: ({ state }) => (state.data?.status === "running" ? 600 : false) },
  ).data;
}

export function RuleCheckAnswer({ check }: { check: RuleCheck | undefined }) {
  const t = useT();
  if (!check || check.status === "running") return <Loading label={t("ruleCheck.running")} />;
  return (
    <Notice tone={TONES[check.status]}>
      <span>
        <strong>{t(`ruleCheck.${check.status}`)}</strong> {check.reason && t(check.reason)}
      </span>
    </Notice>
  );
}

/** Asks about rules that are still being edited. The answer goes when they change. */
export function RuleCheckButton({ regionId, rules }: { regionId: string; rules: Rules }) {
  const t = useT();
  const asking = useAction("POST /api/rule-checks");
  const isCurrent = asking.variables?.body.rules === rules;
  const check = useRuleCheck(asking.data?.id);
  async function ask(form: HTMLFormElement | null): Promise<void> {
    if (form?.reportValidity() !== false && (await askName())) asking.mutate({ body: { regionId, rules } });
  }
  return (
    <div className="stack stack-tight">
      <div className="row">
        <Button icon={CircleHelp} busy={asking.isPending} onClick={(event) => ask(event.currentTarget.form)}>
          {t("ruleCheck.ask")}
        </Button>
      </div>
      {isCurrent && <ErrorNotice error={asking.error} />}
      {isCurrent && asking.data && <RuleCheckAnswer check={check} />}
    </div>
  );
}

import { ShieldCheck } from "lucide-react";
import { useAction, useApi } from "../api/query.ts";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { StaffOnly } from "../people/staff-only.tsx";
import { Empty, ErrorNotice, Loaded } from "../ui/feedback.tsx";
import { Choice } from "../ui/field.tsx";
import { DecisionLog } from "./decision-log.tsx";
import { QueueCard } from "./queue-card.tsx";

/** A moderator keeps this page open through a meeting. */
const QUEUE_REFRESH_MS = 10_000;

export function ModerationPage() {
  const t = useT();
  return (
    <Page title={t("moderation.title")} lead={t("moderation.lead")}>
      <StaffOnly>
        <ApprovalSetting />
        <section className="stack">
          <h2>{t("moderation.queue")}</h2>
          <Queue />
        </section>
        <section className="stack">
          <h2>{t("moderation.log")}</h2>
          <DecisionLog />
        </section>
      </StaffOnly>
    </Page>
  );
}

function ApprovalSetting() {
  const t = useT();
  const settings = useApi("GET /api/moderation/settings");
  const change = useAction("PUT /api/moderation/settings");
  const shown = change.isPending ? change.variables.body : settings.data;
  return (
    <div className="stack">
      <Choice
        label={t("moderation.approval")}
        hint={t("moderation.approvalHint")}
        disabled={!shown}
        checked={shown?.approveComments ?? false}
        onChange={(event) => change.mutate({ body: { approveComments: event.target.checked } })}
      />
      <ErrorNotice error={change.error} />
    </div>
  );
}

function Queue() {
  const t = useT();
  const queue = useApi("GET /api/moderation/queue", undefined, { refetchInterval: QUEUE_REFRESH_MS });
  return (
    <Loaded query={queue}>
      {(items) =>
        items.length === 0 ? (
          <Empty icon={ShieldCheck}>{t("moderation.empty")}</Empty>
        ) : (
          <ul className="plain-list stack">
            {items.map((item) => (
              <QueueCard key={item.kind + item.id} item={item} />
            ))}
          </ul>
        )
      }
    </Loaded>
  );
}

import { Link } from "@tanstack/react-router";
import type { QueueItem } from "@wardroom/schema/routes/moderation";
import { Ban, Check, EyeOff } from "lucide-react";
import { useState } from "react";
import { useAction } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Badge, ErrorNotice } from "../ui/feedback.tsx";
import { DecisionDialog } from "./decision-dialog.tsx";

const placeOf = ({ kind, id, proceedingId }: QueueItem): string =>
  ({
    comment: `/comments/${id}`,
    plan: `/plans/${id}`,
    community: `/proceedings/${proceedingId}/communities`,
    entry: `/proceedings/${proceedingId}/plans/${id}`,
  })[kind];

export function QueueCard({ item }: { item: QueueItem }) {
  const t = useT();
  const { kind, id, author, pending, reports } = item;
  const [asking, setAsking] = useState<"hide" | "block">();
  const decide = useAction("POST /api/moderation/log");
  const close = () => setAsking(undefined);
  const blockTitle = t("moderation.blockPerson", { name: author.name });
  return (
    <li className="card stack">
      <div className="row">
        {pending && <Badge tone="info">{t("moderation.pending")}</Badge>}
        {reports.length > 0 && <Badge tone="warn">{t("moderation.reports", { count: reports.length })}</Badge>}
        <span className="muted">{t("moderation.by", { kind, name: author.name })}</span>
        <Link to={placeOf(item)}>{t("moderation.open", { kind })}</Link>
      </div>
      <p className="typed">{item.text}</p>
      {reports.length > 0 && (
        <ul className="plain-list small muted typed">
          {reports.map(({ reporter, reason }) => (
            <li key={reporter + reason}>{t("moderation.report", { reporter, reason })}</li>
          ))}
        </ul>
      )}
      <div className="row">
        <Button
          icon={Check}
          busy={decide.isPending}
          onClick={() =>
            decide.mutate({ body: pending ? { action: "show", kind: "comment", id } : { action: "dismiss", kind, id } })
          }
        >
          {t(pending ? "moderation.approve" : "moderation.keep")}
        </Button>
        <Button icon={EyeOff} onClick={() => setAsking("hide")}>
          {t("moderation.hide")}
        </Button>
        <Button variant="danger" icon={Ban} onClick={() => setAsking("block")}>
          {blockTitle}
        </Button>
      </div>
      <ErrorNotice error={decide.error} />
      {asking === "hide" && (
        <DecisionDialog
          title={t("moderation.hideThis", { kind })}
          decision={{ action: "hide", kind, id }}
          onClose={close}
        />
      )}
      {asking === "block" && (
        <DecisionDialog
          title={blockTitle}
          decision={{ action: "block", kind: "person", id: author.id }}
          onClose={close}
        />
      )}
    </li>
  );
}

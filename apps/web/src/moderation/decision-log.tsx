import "../people/people.css";
import type { Decision, LogEntry } from "@wardroom/schema/routes/moderation";
import { useAction, useApi } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { ErrorNotice, Loaded, When } from "../ui/feedback.tsx";

const EXCERPT_LENGTH = 240;

const excerpt = (text: string) => (text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}…` : text);

function reversalOf({ action, inForce, targetKind: kind, targetId: id }: LogEntry): Decision | undefined {
  if (!inForce || (action !== "hide" && action !== "block")) return undefined;
  if (kind === "person") return { action: "unblock", kind, id };
  return kind === "comment" || kind === "plan" ? { action: "show", kind, id } : undefined;
}

export function DecisionLog() {
  const t = useT();
  const log = useApi("GET /api/moderation/log");
  const decide = useAction("POST /api/moderation/log");
  const row = (entry: LogEntry) => {
    const { moderator, action, targetKind: kind, reason } = entry;
    const reversal = reversalOf(entry);
    return (
      <li key={entry.id}>
        <div className="roster-who">
          <p>
            <strong>{t(`moderation.did.${action}`, { moderator, kind })}</strong>{" "}
            <span className="small muted">
              <When at={entry.createdAt} />
            </span>
          </p>
          <q className="typed">{excerpt(entry.text)}</q>
          {reason && <p className="typed muted">{t("moderation.because", { reason })}</p>}
        </div>
        {reversal && (
          <Button small onClick={() => decide.mutate({ body: reversal })}>
            {t(kind === "person" ? "moderation.unblock" : "moderation.showAgain")}
          </Button>
        )}
      </li>
    );
  };
  return (
    <>
      <ErrorNotice error={decide.error} />
      <Loaded query={log}>
        {(entries) =>
          entries.length === 0 ? (
            <p className="muted">{t("moderation.noDecisions")}</p>
          ) : (
            <ul className="roster">{entries.map(row)}</ul>
          )
        }
      </Loaded>
    </>
  );
}

import type { UseQueryResult } from "@tanstack/react-query";
import type { Message } from "@wardroom/schema/messages/message";
import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { type Translate, useFormat, useT } from "../language/language.ts";
import { Button } from "./button.tsx";

export type Tone = "plain" | "info" | "good" | "warn" | "bad";

export function Badge({ tone = "plain", children }: { tone?: Tone; children: ReactNode }) {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

export function Notice({ tone = "info", children }: { tone?: Tone; children: ReactNode }) {
  return (
    <div className={`notice tone-${tone}`} role={tone === "bad" ? "alert" : "status"}>
      {children}
    </div>
  );
}

/** The words for an ApiError or an InputError; anything else is our own fault. */
export function explain(error: unknown, t: Translate): string {
  return error instanceof Error && "reason" in error ? t(error.reason as Message) : t("shell.crash.lead");
}

/** Shows nothing while there is no error. */
export function ErrorNotice({ error }: { error: unknown }) {
  const t = useT();
  return error ? <Notice tone="bad">{explain(error, t)}</Notice> : null;
}

export function Loading({ label }: { label?: string }) {
  const t = useT();
  return (
    <p className="loading muted" role="status">
      <LoaderCircle aria-hidden size={18} className="spin" />
      {label ?? t("shell.loading")}
    </p>
  );
}

/** A query's data once it is here; until then a spinner, or the reason it failed. */
export function Loaded<Data>({ query, children }: { query: UseQueryResult<Data>; children(data: Data): ReactNode }) {
  const t = useT();
  if (query.data !== undefined) return children(query.data);
  if (!query.error) return <Loading />;
  return (
    <Notice tone="bad">
      <span>{explain(query.error, t)}</span>
      <Button small onClick={() => query.refetch()}>
        {t("shell.retry")}
      </Button>
    </Notice>
  );
}

/** An empty list says what to do next. */
export function Empty({ icon: Icon, children }: { icon?: LucideIcon; children: ReactNode }) {
  return (
    <div className="empty">
      {Icon && <Icon aria-hidden size={26} strokeWidth={1.5} />}
      {children}
    </div>
  );
}

export function When({ at }: { at: string | number }) {
  const format = useFormat();
  return (
    <time dateTime={new Date(at).toISOString()} title={format.dateTime(at)}>
      {format.ago(at)}
    </time>
  );
}

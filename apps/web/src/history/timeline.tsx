import type { Gesture } from "@wardroom/engine/revise/replay";
import { anchorKey } from "@wardroom/schema/comment/anchor";
import type { VersionSummary } from "@wardroom/schema/version";
import { Bookmark, GitMerge, History as HistoryIcon, Undo2 } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { refetch } from "../api/query.ts";
import { useCommentCounts } from "../comments/use-threads.ts";
import { FewAtFirst } from "../compare/few-at-first.tsx";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { creditOf } from "../revisions/revision-words.tsx";
import { Badge, Empty, When } from "../ui/feedback.tsx";
import { Select } from "../ui/field.tsx";
import { changeTitle, useRevisionOf, useVersionTitle } from "./history-words.ts";
import { RevertPerson } from "./revert-person.tsx";
import { type History, useNameOf, useShowInHistory } from "./use-history.ts";

type Item = { at: number; by: string } & ({ gesture: Gesture } | { version: VersionSummary });

/** Newest first. A merge, a restore or a revert stands as the version that it made. */
function itemsOf({ replay, versions }: History): Item[] {
  const changes = replay.gestures.flatMap((gesture) => {
    const { by, cause } = replay.changes[gesture.positions[0]];
    return cause && cause.kind !== "start" ? [] : [{ at: gesture.positions[0], by, gesture }];
  });
  const saved = versions.map((version) => ({ at: version.after - 0.5, by: version.author.id, version }));
  return [...changes.reverse(), ...saved].sort((a, b) => b.at - a.at);
}

export function Timeline({ history }: { history: History }) {
  const t = useT();
  const { plan } = useEditorFrame();
  const nameOf = useNameOf();
  const [filter, setFilter] = useState("");
  const items = useMemo(() => itemsOf(history), [history]);
  const authors = useMemo(() => [...new Set(items.map(({ by }) => by))], [items]);
  const strangers = authors.filter((id) => !plan.people.some((person) => person.id === id)).join();
  useEffect(() => {
    // Someone has joined and drawn since the plan's names were fetched.
    if (strangers) refetch("plans");
  }, [strangers]);
  const person = authors.find((id) => filter === `by ${id}`);
  const shown = items.filter((item) => (person ? item.by === person : !filter || "version" in item));
  return (
    <section className="stack stack-tight">
      <Select label={t("history.show")} hideLabel value={filter} onChange={(event) => setFilter(event.target.value)}>
        <option value="">{t("history.everything")}</option>
        <option value="versions">{t("history.onlyVersions")}</option>
        {authors.map((id) => (
          <option key={id} value={`by ${id}`}>
            {t("history.byPerson", { name: nameOf(id) })}
          </option>
        ))}
      </Select>
      {person && plan.role === "owner" && <RevertPerson personId={person} />}
      {shown.length === 0 ? (
        <Empty icon={HistoryIcon}>{t(filter ? "history.noVersions" : "history.empty")}</Empty>
      ) : (
        <FewAtFirst key={filter} items={shown} first={25} label={t("history.timeline")}>
          {(item) =>
            "version" in item ? (
              <VersionRow key={item.version.id} version={item.version} />
            ) : (
              <ChangeRow key={item.gesture.id} history={history} gesture={item.gesture} />
            )
          }
        </FewAtFirst>
      )}
    </section>
  );
}

function VersionRow({ version }: { version: VersionSummary }) {
  const t = useT();
  const { id, kind, author, createdAt, valid } = version;
  const title = useVersionTitle()(version);
  const revision = useRevisionOf()(version);
  const isSafeguard = kind.startsWith("before-");
  const Icon = kind === "merge" ? GitMerge : kind === "saved" || isSafeguard ? Bookmark : Undo2;
  return (
    <Row kind="version" id={id} mark={<Icon aria-hidden size={17} className={isSafeguard ? "muted" : undefined} />}>
      {isSafeguard ? <span className="small">{title}</span> : <strong>{title}</strong>}
      {kind === "merge" && revision && <span className="small muted">{creditOf(revision, t)}</span>}
      <span className="small muted">
        {author.name} · <When at={createdAt} />{" "}
        {valid && !isSafeguard && <Badge tone="good">{t("version.valid")}</Badge>}
      </span>
    </Row>
  );
}

function ChangeRow({ history: { replay }, gesture }: { history: History; gesture: Gesture }) {
  const t = useT();
  const { region, live } = useEditorFrame();
  const nameOf = useNameOf();
  const { id, by, at } = replay.changes[gesture.positions[0]];
  return (
    <Row kind="change" id={gesture.id} mark={<span className="timeline-dot" />}>
      <span className="timeline-change">{changeTitle(region, replay, gesture, t)}</span>
      <span className="small muted">
        {nameOf(by)}
        {at !== undefined && " · "}
        {at !== undefined && <When at={at * 1000} />}{" "}
        {live.state.isCancelled(id) && <Badge>{t("change.undone")}</Badge>}
      </span>
    </Row>
  );
}

interface RowProps {
  kind: "version" | "change";
  id: string;
  mark: ReactNode;
  children: ReactNode;
}

function Row({ kind, id, mark, children }: RowProps) {
  const t = useT();
  const { plan } = useEditorFrame();
  const show = useShowInHistory();
  const count = useCommentCounts({ planId: plan.id }).get(anchorKey({ kind, id }));
  return (
    <li className="timeline-row">
      {mark}
      <button type="button" className="row-link" onClick={() => show({ [kind]: id })}>
        {children}
        {count ? <span className="small muted">{t("revision.comments", { count })}</span> : null}
      </button>
    </li>
  );
}

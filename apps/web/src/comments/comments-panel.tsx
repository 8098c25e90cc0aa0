import { Link } from "@tanstack/react-router";
import { unitPositions } from "@wardroom/engine/region/lookup";
import type { Thread } from "@wardroom/schema/comment/thread";
import { MessageSquare } from "lucide-react";
import { useEffect, useState } from "react";
import { useSearchParams } from "../app/address.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Empty, Loaded } from "../ui/feedback.tsx";
import { Segmented } from "../ui/field.tsx";
import { FollowButton } from "./follow-button.tsx";
import { NewThread, type Subject } from "./new-thread.tsx";
import { placeSubject } from "./place-subject.ts";
import { describeSubject, subjectPath } from "./subject.ts";
import { SubjectPicker, WHOLE_PLAN } from "./subject-picker.tsx";
import { ThreadView } from "./thread-view.tsx";
import { useRights } from "./use-rights.ts";
import { useThreads } from "./use-threads.ts";

/** Every thread of the plan. The address may choose one (`thread`), or the place of a new one (`unit`, by id). */
export function CommentsPanel() {
  const t = useT();
  const scope = { planId: useEditorFrame().plan.id };
  const [search] = useSearchParams();
  const [subject, setSubject] = useSubject(search.unit);
  const [shown, setShown] = useState<"open" | "resolved">("open");
  const { query, showMore } = useThreads(scope);
  const isListed = ({ id, resolvedBy }: Thread) =>
    id === search.thread || Boolean(resolvedBy) === (shown === "resolved");
  function onSent() {
    setSubject(WHOLE_PLAN);
    setShown("open");
  }
  return (
    <div className="stack">
      {useRights().mayComment && <SubjectPicker subject={subject} onChange={setSubject} />}
      <NewThread scope={scope} {...subject} draft="panel" onSent={onSent} />
      <div className="row row-between">
        <Segmented<typeof shown>
          label={t("comment.filter")}
          value={shown}
          onChange={setShown}
          options={[
            { value: "open", label: t("comment.open") },
            { value: "resolved", label: t("comment.resolved") },
          ]}
        />
        <FollowButton scope={scope} />
      </div>
      <Loaded query={query}>
        {({ threads, more }) => (
          <>
            {threads.filter(isListed).map((thread) => (
              <ThreadView key={thread.id} thread={thread} heading={<SubjectLink thread={thread} />} />
            ))}
            {!threads.some(isListed) && (
              <Empty icon={MessageSquare}>{t(shown === "open" ? "comment.noneOpen" : "comment.noneResolved")}</Empty>
            )}
            {more && <Button onClick={showMore}>{t("comment.older")}</Button>}
          </>
        )}
      </Loaded>
    </div>
  );
}

/** What the next comment is about, pinned on the map while it is a place. */
function useSubject(unitId: string | undefined) {
  const t = useT();
  const { region, shapes, setPins } = useEditorFrame();
  const [subject, setSubject] = useState<Subject>(WHOLE_PLAN);
  useEffect(() => {
    const unit = unitId === undefined ? undefined : unitPositions(region).get(unitId);
    if (unit !== undefined) setSubject(placeSubject(region, { at: shapes.innerPoints[unit], units: [unit] }));
  }, [unitId, region, shapes]);
  useEffect(() => {
    const { anchor } = subject;
    if (!("at" in anchor)) return;
    const area = anchor.kind === "area" ? anchor.area : undefined;
    setPins(
      [{ id: "new-comment", at: anchor.at, area, label: t("comment.write"), text: "+", selected: true }],
      "new-comment",
    );
    return () => setPins([], "new-comment");
  }, [subject, setPins, t]);
  return [subject, setSubject] as const;
}

function SubjectLink({ thread }: { thread: Thread }) {
  const t = useT();
  const { live, zoomTo } = useEditorFrame();
  const { anchor, units } = thread;
  const words = describeSubject(thread, t);
  if (anchor.kind === "plan") return <span className="thread-subject">{words}</span>;
  function zoom() {
    const { assignment } = live.state;
    const place =
      anchor.kind === "district" ? [...assignment.keys()].filter((u) => assignment[u] === anchor.district) : units;
    if (place.length > 0) zoomTo(place);
  }
  return (
    <Link to={subjectPath(thread)} className="thread-subject" onClick={zoom}>
      {words}
    </Link>
  );
}

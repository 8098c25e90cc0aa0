import "./meeting-banner.css";
import { Link, useNavigate } from "@tanstack/react-router";
import { lazy, Suspense, useEffect, useRef } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { useMeeting } from "./use-meeting.ts";

const MeetingStrip = lazy(async () => ({ default: (await import("./meeting-strip.tsx")).MeetingStrip }));

/** Takes a person to their table when they are seated, and back to the room's map when the tables end. */
function useSeat(planId: string, roomId: string, myTableId: string | null | undefined): void {
  const navigate = useNavigate();
  const before = useRef<string>(undefined);
  useEffect(() => {
    if (myTableId === undefined) return;
    const seat = myTableId ?? roomId;
    const moved = before.current !== undefined && before.current !== seat;
    before.current = seat;
    // Someone who is only looking at another table stays there until their seat changes.
    if (seat !== planId && (moved || planId === roomId)) navigate({ to: `/plans/${seat}`, replace: true });
  }, [planId, roomId, myTableId, navigate]);
}

/** The strip under the editor's top bar, while there is a meeting to tell of. */
export function MeetingBanner() {
  const t = useT();
  const { plan } = useEditorFrame();
  const meeting = useMeeting(plan.id);
  const roomId = (plan.kind === "table" && plan.parentId) || plan.id;
  useSeat(plan.id, roomId, meeting === null ? null : meeting?.myTableId);

  if (meeting === undefined) return null;
  if (plan.kind === "table" && !meeting?.tables.some(({ id }) => id === plan.id)) {
    return (
      <section className="meeting-strip" aria-label={t("meeting.title")}>
        <p>{t("meeting.oldTable")}</p>
        <Link to={`/plans/${roomId}/tables`}>{t("tables.compare")}</Link>
        <Link to={`/plans/${roomId}`}>{t("meeting.backToRoom")}</Link>
      </section>
    );
  }
  return <Suspense>{meeting && <MeetingStrip meeting={meeting} />}</Suspense>;
}

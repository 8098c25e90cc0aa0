import { useMutation } from "@tanstack/react-query";
import { isOnLivePlan, placeFingerprint } from "@wardroom/schema/comment/anchor";
import type { Comment, Thread } from "@wardroom/schema/comment/thread";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { History } from "lucide-react";
import { use, useDeferredValue, useEffect, useRef } from "react";
import { call } from "../api/call.ts";
import { FrameContext, ScoredContext } from "../editor/editor-context.ts";
import { useFormat, useT } from "../language/language.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { explain } from "../ui/feedback.tsx";
import { toast } from "../ui/toast.tsx";

/** Says whether a comment's place has changed since, and shows the map as its author saw it. */
export function MapThen({ thread, comment }: { thread: Thread; comment: Comment }) {
  const t = useT();
  const format = useFormat();
  const editor = use(FrameContext);
  const live = useDeferredValue(use(ScoredContext)?.drawn.assignment);
  const shown = useRef(false);
  const { anchor, units } = thread;
  const show = useMutation({
    mutationFn: () => call("GET /api/comments/{id}/context", { params: { id: comment.id } }),
    onError: (error) => toast(explain(error, t), "bad"),
    onSuccess({ assignment }) {
      if (!assignment) return;
      shown.current = true;
      editor?.showOnMap({
        assignment: unpackAssignment(assignment),
        highlight: units.length > 0 ? units : null,
        caption: t("comment.mapThen", { name: comment.author.name, when: format.dateTime(comment.createdAt) }),
        onClose() {
          shown.current = false;
        },
      });
    },
  });
  useEffect(
    () => () => {
      if (shown.current) editor?.showOnMap(null);
    },
    [editor?.showOnMap],
  );
  if (!editor || comment.placeThen === null) return null;

  const placeNow = live && isOnLivePlan(anchor) ? placeFingerprint(anchor, units, live) : thread.placeNow;
  const button = { small: true, icon: History, busy: show.isPending, onClick: () => show.mutate() };
  if (placeNow === comment.placeThen) return <IconButton {...button} label={t("comment.showThen")} />;
  return (
    <Button {...button} variant="quiet" className="comment-changed">
      {t("comment.changedSince")}
    </Button>
  );
}

import { useEffect } from "react";
import { useSearchParams } from "../app/address.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import type { MapPin } from "../map/map-props.ts";
import { describeSubject } from "./subject.ts";
import { countComments, useThreads } from "./use-threads.ts";

/** Pins the open threads that have a place on the editor's map. */
export function CommentPins() {
  const t = useT();
  const { plan, shapes, setPins } = useEditorFrame();
  const [{ thread: chosen }, setSearch] = useSearchParams();
  const threads = useThreads({ planId: plan.id }).query.data?.threads;
  useEffect(() => {
    const pins = (threads ?? []).flatMap((thread): MapPin[] => {
      const { id, anchor, units } = thread;
      const selected = id === chosen;
      const count = countComments(thread);
      const changed = anchor.kind === "change" ? shapes.innerPoints[units[units.length >> 1]] : undefined;
      const at = "at" in anchor ? anchor.at : changed;
      if (!at || count === 0 || (thread.resolvedBy && !selected)) return [];
      return [
        {
          id,
          at,
          area: anchor.kind === "area" ? anchor.area : undefined,
          label: t("comment.pin", { count, subject: describeSubject(thread, t) }),
          text: String(Math.min(count, 99)),
          selected,
          onClick: () => setSearch({ panel: "comments", thread: id }),
        },
      ];
    });
    setPins(pins, "comments");
    return () => setPins([], "comments");
  }, [threads, chosen, shapes, setPins, setSearch, t]);
  return null;
}

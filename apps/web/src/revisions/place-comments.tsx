import type { Part } from "@wardroom/engine/revise/moves";
import type { Place } from "@wardroom/engine/revise/place";
import { describeTransfer } from "@wardroom/engine/revise/summary";
import type { Revision } from "@wardroom/schema/revision";
import { MessageSquare } from "lucide-react";
import { useState } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { PartDiscussion } from "./part-list.tsx";

/** The way to comment on each part of a revision that touches a place. */
export function PlaceComments({ revision, parts, place }: { revision: Revision; parts: Part[]; place: Place }) {
  const t = useT();
  const { region } = useEditorFrame();
  const [opened, setOpened] = useState<number>();
  const inside = new Set(place.units);
  const touching = parts.filter(({ units }) => units.some((unit) => inside.has(unit)));
  return touching.map((part) => (
    <div key={part.id} className="stack stack-tight">
      {touching.length > 1 && <p className="small muted place-part">{t(describeTransfer(region, part))}</p>}
      {opened === part.id ? (
        <PartDiscussion revision={revision} part={part} autoFocus />
      ) : (
        <Button icon={MessageSquare} onClick={() => setOpened(part.id)}>
          {t("part.comment")}
        </Button>
      )}
    </div>
  ));
}

import { BRUSHES, type Brush } from "@wardroom/schema/roles";
import type { Meeting } from "@wardroom/schema/routes/meeting";
import type { Member } from "@wardroom/schema/routes/plan";
import { Paintbrush } from "lucide-react";
import { useState } from "react";
import { useAction } from "../api/query.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { usePeopleHere } from "../live/use-live.ts";
import { MemberList } from "../sharing/member-list.tsx";
import { Button } from "../ui/button.tsx";
import { Badge, ErrorNotice } from "../ui/feedback.tsx";
import { Segmented } from "../ui/field.tsx";
import { peopleMovedBy } from "./people-moved.ts";

/** Who may paint, and the people in the room. */
export function BrushControls({ meeting }: { meeting: Meeting }) {
  const t = useT();
  const { region, live } = useEditorFrame();
  const here = usePeopleHere(live);
  // Counted once, so that names do not change places under the facilitator's hand.
  const [moved] = useState(() => peopleMovedBy(region, live.state));
  const change = useAction("PUT /api/plans/{id}/meeting/brush");
  // A second press must build on the first, even before the server has answered it.
  const sent = change.isPending ? change.variables.body : undefined;
  const brush = sent?.brush ?? meeting.brush;
  const holders = sent?.holders ?? meeting.holders.map(({ id }) => id);
  const set = (brush: Brush, holders: string[] = []) =>
    change.mutate({ params: { id: meeting.planId }, body: { brush, holders } });

  function controls({ id, name, role, tableId }: Member) {
    if (role !== "editor") return <Badge>{t(`planRole.${role}`)}</Badge>;
    const holds = holders.includes(id);
    const table = meeting.tables.find((table) => table.id === tableId);
    return (
      <>
        {table && <Badge>{table.name}</Badge>}
        <Button
          small
          icon={Paintbrush}
          aria-pressed={holds}
          aria-label={t("brush.handTo", { name })}
          onClick={() => set("chosen", holds ? holders.filter((holder) => holder !== id) : [...holders, id])}
        >
          {t("brush.hand")}
        </Button>
      </>
    );
  }

  return (
    <section className="stack stack-tight">
      <h3>{t("brush.title")}</h3>
      <Segmented
        label={t("brush.title")}
        value={brush}
        options={BRUSHES.map((value) => ({ value, label: t(`brush.${value}`) }))}
        onChange={(brush) => set(brush)}
      />
      <p className="small muted">{t(`brush.${brush}.hint`)}</p>
      <ErrorNotice error={change.error} />
      <MemberList
        planId={meeting.planId}
        present={new Set(here.map(({ id }) => id))}
        moved={moved}
        controls={controls}
      />
    </section>
  );
}

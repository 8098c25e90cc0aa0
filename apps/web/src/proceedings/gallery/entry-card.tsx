import { Link } from "@tanstack/react-router";
import type { ShownEntry } from "@wardroom/schema/proceeding/entry";
import { headlineMeasures } from "@wardroom/schema/proceeding/figures";
import { Star } from "lucide-react";
import { useAction } from "../../api/query.ts";
import { useT } from "../../language/language.ts";
import { Button } from "../../ui/button.tsx";
import { Badge, ErrorNotice } from "../../ui/feedback.tsx";
import { FigureList, ValidBadge } from "../figures.tsx";
import { PlanPicture } from "../plan-picture.tsx";
import { useEntries, useProceeding } from "../use-proceeding.ts";

export function EntryBadges({ entry: { id, valid, finalist } }: { entry: ShownEntry }) {
  const t = useT();
  const isAdopted = useProceeding().proceeding.adoptedId === id;
  return (
    <div className="row">
      {finalist && <Badge tone="info">{t(isAdopted ? "entry.adopted" : "entry.finalist")}</Badge>}
      <ValidBadge valid={valid} />
    </div>
  );
}

export function FinalistButton({ entry: { id, valid, finalist } }: { entry: ShownEntry }) {
  const t = useT();
  const { staff, isOpen, params } = useProceeding();
  const setting = useAction("PUT /api/proceedings/{id}/entries/{entryId}/finalist");
  if (!staff || !isOpen("pickFinalists") || !(valid || finalist)) return null;
  return (
    <>
      <Button
        icon={Star}
        busy={setting.isPending}
        onClick={() => setting.mutate({ params: { ...params, entryId: id }, body: { finalist: !finalist } })}
      >
        {t(finalist ? "finalists.drop" : "finalists.add")}
      </Button>
      <ErrorNotice error={setting.error} />
    </>
  );
}

export function EntryCard({ entry }: { entry: ShownEntry }) {
  const t = useT();
  const { id, kind, name, figures, shown } = entry;
  const parent = useEntries().data?.find((other) => other.id === shown.parentId);
  return (
    <li className="card stack linked-card">
      <PlanPicture assignment={shown.assignment} />
      <h3>
        <Link to={`${useProceeding().path}/plans/${id}`}>{name}</Link>
      </h3>
      <EntryBadges entry={entry} />
      <p className="small muted">
        {t("entry.by", { kind, author: shown.author.name })}
        {parent && ` · ${t("entry.buildsOn", { name: parent.name })}`}
      </p>
      <p className="excerpt">{shown.statement}</p>
      <FigureList figures={figures} measures={headlineMeasures(figures)} />
      <FinalistButton entry={entry} />
    </li>
  );
}

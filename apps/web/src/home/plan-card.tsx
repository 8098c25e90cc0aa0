import { Link } from "@tanstack/react-router";
import type { PlanRole } from "@wardroom/schema/roles";
import type { ListedPlan } from "@wardroom/schema/routes/plan";
import { Archive, ArchiveRestore, Copy, Ellipsis, Pencil } from "lucide-react";
import { useState } from "react";
import { urlOf } from "../api/call.ts";
import { useAction } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { ReportButton } from "../moderation/report-button.tsx";
import { IconButton } from "../ui/button.tsx";
import { Badge, ErrorNotice, When } from "../ui/feedback.tsx";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { RenameDialog } from "./rename-dialog.tsx";
import { useStartPlan } from "./use-start-plan.ts";

/** With `role`, one of the visitor's own; without, a public one. */
export function PlanCard({ plan, role }: { plan: ListedPlan; role?: PlanRole }) {
  const t = useT();
  const { id, name, regionId, archived } = plan;
  const [renaming, setRenaming] = useState(false);
  const copy = useStartPlan();
  const change = useAction("PATCH /api/plans/{id}");
  return (
    <li className="plan-card">
      <Link to={`/plans/${id}`}>
        <img src={urlOf("GET /api/plans/{id}/map.svg", { params: { id } })} alt="" loading="lazy" />
        <h3>{name}</h3>
      </Link>
      <p className="small muted">
        {plan.owner.name} · <When at={plan.createdAt} />
      </p>
      <div className="row row-between">
        {role && <Badge>{t(role === "owner" ? `visibility.${plan.visibility}` : `planRole.${role}`)}</Badge>}
        {!role && <ReportButton kind="plan" id={id} />}
        <Menu trigger={<IconButton small icon={Ellipsis} busy={copy.isPending} label={t("home.planMenu", { name })} />}>
          <MenuItem icon={Copy} onSelect={() => copy.mutate({ regionId, copyOf: id, from: name })}>
            {t("home.copy")}
          </MenuItem>
          {role === "owner" && (
            <MenuItem icon={Pencil} onSelect={() => setRenaming(true)}>
              {t("home.rename")}
            </MenuItem>
          )}
          {role === "owner" && (
            <MenuItem
              icon={archived ? ArchiveRestore : Archive}
              onSelect={() => change.mutate({ params: { id }, body: { archived: !archived } })}
            >
              {t(archived ? "home.unarchive" : "home.archive")}
            </MenuItem>
          )}
        </Menu>
      </div>
      <ErrorNotice error={copy.error ?? change.error} />
      {renaming && <RenameDialog plan={plan} open onOpenChange={setRenaming} />}
    </li>
  );
}

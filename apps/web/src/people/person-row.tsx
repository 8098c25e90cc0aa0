import { SITE_ROLES, type SiteRole } from "@wardroom/schema/roles";
import type { Person } from "@wardroom/schema/routes/people";
import { Ban, Ellipsis, KeyRound } from "lucide-react";
import { useState } from "react";
import { useAction } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { DecisionDialog } from "../moderation/decision-dialog.tsx";
import { LinkBox } from "../sharing/link-box.tsx";
import { IconButton } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Badge, ErrorNotice } from "../ui/feedback.tsx";
import { Select } from "../ui/field.tsx";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { toast } from "../ui/toast.tsx";
import { useMe } from "./use-me.ts";

export function PersonRow({ person: { id, name, email, role, blocked } }: { person: Person }) {
  const t = useT();
  const manages = useMe()?.role === "organiser" && email !== null;
  const [blocking, setBlocking] = useState(false);
  const giveRole = useAction("PUT /api/people/{id}/role");
  const reset = useAction("POST /api/people/{id}/password-reset");
  const unblock = useAction("POST /api/moderation/log");
  const choose = (role: SiteRole) =>
    giveRole.mutate(
      { params: { id }, body: { role } },
      { onSuccess: () => toast(t("people.roleGiven", { name, role: t(`siteRole.${role}`) })) },
    );
  return (
    <li>
      <div className="roster-who">
        <strong>{name}</strong> {blocked && <Badge tone="bad">{t("people.blocked")}</Badge>}
        <p className="small muted">{email ?? t("people.guest")}</p>
      </div>
      {manages ? (
        <Select
          hideLabel
          label={t("people.roleOf", { name })}
          value={role}
          onChange={(event) => choose(event.target.value as SiteRole)}
        >
          {SITE_ROLES.map((choice) => (
            <option key={choice} value={choice}>
              {t(`siteRole.${choice}`)}
            </option>
          ))}
        </Select>
      ) : (
        <Badge>{t(`siteRole.${role}`)}</Badge>
      )}
      <Menu
        trigger={
          <IconButton icon={Ellipsis} label={t("people.more", { name })} disabled={!manages && role !== "citizen"} />
        }
      >
        {manages && (
          <MenuItem icon={KeyRound} onSelect={() => reset.mutate({ params: { id } })}>
            {t("people.makeResetLink")}
          </MenuItem>
        )}
        {role === "citizen" && (
          <MenuItem
            icon={Ban}
            onSelect={() =>
              blocked ? unblock.mutate({ body: { action: "unblock", kind: "person", id } }) : setBlocking(true)
            }
          >
            {t(blocked ? "moderation.unblock" : "moderation.block")}
          </MenuItem>
        )}
      </Menu>
      <ErrorNotice error={giveRole.error ?? reset.error ?? unblock.error} />
      {reset.data && (
        <Dialog open onOpenChange={reset.reset} title={t("people.reset", { name })} description={t("people.resetLead")}>
          <LinkBox label={t("people.resetLink")} path={`/reset#${reset.data.code}`} />
        </Dialog>
      )}
      {blocking && (
        <DecisionDialog
          title={t("moderation.blockPerson", { name })}
          decision={{ action: "block", kind: "person", id }}
          onClose={() => setBlocking(false)}
        />
      )}
    </li>
  );
}

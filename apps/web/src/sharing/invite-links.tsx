import { INVITE_ROLES, type InviteRole } from "@wardroom/schema/roles";
import type { Plan } from "@wardroom/schema/routes/plan";
import { Link2Off } from "lucide-react";
import { useState } from "react";
import { useAction, useApi } from "../api/query.ts";
import { useFormat, useT } from "../language/language.ts";
import { useMeeting } from "../meetings/use-meeting.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { ErrorNotice, Notice } from "../ui/feedback.tsx";
import { Select } from "../ui/field.tsx";
import { LinkBox } from "./link-box.tsx";
import { useSiteUrl } from "./site-url.ts";

const LIFETIMES_IN_DAYS = [1, 7, 30, 365];

export function InviteLinks({ plan }: { plan: Plan }) {
  const t = useT();
  const format = useFormat();
  const params = { id: plan.id };
  const [role, setRole] = useState<InviteRole>("editor");
  const [days, setDays] = useState(30);
  const invites = useApi("GET /api/plans/{id}/invites", { params });
  const create = useAction("POST /api/plans/{id}/invites");
  const revoke = useAction("DELETE /api/plans/{id}/invites/{inviteId}");
  const meeting = useMeeting(plan.id);
  const { local } = useSiteUrl();
  const working = plan.visibility === "private" ? [] : (invites.data ?? []);
  return (
    <section className="stack">
      <div className="invite-form">
        <Select
          label={t("share.linkRole")}
          value={role}
          onChange={(event) => setRole(event.target.value as InviteRole)}
        >
          {INVITE_ROLES.map((choice) => (
            <option key={choice} value={choice}>
              {t(`planRole.${choice}`)}
            </option>
          ))}
        </Select>
        <Select label={t("share.lifetime")} value={days} onChange={(event) => setDays(Number(event.target.value))}>
          {LIFETIMES_IN_DAYS.map((days) => (
            <option key={days} value={days}>
              {t("share.days", { days })}
            </option>
          ))}
        </Select>
        <Button
          variant="primary"
          busy={create.isPending}
          onClick={() => create.mutate({ params, body: { role, days } })}
        >
          {t("share.makeLink")}
        </Button>
      </div>
      <ErrorNotice error={create.error ?? revoke.error ?? invites.error} />
      {working.toReversed().map((invite) => (
        <LinkBox
          key={invite.id}
          label={invite.code === meeting?.code ? t("share.meetingLink") : t("share.link", { role: invite.role })}
          path={`/join/${invite.code}`}
          hint={t("share.until", { when: format.dateTime(invite.expiresAt) })}
        >
          <IconButton
            icon={Link2Off}
            label={t("share.revoke")}
            onClick={() => revoke.mutate({ params: { ...params, inviteId: invite.id } })}
          />
        </LinkBox>
      ))}
      {local && working.length > 0 && <Notice tone="warn">{t("share.onlyThisComputer")}</Notice>}
    </section>
  );
}

import "../people/people.css";
import { PLAN_ROLES, type PlanRole } from "@wardroom/schema/roles";
import type { Member } from "@wardroom/schema/routes/plan";
import { UserRoundX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useApi } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Badge, ErrorNotice, Loaded } from "../ui/feedback.tsx";
import { Select, TextField } from "../ui/field.tsx";
import { RemoveDialog } from "./remove-dialog.tsx";

/** A longer list gets a search box, and shows this many of the matches. */
const MOST_SHOWN = 12;

interface Props {
  planId: string;
  /** Listed first, and marked as here. */
  present?: ReadonlySet<string>;
  /** How many people each has moved; the busiest are listed first. */
  moved?: ReadonlyMap<string, number>;
  /** Shown in place of the choice of role. */
  controls?(member: Member): ReactNode;
}

const folded = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

export function MemberList({ planId, present, moved, controls }: Props) {
  const t = useT();
  const me = useMe();
  const [search, setSearch] = useState("");
  const [showsAll, setShowsAll] = useState(false);
  const [removing, setRemoving] = useState<Member>();
  const members = useApi("GET /api/plans/{id}/members", { params: { id: planId } });
  const change = useAction("PUT /api/plans/{id}/members/{personId}");
  const giveRole = ({ id }: Member, role: PlanRole) =>
    change.mutate({ params: { id: planId, personId: id }, body: { role } });
  const isHere = (member: Member) => !member.removed && !!present?.has(member.id);
  const movedBy = (member: Member) => moved?.get(member.id) ?? 0;

  const actions = (member: Member) =>
    member.removed ? (
      <Button small onClick={() => giveRole(member, member.role)}>
        {t("share.letBackIn")}
      </Button>
    ) : (
      <>
        {controls?.(member) ?? (
          <Select
            hideLabel
            label={t("share.roleOf", { name: member.name })}
            value={member.role}
            onChange={(event) => giveRole(member, event.target.value as PlanRole)}
          >
            {PLAN_ROLES.map((role) => (
              <option key={role} value={role}>
                {t(`planRole.${role}`)}
              </option>
            ))}
          </Select>
        )}
        <IconButton
          icon={UserRoundX}
          label={t("remove.title", { name: member.name })}
          onClick={() => setRemoving(member)}
        />
      </>
    );

  return (
    <Loaded query={members}>
      {(everyone) => {
        if (everyone.length === 0) return <p className="muted">{t("share.nobody")}</p>;
        const matches = everyone
          .filter(({ name }) => folded(name).includes(folded(search.trim())))
          .sort(
            (a, b) =>
              Number(a.removed) - Number(b.removed) || movedBy(b) - movedBy(a) || Number(isHere(b)) - Number(isHere(a)),
          );
        const shown = showsAll ? matches : matches.slice(0, MOST_SHOWN);
        return (
          <>
            {everyone.length > MOST_SHOWN && (
              <TextField
                type="search"
                label={t("people.find")}
                value={search}
                onChange={(event) => setSearch(event.target.value)}
              />
            )}
            <ErrorNotice error={change.error} />
            <ul className="roster">
              {shown.map((member) => (
                <li key={member.id}>
                  <div className="roster-who">
                    {member.name} {member.removed && <Badge tone="bad">{t("share.removed")}</Badge>}
                    {isHere(member) && <Badge tone="good">{t("share.here")}</Badge>}
                    {!member.removed && movedBy(member) > 0 && (
                      <p className="small muted">{t("share.moved", { people: movedBy(member) })}</p>
                    )}
                  </div>
                  {member.id === me?.id ? <span className="muted">{t("share.you")}</span> : actions(member)}
                </li>
              ))}
            </ul>
            {shown.length < matches.length && (
              <Button onClick={() => setShowsAll(true)}>{t("share.showAll", { count: matches.length })}</Button>
            )}
            {removing && <RemoveDialog planId={planId} member={removing} onClose={() => setRemoving(undefined)} />}
          </>
        );
      }}
    </Loaded>
  );
}

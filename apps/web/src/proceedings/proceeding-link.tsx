import { Link } from "@tanstack/react-router";
import { isOpen } from "@wardroom/schema/proceeding/phases";
import { isStaff } from "@wardroom/schema/roles";
import { useApi } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";

/** In the editor: the way back to the proceeding from which a plan was opened, if it was. */
export function ProceedingLink({ planId }: { planId: string }) {
  const t = useT();
  const staff = isStaff(useMe());
  const proceeding = useApi("GET /api/plans/{id}/proceeding", { params: { id: planId } }).data?.proceeding;
  if (!proceeding) return null;
  const { id, name, phase, contest } = proceeding;
  const send = (page: string, label: string) => (
    <Link to={`/proceedings/${id}/${page}`} search={{ send: planId }} className="button button-small">
      {label}
    </Link>
  );
  return (
    <div className="notice tone-info">
      <Link to={`/proceedings/${id}`}>{name}</Link>
      {isOpen(staff ? "refine" : "publish", phase) && send("plans", t(staff ? "gallery.refine" : "gallery.publish"))}
      {contest && !contest.closed && isOpen("enterContest", phase) && send("contest", t("contest.enter"))}
    </div>
  );
}

import "./people.css";
import { Link, useLocation, useNavigate } from "@tanstack/react-router";
import { isStaff } from "@wardroom/schema/roles";
import { CircleUserRound, KeyRound, LogIn, LogOut, ShieldCheck, UserRound, UsersRound } from "lucide-react";
import { call } from "../api/call.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { explain } from "../ui/feedback.tsx";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { toast } from "../ui/toast.tsx";
import { useMe } from "./use-me.ts";

/** Loads the site afresh, so that nothing of this person's stays on screen or in memory. */
export async function signOut(): Promise<void> {
  await call("DELETE /api/sessions/current");
  location.assign("/");
}

/** `compact` shows the icon alone, as on a phone. */
export function AccountMenu({ compact = false }: { compact?: boolean }) {
  const t = useT();
  const me = useMe();
  const navigate = useNavigate();
  const next = useLocation({ select: (at) => (at.pathname === "/sign-in" ? undefined : at.pathname + at.searchStr) });
  if (me === undefined) return null;
  if (me === null) {
    return (
      <Link to="/sign-in" search={{ next }} className="button button-quiet account-link">
        <LogIn aria-hidden size={17} />
        <span className={compact ? "visually-hidden" : undefined}>{t("account.signIn")}</span>
      </Link>
    );
  }

  const trigger = (
    <Button variant="quiet" icon={CircleUserRound} aria-label={t("account.menu", { name: me.name })}>
      {!compact && <span className="account-name">{me.name}</span>}
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem icon={me.email ? UserRound : KeyRound} onSelect={() => navigate({ to: "/account" })}>
        {t(me.email ? "account.title" : "account.guestTitle")}
      </MenuItem>
      {isStaff(me) && (
        <>
          <MenuItem icon={UsersRound} onSelect={() => navigate({ to: "/people" })}>
            {t("people.title")}
          </MenuItem>
          <MenuItem icon={ShieldCheck} onSelect={() => navigate({ to: "/moderation" })}>
            {t("moderation.title")}
          </MenuItem>
        </>
      )}
      {me.email ? (
        <MenuItem icon={LogOut} onSelect={() => signOut().catch((error) => toast(explain(error, t), "bad"))}>
          {t("account.signOut")}
        </MenuItem>
      ) : (
        <MenuItem icon={LogIn} onSelect={() => navigate({ to: "/sign-in", search: { next } })}>
          {t("account.signIn")}
        </MenuItem>
      )}
    </Menu>
  );
}

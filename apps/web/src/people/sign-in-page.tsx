import { useRouter } from "@tanstack/react-router";
import { useSearchParams } from "../app/address.ts";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { AccountForms } from "./sign-in-forms.tsx";
import { useMe } from "./use-me.ts";

/** Anyone can write the link, so `next` is followed only within this site. */
const isOnThisSite = (path: string) => /^\/(?![/\\])\S*$/.test(path);

export function SignInPage() {
  const t = useT();
  const me = useMe();
  const { history } = useRouter();
  const [{ next = "/" }] = useSearchParams();
  return (
    <Page
      title={t("account.signIn")}
      lead={t(me && !me.email ? "account.guestSignIn" : "account.signInLead")}
      width="narrow"
    >
      <AccountForms first="signIn" onDone={() => history.replace(isOnThisSite(next) ? next : "/")} />
    </Page>
  );
}

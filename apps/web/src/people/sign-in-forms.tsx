import { type ReactNode, useState } from "react";
import { useAction } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { EmailField, NameField, PasswordField } from "./fields.tsx";
import { Form } from "./form.tsx";
import { useMe } from "./use-me.ts";

interface Props {
  /** Called once the person is signed in, even if that has taken the form off the screen. */
  onDone?(): void;
  aside?: ReactNode;
}

/** The form shows the refusal, so there is nothing more to do with it. */
const shown = () => {};

function SignInForm({ onDone, aside }: Props) {
  const t = useT();
  const signIn = useAction("POST /api/sessions");
  return (
    <Form
      action={signIn}
      submit={t("account.signIn")}
      aside={aside}
      onSubmit={({ email, password }) => signIn.mutateAsync({ body: { email, password } }).then(onDone, shown)}
    >
      <EmailField />
      <PasswordField hint={t("account.forgotten")} />
    </Form>
  );
}

function SignUpForm({ onDone, aside }: Props) {
  const t = useT();
  const me = useMe();
  const signUp = useAction("POST /api/accounts");
  return (
    <Form
      action={signUp}
      submit={t("account.make")}
      aside={aside}
      onSubmit={({ name, email, password }) =>
        signUp.mutateAsync({ body: { name, email, password } }).then(onDone, shown)
      }
    >
      <NameField defaultValue={me?.name} />
      <EmailField hint={t("account.emailHint")} />
      <PasswordField isNew />
    </Form>
  );
}

/** A name alone, or else an account. */
export function NameForm({ submit, onDone }: Pick<Props, "onDone"> & { submit: string }) {
  const t = useT();
  const [hasAccount, setHasAccount] = useState(false);
  const join = useAction("POST /api/guests");
  const otherWay = (
    <Button variant="quiet" onClick={() => setHasAccount(!hasAccount)}>
      {t(hasAccount ? "name.alone" : "account.haveOne")}
    </Button>
  );
  if (hasAccount) return <SignInForm onDone={onDone} aside={otherWay} />;
  return (
    <Form
      action={join}
      submit={submit}
      aside={otherWay}
      onSubmit={({ name }) => join.mutateAsync({ body: { name } }).then(onDone, shown)}
    >
      <NameField enterKeyHint="go" />
    </Form>
  );
}

/** Signing in, or making an account, whichever the person picks. */
export function AccountForms({ first, onDone }: Pick<Props, "onDone"> & { first: "signIn" | "signUp" }) {
  const t = useT();
  const [signsIn, setSignsIn] = useState(first === "signIn");
  const Chosen = signsIn ? SignInForm : SignUpForm;
  const otherWay = (
    <Button variant="quiet" onClick={() => setSignsIn(!signsIn)}>
      {t(signsIn ? "account.haveNone" : "account.haveOne")}
    </Button>
  );
  return <Chosen onDone={onDone} aside={otherWay} />;
}

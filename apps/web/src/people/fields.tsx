import { LONGEST_NAME, SHORTEST_PASSWORD } from "@wardroom/schema/roles";
import type { ComponentProps } from "react";
import { useT } from "../language/language.ts";
import { TextField } from "../ui/field.tsx";

type Extra = Partial<ComponentProps<typeof TextField>>;

export function NameField(extra: Extra) {
  const t = useT();
  return (
    <TextField
      name="name"
      label={t("name.label")}
      hint={t("name.hint")}
      autoComplete="name"
      required
      pattern=".*\S.*"
      maxLength={LONGEST_NAME}
      {...extra}
    />
  );
}

export function EmailField(extra: Extra) {
  const t = useT();
  return <TextField name="email" type="email" label={t("account.email")} autoComplete="username" required {...extra} />;
}

export function PasswordField({ isNew, ...extra }: Extra & { isNew?: boolean }) {
  const t = useT();
  return (
    <TextField
      name="password"
      type="password"
      label={t("account.password")}
      hint={isNew && t("account.passwordHint", { shortest: SHORTEST_PASSWORD })}
      autoComplete={isNew ? "new-password" : "current-password"}
      required
      minLength={isNew ? SHORTEST_PASSWORD : undefined}
      maxLength={128}
      {...extra}
    />
  );
}

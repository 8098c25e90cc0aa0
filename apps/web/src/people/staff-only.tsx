import { isStaff } from "@wardroom/schema/roles";
import type { ReactNode } from "react";
import { useT } from "../language/language.ts";
import { Loading, Notice } from "../ui/feedback.tsx";
import { useMe } from "./use-me.ts";

/** Spares others a page of refusals. The server makes the real check. */
export function StaffOnly({ children }: { children: ReactNode }) {
  const t = useT();
  const me = useMe();
  if (me === undefined) return <Loading />;
  return isStaff(me) ? children : <Notice tone="warn">{t("people.staffOnly")}</Notice>;
}

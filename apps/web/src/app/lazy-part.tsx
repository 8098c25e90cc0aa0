import { type ComponentType, lazy, type ReactNode, Suspense } from "react";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/feedback.tsx";

/**
 * A component whose script is fetched when it is first shown. If the script cannot be had, as when the connection is
 * down, only this part says so and the page around it goes on.
 */
export function lazyPart<Props extends object>(load: () => Promise<ComponentType<Props>>, waiting: ReactNode = null) {
  const Part = lazy(async () => ({ default: await load().catch(() => Unreachable as ComponentType<Props>) }));
  return (props: Props) => (
    <Suspense fallback={waiting}>
      <Part {...props} />
    </Suspense>
  );
}

function Unreachable() {
  const t = useT();
  return (
    <Notice tone="bad">
      <span>{t("shell.offline")}</span>
      <Button small onClick={() => location.reload()}>
        {t("shell.reload")}
      </Button>
    </Notice>
  );
}

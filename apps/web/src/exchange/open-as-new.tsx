import type { PlanPreview } from "@wardroom/schema/routes/exchange";
import type { ReactNode } from "react";
import { useStartPlan } from "../home/use-start-plan.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { ErrorNotice } from "../ui/feedback.tsx";

interface OpenAsNewProps {
  regionId: string;
  preview: PlanPreview;
  /** What it came from, for the new plan's name. */
  from: string;
  onDone?(): void;
  /** A button that takes first place. */
  children?: ReactNode;
}

export function OpenAsNew({ regionId, preview: { assignment, names }, from, onDone, children }: OpenAsNewProps) {
  const t = useT();
  const start = useStartPlan();
  const open = () => start.mutate({ regionId, assignment, districtNames: names, from }, { onSuccess: onDone });
  return (
    <>
      <ErrorNotice error={start.error} />
      <div className="row row-end">
        <Button variant={children ? "plain" : "primary"} busy={start.isPending} onClick={open}>
          {t("exchange.openAsNew")}
        </Button>
        {children}
      </div>
    </>
  );
}

export const withoutExtension = (fileName: string): string => fileName.replace(/\.\w+$/, "");

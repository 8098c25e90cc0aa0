import { Link } from "@tanstack/react-router";
import { LayoutGrid, PenLine } from "lucide-react";
import { useT } from "../../language/language.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { AskButton } from "../ask-button.tsx";
import { OpenPlanButton } from "../open-plan-button.tsx";
import { useProceeding } from "../use-proceeding.ts";

/** The ways to begin a plan under the proceeding's rules. */
export function StartChoices() {
  const t = useT();
  const { proceeding, path } = useProceeding();
  const name = t("gallery.myPlan");
  return (
    <div className="stack stack-tight">
      <Link to={`${path}/pool`} className="button button-primary">
        <LayoutGrid aria-hidden size={17} />
        {t("gallery.fromPool")}
      </Link>
      {proceeding.inForce && (
        <OpenPlanButton name={name} from="in-force">
          {t("gallery.fromInForce")}
        </OpenPlanButton>
      )}
      <OpenPlanButton name={name} from="blank">
        {t("gallery.fromBlank")}
      </OpenPlanButton>
    </div>
  );
}

export function StartButton() {
  const t = useT();
  return (
    <AskButton icon={PenLine} label={t("gallery.start")}>
      {(close) => (
        <Dialog open onOpenChange={close} title={t("gallery.start")} description={t("gallery.start.lead")}>
          <StartChoices />
        </Dialog>
      )}
    </AskButton>
  );
}

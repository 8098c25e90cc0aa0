import "./wizard.css";
import { useBlocker } from "@tanstack/react-router";
import { useRef, useState } from "react";
import { lazyPart } from "../../app/lazy-part.tsx";
import { Page } from "../../app/page.tsx";
import { useT } from "../../language/language.ts";
import { StaffOnly } from "../../people/staff-only.tsx";
import { Loading } from "../../ui/feedback.tsx";
import { ColumnsStep } from "./columns-step.tsx";
import { FilesStep } from "./files-step.tsx";
import { RegionList } from "./region-list.tsx";
import { useDraftRegion } from "./use-draft-region.ts";

const CheckStep = lazyPart(async () => (await import("./check-step.tsx")).CheckStep, <Loading />);

const STEPS = ["files", "columns", "check"] as const;
type Step = (typeof STEPS)[number];

export function WizardPage() {
  const t = useT();
  const [step, setStep] = useState<Step>("files");
  return (
    <Page
      title={t("wizard.title")}
      lead={step === "files" && t("wizard.lead")}
      width={step === "check" ? "wide" : "normal"}
    >
      <StaffOnly>
        <Wizard step={step} onStep={setStep} />
      </StaffOnly>
    </Page>
  );
}

function Wizard({ step, onStep }: { step: Step; onStep(step: Step): void }) {
  const t = useT();
  const draft = useDraftRegion();
  const steps = useRef<HTMLOListElement>(null);
  useBlocker({ shouldBlockFn: () => !confirm(t("wizard.leave")), disabled: draft.uploads.length === 0 });
  const goTo = (next: Step) => () => {
    onStep(next);
    // The button that was pressed is about to go.
    steps.current?.focus();
  };
  return (
    <>
      <ol ref={steps} tabIndex={-1} className="wizard-steps plain-list" aria-label={t("wizard.steps")}>
        {STEPS.map((name) => (
          <li key={name} aria-current={name === step ? "step" : undefined}>
            {t(`wizard.step.${name}`)}
          </li>
        ))}
      </ol>
      {step === "files" && <FilesStep draft={draft} onNext={goTo("columns")} />}
      {step === "files" && draft.uploads.length === 0 && <RegionList />}
      {step === "columns" && <ColumnsStep draft={draft} onBack={goTo("files")} onNext={goTo("check")} />}
      {step === "check" && <CheckStep draft={draft} onBack={goTo("columns")} />}
    </>
  );
}

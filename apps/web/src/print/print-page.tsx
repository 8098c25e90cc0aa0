import "./print.css";
import { Link } from "@tanstack/react-router";
import { scorePlan } from "@wardroom/engine/measures/scorer";
import { figuresOf, figureWords, headlineMeasures, measureName } from "@wardroom/schema/proceeding/figures";
import { Printer } from "lucide-react";
import { useMemo, useState } from "react";
import { usePathParams } from "../app/address.ts";
import { useDocumentTitle } from "../app/page.tsx";
import { DistrictTable } from "../districts/district-table.tsx";
import { ScoredContext, useEditor, useEditorFrame } from "../editor/editor-context.ts";
import { OpenPlan } from "../editor/open-plan.tsx";
import { useT } from "../language/language.ts";
import { LanguageMenu } from "../language/language-menu.tsx";
import { useLiveStatus } from "../live/use-live.ts";
import { StillMap } from "../map/still-map.tsx";
import { Button } from "../ui/button.tsx";
import { Loading } from "../ui/feedback.tsx";
import { DistrictSheet } from "./district-sheet.tsx";
import { Facts, Sheet } from "./sheet.tsx";

export function PrintPage() {
  return (
    <OpenPlan planId={usePathParams().id}>
      <WhenCurrent />
    </OpenPlan>
  );
}

/** This device's copy opens first, and may be days old. */
function WhenCurrent() {
  return useLiveStatus(useEditorFrame().live).save === "connecting" ? <Loading /> : <Sheets />;
}

/** The plan as it stood when the page opened, so that every sheet shows the same one. */
function Sheets() {
  const t = useT();
  const { plan, book, live } = useEditorFrame();
  const [{ drawn, at }] = useState(() => ({ drawn: live.drawn.getState(), at: Date.now() }));
  const scored = useMemo(() => ({ drawn, score: scorePlan(book, drawn.assignment) }), [book, drawn]);
  useDocumentTitle(plan.name);
  return (
    <ScoredContext value={scored}>
      <header className="print-bar">
        <Link to={`/plans/${plan.id}`}>{t("print.back")}</Link>
        <LanguageMenu />
        <Button variant="primary" icon={Printer} onClick={() => print()}>
          {t("print.print")}
        </Button>
      </header>
      <main className="sheets">
        <PlanSheet at={at} />
        {scored.score.districts.map(
          (district) => district.units > 0 && <DistrictSheet key={district.district} own={district} at={at} />,
        )}
      </main>
    </ScoredContext>
  );
}

function PlanSheet({ at }: { at: number }) {
  const t = useT();
  const { plan, region, shapes, book, drawn, score } = useEditor();
  const figures = figuresOf(score, []);
  const { ideal: people, tolerance, districts } = book;
  return (
    <Sheet kicker={region.name} heading={<h1>{plan.name}</h1>} at={at}>
      <p className="sheet-lead">
        {t("print.lead", { districts, people, tolerance, valid: String(score.valid), count: score.problems.length })}
      </p>
      <StillMap {...{ region, shapes, ...drawn }} size={480} title={t("map.label", { region: region.name })} />
      <div className="sheet-columns">
        <DistrictTable />
        <div className="stack stack-tight">
          <Facts
            facts={headlineMeasures(figures).map((measure) => [
              t(measureName(measure)),
              t(figureWords(measure, figures[measure])),
            ])}
          />
          {score.problems.map(({ message }) => (
            <p key={t(message)} className="small is-bad">
              {t(message)}
            </p>
          ))}
        </div>
      </div>
    </Sheet>
  );
}

import { lossSign } from "@wardroom/schema/proceeding/figures";
import { Images } from "lucide-react";
import { useState } from "react";
import { useT } from "../../language/language.ts";
import { Button } from "../../ui/button.tsx";
import { Empty, Loaded } from "../../ui/feedback.tsx";
import { MeasureSelect } from "../figures.tsx";
import { ProceedingPage } from "../proceeding-page.tsx";
import { SectionHead } from "../section.tsx";
import { isShown, useEntries, useProceeding } from "../use-proceeding.ts";
import { EntryCard } from "./entry-card.tsx";
import { SendButton } from "./send-dialog.tsx";
import { StartButton } from "./start-choices.tsx";

const AT_A_TIME = 24;

export function GalleryPage() {
  return (
    <ProceedingPage section="plans">
      <Gallery />
    </ProceedingPage>
  );
}

function Gallery() {
  const t = useT();
  const { proceeding, staff, isOpen } = useProceeding();
  const [measure, setMeasure] = useState("");
  const [most, setMost] = useState(AT_A_TIME);
  const query = useEntries();
  const all = (query.data ?? []).filter(isShown).filter(({ kind, finalist }) => kind !== "trial" || finalist);
  const loss = ({ figures }: (typeof all)[number]) => (figures[measure] ?? 0) * lossSign(measure);
  const sorted = measure ? all.toSorted((a, b) => Number(b.valid) - Number(a.valid) || loss(a) - loss(b)) : all;
  const mayRefine = staff && isOpen("refine");
  return (
    <>
      <SectionHead title={t("phase.plans")} lead={t("gallery.lead")} act="publish">
        {proceeding.phase !== "closed" && <StartButton />}
        {mayRefine && (
          <SendButton
            kinds={isOpen("publish") ? ["refinement", "public"] : ["refinement"]}
            label={t("gallery.refine")}
          />
        )}
        {!mayRefine && isOpen("publish") && <SendButton kinds={["public"]} label={t("gallery.publish")} />}
      </SectionHead>
      <Loaded query={query}>
        {() => (
          <div className="stack">
            {all.length === 0 && <Empty icon={Images}>{t(isOpen("publish") ? "gallery.empty" : "gallery.none")}</Empty>}
            {all.length > 2 && (
              <div className="row">
                <MeasureSelect
                  label={t("gallery.sort")}
                  measures={proceeding.measures}
                  value={measure}
                  onChange={setMeasure}
                >
                  <option value="">{t("gallery.newest")}</option>
                </MeasureSelect>
              </div>
            )}
            <ul className="plain-list plan-cards">
              {sorted.slice(0, most).map((entry) => (
                <EntryCard key={entry.id} entry={entry} />
              ))}
            </ul>
            {all.length > most && (
              <Button onClick={() => setMost(most + AT_A_TIME)}>
                {t("compare.showMore", { count: all.length - most })}
              </Button>
            )}
          </div>
        )}
      </Loaded>
    </>
  );
}

import { Trophy } from "lucide-react";
import { useFormat, useT } from "../../language/language.ts";
import { Empty, Loaded } from "../../ui/feedback.tsx";
import { SendButton } from "../gallery/send-dialog.tsx";
import { StartButton } from "../gallery/start-choices.tsx";
import { ProceedingPage } from "../proceeding-page.tsx";
import { SectionHead } from "../section.tsx";
import { useEntries, useProceeding } from "../use-proceeding.ts";
import { ContestControls } from "./contest-controls.tsx";
import { Standings } from "./standings.tsx";

export function ContestPage() {
  return (
    <ProceedingPage section="contest">
      <Contest />
    </ProceedingPage>
  );
}

function Contest() {
  const t = useT();
  const format = useFormat();
  const { proceeding, staff, isOpen } = useProceeding();
  const { contest, schedule } = proceeding;
  const query = useEntries();
  const mayManage = staff && isOpen("setContest") && !contest?.closed;
  if (!contest) {
    return (
      <>
        <SectionHead title={t("section.contest")} lead={t("contest.lead")} />
        <Empty icon={Trophy}>
          {t(mayManage ? "contest.empty.staff" : "contest.none")}
          {mayManage && <ContestControls />}
        </Empty>
      </>
    );
  }
  const mayEnter = !contest.closed && isOpen("enterContest");
  const dates = t(contest.closed ? "window.closed" : mayEnter ? "window.open" : "window.opens", {
    at: format.dateTime(contest.closed || mayEnter ? contest.closesAt : schedule.rules),
  });
  return (
    <>
      <SectionHead
        title={t("section.contest")}
        lead={
          <>
            {t(contest.closed ? "contest.lead.closed" : "contest.lead")} <strong>{dates}</strong>
          </>
        }
      >
        {mayEnter && <StartButton />}
        {mayEnter && <SendButton kinds={["trial", "final"]} label={t("contest.enter")} />}
      </SectionHead>
      <Loaded query={query}>{(entries) => <Standings entries={entries} {...contest} />}</Loaded>
      {mayManage && <ContestControls />}
    </>
  );
}

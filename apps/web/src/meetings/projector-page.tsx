import "./meeting.css";
import "./tables.css";
import "./projector.css";
import { Link } from "@tanstack/react-router";
import type { Meeting } from "@wardroom/schema/routes/meeting";
import { Maximize, UsersRound } from "lucide-react";
import type { CSSProperties } from "react";
import { useAction } from "../api/query.ts";
import { usePathParams } from "../app/address.ts";
import { useDocumentTitle } from "../app/page.tsx";
import { useDesk, useEditorFrame } from "../editor/editor-context.ts";
import { LiveMap } from "../editor/live-map.tsx";
import { OpenPlan } from "../editor/open-plan.tsx";
import { useT } from "../language/language.ts";
import { LanguageMenu } from "../language/language-menu.tsx";
import { useLiveStatus, usePeopleHere } from "../live/use-live.ts";
import { useSiteUrl } from "../sharing/site-url.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { ErrorNotice, Notice } from "../ui/feedback.tsx";
import { JoinCode } from "./join-code.tsx";
import { meetingState } from "./meeting-state.ts";
import { FollowPresenter } from "./presenter-view.tsx";
import { Scoreboard } from "./scoreboard.tsx";
import { TableCard } from "./table-card.tsx";
import { useMeeting } from "./use-meeting.ts";
import { useSplits } from "./use-splits.ts";
import { ShowOnWall } from "./wall-mirror.tsx";

export function ProjectorPage() {
  return (
    <OpenPlan planId={usePathParams().id}>
      <Projector />
    </OpenPlan>
  );
}

/** For the wall: large type, and nothing that needs a hand on it. */
function Projector() {
  const t = useT();
  const { plan, live } = useEditorFrame();
  const meeting = useMeeting(plan.id);
  const offline = useLiveStatus(live).save === "offline";
  const isSplit = !!meeting && meeting.tables.length > 0;
  const previews = useDesk(({ view }) => !!view?.assignment) && !isSplit;
  const status = offline
    ? t("projector.offline")
    : previews
      ? t("projector.preview")
      : meeting && t(meetingState(meeting));
  useDocumentTitle(plan.name);
  return (
    <main className="projector">
      <header className="projector-head">
        <h1>
          <Link to={`/plans/${plan.id}`}>{plan.name}</Link>
        </h1>
        <p
          role="status"
          className={offline || previews || meeting?.brush === "nobody" ? "tone-warn" : "tone-info"}
          hidden={!status}
        >
          {status}
        </p>
        <div className="row projector-tools">
          <LanguageMenu />
          {document.fullscreenEnabled && (
            <IconButton icon={Maximize} label={t("projector.fullScreen")} onClick={toggleFullScreen} />
          )}
        </div>
      </header>
      <div className="projector-stage">{isSplit ? <TableWall /> : <LiveMap large />}</div>
      <div className="projector-side">
        {meeting !== undefined && <WayIn meeting={meeting} />}
        {!isSplit && <RoomSize />}
        {!isSplit && <Scoreboard />}
      </div>
      {meeting && <FollowPresenter presenterId={meeting.presenter.id} />}
      <ShowOnWall />
    </main>
  );
}

const toggleFullScreen = () =>
  document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();

function WayIn({ meeting }: { meeting: Meeting | null }) {
  const t = useT();
  const { plan } = useEditorFrame();
  const { local } = useSiteUrl();
  const start = useAction("POST /api/plans/{id}/meeting");
  if (plan.role !== "owner") return null;
  return (
    <>
      {meeting?.code ? (
        <JoinCode code={meeting.code} />
      ) : (
        <Button
          variant="primary"
          busy={start.isPending}
          onClick={() => start.mutate({ params: { id: plan.id }, body: {} })}
        >
          {t(meeting ? "meeting.newCode" : "meeting.start")}
        </Button>
      )}
      {local && <Notice tone="warn">{t("share.onlyThisComputer")}</Notice>}
      <ErrorNotice error={start.error} />
    </>
  );
}

function RoomSize() {
  const t = useT();
  const count = usePeopleHere(useEditorFrame().live).length;
  return (
    <p className="projector-count">
      <UsersRound aria-hidden size="1em" /> {t("projector.here", { count })}
    </p>
  );
}

function TableWall() {
  const t = useT();
  const { plan, book } = useEditorFrame();
  const tables = useSplits(plan.id, book).splits?.[0] ?? [];
  // As near to a square as the count allows, so that every map is on the wall at once.
  const columns = tables.length <= 3 ? tables.length : Math.ceil(Math.sqrt(tables.length * 1.4));
  return (
    <ul className="plain-list table-wall" style={{ "--columns": columns } as CSSProperties}>
      {tables.map((table) => (
        <TableCard key={table.id} table={table}>
          <p className="muted">{t("map.people", { people: table.seated })}</p>
        </TableCard>
      ))}
    </ul>
  );
}

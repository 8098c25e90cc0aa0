import { Link } from "@tanstack/react-router";
import { message } from "@wardroom/schema/messages/message";
import type { Meeting } from "@wardroom/schema/routes/meeting";
import { Pause, Play, ScanEye } from "lucide-react";
import { useState } from "react";
import { useAction } from "../api/query.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { useLiveStatus } from "../live/use-live.ts";
import { useMe } from "../people/use-me.ts";
import { Button } from "../ui/button.tsx";
import { ErrorNotice } from "../ui/feedback.tsx";
import { Select } from "../ui/field.tsx";
import { meetingState } from "./meeting-state.ts";
import { FollowPresenter, SharePresenterView } from "./presenter-view.tsx";
import { SendToWall } from "./wall-mirror.tsx";

export function MeetingStrip({ meeting }: { meeting: Meeting }) {
  const t = useT();
  const me = useMe();
  const { plan, live } = useEditorFrame();
  const { mayEdit } = useLiveStatus(live);
  const facilitates = plan.role === "owner";
  const isSplit = meeting.tables.length > 0;
  const choosesTable = isSplit && !facilitates && (plan.role === "editor" || meeting.myTableId !== null);
  const state = choosesTable && !meeting.myTableId ? message("meeting.chooseTable") : meetingState(meeting, me?.id);
  const presents = me?.id === meeting.presenter.id;
  return (
    <section className="meeting-strip" data-state={state.key} aria-label={t("meeting.title")}>
      <p role="status">{t(state)}</p>
      {facilitates && <PauseButton meeting={meeting} />}
      {choosesTable && <SeatChoice meeting={meeting} />}
      {isSplit && !choosesTable && <Link to={`/plans/${meeting.planId}/tables`}>{t("tables.compare")}</Link>}
      {presents && <SharePresenterView />}
      {presents && <SendToWall />}
      {/* Whoever loses the brush looks up at the presenter, and whoever gains it keeps their map still. */}
      {!presents && !isSplit && <FollowButton key={String(mayEdit)} atFirst={!mayEdit} presenter={meeting.presenter} />}
    </section>
  );
}

function PauseButton({ meeting }: { meeting: Meeting }) {
  const t = useT();
  const setBrush = useAction("PUT /api/plans/{id}/meeting/brush");
  const open = meeting.brush === "everyone";
  return (
    <>
      <Button
        small
        icon={open ? Pause : Play}
        busy={setBrush.isPending}
        onClick={() =>
          setBrush.mutate({ params: { id: meeting.planId }, body: { brush: open ? "nobody" : "everyone" } })
        }
      >
        {t(open ? "meeting.pause" : "meeting.resume")}
      </Button>
      <ErrorNotice error={setBrush.error} />
    </>
  );
}

function SeatChoice({ meeting }: { meeting: Meeting }) {
  const t = useT();
  const sit = useAction("PUT /api/plans/{id}/meeting/seat");
  return (
    <>
      <Select
        hideLabel
        label={t("meeting.myTable")}
        value={meeting.myTableId ?? ""}
        onChange={(event) => sit.mutate({ params: { id: meeting.planId }, body: { tableId: event.target.value } })}
      >
        {!meeting.myTableId && <option value="">{t("meeting.myTable")}</option>}
        {meeting.tables.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
      <ErrorNotice error={sit.error} />
    </>
  );
}

function FollowButton({ atFirst, presenter }: { atFirst: boolean; presenter: Meeting["presenter"] }) {
  const t = useT();
  const [following, setFollowing] = useState(atFirst);
  return (
    <>
      <Button small icon={ScanEye} variant={following ? "primary" : "plain"} onClick={() => setFollowing(!following)}>
        <span className="meeting-presenter">
          {t(following ? "meeting.following" : "meeting.follow", { name: presenter.name })}
        </span>
      </Button>
      {following && <FollowPresenter presenterId={presenter.id} onMovedByHand={() => setFollowing(false)} />}
    </>
  );
}

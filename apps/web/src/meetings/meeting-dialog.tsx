import "../sharing/sharing.css";
import "./meeting.css";
import { Link } from "@tanstack/react-router";
import type { Meeting } from "@wardroom/schema/routes/meeting";
import { ExternalLink } from "lucide-react";
import { useAction, useApi } from "../api/query.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { useSiteUrl } from "../sharing/site-url.ts";
import { Button } from "../ui/button.tsx";
import { copyText } from "../ui/copy.tsx";
import { Dialog, type DialogState } from "../ui/dialog.tsx";
import { ErrorNotice, Loading, Notice } from "../ui/feedback.tsx";
import { BrushControls } from "./brush-controls.tsx";
import { JoinCode } from "./join-code.tsx";
import { SplitControls } from "./split-controls.tsx";
import { useMeeting } from "./use-meeting.ts";

/** All that a facilitator can do. */
export function MeetingDialog(state: DialogState) {
  const t = useT();
  const { plan } = useEditorFrame();
  const meeting = useMeeting(plan.id);
  const roomId = plan.parentId ?? plan.id;
  const hadTables = (useApi("GET /api/plans/{id}/tables", { params: { id: roomId } }).data?.length ?? 0) > 0;
  const start = useAction("POST /api/plans/{id}/meeting");
  const compare = hadTables && (
    <Link to={`/plans/${roomId}/tables`} className="button">
      {t("tables.compare")}
    </Link>
  );
  return (
    <Dialog {...state} wide={!!meeting} title={t("meeting.title")}>
      {meeting === undefined && <Loading />}
      {meeting === null && (
        <>
          <p>{t("meeting.lead")}</p>
          <ErrorNotice error={start.error} />
          <div className="row">
            <Button
              variant="primary"
              busy={start.isPending}
              onClick={() => start.mutate({ params: { id: roomId }, body: {} })}
            >
              {t("meeting.start")}
            </Button>
            {compare}
          </div>
        </>
      )}
      {meeting && (
        <div className="meeting-columns">
          <div className="stack">
            <Joining meeting={meeting} />
            <SplitControls meeting={meeting}>{compare}</SplitControls>
          </div>
          <BrushControls meeting={meeting} />
          <Ending meeting={meeting} onEnded={() => state.onOpenChange(false)} />
        </div>
      )}
    </Dialog>
  );
}

function Joining({ meeting: { planId, code } }: { meeting: Meeting }) {
  const t = useT();
  const { url, local } = useSiteUrl();
  const renew = useAction("POST /api/plans/{id}/meeting");
  return (
    <section className="stack">
      {code ? <JoinCode code={code} /> : <Notice tone="warn">{t("meeting.deadLink")}</Notice>}
      {local && <Notice tone="warn">{t("share.onlyThisComputer")}</Notice>}
      <div className="row">
        <Link to={`/plans/${planId}/projector`} target="_blank" className="button button-primary">
          <ExternalLink aria-hidden size={17} />
          {t("meeting.projector")}
        </Link>
        {code && <Button onClick={() => copyText(`${url}/join/${code}`)}>{t("shell.copyLink")}</Button>}
        <Button
          title={t("meeting.newCodeHint")}
          busy={renew.isPending}
          onClick={() => renew.mutate({ params: { id: planId }, body: { newLink: true } })}
        >
          {t("meeting.newCode")}
        </Button>
      </div>
      <ErrorNotice error={renew.error} />
    </section>
  );
}

function Ending({ meeting: { planId, presenter }, onEnded }: { meeting: Meeting; onEnded(): void }) {
  const t = useT();
  const me = useMe();
  const params = { id: planId };
  const takeOver = useAction("POST /api/plans/{id}/meeting");
  const end = useAction("DELETE /api/plans/{id}/meeting");
  return (
    <section className="share-section meeting-ending row">
      <Button variant="danger" busy={end.isPending} onClick={() => end.mutateAsync({ params }).then(onEnded, () => {})}>
        {t("meeting.end")}
      </Button>
      {me?.id !== presenter.id && (
        <Button onClick={() => takeOver.mutate({ params, body: {} })}>
          {t("meeting.takeOver", { name: presenter.name })}
        </Button>
      )}
      <p className="small muted">{t("meeting.endHint")}</p>
      <ErrorNotice error={end.error ?? takeOver.error} />
    </section>
  );
}

import { Link } from "@tanstack/react-router";
import { unitPositions } from "@wardroom/engine/region/lookup";
import { unitLabel } from "@wardroom/engine/revise/place";
import type { UnitMove } from "@wardroom/engine/revise/replay";
import { gestureOf } from "@wardroom/schema/plan/undo";
import { useEffect, useEffectEvent, useMemo } from "react";
import { useApi } from "../api/query.ts";
import { Detail, DetailHeading } from "../compare/detail.tsx";
import { FewAtFirst } from "../compare/few-at-first.tsx";
import { ringAround } from "../compare/map-switch.tsx";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { titleOf } from "../revisions/revision-words.tsx";
import { Notice, When } from "../ui/feedback.tsx";
import { useVersionTitle } from "./history-words.ts";
import { type History, useNameOf, useShowInHistory } from "./use-history.ts";

/** Who moved one unit, when and why. */
export function UnitView({ history, id }: { history: History; id: string }) {
  const t = useT();
  const { region } = useEditorFrame();
  const show = useShowInHistory();
  const unit = unitPositions(region).get(id);
  return (
    <Detail back={t("history.all")} onBack={() => show()}>
      {unit === undefined ? (
        <Notice tone="bad">{t("rules.unknownUnit", { id })}</Notice>
      ) : (
        <Body history={history} unit={unit} />
      )}
    </Detail>
  );
}

function Body({ history, unit }: { history: History; unit: number }) {
  const t = useT();
  const { region, showOnMap } = useEditorFrame();
  const show = useShowInHistory();
  const moves = useMemo(() => history.replay.historyOf(unit).reverse(), [history, unit]);
  const onPick = useEffectEvent((picked: number) => show({ unit: region.ids[picked] }));
  useEffect(() => {
    showOnMap({ outlines: [ringAround([unit])], onPick: (picked) => onPick(picked) });
    return () => showOnMap(null);
  }, [showOnMap, unit]);
  return (
    <>
      <DetailHeading title={t("unit.title", { name: unitLabel(region, unit) })}>{t("unit.tapAnother")}</DetailHeading>
      {moves.length === 0 && <p>{t("unit.never")}</p>}
      <FewAtFirst items={moves} first={20} label={t("history.timeline")}>
        {(move) => <MoveRow key={move.position} history={history} move={move} />}
      </FewAtFirst>
    </>
  );
}

interface MoveProps {
  history: History;
  move: UnitMove;
}

function MoveRow({ history, move }: MoveProps) {
  const t = useT();
  const nameOf = useNameOf();
  const { change, from, to } = move;
  return (
    <li className="stack unit-move">
      <strong>
        {t(from === 0 ? "unit.put" : to === 0 ? "unit.took" : "unit.moved", { name: nameOf(change.by), from, to })}
      </strong>
      {change.at !== undefined && (
        <p className="small muted">
          <When at={change.at * 1000} />
        </p>
      )}
      <Why history={history} move={move} />
    </li>
  );
}

function Why({ history: { versions }, move: { change, position } }: MoveProps) {
  const t = useT();
  const nameOf = useNameOf();
  const versionTitle = useVersionTitle();
  const { cause } = change;
  if (cause?.kind === "start") return <p className="small">{t("unit.why.start")}</p>;
  if (cause?.revision) return <BecauseOfRevision id={cause.revision} reverted={cause.kind === "revert"} />;
  if (cause?.author) return <p className="small">{t("unit.why.person", { name: nameOf(cause.author) })}</p>;

  // A stroke has no words of its own; the message of the next version that someone saved speaks for it.
  const version = cause?.version
    ? versions.find(({ id }) => id === cause.version)
    : versions.findLast(({ kind, after }) => kind === "saved" && after > position);
  return (
    <p className="small">
      <Link to="." search={{ panel: "history", change: gestureOf(change) }}>
        {t(cause?.version ? "unit.why.restore" : change.kind === "undo" ? "unit.why.undo" : "unit.why.drawn")}
      </Link>
      {version && " · "}
      {version && t("unit.why.version", { message: versionTitle(version) })}
    </p>
  );
}

function BecauseOfRevision({ id, reverted }: { id: string; reverted: boolean }) {
  const t = useT();
  const { data: revision } = useApi("GET /api/revisions/{id}", { params: { id } });
  if (!revision) return null;
  return (
    <>
      <Link className="small" to="." search={{ panel: "revisions", revision: id }}>
        {t(reverted ? "unit.why.revert" : "unit.why.merge", {
          title: titleOf(revision, t),
          name: revision.author.name,
        })}
      </Link>
      {!reverted && revision.reason && <p className="small typed">{revision.reason}</p>}
    </>
  );
}

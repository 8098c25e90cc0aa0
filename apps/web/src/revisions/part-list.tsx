import type { Part } from "@wardroom/engine/revise/moves";
import { describeTransfer } from "@wardroom/engine/revise/summary";
import { anchorKey } from "@wardroom/schema/comment/anchor";
import type { Revision } from "@wardroom/schema/revision";
import { MessageSquare } from "lucide-react";
import { useEffect, useEffectEvent, useRef } from "react";
import { Discussion } from "../comments/discussion.tsx";
import { useCommentCounts } from "../comments/use-threads.ts";
import { FewAtFirst } from "../compare/few-at-first.tsx";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Badge } from "../ui/feedback.tsx";
import { Choice as Checkbox } from "../ui/field.tsx";
import type { Choice, ReviewedPart } from "./use-choice.ts";

const FIRST_PARTS = 6;

const anchorOf = (revision: Revision, part: Part) => ({ kind: "part", id: revision.id, part: `${part.id}` }) as const;

export function PartDiscussion({ revision, part, autoFocus }: { revision: Revision; part: Part; autoFocus?: boolean }) {
  const t = useT();
  const { region } = useEditorFrame();
  return (
    <Discussion
      scope={{ planId: revision.planId }}
      anchor={anchorOf(revision, part)}
      label={t(describeTransfer(region, part))}
      units={part.units}
      autoFocus={autoFocus}
    />
  );
}

interface PartListProps {
  revision: Revision;
  choice: Choice;
  /** The part that is ringed on the map, with its comments open. */
  shown: Part | undefined;
  onShow(id?: number): void;
}

export function PartList(props: PartListProps) {
  const t = useT();
  const { revision, choice, shown } = props;
  const { parts, ticked } = choice;
  const left = revision.status === "open" ? parts.filter(({ merged }) => !merged) : [];
  const heading = t("part.heading", { count: parts.length });
  const first = Math.max(FIRST_PARTS, parts.findIndex(({ id }) => id === shown?.id) + 1);
  return (
    <section className="stack stack-tight">
      <div className="row row-between">
        <h3>{heading}</h3>
        {left.length > 1 && (
          <Button small variant="quiet" onClick={() => choice.tick(left, ticked.length < left.length)}>
            {t(ticked.length < left.length ? "part.tickAll" : "part.tickNone")}
          </Button>
        )}
      </div>
      {left.length > 1 && <p className="small muted">{t("part.hint")}</p>}
      <FewAtFirst items={parts} first={first} label={heading}>
        {(part) => <PartRow key={part.id} {...props} part={part} />}
      </FewAtFirst>
    </section>
  );
}

function PartRow({ revision, choice, shown, onShow, part }: PartListProps & { part: ReviewedPart }) {
  const t = useT();
  const { region, zoomTo } = useEditorFrame();
  const comments = useCommentCounts({ planId: revision.planId }).get(anchorKey(anchorOf(revision, part))) ?? 0;
  const isShown = part.id === shown?.id;
  const sentence = t(describeTransfer(region, part));
  const row = useRef<HTMLLIElement>(null);
  const bringIntoView = useEffectEvent(() => {
    zoomTo(part.units);
    row.current?.scrollIntoView({ block: "nearest" });
  });
  useEffect(() => {
    if (isShown) bringIntoView();
  }, [isShown]);

  const badges = (
    <>
      {" "}
      {part.merged && <Badge tone="good">{t("revision.status.merged")}</Badge>}
      {choice.conflicts.some(
        ({ unit, from, to }) => from === part.from && to === part.to && part.units.includes(unit),
      ) && <Badge tone="bad">{t("part.conflict")}</Badge>}
    </>
  );
  return (
    <li ref={row} className="stack stack-tight">
      <div className="part-row">
        {revision.status === "open" && !part.merged ? (
          <Checkbox
            checked={choice.ticked.includes(part)}
            onChange={(event) => choice.tick([part], event.target.checked)}
            label={
              <>
                {sentence}
                {badges}
              </>
            }
          />
        ) : (
          <p>
            {sentence}
            {badges}
          </p>
        )}
        <Button
          small
          icon={MessageSquare}
          aria-pressed={isShown}
          aria-label={t("part.show", { part: sentence, count: comments })}
          title={t("part.showHint")}
          onClick={() => onShow(isShown ? undefined : part.id)}
        >
          {comments || null}
        </Button>
      </div>
      {isShown && <PartDiscussion revision={revision} part={part} />}
    </li>
  );
}

import type { Comment, Thread } from "@wardroom/schema/comment/thread";
import { Pencil, ThumbsUp } from "lucide-react";
import { useState } from "react";
import { call } from "../api/call.ts";
import { useAction, useApi } from "../api/query.ts";
import { useFormat, useT } from "../language/language.ts";
import { ReportButton } from "../moderation/report-button.tsx";
import { askName } from "../people/ask-name.tsx";
import { Button, IconButton } from "../ui/button.tsx";
import { CopyLinkButton } from "../ui/copy.tsx";
import { Badge, ErrorNotice, Loaded, When } from "../ui/feedback.tsx";
import { Composer } from "./composer.tsx";
import { MapThen } from "./map-then.tsx";
import { useRights } from "./use-rights.ts";

export function CommentView({ thread, comment, linked }: { thread: Thread; comment: Comment; linked: boolean }) {
  const t = useT();
  const format = useFormat();
  const { me, mayComment } = useRights();
  const support = useAction("PUT /api/comments/{id}/support");
  const [editing, setEditing] = useState(false);
  const [showWordings, setShowWordings] = useState(false);
  const { id, author, text, status, supporters, supportedByMe } = comment;
  const params = { id };
  if (status === "hidden") return <li className="comment small muted">{t("comment.hidden")}</li>;
  return (
    <li className={linked ? "comment comment-linked" : "comment"}>
      <p className="comment-byline">
        <strong>{author.name}</strong>
        <span className="small muted">
          <When at={comment.createdAt} />
        </span>
        {status === "pending" && <Badge tone="warn">{t("comment.pending")}</Badge>}
        {comment.editedAt && (
          <Button small variant="quiet" aria-expanded={showWordings} onClick={() => setShowWordings(!showWordings)}>
            {t("comment.edited")}
          </Button>
        )}
      </p>
      {editing ? (
        <Composer
          autoFocus
          draft={`edit:${id}`}
          initial={text}
          label={t("comment.edit")}
          submit={t("shell.save")}
          send={(edited) => call("PATCH /api/comments/{id}", { params, body: { text: edited.text } })}
          onSent={() => setEditing(false)}
          onCancel={() => setEditing(false)}
        />
      ) : (
        <p className="typed">{text}</p>
      )}
      {showWordings && <Wordings key={comment.editedAt} id={id} />}
      <div className="comment-actions">
        <Button
          small
          variant="quiet"
          icon={ThumbsUp}
          className="comment-support"
          aria-pressed={supportedByMe}
          disabled={!mayComment}
          onClick={async () => (await askName()) && support.mutate({ params, body: { supported: !supportedByMe } })}
        >
          {t("comment.support")}
          {supporters > 0 && ` · ${format.number(supporters)}`}
        </Button>
        <CopyLinkButton path={`/comments/${id}`} />
        {me?.id !== author.id && <ReportButton kind="comment" id={id} />}
        {me?.id === author.id && mayComment && (
          <IconButton small icon={Pencil} label={t("comment.edit")} onClick={() => setEditing(true)} />
        )}
        <MapThen thread={thread} comment={comment} />
      </div>
      <ErrorNotice error={support.error} />
    </li>
  );
}

function Wordings({ id }: { id: string }) {
  const t = useT();
  const format = useFormat();
  return (
    <Loaded query={useApi("GET /api/comments/{id}/context", { params: { id } })}>
      {({ wordings }) => (
        <ol className="plain-list comment-wordings small">
          {wordings.map(({ text, at }) => (
            <li key={at}>
              <p className="muted">{t("comment.wording", { when: format.dateTime(at) })}</p>
              <p className="typed">{text}</p>
            </li>
          ))}
          {wordings.length === 0 && <li className="muted">{t("comment.noWordings")}</li>}
        </ol>
      )}
    </Loaded>
  );
}

import "./comments.css";
import type { Thread } from "@wardroom/schema/comment/thread";
import { Bell, BellOff, Check, Reply, RotateCcw } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { call } from "../api/call.ts";
import { useAction } from "../api/query.ts";
import { useSearchParams } from "../app/address.ts";
import { useT } from "../language/language.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Badge, ErrorNotice } from "../ui/feedback.tsx";
import { CommentView } from "./comment-view.tsx";
import { Composer } from "./composer.tsx";
import { useRights } from "./use-rights.ts";

interface ThreadViewProps {
  thread: Thread;
  /** What it is about, where the page does not already say. */
  heading?: ReactNode;
  /** The comment that a link led to, if the address does not name it. */
  commentId?: string;
}

export function ThreadView({ thread, heading, commentId }: ThreadViewProps) {
  const t = useT();
  const { me, mayComment, mayResolveAny } = useRights();
  const [search] = useSearchParams();
  const [replying, setReplying] = useState(false);
  const resolve = useAction("PUT /api/threads/{id}/resolved");
  const follow = useAction("PUT /api/threads/{id}/following");
  const { id, comments, resolvedBy, following } = thread;
  const params = { id };
  const chosen = search.thread === id;
  const element = useRef<HTMLElement>(null);
  useEffect(() => {
    if (chosen) element.current?.scrollIntoView({ block: "nearest" });
  }, [chosen]);

  return (
    <article ref={element} className={chosen ? "thread thread-chosen" : "thread"}>
      {(heading || resolvedBy) && (
        <div className="row row-between small">
          {heading}
          {resolvedBy && <Badge tone="good">{t("comment.resolvedBy", { name: resolvedBy })}</Badge>}
        </div>
      )}
      <ol className="plain-list thread-comments">
        {comments.map((comment) => (
          <CommentView
            key={comment.id}
            thread={thread}
            comment={comment}
            linked={comments.length > 1 && comment.id === (commentId ?? search.comment)}
          />
        ))}
      </ol>
      {replying ? (
        <Composer
          autoFocus
          draft={`reply:${id}`}
          label={t("comment.yourReply")}
          submit={t("comment.postReply")}
          send={(body) => call("POST /api/threads/{id}/comments", { params, body })}
          onSent={() => setReplying(false)}
          onCancel={() => setReplying(false)}
        />
      ) : (
        <div className="row thread-actions">
          {mayComment && (
            <Button small icon={Reply} onClick={() => setReplying(true)}>
              {t("comment.reply")}
            </Button>
          )}
          {mayComment && (mayResolveAny || comments[0].author.id === me?.id) && (
            <Button
              small
              variant="quiet"
              icon={resolvedBy ? RotateCcw : Check}
              busy={resolve.isPending}
              onClick={() => resolve.mutate({ params, body: { resolved: !resolvedBy } })}
            >
              {t(resolvedBy ? "comment.reopen" : "comment.resolve")}
            </Button>
          )}
          {me && (
            <IconButton
              small
              icon={following ? BellOff : Bell}
              label={t(following ? "news.unfollowThread" : "news.followThread")}
              onClick={() => follow.mutate({ params, body: { following: !following } })}
            />
          )}
        </div>
      )}
      <ErrorNotice error={resolve.error ?? follow.error} />
    </article>
  );
}

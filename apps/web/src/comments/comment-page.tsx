import { Link, Navigate } from "@tanstack/react-router";
import { useApi } from "../api/query.ts";
import { usePathParams } from "../app/address.ts";
import { Page } from "../app/page.tsx";
import { useT } from "../language/language.ts";
import { Loaded } from "../ui/feedback.tsx";
import { describeSubject, subjectPath } from "./subject.ts";
import { ThreadView } from "./thread-view.tsx";

/** A comment's own link. One on a plan opens beside the map. */
export function CommentPage() {
  const t = useT();
  const { id } = usePathParams();
  const query = useApi("GET /api/comments/{id}/thread", { params: { id } });
  const planId = query.data?.planId;
  if (planId) {
    return (
      <Navigate replace to={`/plans/${planId}`} search={{ panel: "comments", thread: query.data?.id, comment: id }} />
    );
  }
  return (
    <Page title={t("comment.page")} width="narrow">
      <Loaded query={query}>
        {(thread) => (
          <ThreadView
            thread={thread}
            commentId={id}
            heading={
              <Link to={subjectPath(thread)} className="thread-subject">
                {describeSubject(thread, t)}
              </Link>
            }
          />
        )}
      </Loaded>
    </Page>
  );
}

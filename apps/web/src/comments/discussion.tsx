import { anchorKey } from "@wardroom/schema/comment/anchor";
import type { Scope, Thread } from "@wardroom/schema/comment/thread";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Loaded } from "../ui/feedback.tsx";
import { NewThread, type Subject } from "./new-thread.tsx";
import { describeSubject } from "./subject.ts";
import { ThreadView } from "./thread-view.tsx";
import { useThreads } from "./use-threads.ts";

interface DiscussionProps extends Subject {
  scope: Scope;
  /** Shows the threads, with no form for a new one. */
  closed?: boolean;
  autoFocus?: boolean;
}

/** The threads on one thing, and a form for a new one. A revision's include those on its parts. */
export function Discussion({ scope, closed = false, ...subject }: DiscussionProps) {
  const t = useT();
  const key = anchorKey(subject.anchor);
  const { query, showMore } = useThreads(scope, key);
  const heading = (thread: Thread) =>
    (anchorKey(thread.anchor) !== key ||
      (thread.label && thread.label !== subject.label && thread.units.length > 0)) && (
      <span className="thread-subject">{describeSubject(thread, t)}</span>
    );
  return (
    <div className="stack discussion">
      {!closed && <NewThread scope={scope} {...subject} />}
      <Loaded query={query}>
        {({ threads, more }) => (
          <>
            {threads.map((thread) => (
              <ThreadView key={thread.id} thread={thread} heading={heading(thread)} />
            ))}
            {closed && threads.length === 0 && <p className="muted">{t("comment.none")}</p>}
            {more && <Button onClick={showMore}>{t("comment.older")}</Button>}
          </>
        )}
      </Loaded>
    </div>
  );
}

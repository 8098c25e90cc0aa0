import type { Scope } from "@wardroom/schema/comment/thread";
import { Bell, BellOff } from "lucide-react";
import { useAction } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { askName } from "../people/ask-name.tsx";
import { Button } from "../ui/button.tsx";
import { explain } from "../ui/feedback.tsx";
import { toast } from "../ui/toast.tsx";
import { useThreads } from "./use-threads.ts";

/** Follows a plan or a proceeding, so that what happens there shows in the news. */
export function FollowButton({ scope }: { scope: Scope }) {
  const t = useT();
  const following = useThreads(scope, scope.planId ? undefined : "rules").query.data?.following ?? false;
  const follow = useAction(scope.planId ? "PUT /api/plans/{id}/following" : "PUT /api/proceedings/{id}/following");
  async function toggle() {
    if (!(await askName())) return;
    follow.mutate(
      { params: { id: scope.planId ?? scope.proceedingId }, body: { following: !following } },
      { onError: (error) => toast(explain(error, t), "bad") },
    );
  }
  return (
    <Button small variant="quiet" icon={following ? BellOff : Bell} busy={follow.isPending} onClick={toggle}>
      {t(following ? "news.unfollow" : "news.follow")}
    </Button>
  );
}

import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { atLeast } from "@wardroom/schema/roles";
import { call } from "../api/call.ts";
import { useSearchParams } from "../app/address.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { askName } from "../people/ask-name.tsx";
import { useMe } from "../people/use-me.ts";

/** A passer-by on a public plan may too, once they have given a name. */
export function useMayPropose(): boolean {
  const { plan } = useEditorFrame();
  return useMe() === null || atLeast(plan.role, "commenter");
}

/** Shows a revision in the open plan, or with undefined the list. */
export function useShowRevision(): (id: string | undefined) => void {
  const [, setSearch] = useSearchParams();
  return (revision) => setSearch({ panel: "revisions", revision, part: undefined, version: undefined });
}

/** Makes a draft and goes to it. */
export function useOpenDraft(source: { versionId?: string; revisionId?: string } = {}) {
  const { plan, live } = useEditorFrame();
  const navigate = useNavigate();
  return useMutation({
    async mutationFn() {
      if (!(await askName())) return;
      await live.whenSaved();
      const { draftId } = await call("POST /api/plans/{id}/drafts", { params: { id: plan.id }, body: source });
      await navigate({ to: `/plans/${draftId}` });
    },
  });
}

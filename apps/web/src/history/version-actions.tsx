import { useNavigate } from "@tanstack/react-router";
import { findConflicts, type Side } from "@wardroom/engine/revise/merge";
import { movesBetween } from "@wardroom/engine/revise/moves";
import { movedPeople } from "@wardroom/engine/search/numbering";
import type { Version } from "@wardroom/schema/version";
import { ArchiveRestore, Columns2, GitFork, PencilLine } from "lucide-react";
import { useState } from "react";
import { call } from "../api/call.ts";
import { FormDialog } from "../compare/form-dialog.tsx";
import { useUnpacked } from "../compare/use-comparison.ts";
import { useEditor, useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { askName } from "../people/ask-name.tsx";
import { useMayPropose, useOpenDraft } from "../revisions/use-proposing.ts";
import { Button } from "../ui/button.tsx";
import { ErrorNotice } from "../ui/feedback.tsx";
import { Choice, TextField } from "../ui/field.tsx";
import { toast } from "../ui/toast.tsx";
import { useShowInHistory } from "./use-history.ts";

const LONGEST_NAME = 120;

export function VersionActions({ version }: { version: Version }) {
  const t = useT();
  const { plan } = useEditorFrame();
  const show = useShowInHistory();
  const draft = useOpenDraft({ versionId: version.id });
  const mayDraft = useMayPropose() && plan.kind !== "draft";
  const [dialog, setDialog] = useState<"restore" | "fork">();
  const props = { version, onClose: () => setDialog(undefined) };
  return (
    <>
      <div className="row">
        {plan.mayEdit && (
          <Button small icon={ArchiveRestore} onClick={() => setDialog("restore")}>
            {t("version.restore")}
          </Button>
        )}
        <Button small icon={Columns2} onClick={() => show({ compare: `version.${version.id}~live` })}>
          {t("history.compare")}
        </Button>
        <Button small icon={GitFork} onClick={async () => (await askName()) && setDialog("fork")}>
          {t("version.fork")}
        </Button>
        {mayDraft && (
          <Button small icon={PencilLine} busy={draft.isPending} onClick={() => draft.mutate()}>
            {t("draft.open")}
          </Button>
        )}
      </div>
      <ErrorNotice error={draft.error} />
      {dialog === "restore" && <RestoreDialog {...props} />}
      {dialog === "fork" && <ForkDialog {...props} />}
    </>
  );
}

interface VersionDialogProps {
  version: Version;
  onClose(): void;
}

function RestoreDialog({ version, onClose }: VersionDialogProps) {
  const t = useT();
  const { region, drawn, live } = useEditor();
  const show = useShowInHistory();
  const [side, setSide] = useState<Side>();
  const restored = useUnpacked(version.assignment);
  const held = findConflicts(drawn, movesBetween(drawn.assignment, restored)).length;

  async function send(): Promise<void> {
    await live.whenSaved();
    await call("POST /api/versions/{id}/restore", { params: { id: version.id }, body: { conflicts: side } });
    toast(t("version.restored"));
    show();
  }

  return (
    <FormDialog
      title={t("version.restoreTitle")}
      description={t("version.restoreLead", { people: Math.round(movedPeople(region, drawn.assignment, restored)) })}
      action={t("version.restore")}
      {...{ send, onClose }}
    >
      {held > 0 && (
        <fieldset className="stack stack-tight">
          <legend>{t("version.locksInTheWay", { count: held })}</legend>
          {(["keep", "take"] as const).map((value) => (
            <Choice
              key={value}
              type="radio"
              name="side"
              required
              label={t(`conflict.${value}All`)}
              checked={side === value}
              onChange={() => setSide(value)}
            />
          ))}
        </fieldset>
      )}
    </FormDialog>
  );
}

function ForkDialog({ version, onClose }: VersionDialogProps) {
  const t = useT();
  const { plan } = useEditorFrame();
  const navigate = useNavigate();
  const [name, setName] = useState(t("version.forkName", { name: plan.name }).slice(0, LONGEST_NAME));

  async function send(): Promise<void> {
    const { id } = await call("POST /api/versions/{id}/forks", { params: { id: version.id }, body: { name } });
    await navigate({ to: `/plans/${id}` });
  }

  return (
    <FormDialog
      title={t("version.fork")}
      description={t("version.forkLead")}
      action={t("version.forkGo")}
      {...{ send, onClose }}
    >
      <TextField
        label={t("version.forkField")}
        required
        maxLength={LONGEST_NAME}
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
    </FormDialog>
  );
}

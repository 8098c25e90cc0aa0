import { useMutation } from "@tanstack/react-query";
import { LONGEST_REASON } from "@wardroom/schema/limits";
import { Columns2, MousePointerClick } from "lucide-react";
import { call } from "../api/call.ts";
import { refetch } from "../api/query.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { ErrorNotice } from "../ui/feedback.tsx";
import { TextField } from "../ui/field.tsx";
import { toast } from "../ui/toast.tsx";
import { useDraft } from "../ui/use-draft.ts";
import { type History, useShowInHistory } from "./use-history.ts";

export function HistoryTools({ history }: { history: History }) {
  const t = useT();
  const { plan, region, pickOnMap } = useEditorFrame();
  const show = useShowInHistory();
  const latest = history.versions.at(0);

  async function askWho(): Promise<void> {
    const pick = await pickOnMap("unit");
    if (pick) show({ unit: region.ids[pick.units[0]] });
  }

  return (
    <>
      {plan.mayEdit && <SaveVersion />}
      <div className="row">
        <Button small icon={MousePointerClick} onClick={askWho}>
          {t("history.whoMoved")}
        </Button>
        <Button
          small
          icon={Columns2}
          onClick={() => show({ compare: `${latest ? `version.${latest.id}` : "start"}~live` })}
        >
          {t("history.compare")}
        </Button>
      </div>
    </>
  );
}

function SaveVersion() {
  const t = useT();
  const { plan, live } = useEditorFrame();
  const [message, setMessage] = useDraft(`version:${plan.id}`);
  const save = useMutation({
    async mutationFn() {
      await live.whenSaved();
      await call("POST /api/plans/{id}/versions", { params: { id: plan.id }, body: { message } });
      setMessage("");
      toast(t("version.saved"));
      await refetch("versions");
    },
  });
  return (
    <form
      className="stack stack-tight"
      onSubmit={(event) => {
        event.preventDefault();
        if (!save.isPending) save.mutate();
      }}
    >
      <div className="save-version">
        <TextField
          label={t("version.message")}
          placeholder={t("version.messageHint")}
          required
          maxLength={LONGEST_REASON}
          value={message}
          onChange={(event) => setMessage(event.target.value)}
        />
        <Button type="submit" variant="primary" busy={save.isPending}>
          {t("version.save")}
        </Button>
      </div>
      <ErrorNotice error={save.error} />
    </form>
  );
}

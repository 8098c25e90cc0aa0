import { LONGEST_REASON } from "@wardroom/schema/limits";
import { InputError } from "@wardroom/schema/messages/input-error";
import { useState } from "react";
import { useAction } from "../api/query.ts";
import { remembered } from "../app/remembered.ts";
import { useT } from "../language/language.ts";
import { Form } from "../people/form.tsx";
import { AreaPicker } from "../rules/area-picker.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { TextArea, TextField } from "../ui/field.tsx";
import { toast } from "../ui/toast.tsx";
import { useProceeding } from "./use-proceeding.ts";

const BLANK = { name: "", description: "", units: [] as number[] };

/** What is drawn and typed outlives a slip of the finger that closes the dialog. */
export function CommunityDialog({ onClose, onAdded }: { onClose(): void; onAdded(id: string): void }) {
  const t = useT();
  const { region, shapes, params } = useProceeding();
  const stored = remembered<typeof BLANK>(`draft:community:${params.id}`);
  const [draft, setDraft] = useState(() => stored.read() ?? BLANK);
  const [triedBlank, setTriedBlank] = useState(false);
  const adding = useAction("POST /api/proceedings/{id}/communities");

  function change(changes: Partial<typeof BLANK>): void {
    setDraft({ ...draft, ...changes });
    stored.write({ ...draft, ...changes });
  }
  function added({ id }: { id: string }): void {
    stored.write(undefined);
    toast(t("community.added"));
    onAdded(id);
    onClose();
  }
  function send(): void {
    setTriedBlank(true);
    if (draft.units.length > 0) adding.mutate({ params, body: draft }, { onSuccess: added });
  }

  const error = triedBlank && draft.units.length === 0 ? new InputError("community.needArea") : adding.error;
  return (
    <Dialog open wide onOpenChange={onClose} title={t("community.draw")} description={t("community.draw.lead")}>
      <Form action={{ isPending: adding.isPending, error }} submit={t("community.add")} onSubmit={send}>
        <AreaPicker
          {...{ region, shapes }}
          units={draft.units}
          onChange={(units, name = "") => change({ units, name: draft.name || name })}
        />
        <TextField
          required
          label={t("community.name")}
          maxLength={100}
          value={draft.name}
          onChange={(event) => change({ name: event.target.value })}
        />
        <TextArea
          required
          label={t("community.description")}
          hint={t("community.description.hint")}
          maxLength={LONGEST_REASON}
          value={draft.description}
          onChange={(event) => change({ description: event.target.value })}
        />
      </Form>
    </Dialog>
  );
}

import type { ComponentProps } from "react";
import { useT } from "../language/language.ts";
import { Form } from "../people/form.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { TextArea } from "../ui/field.tsx";

interface Props extends Pick<ComponentProps<typeof Form>, "action" | "submit"> {
  title: string;
  description: string;
  onReason(reason: string): void;
  onClose(): void;
}

export function ReasonDialog({ title, description, onReason, onClose, ...form }: Props) {
  const t = useT();
  return (
    <Dialog open onOpenChange={onClose} title={title} description={description}>
      <Form {...form} onSubmit={({ reason }) => onReason(reason)}>
        <TextArea name="reason" label={t("moderation.reason")} required maxLength={500} />
      </Form>
    </Dialog>
  );
}

import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { refetch } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { Form } from "../people/form.tsx";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";

interface FormDialogProps {
  title: string;
  description?: string;
  /** The words on the button. */
  action: string;
  /** The dialog closes when this succeeds, and otherwise stays with the reason. */
  send(): Promise<unknown>;
  onClose(): void;
  children?: ReactNode;
}

export function FormDialog({ title, description, action, send, onClose, children }: FormDialogProps) {
  const t = useT();
  const sending = useMutation({ mutationFn: () => send().then(() => refetch()), onSuccess: onClose });
  return (
    <Dialog open onOpenChange={onClose} title={title} description={description}>
      <Form
        action={sending}
        submit={action}
        onSubmit={() => sending.mutate()}
        aside={<Button onClick={onClose}>{t("shell.cancel")}</Button>}
      >
        {children}
      </Form>
    </Dialog>
  );
}

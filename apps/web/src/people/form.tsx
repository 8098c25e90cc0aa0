import type { UseMutationResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button } from "../ui/button.tsx";
import { ErrorNotice } from "../ui/feedback.tsx";

interface FormProps {
  /** The request that the form makes, for its spinner and its refusal. */
  action?: Pick<UseMutationResult, "isPending" | "error">;
  submit: string;
  danger?: boolean;
  /** Gets what was typed, by field name. */
  onSubmit(fields: Record<string, string>, form: HTMLFormElement): void;
  /** Beside the submit button. */
  aside?: ReactNode;
  children?: ReactNode;
}

export function Form({ action, submit, danger, onSubmit, aside, children }: FormProps) {
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        // A dialog's form can sit inside another form's React tree, and must not send that one too.
        event.stopPropagation();
        const form = event.currentTarget;
        if (!action?.isPending) onSubmit(Object.fromEntries(new FormData(form)) as Record<string, string>, form);
      }}
    >
      {children}
      <ErrorNotice error={action?.error} />
      <div className="row">
        <Button type="submit" variant={danger ? "danger" : "primary"} busy={action?.isPending}>
          {submit}
        </Button>
        {aside}
      </div>
    </form>
  );
}

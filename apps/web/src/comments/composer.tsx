import { useMutation } from "@tanstack/react-query";
import { LONGEST_COMMENT } from "@wardroom/schema/comment/anchor";
import type { NewComment } from "@wardroom/schema/comment/thread";
import { nanoid } from "nanoid";
import { type FormEvent, useRef } from "react";
import { refetch } from "../api/query.ts";
import { useT } from "../language/language.ts";
import { askName } from "../people/ask-name.tsx";
import { Button } from "../ui/button.tsx";
import { ErrorNotice } from "../ui/feedback.tsx";
import { TextArea } from "../ui/field.tsx";
import { useDraft } from "../ui/use-draft.ts";

interface ComposerProps {
  /** Names the unsent text, which is kept until it has been posted. */
  draft: string;
  initial?: string;
  label: string;
  submit: string;
  autoFocus?: boolean;
  send(comment: NewComment): Promise<unknown>;
  onSent?(): void;
  onCancel?(): void;
}

export function Composer({ draft, initial, label, submit, autoFocus, send, onSent, onCancel }: ComposerProps) {
  const t = useT();
  const [text, setText] = useDraft(`comment:${draft}`, initial);
  // The same words sent again keep their id, in case the first try did arrive.
  const lastTry = useRef<NewComment>(null);
  const posting = useMutation({
    async mutationFn() {
      if (!(await askName())) return;
      if (lastTry.current?.text !== text) lastTry.current = { text, commentId: nanoid() };
      await send(lastTry.current);
      lastTry.current = null;
      setText("");
      await refetch("thread");
      onSent?.();
    },
  });
  const over = text.trim().length - LONGEST_COMMENT;
  const ready = text.trim() !== "" && over <= 0;
  const onSubmit = (event: FormEvent) => {
    event.preventDefault();
    if (ready && !posting.isPending) posting.mutate();
  };
  return (
    <form className="stack stack-tight" onSubmit={onSubmit}>
      <TextArea
        label={label}
        rows={2}
        value={text}
        autoFocus={autoFocus}
        readOnly={posting.isPending}
        hint={over > 0 && t("comment.tooLong", { over })}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={(event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && onSubmit(event)}
      />
      <ErrorNotice error={posting.error} />
      <div className="row row-end">
        {onCancel && (
          <Button small variant="quiet" onClick={onCancel}>
            {t("shell.cancel")}
          </Button>
        )}
        <Button small type="submit" variant="primary" disabled={!ready} busy={posting.isPending}>
          {submit}
        </Button>
      </div>
    </form>
  );
}

import type { Person } from "@wardroom/schema/routes/people";
import { useEffect, useState } from "react";
import { useT } from "../language/language.ts";
import { Dialog } from "../ui/dialog.tsx";
import { NameForm } from "./sign-in-forms.tsx";
import { fetchMe } from "./use-me.ts";

type Question = { close(): void };
let ask: (question: Question) => void = ({ close }) => close();

/** The visitor, who is first asked for a name if they have none. Null if they decline. */
export async function askName(): Promise<Person | null> {
  // With the server out of reach, the dialog is where the visitor learns of it.
  const known = await fetchMe().catch(() => null);
  if (known) return known;
  await new Promise<void>((close) => ask({ close }));
  return fetchMe().catch(() => null);
}

/** Mounted once, beside the router. */
export function NameDialog() {
  const t = useT();
  const [question, setQuestion] = useState<Question | null>(null);
  useEffect(() => {
    ask = setQuestion;
  }, []);
  const close = () => {
    question?.close();
    setQuestion(null);
  };
  return (
    <Dialog open={question !== null} onOpenChange={close} title={t("name.ask")} description={t("name.why")}>
      <NameForm submit={t("name.continue")} onDone={close} />
    </Dialog>
  );
}

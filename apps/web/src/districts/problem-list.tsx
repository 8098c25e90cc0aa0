import type { Flaw } from "@wardroom/schema/score";
import { CircleDashed, TriangleAlert } from "lucide-react";
import { useEffect, useState } from "react";
import { useEditor } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { causesOf } from "./stops.ts";
import { showStop } from "./tour-bar.tsx";
import { isUnfinished } from "./verdict.tsx";

const SHOWN_AT_FIRST = 6;

const keyOf = ({ message, district }: Flaw) => `${message.key} ${district} ${message.values?.name}`;

/** What keeps the plan from being valid. Each problem that has a place is a link to it. */
export function ProblemList() {
  const t = useT();
  const editor = useEditor();
  const { book, score, drawn, desk } = editor;
  const { problems } = score;
  const [showsAll, setShowsAll] = useState(false);

  // The ring on the map goes when its problem does.
  useEffect(() => {
    const problem = desk.getState().tour?.problem;
    if (problem && !problems.map(keyOf).includes(problem)) desk.setState({ tour: null });
  }, [desk, problems]);

  if (problems.length === 0) return null;
  const show = (flaw: Flaw) =>
    showStop(editor, {
      title: flaw.message,
      problem: keyOf(flaw),
      stops: causesOf(book, drawn.assignment, flaw),
      at: 0,
    });
  return (
    <section className="problems" tabIndex={-1}>
      <h2 className="panel-heading">{t(problems.some(isUnfinished) ? "problems.toDo" : "problems.title")}</h2>
      <ul className="plain-list problem-list">
        {problems.slice(0, showsAll ? undefined : SHOWN_AT_FIRST).map((flaw) => (
          <li key={keyOf(flaw)}>
            {isUnfinished(flaw) ? UNFINISHED : FAULT}
            {flaw.kind === "empty" || flaw.kind === "share" ? (
              t(flaw.message)
            ) : (
              <button type="button" className="link-button" onClick={() => show(flaw)}>
                {t(flaw.message)}
              </button>
            )}
          </li>
        ))}
      </ul>
      {!showsAll && problems.length > SHOWN_AT_FIRST && (
        <Button small onClick={() => setShowsAll(true)}>
          {t("problems.showAll", { count: problems.length })}
        </Button>
      )}
    </section>
  );
}

const UNFINISHED = <CircleDashed aria-hidden size={14} className="muted" />;
const FAULT = <TriangleAlert aria-hidden size={14} className="is-bad" />;

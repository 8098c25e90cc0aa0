import type { Assignment } from "@wardroom/engine/region/region";
import { alignPlans } from "@wardroom/engine/revise/align";
import { useMemo, useState } from "react";
import { ComparisonView } from "../compare/comparison-view.tsx";
import { Detail, DetailHeading } from "../compare/detail.tsx";
import { useComparison } from "../compare/use-comparison.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { CopyLinkButton } from "../ui/copy.tsx";
import { ErrorNotice, Loading, Notice } from "../ui/feedback.tsx";
import { Choice, Select } from "../ui/field.tsx";
import { useSourcePlan, useSources } from "./compare-sources.ts";
import { type History, useShowInHistory } from "./use-history.ts";

/** `pair` is two sources with a tilde between them. */
export function CompareView({ history, pair }: { history: History; pair: string }) {
  const t = useT();
  const { plan } = useEditorFrame();
  const show = useShowInHistory();
  const groups = useSources(history);
  const [first, second = "live"] = pair.split("~");
  const [before, after] = [useSourcePlan(history, first), useSourcePlan(history, second)];
  const error = before.error ?? after.error;
  const nameOf = (id: string) => groups.flatMap(({ sources }) => sources).find((source) => source.id === id)?.name;
  const options = groups.map(({ heading, sources }) => (
    <optgroup key={heading} label={heading}>
      {sources.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </optgroup>
  ));
  const link = <CopyLinkButton path={`/plans/${plan.id}?panel=history&compare=${encodeURIComponent(pair)}`} />;
  return (
    <Detail back={t("history.all")} onBack={() => show()} tools={link}>
      <DetailHeading title={t("compare.title")} />
      <Select
        label={t("compare.before")}
        value={first}
        onChange={(e) => show({ compare: `${e.target.value}~${second}` })}
      >
        {options}
      </Select>
      <Select
        label={t("compare.after")}
        value={second}
        onChange={(e) => show({ compare: `${first}~${e.target.value}` })}
      >
        {options}
      </Select>
      {before.assignment && after.assignment ? (
        <Compared
          before={before.assignment}
          after={after.assignment}
          names={[nameOf(first) ?? t("compare.before"), nameOf(second) ?? t("compare.after")]}
        />
      ) : error ? (
        <ErrorNotice error={error} />
      ) : before.pending || after.pending ? (
        <Loading />
      ) : (
        <Notice tone="bad">{t("compare.unknown")}</Notice>
      )}
    </Detail>
  );
}

function Compared({ before, after, names }: { before: Assignment; after: Assignment; names: [string, string] }) {
  const t = useT();
  const { region, book } = useEditorFrame();
  const show = useShowInHistory();
  const [matches, setMatches] = useState(true);
  const aligned = useMemo(() => alignPlans(region, before, after), [region, before, after]);
  const shown = matches ? aligned : { before, after };
  const comparison = useComparison(shown.before, shown.after);
  return (
    <>
      {aligned.renumbered && (
        <Choice
          label={t("compare.match")}
          hint={t("compare.matchHint")}
          checked={matches}
          onChange={(event) => setMatches(event.target.checked)}
        />
      )}
      {aligned.districts > book.districts && (
        <Notice tone="warn">{t("compare.moreDistricts", { districts: book.districts })}</Notice>
      )}
      <ComparisonView comparison={comparison} names={names} onClose={() => show()} />
    </>
  );
}

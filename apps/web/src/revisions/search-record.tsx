import { describeRules } from "@wardroom/schema/proceeding/describe-rules";
import type { Revision } from "@wardroom/schema/revision";
import { METHODS, OBJECTIVES } from "@wardroom/schema/search-names";
import type { Suggestion } from "@wardroom/schema/suggestion";
import { Fragment } from "react";
import { useApi } from "../api/query.ts";
import { type Translate, useFormat, useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { useShowRevision } from "./use-proposing.ts";

function methodName(name: string, t: Translate): string {
  const method = METHODS.find((method) => method === name);
  return method ? t(`suggest.method.${method}`) : name;
}

/** How a suggestion was found: enough to ask for it again. */
export function SearchRecord({ suggestion }: { suggestion: Suggestion }) {
  const t = useT();
  const format = useFormat();
  const { request, result, rules, seed, locked } = suggestion;
  const method = result?.method ?? request.method;
  const figure = (value: number) => format.number(value, Math.abs(value) < 100 && value % 1 !== 0 ? 4 : 0);
  const weights = OBJECTIVES.flatMap((objective) => {
    const weight = request.objective?.[objective];
    return weight ? [`${t(`goal.${objective}`)} × ${weight}`] : [];
  });
  const rows = [
    [t("suggest.method"), method && methodName(method, t)],
    [t("suggest.weights"), format.list(weights)],
    [t("record.value"), result?.objective != null && figure(result.objective)],
    [t("record.bound"), result?.bound != null && figure(result.bound)],
    [t("record.proved"), result?.objective != null && t(result.optimal ? "record.yes" : "record.no")],
    [
      t("record.effort"),
      result && t("record.ran", { seconds: result.seconds, steps: result.steps, stopped: `${!!suggestion.stopped}` }),
    ],
    [t("suggest.seed"), `${seed}`],
    [t("suggest.districts"), request.districts?.join(", ")],
    [t("suggest.maxMoved"), request.maxMoved !== undefined && format.number(request.maxMoved)],
    [t("suggest.level"), request.level],
    [t("record.locked"), locked.length > 0 && format.number(locked.length)],
    [
      t("record.rules"),
      describeRules(rules)
        .map((sentence) => t(sentence))
        .join(" "),
    ],
  ] as const;
  return (
    <details>
      <summary>{t("record.title")}</summary>
      <dl className="search-record small">
        {rows
          .filter(([, value]) => value)
          .map(([name, value]) => (
            <Fragment key={name}>
              <dt className="muted">{name}</dt>
              <dd>{value}</dd>
            </Fragment>
          ))}
      </dl>
    </details>
  );
}

/** Steps between the plans of one search for alternatives. */
export function Alternatives({ revision: { id, planId, alternative } }: { revision: Revision }) {
  const t = useT();
  const show = useShowRevision();
  const list = useApi("GET /api/plans/{id}/revisions", { params: { id: planId } }, { enabled: alternative !== null });
  if (!alternative) return null;
  return (
    <nav className="row" aria-label={t("intent.alternatives")}>
      {list.data?.map(
        (other) =>
          other.alternative?.of === alternative.of && (
            <Button
              key={other.id}
              small
              aria-pressed={other.id === id}
              aria-label={t("revision.alternative", { number: other.alternative.number })}
              onClick={() => show(other.id)}
            >
              {other.alternative.number}
            </Button>
          ),
      )}
    </nav>
  );
}

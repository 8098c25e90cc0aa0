import type { Assignment } from "@wardroom/engine/region/region";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { useDeferredValue, useMemo } from "react";
import { useApi } from "../api/query.ts";
import { useEditor, useEditorFrame } from "../editor/editor-context.ts";
import { useFormat, useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { useVersionTitle } from "./history-words.ts";
import type { History } from "./use-history.ts";

const LONGEST_NAME = 60;

/** Something to compare. Its `id` is "live", "start", "version.ID", "plan.ID", or "map.N" for one of the region's own. */
interface Source {
  id: string;
  name: string;
}

export function useSources({ versions }: History): { heading: string; sources: Source[] }[] {
  const t = useT();
  const format = useFormat();
  const versionTitle = useVersionTitle();
  const { plan, region } = useEditorFrame();
  const mine = useApi("GET /api/plans", undefined, { enabled: Boolean(useMe()) }).data ?? [];
  const everyones = useApi("GET /api/public-plans", { query: { limit: 200 } }).data ?? [];
  const others = [...mine, ...everyones].filter(({ id, regionId }) => regionId === plan.regionId && id !== plan.id);
  return [
    {
      heading: t("compare.thisPlan"),
      sources: [
        { id: "live", name: t("compare.live") },
        ...versions.map((version) => ({
          id: `version.${version.id}`,
          name: `${versionTitle(version).slice(0, LONGEST_NAME)} (${format.dateTime(version.createdAt)})`,
        })),
        { id: "start", name: t("replay.start") },
      ],
    },
    { heading: region.name, sources: region.plans.map(({ name }, position) => ({ id: `map.${position}`, name })) },
    {
      heading: t("compare.otherPlans"),
      sources: [...new Map(others.map(({ id, name }) => [id, { id: `plan.${id}`, name }])).values()],
    },
  ].filter(({ sources }) => sources.length > 0);
}

/** A source's plan. With neither that nor `pending`, the source is not one of this region's. */
export function useSourcePlan({ replay, start }: History, source: string) {
  const { region, drawn } = useEditor();
  const [kind, id] = source.split(".");
  const version = useApi("GET /api/versions/{id}", { params: { id } }, { enabled: kind === "version" });
  const other = useApi("GET /api/plans/{id}/assignment", { params: { id } }, { enabled: kind === "plan" });
  const query = kind === "version" ? version : other;
  const packed = query.data?.assignment;
  const fixed = useMemo((): Assignment | undefined => {
    if (kind === "start") return replay.after(start);
    if (kind === "map") return region.plans[Number(id)]?.assignment;
    const assignment = packed ? unpackAssignment(packed) : undefined;
    return assignment?.length === region.ids.length ? assignment : undefined;
  }, [kind, id, packed, region, replay, start]);
  const live = useDeferredValue(drawn.assignment);
  return { assignment: kind === "live" ? live : fixed, pending: query.isLoading, error: query.error };
}

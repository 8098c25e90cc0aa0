import { Replay } from "@wardroom/engine/revise/replay";
import type { VersionSummary } from "@wardroom/schema/version";
import { useEffect, useMemo, useState } from "react";
import { useSearchParams } from "../app/address.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import type { LivePlan } from "../live/live-plan.ts";

/** A list of changes need not keep up with a brush. */
const CATCH_UP_MS = 400;
/** Kept while the panel is closed, so that a long history is read once. */
const replays = new WeakMap<LivePlan, Replay>();

export interface History {
  replay: Replay;
  /** How many entries it has. */
  length: number;
  /** How many of them made the plan that people started from. */
  start: number;
  /** Newest first, each with the number of entries that came before it. */
  versions: (VersionSummary & { after: number })[];
}

export function useHistory(versions: VersionSummary[]): History {
  const { live, region } = useEditorFrame();
  const [length, setLength] = useState(live.state.changes.length);
  useEffect(() => {
    const timer = setInterval(() => setLength(live.state.changes.length), CATCH_UP_MS);
    return () => clearInterval(timer);
  }, [live]);

  return useMemo(() => {
    const replay = (replays.get(live) ?? new Replay(region.ids.length)).catchUp(live.state.changes);
    replays.set(live, replay);
    const { changes } = replay;
    const counts = new Map(versions.map(({ lastChangeId }) => [lastChangeId, lastChangeId ? length : 0]));
    changes.forEach(({ id }, position) => {
      if (counts.has(id)) counts.set(id, position + 1);
    });
    return {
      replay,
      length: changes.length,
      start: changes.findLastIndex(({ cause }) => cause?.kind === "start") + 1,
      versions: versions.map((version) => ({ ...version, after: counts.get(version.lastChangeId) ?? 0 })),
    };
  }, [live, region, length, versions]);
}

type Address = Partial<Record<"version" | "change" | "unit" | "compare", string>>;

/** Opens one thing in the history, or with nothing the timeline. */
export function useShowInHistory(): (address?: Address) => void {
  const [, setSearch] = useSearchParams();
  return (address) =>
    setSearch({ version: undefined, change: undefined, unit: undefined, compare: undefined, ...address });
}

export function useNameOf(): (personId: string) => string {
  const t = useT();
  const { people } = useEditorFrame().plan;
  return (personId) => people.find(({ id }) => id === personId)?.name ?? t("history.someone");
}

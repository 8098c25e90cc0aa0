import type { Region } from "@wardroom/engine/region/region";
import type { RegionShapes } from "@wardroom/engine/region/shapes";
import { compileRules } from "@wardroom/engine/rules/rule-book";
import { InputError } from "@wardroom/schema/messages/input-error";
import { closeMessageKey } from "@wardroom/schema/plan/socket";
import type { Plan } from "@wardroom/schema/routes/plan";
import { type ReactNode, useMemo } from "react";
import { useStore } from "zustand";
import { useApi } from "../api/query.ts";
import { useT } from "../language/language.ts";
import type { LivePlan } from "../live/live-plan.ts";
import { useConnection, useLivePlan } from "../live/use-live.ts";
import { useRegion } from "../regions/use-region.ts";
import { ClosedDoor, Opening } from "./closed-door.tsx";
import { FrameContext, ScoredContext, useEditorFrame } from "./editor-context.ts";
import { useScore } from "./figures/use-score.ts";
import { RescueNotice } from "./rescue-notice.tsx";
import { useWorkbench, type Workbench } from "./use-workbench.ts";

interface Opened {
  plan: Plan;
  region: Region;
  shapes: RegionShapes;
  children: ReactNode;
}

/** Loads a plan and joins its room. Its children may use `useEditor`. */
export function OpenPlan({ planId, children }: { planId: string; children: ReactNode }) {
  const me = useApi("GET /api/me", undefined, { staleTime: 30_000 });
  const plan = useApi("GET /api/plans/{id}", { params: { id: planId } });
  const failed = [plan, me].find(({ data, error }) => error && !data);
  if (failed) return <ClosedDoor error={failed.error} />;
  if (!plan.data || !me.data) return <Opening />;
  const userId = me.data.person?.id ?? null;
  return (
    <WithRegion key={`${planId} ${userId}`} plan={plan.data} userId={userId}>
      {children}
    </WithRegion>
  );
}

function WithRegion(props: Pick<Opened, "plan" | "children"> & { userId: string | null }) {
  const { data, error } = useRegion(props.plan.regionId);
  if (data) return <InRoom {...props} region={data.region} shapes={data.shapes} />;
  return error ? <ClosedDoor error={error} /> : <Opening />;
}

function InRoom({ userId, ...opened }: Opened & { userId: string | null }) {
  const live = useLivePlan(opened.plan, userId, opened.region.ids.length);
  // Held here, so that the view and the tool in hand outlive a reset of the live plan.
  const workbench = useWorkbench(opened.shapes);
  return live ? <Framed {...opened} live={live} workbench={workbench} /> : <Opening />;
}

function Framed({
  plan,
  region,
  shapes,
  live,
  workbench,
  children,
}: Opened & { live: LivePlan; workbench: Workbench }) {
  const t = useT();
  const { ready, save, ended, reason } = useConnection(live);
  const book = useMemo(() => compileRules(region, plan.rules), [region, plan.rules]);
  const frame = useMemo(
    () => ({ plan, region, shapes, book, live, ...workbench }),
    [plan, region, shapes, book, live, workbench],
  );
  if (ended === "shut out" && reason) {
    return (
      <FrameContext value={frame}>
        <ClosedDoor error={new InputError(closeMessageKey(reason))}>
          <RescueNotice />
        </ClosedDoor>
      </FrameContext>
    );
  }
  if (!ready || ended) {
    return (
      <Opening note={save === "offline" ? t(reason ? closeMessageKey(reason) : "editor.unreachable") : undefined} />
    );
  }
  return (
    <FrameContext value={frame}>
      <Scored>{children}</Scored>
    </FrameContext>
  );
}

function Scored({ children }: { children: ReactNode }) {
  const { book, live } = useEditorFrame();
  const drawn = useStore(live.drawn);
  const score = useScore(book, drawn.assignment);
  const scored = useMemo(() => ({ drawn, score }), [drawn, score]);
  return <ScoredContext value={scored}>{children}</ScoredContext>;
}

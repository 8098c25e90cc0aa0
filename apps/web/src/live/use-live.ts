import type { Presence } from "@wardroom/schema/plan/socket";
import type { Plan } from "@wardroom/schema/routes/plan";
import { useEffect, useEffectEvent, useMemo, useState } from "react";
import { useStore } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { refetch } from "../api/query.ts";
import { useMe } from "../people/use-me.ts";
import { LivePlan } from "./live-plan.ts";
import type { LiveStatus } from "./live-types.ts";
import type { Peer } from "./room-presence.ts";

/** Keeps a server that refuses even a fresh copy from being asked in a tight loop. */
const RESET_MS = 300;

export const useLiveStatus = (live: LivePlan): LiveStatus => useStore(live.status);

/** The status with "saving" read as "saved", for components that care only whether the room is in reach. */
export function useConnection(live: LivePlan): LiveStatus {
  const steady = (status: LiveStatus): LiveStatus => (status.save === "saving" ? { ...status, save: "saved" } : status);
  return useStore(live.status, useShallow(steady));
}

/** Unlike the whole status, this does not change twice at every brush move. */
export const useMayEdit = (live: LivePlan): boolean => useStore(live.status, ({ mayEdit }) => mayEdit);

/** Everyone else's pages, with their cursors. This changes many times a second. */
export const usePeers = (live: LivePlan): readonly Peer[] => useStore(live.presence.peers);

/** Each person in the room once, this one first. It changes only as people come and go. */
export function usePeopleHere(live: LivePlan): Pick<Presence["user"], "id" | "name">[] {
  const me = useMe();
  const others = useStore(live.presence.peers, (peers) =>
    JSON.stringify(peers.map(({ user }) => [user.id, user.name])),
  );
  return useMemo(() => {
    const names = new Map<string, string>([...(me ? [[me.id, me.name]] : []), ...JSON.parse(others)]);
    return [...names].map(([id, name]) => ({ id, name }));
  }, [me, others]);
}

/** Joins a plan's room for as long as the component lives, and starts afresh when the server refuses this copy. */
export function useLivePlan(plan: Plan, userId: string | null, unitCount: number): LivePlan | null {
  const [live, setLive] = useState<LivePlan | null>(null);
  const mayEdit = useEffectEvent(() => plan.mayEdit);
  const planId = plan.id;
  useEffect(() => {
    const address = `${location.origin.replace(/^http/, "ws")}/sync`;
    const listening = new AbortController();
    const { signal } = listening;
    let current: LivePlan;
    function open() {
      if (signal.aborted) return;
      current?.close();
      current = new LivePlan({ address, planId, userId, unitCount, mayEdit: mayEdit(), onStale: refetch });
      current.status.subscribe(({ ended }, before) => {
        if (ended === "reset" && !before.ended) setTimeout(open, RESET_MS);
      });
      setLive(current);
    }
    function warnOfLoss(event: BeforeUnloadEvent) {
      const { save, keptOnDevice, mayEdit } = current.status.getState();
      if (!keptOnDevice && (save === "held" || (mayEdit && save !== "saved"))) event.preventDefault();
    }
    open();
    addEventListener("offline", () => current.reconnect(), { signal });
    addEventListener("online", () => current.reconnect(), { signal });
    addEventListener("beforeunload", warnOfLoss, { signal });
    return () => {
      listening.abort();
      current.close();
    };
  }, [planId, userId, unitCount]);
  return live;
}

import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

export type Metrics = ReturnType<typeof createMetrics>;

const QUICK = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

export function createMetrics() {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 100 });
  const named = (name: string, help: string) => ({ name: `wardroom_${name}`, help, registers: [registry] });
  return {
    registry,
    requestSeconds: new Histogram({
      ...named("request_seconds", "Time to answer an HTTP request."),
      labelNames: ["route", "status"],
      buckets: QUICK,
    }),
    storeSeconds: new Histogram({ ...named("store_seconds", "Time to commit one batch of edits."), buckets: QUICK }),
    changes: new Counter(named("changes_total", "Plan entries stored by this server.")),
    closes: new Counter({ ...named("socket_closes_total", "Sockets that the server closed."), labelNames: ["reason"] }),
    rooms: new Gauge(named("rooms", "Plans in memory.")),
    sockets: new Gauge(named("sockets", "Open sockets.")),
    jobsWaiting: new Gauge({ ...named("jobs_waiting", "Jobs that no worker has taken."), labelNames: ["lane"] }),
    jobSeconds: new Histogram({
      ...named("job_seconds", "Time that one attempt at a job took."),
      labelNames: ["lane", "outcome"],
      buckets: [1, 5, 15, 60, 300],
    }),
  };
}

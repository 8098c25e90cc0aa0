import type { Running } from "../server.ts";

/** Inside the 30 s that most supervisors allow between SIGTERM and SIGKILL. */
const STOP_PATIENCE_MS = 25_000;

/** Drains on SIGTERM or Ctrl-C. A second Ctrl-C does not wait; nothing that was shown as saved depends on draining. */
export function runUntilStopped({ stop, services: { log } }: Running): void {
  let stoppingSince: number | undefined;
  const onSignal = async (signal: NodeJS.Signals) => {
    // Under npm one Ctrl-C arrives twice: from the terminal, and passed on by npm.
    if (stoppingSince !== undefined) return performance.now() - stoppingSince > 1000 && process.exit(1);
    stoppingSince = performance.now();
    log.info({ signal }, "stopping");
    setTimeout(() => {
      log.error("gave up waiting to stop");
      process.exit(1);
    }, STOP_PATIENCE_MS);
    await stop();
    log.info("stopped");
    process.exit(0);
  };
  process.on("SIGTERM", onSignal).on("SIGINT", onSignal);
  // One forgotten promise must not end a meeting.
  process.on("unhandledRejection", (err) => log.error({ err }, "a promise was rejected unheard"));
}

import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "@wardroom/schema/messages/input-error";
import { causeOf } from "../db/errors.ts";
import type { Settings } from "../operations/settings.ts";
import type { Upgrade } from "../rooms/sockets.ts";

/** Longer than the 60 s for which most proxies keep an idle connection, so that they are the ones to end it. */
const KEEP_ALIVE_MS = 75_000;
/** A full room reconnects within a second or two. */
const BACKLOG = 4096;
const DRAIN_MS = 8_000;
const DRAIN_POLL_MS = 50;

interface Answerer {
  request: RequestListener;
  upgrade?: Upgrade;
}

export interface Listener {
  port: number;
  /** Requests wait until this is called. */
  open(answerer: Answerer): void;
  /** Takes no new connections, and gives the open ones a few seconds to finish. */
  close(): Promise<void>;
}

/** Takes the port before the slow parts of starting, so that a port in use is reported at once. */
export async function listen({ host, port }: Pick<Settings, "host" | "port">): Promise<Listener> {
  let open: Listener["open"] = () => {};
  const opened = new Promise<Answerer>((resolve) => {
    open = resolve;
  });
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, async (request, response) => {
    (await opened).request(request, response);
  });
  server.on("upgrade", async (request, stream, head) => {
    stream.on("error", () => stream.destroy());
    const { upgrade } = await opened;
    try {
      if (upgrade) return upgrade(request, stream, head);
    } catch {
      // Headers that Node lets through and the Fetch classes do not.
    }
    stream.destroy();
  });

  await once(server.listen({ host, port, backlog: BACKLOG }), "listening").catch((error) => {
    if (error.code === "EADDRINUSE") throw new InputError("serve.portInUse", { port: String(port) });
    throw new InputError("serve.cannotListen", { address: `${host}:${port}`, cause: causeOf(error) });
  });

  return {
    port: (server.address() as AddressInfo).port,
    open,
    async close() {
      // A request that came too early to be answered is let go.
      open({ request: (request) => request.destroy() });
      const idle = setInterval(() => server.closeIdleConnections(), DRAIN_POLL_MS);
      await once(server.close(), "close", { signal: AbortSignal.timeout(DRAIN_MS) }).catch(() =>
        server.closeAllConnections(),
      );
      clearInterval(idle);
    },
  };
}

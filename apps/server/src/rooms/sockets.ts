import { type IncomingMessage, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { SOCKET_LIMITS } from "@wardroom/schema/plan/socket";
import { WebSocketServer } from "ws";
import { isFromOtherSite } from "../http/origin.ts";
import type { Metrics } from "../operations/metrics.ts";
import type { Settings } from "../operations/settings.ts";
import { tokenOf } from "../people/identify.ts";
import { Connection } from "./connection.ts";
import type { LiveRooms } from "./live-rooms.ts";

const SYNC_PATH = /^\/sync\/([\w-]{1,64})$/;
const HEADERS_READ = ["authorization", "cookie", "origin", "host", "x-forwarded-host"];

export type Upgrade = (request: IncomingMessage, stream: Duplex, head: Buffer) => void;

/** Answers requests for ws://HOST/sync/PLAN. A browser cannot read a failed handshake, so the room does the refusing. */
export function acceptSockets(rooms: LiveRooms, settings: Settings, metrics: Metrics): Upgrade {
  const server = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload: SOCKET_LIMITS.messageBytes });

  return (incoming, stream, head) => {
    const [path, search] = (incoming.url ?? "").split("?");
    const planId = SYNC_PATH.exec(path)?.[1];
    if (!planId) return refuse(stream, 404);
    const query = new URLSearchParams(search);
    const headers = HEADERS_READ.flatMap((name): [string, string][] => {
      const value = incoming.headers[name];
      return value ? [[name, String(value)]] : [];
    });
    const request = new Request("http://wardroom.invalid", { headers });
    const given = query.get("token") || undefined;
    const credential = { token: given ?? tokenOf(request), required: given !== undefined };
    // A browser sends its cookie from any site's page; a token has to be known.
    if (!given && credential.token && isFromOtherSite(request.headers, settings)) return refuse(stream, 403);

    const wishes = { events: query.get("events") === "1", watch: query.get("watch") === "1" };
    server.handleUpgrade(incoming, stream, head, (socket) => {
      rooms.join(planId, new Connection(socket, stream, credential, wishes, metrics));
    });
  };
}

function refuse(stream: Duplex, status: number): void {
  stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`, () =>
    stream.destroy(),
  );
}

import { fork } from "node:child_process";
import { once } from "node:events";
import { nanoid } from "nanoid";
import type { DatabaseKind } from "../../test/support/databases.ts";
import { PHILADELPHIA } from "../../test/support/philadelphia.ts";
import { spawnServer } from "../../test/support/server-process.ts";

/** What one person needs to open the room's socket. */
export interface Ticket {
  personId: string;
  url: string;
  /** Hocuspocus names the document in every message. */
  documentName?: string;
}

export interface Venue {
  pid(): number;
  admit(name: string): Promise<Ticket>;
  stop(): Promise<void>;
}

export async function wardroomVenue(database: DatabaseKind) {
  const server = await spawnServer({ database, regions: [PHILADELPHIA] });
  const [{ plans }] = await server.nobody.call("GET /api/regions");

  /** A new plan from a council map, and the way in for residents: a name, then an invite. */
  async function openRoom() {
    const owner = await server.guest("Facilitator");
    const id = await server.plan(owner, { map: plans[0] });
    const { code } = await owner.call("POST /api/plans/{id}/invites", { params: { id }, body: { role: "editor" } });
    async function admit(name: string) {
      const guest = await server.guest(name);
      await guest.call("POST /api/invites/{code}/accept", { params: { code } });
      return { personId: guest.id, url: `${server.url.replace("http", "ws")}/sync/${id}?token=${guest.token}` };
    }
    return { admit };
  }

  return { server, openRoom, pid: server.pid, admit: (await openRoom()).admit, stop: server.stop };
}

export async function peerVenue(peer: "y-websocket" | "hocuspocus"): Promise<Venue> {
  const child = fork(new URL("peer-server.ts", import.meta.url), [peer], { execArgv: ["--import", "tsx"] });
  const [port] = await once(child, "message");
  const documentName = peer === "hocuspocus" ? "plan" : undefined;
  return {
    pid: () => child.pid,
    admit: async () => ({ personId: nanoid(12), url: `ws://127.0.0.1:${port}/plan`, documentName }),
    async stop() {
      child.kill("SIGKILL");
      await once(child, "exit");
    },
  };
}

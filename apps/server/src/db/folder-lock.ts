import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { readdir, realpath, rm, symlink } from "node:fs/promises";
import { connect, createServer, type Server } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@wardroom/schema/messages/input-error";

type Release = () => Promise<void>;

/** A process that was just killed may take a moment to let go. */
const ATTEMPTS = 10;
/** The system cuts a socket's path off at about 104 bytes. */
const LONGEST_FOLDER = 75;
const LOCK_NAME = /^lock-\w+\.sock$/;

/**
 * Keeps other processes out of a folder. The lock is a listening socket, so the system frees it the moment its holder
 * dies: there is no time-out to wait for, and no process id to be reused or to mean nothing in another container.
 */
export async function lockFolder(folder: string): Promise<Release> {
  const real = await realpath(folder);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const release = await (process.platform === "win32" ? claimPipe(real) : claimSocket(real));
    if (release) return release;
    await sleep(50 + Math.random() * 150);
  }
  throw new InputError("storage.inUse", { folder });
}

/** Each contender shows itself before it looks for others, so two can never both find the folder free. */
async function claimSocket(folder: string): Promise<Release | null> {
  const own = `lock-${randomBytes(6).toString("hex")}.sock`;
  const shortcut = Buffer.byteLength(folder) > LONGEST_FOLDER ? join(tmpdir(), own) : null;
  if (shortcut) await symlink(folder, shortcut);
  try {
    const server = await listen(join(shortcut ?? folder, own));
    const release = async () => {
      server.close();
      await rm(join(folder, own), { force: true });
    };
    for (const name of await readdir(folder)) {
      if (name === own || !LOCK_NAME.test(name)) continue;
      if (await isHeld(join(shortcut ?? folder, name))) return release().then(() => null);
      await rm(join(folder, name), { force: true });
    }
    return release;
  } finally {
    if (shortcut) await rm(shortcut);
  }
}

async function claimPipe(folder: string): Promise<Release | null> {
  const name = createHash("sha256").update(folder.toLowerCase()).digest("hex");
  const server = await listen(`\\\\.\\pipe\\wardroom-${name}`).catch(() => null);
  return server && (async () => void server.close());
}

async function listen(path: string): Promise<Server> {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(path), "listening");
  return server;
}

async function isHeld(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, "connect");
    return true;
  } catch (error) {
    return !["ECONNREFUSED", "ENOENT", "ENOTSOCK"].includes((error as NodeJS.ErrnoException).code ?? "");
  } finally {
    socket.destroy();
  }
}

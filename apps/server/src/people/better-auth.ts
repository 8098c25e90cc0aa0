import type { Db } from "../db/database.ts";
import { sharedSecret } from "./secrets.ts";
import { credentials, people, sessions, verifications } from "./tables.ts";

async function openAuth(db: Db) {
  // Loaded on first use: a meeting of guests never needs it.
  const [{ betterAuth }, { drizzleAdapter }] = await Promise.all([
    import("better-auth/minimal"),
    import("better-auth/adapters/drizzle"),
  ]);
  return betterAuth({
    secret: await sharedSecret(db, "accounts"),
    // Called only in process, from our own routes. So it builds no links, and the address people use does not matter.
    baseURL: "http://localhost",
    database: drizzleAdapter(db, {
      provider: "pg",
      schema: { user: people, session: sessions, account: credentials, verification: verifications },
    }),
    emailAndPassword: { enabled: true },
    telemetry: { enabled: false },
    logger: { disabled: true },
    // Its limits are by address; ours are by person.
    rateLimit: { enabled: false },
  });
}

const opened = new WeakMap<Db, ReturnType<typeof openAuth>>();

/** Not for use inside a transaction. */
export function authOf(db: Db): ReturnType<typeof openAuth> {
  const auth = opened.get(db) ?? openAuth(db);
  opened.set(db, auth);
  auth.catch(() => opened.delete(db));
  return auth;
}

import type { Context } from "hono";
import { deleteCookie, setCookie } from "hono/cookie";
import { parse } from "hono/utils/cookie";
import type { Settings } from "../operations/settings.ts";
import type { Person } from "./person.ts";
import { sessionSeconds } from "./sessions.ts";

const SESSION_COOKIE = "wardroom_token";

export function cookieToken(request: Request): string | undefined {
  return parse(request.headers.get("cookie") ?? "", SESSION_COOKIE)[SESSION_COOKIE];
}

/** A browser drops a Secure cookie sent over plain HTTP, which is how a meeting room's phones connect. */
function overHttps({ req }: Context, { publicUrl }: Settings): boolean {
  const seenAs = req.header("origin") ?? req.header("x-forwarded-proto") ?? publicUrl ?? req.url;
  return seenAs.startsWith("https");
}

export function setSessionCookie(context: Context, settings: Settings, person: Person, token: string): void {
  setCookie(context, SESSION_COOKIE, token, {
    httpOnly: true,
    sameSite: "Lax",
    secure: overHttps(context, settings),
    path: "/",
    maxAge: sessionSeconds(person),
  });
}

export function clearSessionCookie(context: Context): void {
  deleteCookie(context, SESSION_COOKIE, { path: "/" });
}

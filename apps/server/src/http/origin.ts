import type { Settings } from "../operations/settings.ts";

/** Whether a browser sent this on behalf of another site's page. Scripts name no origin, and are not. */
export function isFromOtherSite(headers: Headers, { publicUrl }: Pick<Settings, "publicUrl">): boolean {
  const origin = headers.get("origin");
  if (origin === null) return ["cross-site", "same-site"].includes(headers.get("sec-fetch-site") ?? "");
  if (origin === publicUrl) return false;
  if (!URL.canParse(origin)) return true;
  const { host } = new URL(origin);
  // Behind TLS, the same name over plain HTTP is another site: anyone on the network can serve it.
  if (publicUrl && host === new URL(publicUrl).host) return true;
  // A page cannot set either header on a request to another site.
  return host !== headers.get("host") && host !== headers.get("x-forwarded-host")?.split(",")[0].trim();
}

import type { PageRoute } from "../app/page-route.ts";

export const pages: PageRoute[] = [
  { path: "/moderation", load: async () => (await import("./moderation-page.tsx")).ModerationPage },
];

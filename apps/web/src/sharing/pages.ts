import type { PageRoute } from "../app/page-route.ts";

export const pages: PageRoute[] = [
  { path: "/join", load: async () => (await import("./code-page.tsx")).CodePage },
  { path: "/join/$code", load: async () => (await import("./join-page.tsx")).JoinPage },
];

import type { PageRoute } from "../app/page-route.ts";

export const pages: PageRoute[] = [
  { path: "/plans/$id/print", load: async () => (await import("./print-page.tsx")).PrintPage },
  { path: "/plans/$id/embed", load: async () => (await import("./embed-page.tsx")).EmbedPage },
];

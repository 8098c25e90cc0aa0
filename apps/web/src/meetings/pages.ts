import type { PageRoute } from "../app/page-route.ts";

export const pages: PageRoute[] = [
  { path: "/plans/$id/projector", load: async () => (await import("./projector-page.tsx")).ProjectorPage },
  { path: "/plans/$id/tables", load: async () => (await import("./tables-page.tsx")).TablesPage },
];

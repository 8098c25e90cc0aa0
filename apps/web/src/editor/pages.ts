import type { PageRoute } from "../app/page-route.ts";

export const pages: PageRoute[] = [
  { path: "/plans/$id", load: async () => (await import("./editor-page.tsx")).EditorPage },
];

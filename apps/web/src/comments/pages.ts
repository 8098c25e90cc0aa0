import type { PageRoute } from "../app/page-route.ts";

export const pages: PageRoute[] = [
  { path: "/comments/$id", load: async () => (await import("./comment-page.tsx")).CommentPage },
  { path: "/news", load: async () => (await import("./news-page.tsx")).NewsPage },
];

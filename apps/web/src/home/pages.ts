import type { PageRoute } from "../app/page-route.ts";

export const pages: PageRoute[] = [{ path: "/", load: async () => (await import("./home-page.tsx")).HomePage }];

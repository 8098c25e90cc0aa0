import type { PageRoute } from "../app/page-route.ts";

export const pages: PageRoute[] = [
  { path: "/proceedings/new", load: async () => (await import("./new-proceeding-page.tsx")).NewProceedingPage },
  { path: "/proceedings/$id", load: async () => (await import("./overview/overview-page.tsx")).OverviewPage },
  { path: "/proceedings/$id/rules", load: async () => (await import("./rules-page.tsx")).RulesPage },
  { path: "/proceedings/$id/communities", load: async () => (await import("./communities-page.tsx")).CommunitiesPage },
];

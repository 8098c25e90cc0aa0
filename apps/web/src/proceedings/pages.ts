import type { PageRoute } from "../app/page-route.ts";

export const pages: PageRoute[] = [
  { path: "/proceedings/new", load: async () => (await import("./new-proceeding-page.tsx")).NewProceedingPage },
  { path: "/proceedings/$id", load: async () => (await import("./overview/overview-page.tsx")).OverviewPage },
  { path: "/proceedings/$id/rules", load: async () => (await import("./rules-page.tsx")).RulesPage },
  { path: "/proceedings/$id/communities", load: async () => (await import("./communities-page.tsx")).CommunitiesPage },
  { path: "/proceedings/$id/pool", load: async () => (await import("./explorer/pool-page.tsx")).PoolPage },
  { path: "/proceedings/$id/plans", load: async () => (await import("./gallery/gallery-page.tsx")).GalleryPage },
  { path: "/proceedings/$id/plans/$entryId", load: async () => (await import("./gallery/entry-page.tsx")).EntryPage },
  { path: "/proceedings/$id/contest", load: async () => (await import("./contest/contest-page.tsx")).ContestPage },
  {
    path: "/proceedings/$id/finalists",
    load: async () => (await import("./decision/finalists-page.tsx")).FinalistsPage,
  },
  { path: "/proceedings/$id/vote", load: async () => (await import("./decision/vote-page.tsx")).VotePage },
];

import type { PageRoute } from "../app/page-route.ts";

export const pages: PageRoute[] = [
  { path: "/sign-in", load: async () => (await import("./sign-in-page.tsx")).SignInPage },
  { path: "/account", load: async () => (await import("./account-page.tsx")).AccountPage },
  { path: "/setup", load: async () => (await import("./setup-page.tsx")).SetupPage },
  { path: "/reset", load: async () => (await import("./reset-page.tsx")).ResetPage },
  { path: "/people", load: async () => (await import("./people-page.tsx")).PeoplePage },
];

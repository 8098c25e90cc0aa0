import { createRootRoute, createRoute, createRouter, lazyRouteComponent } from "@tanstack/react-router";
import { Loading } from "../ui/feedback.tsx";
import { CrashPage, MissingPage } from "./dead-ends.tsx";
import type { PageRoute } from "./page-route.ts";

const root = createRootRoute();

// Each feature folder lists its own pages.
const pages = Object.values(import.meta.glob<PageRoute[]>("../*/pages.ts", { eager: true, import: "pages" })).flat();

export const router = createRouter({
  routeTree: root.addChildren(
    pages.map(({ path, load }) =>
      createRoute({
        getParentRoute: () => root,
        path,
        component: lazyRouteComponent(async () => ({ default: await load() })),
      }),
    ),
  ),
  // The default reads values as JSON, which would turn an id such as 12e4 into a number.
  parseSearch: (search) => Object.fromEntries(new URLSearchParams(search)),
  stringifySearch: (search) => {
    const text = new URLSearchParams(Object.entries(search).filter(([, value]) => value !== undefined)).toString();
    return text && `?${text}`;
  },
  defaultPendingComponent: () => <Loading />,
  defaultPendingMinMs: 0,
  defaultNotFoundComponent: MissingPage,
  defaultErrorComponent: CrashPage,
});

import type { PageRoute } from "../app/page-route.ts";

export const pages: PageRoute[] = [
  { path: "/regions/new", load: async () => (await import("./wizard/wizard-page.tsx")).WizardPage },
];

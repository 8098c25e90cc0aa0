import "./ui/base.css";
import "./ui/kit.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { RouterProvider } from "@tanstack/react-router";
import { createRoot } from "react-dom/client";
import { queryClient } from "./api/query.ts";
import { router } from "./app/router.tsx";
import { chooseFirstLanguage } from "./language/language.ts";
import { NameDialog } from "./people/ask-name.tsx";
import { Toasts } from "./ui/toast.tsx";

await chooseFirstLanguage();

createRoot(document.getElementById("root") as HTMLElement).render(
  <QueryClientProvider client={queryClient}>
    <RouterProvider router={router} />
    <NameDialog />
    <Toasts />
  </QueryClientProvider>,
);

import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  root: import.meta.dirname,
  plugins: [react()],
  worker: { format: "es" },
  build: {
    outDir: "../../dist/web",
    emptyOutDir: true,
    reportCompressedSize: false,
    // The content security policy allows no data: fonts.
    assetsInlineLimit: 0,
    // The street map is one large chunk, loaded only when chosen.
    chunkSizeWarningLimit: 1500,
  },
});

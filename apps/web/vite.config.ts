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
    // Left alone, the editor is over a hundred small files, which a browser fetches six at a time.
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            { name: "shell", tags: ["$initial"] },
            { name: "icons", test: /node_modules[\\/]lucide-react/ },
            { name: "map", test: /web[\\/]src[\\/]map[\\/]plan-map\.tsx/ },
            { name: "live-plan", test: /web[\\/]src[\\/]editor[\\/](open-plan|live-map)\.tsx/ },
          ],
        },
      },
    },
  },
});

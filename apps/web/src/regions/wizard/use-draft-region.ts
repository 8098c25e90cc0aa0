import { useMutation } from "@tanstack/react-query";
import type { LayerFacts } from "@wardroom/schema/layer-facts";
import { MOST_UPLOAD_BYTES } from "@wardroom/schema/limits";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { RegionFile, Source } from "@wardroom/schema/region-file";
import { useRef, useState } from "react";
import { call } from "../../api/call.ts";
import { BLANK_REGION, guessRoles, namesLayer } from "./roles.ts";
import { type Upload, upload } from "./upload.ts";

interface Draft {
  uploads: Upload[];
  layers: LayerFacts[];
  /** Projections given for files that name none. */
  hints: Source[];
  region: RegionFile;
}

const EMPTY: Draft = { uploads: [], layers: [], hints: [], region: BLANK_REGION };
const sizeOf = (files: { size: number }[]) => files.reduce((sum, { size }) => sum + size, 0);

function discard(uploads: Upload[]): void {
  // The server removes any that this misses.
  for (const { id } of uploads) call("DELETE /api/uploads/{id}", { params: { id } }).catch(() => {});
}

/** The region file, with each given projection beside its file. */
export function regionFileOf({ region, hints }: Pick<Draft, "region" | "hints">): RegionFile {
  return JSON.parse(JSON.stringify(region), (_, value) => {
    const hint = value?.file && hints.find((given) => namesLayer(value, given));
    return hint ? { ...value, crs: hint.crs } : value;
  });
}

/** The files that have been uploaded, and the region file that is taking shape around them. */
export function useDraftRegion() {
  const [draft, setDraft] = useState(EMPTY);
  /** The share of the bytes sent; null once the server is reading them. */
  const [sent, setSent] = useState<number | null>(null);
  const stopper = useRef<AbortController>(null);

  const reading = useMutation({
    async mutationFn({ files = [], hint }: { files?: File[]; hint?: Source }) {
      stopper.current = new AbortController();
      const { signal } = stopper.current;
      const replaced = draft.uploads.filter(({ name }) => files.some((file) => file.name === name));
      const kept = draft.uploads.filter((earlier) => !replaced.includes(earlier));
      if (sizeOf(kept) + sizeOf(files) > MOST_UPLOAD_BYTES) {
        throw new InputError("upload.tooLarge", { megabytes: MOST_UPLOAD_BYTES / 1e6 });
      }
      const added: Upload[] = [];
      const hints = hint ? [hint, ...draft.hints.filter((other) => !namesLayer(other, hint))] : draft.hints;
      try {
        for (const file of files) {
          const before = sizeOf(added);
          added.push(await upload(file, signal, (bytes) => setSent((before + bytes) / sizeOf(files))));
        }
        setSent(null);
        const uploads = [...kept, ...added];
        const survey = await call(
          "POST /api/upload-surveys",
          { body: { uploads: uploads.map(({ id }) => id), hints } },
          signal,
        );
        const wasRead = (layer: LayerFacts) => draft.layers.some((old) => !old.problem && namesLayer(old, layer));
        const fresh = survey.layers.filter((layer) => !wasRead(layer));
        const isNewRegionFile =
          survey.region && (draft.region === BLANK_REGION || files.some(({ name }) => /region.*\.json$/i.test(name)));
        const region = (isNewRegionFile && survey.region) || guessRoles(draft.region, survey.layers, fresh);
        setDraft({ uploads, hints, layers: survey.layers, region });
        discard(replaced);
      } catch (error) {
        discard(added);
        if (!signal.aborted) throw error;
      }
    },
  });

  return {
    ...draft,
    reading,
    sent,
    cancel: () => stopper.current?.abort(),
    change: (changes: Partial<RegionFile>) => setDraft((now) => ({ ...now, region: { ...now.region, ...changes } })),
    startOver() {
      discard(draft.uploads);
      reading.reset();
      setDraft(EMPTY);
    },
  };
}

export type DraftRegion = ReturnType<typeof useDraftRegion>;

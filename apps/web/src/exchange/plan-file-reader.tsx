import { useQuery } from "@tanstack/react-query";
import type { RegionCore } from "@wardroom/engine/region/encoding";
import type { Question } from "@wardroom/schema/region-file";
import type { PlanPreview as Preview } from "@wardroom/schema/routes/exchange";
import { type ReactNode, useState } from "react";
import { ApiError, call, type Input } from "../api/call.ts";
import { useT } from "../language/language.ts";
import { askName } from "../people/ask-name.tsx";
import { FileDrop } from "../regions/file-drop.tsx";
import { Button } from "../ui/button.tsx";
import { ErrorNotice, Loading } from "../ui/feedback.tsx";
import { TextField } from "../ui/field.tsx";
import { PlanPreview } from "./plan-preview.tsx";

type Choices = NonNullable<Input<"POST /api/regions/{id}/plan-previews">["query"]>;

interface PlanFileReaderProps {
  regionId: string;
  land: Pick<RegionCore, "region" | "shapes">;
  /** How many districts to expect. */
  districts: number;
  children(preview: Preview, fileName: string): ReactNode;
}

/** The loose parts of a shapefile travel as one archive. */
async function asOneFile(files: File[]): Promise<File> {
  if (files.length === 1) return files[0];
  const { zipSync } = await import("fflate");
  const parts = await Promise.all(files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())]));
  const { name } = files.find((file) => /\.shp$/i.test(file.name)) ?? files[0];
  return new File([zipSync(Object.fromEntries(parts), { level: 0 }) as Uint8Array<ArrayBuffer>], name);
}

/** Takes a plan file of any format, asks what it leaves open, and shows it. */
export function PlanFileReader({ regionId, land, districts, children }: PlanFileReaderProps) {
  const t = useT();
  const [given, setGiven] = useState<{ file: File; at: number; choices: Choices }>();
  const read = useQuery({
    queryKey: ["plan file", given?.at, given?.choices],
    enabled: given !== undefined,
    queryFn({ signal }) {
      const { file, choices } = given as NonNullable<typeof given>;
      const query = { name: file.name, districts, ...choices };
      return call("POST /api/regions/{id}/plan-previews", { params: { id: regionId }, query, body: file }, signal);
    },
    staleTime: Number.POSITIVE_INFINITY,
    retry: false,
  });
  async function take(files: File[]) {
    if (await askName()) setGiven({ file: await asOneFile(files), at: Date.now(), choices: {} });
  }
  const choose = (choices: Choices) => setGiven(given && { ...given, choices: { ...given.choices, ...choices } });
  const refusal = read.error instanceof ApiError ? read.error : undefined;
  const question = refusal?.problem.question as Question | undefined;
  const doubtsZero = read.data?.findings.some(({ message }) => message.key === "planFile.zeroUnassigned");
  return (
    <div className="stack">
      <FileDrop
        slim={given !== undefined}
        label={given?.file.name ?? t("exchange.drop")}
        hint={t("exchange.dropHint")}
        onFiles={take}
      />
      {read.isFetching && (
        <div className="row row-between">
          <Loading label={t("wizard.reading")} />
          <Button onClick={() => setGiven(undefined)}>{t("shell.cancel")}</Button>
        </div>
      )}
      {question ? <Asking question={question} onChoose={choose} /> : <ErrorNotice error={read.error} />}
      {refusal?.reason.key.endsWith("Crs") && (
        <form className="row" action={(form) => choose({ crs: String(form.get("crs")) })}>
          <TextField required hideLabel name="crs" label={t("wizard.projection")} placeholder="EPSG:2272" />
          <Button type="submit">{t("shell.retry")}</Button>
        </form>
      )}
      {given && read.data && (
        <PlanPreview land={land} preview={read.data}>
          {doubtsZero && (
            <div>
              <Button small onClick={() => choose({ zero: "district" })}>
                {t("exchange.zeroIsDistrict")}
              </Button>
            </div>
          )}
          {children(read.data, given.file.name)}
        </PlanPreview>
      )}
    </div>
  );
}

function Asking({ question: { choice, options }, onChoose }: { question: Question; onChoose(choices: Choices): void }) {
  const t = useT();
  const wordsFor = (option: string) =>
    choice === "zero" ? t(`exchange.zero.${option as "district" | "unassigned"}`) : option;
  return (
    <div className="card stack">
      <p role="alert">{t(`exchange.question.${choice}`)}</p>
      <div className="row">
        {options.slice(0, 60).map((option) => (
          <Button key={option} onClick={() => onChoose({ [choice]: option })}>
            {wordsFor(option)}
          </Button>
        ))}
      </div>
    </div>
  );
}

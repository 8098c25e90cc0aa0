import { planSvg, type SvgShading } from "@wardroom/engine/draw/svg";
import type { EditorFrame } from "../editor/editor-context.ts";
import { translate } from "../language/language.ts";
import { shade } from "../layers/shading.ts";
import { breakLabels, shadingName } from "../layers/shading-words.ts";
import { svgAddress } from "../map/still-map.tsx";
import { saveFile } from "../ui/save-file.ts";

const SVG_PIXELS = 1200;
/** Enough for a newspaper's page. */
const PNG_SCALE = 2.5;
const BLANK = "#fff";

function chosenShading({ region, desk }: EditorFrame, locale: string): SvgShading | undefined {
  const { shadeBy } = desk.getState();
  if (shadeBy === null) return undefined;
  const shading = shade(region, shadeBy);
  const breaks = breakLabels(shading, locale);
  const key = shading.ramp.map((color, at) => {
    const [from = "", to = ""] = [breaks[at - 1], breaks[at]];
    return { color, text: from && to ? `${from} – ${to}` : from ? `≥ ${from}` : to && `< ${to}` };
  });
  if (shading.colors.includes(null)) key.push({ color: BLANK, text: translate("layers.noFigure") });
  return { name: shadingName(translate, region, shadeBy), colors: shading.colors.map((color) => color ?? BLANK), key };
}

async function toPng(svg: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: svgAddress(svg) });
  await image.decode();
  const [width, height] = [image.width, image.height].map((side) => Math.round(side * PNG_SCALE));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, width, height);
  pen.drawImage(image, 0, 0, width, height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("No picture")))),
  );
}

/** Saves the plan as this page has it, so it works offline too. */
export async function savePicture(frame: EditorFrame, format: "svg" | "png", locale: string): Promise<void> {
  const { plan, region, shapes, live } = frame;
  const shading = chosenShading(frame, locale);
  const { assignment, labels } = live.drawn.getState();
  const svg = planSvg({ region, shapes }, assignment, { labels, shading, title: plan.name, size: SVG_PIXELS });
  saveFile(`${plan.name}.${format}`, format === "svg" ? new Blob([svg], { type: "image/svg+xml" }) : await toPng(svg));
}

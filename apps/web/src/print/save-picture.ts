import { planSvg } from "@wardroom/engine/draw/svg";
import type { EditorFrame } from "../editor/editor-context.ts";
import { svgAddress } from "../map/still-map.tsx";
import { saveFile } from "../ui/save-file.ts";

const SVG_PIXELS = 1200;
/** Enough for a newspaper's page. */
const PNG_SCALE = 2.5;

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
export async function savePicture({ plan, region, shapes, live }: EditorFrame, format: "svg" | "png"): Promise<void> {
  const { assignment, labels } = live.drawn.getState();
  const svg = planSvg({ region, shapes }, assignment, { labels, title: plan.name, size: SVG_PIXELS });
  saveFile(`${plan.name}.${format}`, format === "svg" ? new Blob([svg], { type: "image/svg+xml" }) : await toPng(svg));
}

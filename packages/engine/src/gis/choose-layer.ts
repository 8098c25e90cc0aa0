import { InputError } from "@wardroom/schema/messages/input-error";
import { examples } from "../formats/findings.ts";
import { OpenQuestion } from "../formats/question.ts";
import { stemOf } from "./folder.ts";

export function chooseLayer(file: string, layers: string[], wanted?: string): string {
  if (layers.length === 0) throw new InputError("file.noData", { file });
  if (wanted === undefined) {
    if (layers.length === 1) return layers[0];
    throw new OpenQuestion(
      "file.severalLayers",
      { file, known: examples(layers, 20) },
      { choice: "layer", options: layers },
    );
  }
  const found =
    layers.find((name) => name === wanted) ??
    layers.find((name) => stemOf(name).toLowerCase() === stemOf(wanted).toLowerCase());
  if (found === undefined) throw new InputError("file.noLayer", { file, layer: wanted, known: examples(layers, 20) });
  return found;
}

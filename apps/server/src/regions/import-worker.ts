import { parentPort, workerData } from "node:worker_threads";
import { OpenQuestion } from "@wardroom/engine/formats/question";
import { InputError } from "@wardroom/schema/messages/input-error";
import { type ImportTasks, importTasks } from "./import-tasks.ts";

const { task, input } = workerData as { task: keyof ImportTasks; input: never };

try {
  parentPort?.postMessage({ result: await importTasks[task](input) });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  parentPort?.postMessage({
    refused: error.reason,
    question: error instanceof OpenQuestion ? error.question : undefined,
  });
}

import type { RuleBook } from "@wardroom/engine/rules/rule-book";
import { useEffect, useState } from "react";
import type { Tasks } from "./figures-worker.ts";

type Question<Task extends keyof Tasks> = Parameters<Tasks[Task]>[0];

interface Answered<Task extends keyof Tasks> {
  book: RuleBook;
  question: Question<Task>;
  answer: ReturnType<Tasks[Task]>;
}

/** One question at a time; of those asked meanwhile, only the latest is answered. */
function startWorker<Task extends keyof Tasks>(book: RuleBook, task: Task, onAnswer: (to: Answered<Task>) => void) {
  const worker = new Worker(new URL("./figures-worker.ts", import.meta.url), { type: "module" });
  let asked: Question<Task> | null = null;
  let next: Question<Task> | null = null;
  function askNext() {
    [asked, next] = [next, null];
    if (asked) worker.postMessage({ task, question: asked });
  }
  worker.postMessage(book);
  worker.onmessage = ({ data: answer }) => {
    if (asked) onAnswer({ book, question: asked, answer });
    askNext();
  };
  return {
    worker,
    ask(question: Question<Task>) {
      next = question;
      if (!asked) askNext();
    },
  };
}

/** Works out something too slow for a brush move in a thread of its own. A null question asks nothing. */
export function useBackground<Task extends keyof Tasks>(book: RuleBook, task: Task, question: Question<Task> | null) {
  const [latest, setLatest] = useState<Answered<Task> | null>(null);
  const [failed, setFailed] = useState(false);
  const [thread, setThread] = useState<ReturnType<typeof startWorker<Task>>>();
  const isWanted = question !== null;
  useEffect(() => {
    if (!isWanted) return;
    const started = startWorker(book, task, setLatest);
    started.worker.onerror = () => setFailed(true);
    setThread(started);
    return () => started.worker.terminate();
  }, [book, task, isWanted]);
  useEffect(() => {
    if (question) thread?.ask(question);
  }, [thread, question]);
  return { latest: latest?.book === book ? latest : null, failed };
}

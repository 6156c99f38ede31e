import { createContext, type ComponentChildren, type VNode } from "preact";
import { useState } from "preact/hooks";
import { save } from "../components/save";
import type { Job, Progress, WriteOptions } from "./protocol";
import { startWorker } from "./start-worker";
import { Working } from "./working";

type Start = (title: string, job: Job, options: WriteOptions) => void;

interface Download {
  readonly title: string;
  readonly stop: () => void;
  /** How far it is, or else its error. */
  readonly status: Progress | string;
}

export const StartDownload = createContext<Start>(() => undefined);

/** Writes long forests, each in a worker of its own. They go on, and stay in sight, in every view. */
export function Downloads({ children }: { children: ComponentChildren }): VNode {
  const [downloads, setDownloads] = useState<Download[]>([]);
  const start: Start = (title, job, options) => {
    const stop = (): void => {
      task.stop();
      setDownloads((all) => all.filter((each) => each.stop !== stop));
    };
    const report = (status: Download["status"]): void => {
      setDownloads((all) => all.map((each) => (each.stop === stop ? { ...each, status } : each)));
    };
    const task = startWorker({ type: "write", job, options }, (reply) => {
      if (reply.type === "progress") report(reply);
      else if (reply.type === "error") {
        task.stop();
        report(reply.message);
      } else if (reply.type === "written") {
        stop();
        save(reply.content, reply.name);
      }
    });
    setDownloads((all) => [
      ...all,
      { title, stop, status: { type: "progress", stage: "Starting" } },
    ]);
  };
  return (
    <StartDownload.Provider value={start}>
      {children}
      {downloads.length > 0 && (
        <section class="downloads" aria-label="Downloads">
          {downloads.map(({ title, stop, status }, k) =>
            typeof status === "string" ? (
              <p key={k} class="notice problem" role="alert">
                {title} was not saved. {status} <button onClick={stop}>Close</button>
              </p>
            ) : (
              <Working
                key={k}
                progress={{ ...status, stage: `${title}: ${status.stage}` }}
                onCancel={stop}
              />
            ),
          )}
        </section>
      )}
    </StartDownload.Provider>
  );
}

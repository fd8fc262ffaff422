import { useEffect, useRef, useState } from "preact/hooks";
import { toFailure } from "../../platform/failure.ts";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";
import { download, fileName } from "./download.ts";

interface Share {
  done: number;
  total: number;
}

/** How a file in the making is cancelled, and tells how far it has come. */
export interface Watch {
  signal: AbortSignal;
  onProgress(progress: Share): void;
}

/** Makes and downloads one file at a time. `status` shows its progress or its failure. */
export function useSaving() {
  const [state, setState] = useState<{ name: string; progress?: Share; saved?: boolean; error?: string }>();
  const current = useRef<AbortController>(undefined);
  const cancel = () => {
    current.current?.abort();
    setState(undefined);
  };
  useEffect(() => () => current.current?.abort(), []);

  const save = async (ending: string, make: (how: Watch) => BlobPart | Promise<BlobPart>) => {
    cancel();
    current.current = new AbortController();
    const [name, { signal }] = [fileName(ending), current.current];
    setState({ name });
    try {
      const content = await make({ signal, onProgress: (progress) => setState({ name, progress }) });
      signal.throwIfAborted();
      download(name, content);
      setState({ name, saved: true });
    } catch (thrown) {
      if (!signal.aborted) setState({ name, error: toFailure(thrown).message });
    }
  };

  let status = state && (
    <Progress label={`Making ${state.name}`} progress={state.progress} onCancel={cancel} />
  );
  if (state?.saved) status = <Notice tone="good">Saved {state.name}.</Notice>;
  if (state?.error) status = <Notice tone="danger">{state.error}</Notice>;
  return { save, status };
}

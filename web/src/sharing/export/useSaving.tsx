import { useEffect, useRef, useState } from "preact/hooks";
import { toFailure } from "../../platform/failure.ts";
import { framed } from "../../platform/state/address.ts";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";
import type { Watch } from "../../ui/tableData.ts";
import { download, fileName } from "./download.ts";

export type { Watch };

type Share = Parameters<Watch["onProgress"]>[0];

/** Makes and downloads one file at a time. `status` shows its progress or its failure. */
export function useSaving() {
  const [state, setState] = useState<{ name: string; progress?: Share; sent?: boolean; error?: string }>();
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
      setState({ name, sent: true });
    } catch (thrown) {
      if (!signal.aborted) setState({ name, error: toFailure(thrown).message });
    }
  };

  let status = state && (
    <Progress label={`Making ${state.name}`} progress={state.progress} onCancel={cancel} />
  );
  if (state?.sent) status = <Sent name={state.name} />;
  if (state?.error) status = <Notice tone="danger">{state.error}</Notice>;
  return { save, status };
}

/** A page never learns whether a download took place. A sandbox, which a new tab can inherit, drops it silently. */
function Sent({ name }: { name: string }) {
  const confined = framed || (origin === "null" && location.protocol !== "file:");
  if (!confined) return <Notice>Asked the browser to download {name}.</Notice>;
  return (
    <Notice tone="warning">
      Asked the browser to download {name}, but the course page may forbid that. If no file arrives, copy the
      link from Share, paste it into a new tab, and export there.
    </Notice>
  );
}

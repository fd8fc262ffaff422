import { useEffect, useState } from "preact/hooks";
import { opening } from "../../platform/state/files.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";
import { FileList } from "./FileList.tsx";
import { openFiles } from "./open.ts";

/** Opens a file that is dropped anywhere on the page. */
export function DropTarget() {
  const [hovering, setHovering] = useState(false);
  const [fault, setFault] = useState<string>();

  useEffect(() => {
    const listening = new AbortController();
    // Each element that the pointer crosses is entered before the last one is left.
    let depth = 0;
    const onFiles = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      depth = { dragenter: depth + 1, dragleave: Math.max(0, depth - 1), drop: 0 }[event.type] ?? depth;
      setHovering(depth > 0);
      const files = event.type === "drop" ? [...event.dataTransfer.files] : [];
      if (files.length === 0) return;
      // A dialog would hide the experiment, or the reason that there is none.
      for (const dialog of document.querySelectorAll("dialog")) dialog.close();
      void openFiles(files).then(setFault);
    };
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const)
      addEventListener(type, onFiles, listening);
    return () => listening.abort();
  }, []);

  return (
    <>
      {hovering && (
        <div class="drop-target">Drop a matrix, or a saved report, page, lesson or export, to open it</div>
      )}
      {opening.value && <Progress label={`Reading ${opening.value.names}`} onCancel={opening.value.cancel} />}
      {fault && (
        <Notice tone="danger">
          {fault}
          <Button onClick={() => setFault(undefined)}>Dismiss</Button>
        </Notice>
      )}
      <FileList />
    </>
  );
}

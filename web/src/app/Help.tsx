import { useState } from "preact/hooks";
import { Button } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { SHORTCUTS } from "../workbench/keys.ts";

export function Help() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button kind="quiet" icon="help" label="Help and keys" onClick={() => setOpen(true)} />
      <Dialog title="Using the lab" open={open} onClose={() => setOpen(false)}>
        <p>
          Every change runs at once, in your browser. The address holds the whole experiment, so Back undoes a
          change and the link hands it on.
        </p>
        <p>
          Click the cycle diagram to look inside a cycle. Click the field for a cross-section, or take the
          brush and paint some error.
        </p>
        <p>In a lesson, ← and → go from step to step. With Shift they step through the cycle.</p>
        <dl class="shortcuts">
          {SHORTCUTS.map(({ shown, does }) => (
            <div key={does}>
              <dt>{does}</dt>
              <dd>
                {shown.split(" ").map((key) => (
                  <kbd key={key}>{key}</kbd>
                ))}
              </dd>
            </div>
          ))}
        </dl>
        <details>
          <summary class="muted">Licences</summary>
          <pre class="notices">{open && document.getElementById("notices")?.textContent}</pre>
        </details>
      </Dialog>
    </>
  );
}

import { resolved, setting } from "../platform/state/link.ts";
import { failure, pausedAt, refusal } from "../platform/state/run.ts";
import { restart } from "../platform/state/transport.ts";
import { Button } from "../ui/Button.tsx";
import { Notice } from "../ui/Notice.tsx";
import { FixButton } from "../workbench/controls/Fault.tsx";
import { hasControl } from "../workbench/controls/visible.ts";

/** Crashes, the warnings about the link, and the refusals that have no control to stand at. */
export function Messages() {
  const refused = refusal.value;
  return (
    <>
      {failure.value?.crashed && (
        <Notice tone="danger">
          The solver stopped. {failure.value.message} Your experiment is kept: change a setting, or
          <Button onClick={restart}>Run it again</Button>
        </Notice>
      )}
      {refused && !hasControl(refused.key) && (
        <Notice tone="danger">
          {refused.message}
          <FixButton fix={refused.fix} />
        </Notice>
      )}
      {setting("at") && !pausedAt.value && (
        <Notice tone="warning">
          The link's position is ignored: at takes a count of cycles, or cycles and steps as in 2:5.
          <FixButton fix={{ key: "at", value: "" }} />
        </Notice>
      )}
      {resolved.value.warnings.map(({ message, fix }) => (
        <Notice key={message} tone="warning">
          {message}
          <FixButton fix={fix} />
        </Notice>
      ))}
    </>
  );
}

import { change, setting } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";

/** Says so if the link names a lesson or an example that does not exist. */
export function Unknown({ name, known }: { name: "lesson" | "example"; known: { id: string }[] }) {
  const wanted = setting(name);
  if (!wanted || known.some(({ id }) => id === wanted)) return null;
  return (
    <Notice tone="warning">
      There is no {name} called “{wanted}”. The {name}s are {known.map(({ id }) => id).join(", ")}.
      <Button onClick={() => change({ [name]: null })}>Dismiss</Button>
    </Notice>
  );
}

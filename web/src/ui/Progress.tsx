import { Button } from "./Button.tsx";

interface Props {
  label: string;
  /** Left out while the length of the work is unknown. */
  progress?: { done: number; total: number };
  onCancel?(): void;
}

export function Progress({ label, progress, onCancel }: Props) {
  return (
    <div class="progress">
      <span class="muted">{label}</span>
      <progress aria-label={label} value={progress?.done ?? 0} max={progress?.total || 1} />
      {onCancel && <Button onClick={onCancel}>Cancel</Button>}
    </div>
  );
}

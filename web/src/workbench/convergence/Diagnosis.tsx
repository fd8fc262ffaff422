import { cures, diagnosis } from "../../platform/state/diagnosis.ts";
import { embed } from "../../platform/state/layout.ts";
import { count } from "../../ui/format.ts";
import { OpenLink } from "../OpenLink.tsx";

/** Under the status line: why the run is slow or fails, and the changes that have been run and save work. */
export function Diagnosis() {
  const report = diagnosis.value;
  if (!report || report.cause === "none") return null;
  const { running, error } = cures.value;
  return (
    <div class="diagnosis" data-cause={report.cause} aria-busy={running}>
      {/* The cures come before the reasons, so that they show in a box of a few lines. */}
      <b>{report.headline}</b>{" "}
      {embed.value !== "minimal" && (
        <span class="cures">
          {report.cures.map(({ label, link, work_units: work }, place) => (
            <OpenLink
              key={link}
              experiment={link}
              hint="This change has been run, and solves the problem with this much work. Click to apply it."
            >
              {place === 0 ? "Try" : "or"} {label}: {count(Number(work.toPrecision(3)), "work unit")}
            </OpenLink>
          ))}
          {(running || error) && (
            <span class="muted">{error?.message ?? "Running changes, to find a cure…"}</span>
          )}
        </span>
      )}
      <p>{report.message}</p>
    </div>
  );
}

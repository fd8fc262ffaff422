import "./grading.css";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Grade } from "#bindings";
import { gradeFiles } from "../../platform/client/grading.ts";
import { toFailure } from "../../platform/failure.ts";
import type { Entry } from "../../teaching/lessons/course.ts";
import { closeDialog } from "../../teaching/lessons/dialogs.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";
import { PlainTable } from "../../ui/Table.tsx";
import { openFiles } from "../export/open.ts";
import { useSaving } from "../export/useSaving.tsx";

interface State {
  progress?: { done: number; total: number };
  result?: { grades: Grade[]; csv: string };
  fault?: string;
}

/** Grades hand-in files against the open sheet, as the command `grade` does. */
export function Grading({ entry, dropped }: { entry: Entry; dropped: File[] }) {
  const [files, setFiles] = useState(dropped);
  const [{ progress, result, fault }, setState] = useState<State>({});
  const picker = useRef<HTMLInputElement>(null);
  const { save, status } = useSaving();
  useEffect(() => setFiles(dropped), [dropped]);
  useEffect(() => {
    setState(files.length > 0 ? { progress: { done: 0, total: files.length } } : {});
    if (files.length === 0) return undefined;
    const grading = new AbortController();
    const show = (state: State) => grading.signal.aborted || setState(state);
    gradeFiles(entry.text, files, {
      signal: grading.signal,
      onProgress: (progress) => show({ progress }),
    }).then(
      (result) => show({ result }),
      (thrown) => show({ fault: toFailure(thrown).message }),
    );
    return () => grading.abort();
  }, [files]);

  return (
    <>
      <p>
        Choose the files that your students have handed in for “{entry.title}”. The lab runs each of their
        experiments again. Written answers are left for you to mark.
      </p>
      <div class="row">
        <Button kind={result ? "plain" : "primary"} onClick={() => picker.current?.click()}>
          Choose files…
        </Button>
        <input
          type="file"
          ref={picker}
          hidden
          multiple
          aria-label="Hand-in files"
          onChange={({ currentTarget }) => {
            setFiles([...(currentTarget.files ?? [])]);
            currentTarget.value = "";
          }}
        />
        {result && (
          // Excel reads UTF-8 only after a byte-order mark.
          <Button
            kind="primary"
            icon="download"
            onClick={() => save(`${entry.title} marks.csv`, () => `\ufeff${result.csv}`)}
          >
            Save as CSV
          </Button>
        )}
      </div>
      {progress && <Progress label="Grading" progress={progress} onCancel={() => setFiles([])} />}
      {fault && <Notice tone="danger">{fault}</Notice>}
      {status}
      {result && <Marks grades={result.grades} files={files} />}
    </>
  );
}

function Marks({ grades, files }: { grades: Grade[]; files: File[] }) {
  const view = (index: number) => {
    closeDialog();
    void openFiles(files.slice(index, index + 1));
  };
  const rows = grades.map(({ file, name, status, points, unmarked, remark }, index) => [
    name || "–",
    points ?? Number.NaN,
    points === undefined ? Number.NaN : unmarked,
    {
      text: file,
      content: (
        <>
          {status === "damaged" ? (
            file
          ) : (
            <Button kind="quiet" title="Show its answers and plots" onClick={() => view(index)}>
              {file}
            </Button>
          )}
          {remark && <small>{remark}</small>}
        </>
      ),
    },
  ]);
  return (
    <div class="marks">
      <PlainTable title="Marks" hideTitle columns={["Name", "Points", "Left to mark", "File"]} rows={rows} />
    </div>
  );
}

import { useState } from "preact/hooks";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { AnswersWarning } from "../lessons/AnswersWarning.tsx";
import { ExperimentFiles } from "./ExperimentFiles.tsx";
import { FigureFiles } from "./FigureFiles.tsx";
import { OpenFile } from "./OpenFile.tsx";

export function Export() {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <Button kind="quiet" icon="download" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Export
      </Button>
      <Dialog title="Export" open={open} onClose={close}>
        <AnswersWarning holder="A saved page or report holds" />
        <FigureFiles />
        <ExperimentFiles />
        <OpenFile onOpened={close} />
      </Dialog>
    </>
  );
}

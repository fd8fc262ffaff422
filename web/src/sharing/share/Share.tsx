import { useState } from "preact/hooks";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { AnswersWarning } from "../lessons/AnswersWarning.tsx";
import { AuthorText } from "./AuthorText.tsx";
import { addressWith, isLocal } from "./address.ts";
import { ControlChoice } from "./ControlChoice.tsx";
import { CopyField } from "./CopyField.tsx";
import { Embed } from "./Embed.tsx";
import { QrCard } from "./QrCard.tsx";

export function Share() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button kind="quiet" icon="share" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Share
      </Button>
      <Dialog title="Share" open={open} onClose={() => setOpen(false)} wide>
        <ShareForm />
      </Dialog>
    </>
  );
}

function ShareForm() {
  const address = addressWith();
  return (
    <>
      <AnswersWarning holder="This link holds" />
      <CopyField label="Link" action="Copy link" text={address} primary />
      {isLocal() && (
        <Notice>
          This address opens on this computer only. For a class, host the file, or use Export, “Save this
          page”.
        </Notice>
      )}
      {new URL(address).search && (
        <Notice>
          The part from ? to # comes from this page's host. Check that it holds nothing personal.
        </Notice>
      )}
      <div class="share-columns">
        <div class="stack">
          <AuthorText name="title" />
          <AuthorText name="note" />
          <ControlChoice />
          <Embed />
        </div>
        <QrCard address={address} />
      </div>
    </>
  );
}

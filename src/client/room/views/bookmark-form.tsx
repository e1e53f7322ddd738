import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Bookmark, bookmarkOf, objectionTo } from "../../../media/bookmarks.ts";
import { usePage } from "../../page/views/hooks.ts";
import { ProviderField, TextField } from "./fields.tsx";
import { usePlayXTools } from "./use-playx-tools.ts";

/** Adds a bookmark, or changes or deletes `old`. */
export function BookmarkForm({ old, onDone }: { old?: Bookmark; onDone: () => void }): VNode {
  const playx = usePlayXTools();
  const { scripts } = usePage();
  const [draft, setDraft] = useState(old ?? bookmarkOf([]));
  const [problem, setProblem] = useState<string>();
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => form.current!.querySelector("input")!.focus(), []);

  const bind = (field: Exclude<keyof Bookmark, "lowFramerate">) => ({
    value: draft[field],
    onChange: (value: string): void => setDraft((latest) => ({ ...latest, [field]: value })),
  });

  function save(event: Event): void {
    event.preventDefault();
    const bookmark = { ...draft, title: draft.title.trim(), uri: draft.uri.trim() };
    // The command checks too, but by then what was typed would be gone.
    const others = scripts.bookmarks.filter(({ title }) => title !== old?.title);
    const objection = objectionTo(bookmark, others);
    if (objection) return setProblem(objection);
    playx.save(bookmark, old);
    onDone();
  }
  function remove(): void {
    playx.remove(old!);
    onDone();
  }

  return (
    <div class="sheet">
      <form
        ref={form}
        aria-label={old ? "Edit the bookmark" : "Add a bookmark"}
        onSubmit={save}
        onKeyDown={({ key }) => key === "Escape" && onDone()}
      >
        <div class="pair">
          <TextField label="Title" isRequired {...bind("title")} />
          <TextField label="Keyword" placeholder="Optional" {...bind("keyword")} />
        </div>
        <TextField label="URI" isRequired {...bind("uri")} />
        <div class="pair">
          <ProviderField {...bind("provider")} />
          <TextField label="Start at" {...bind("startAt")} />
        </div>
        {problem && <p class="problem" role="alert">{problem}</p>}
        <div class="actions">
          <button type="submit" class="primary">Save</button>
          <button type="button" onClick={onDone}>Cancel</button>
          {old && <button type="button" class="problem" onClick={remove}>Delete</button>}
        </div>
      </form>
    </div>
  );
}

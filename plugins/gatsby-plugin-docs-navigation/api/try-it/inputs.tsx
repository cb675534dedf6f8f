// The fields of the form. None has a name, so a browser could put none of them into a URL.
import * as React from "react";
import { asString, type Input } from "../../base/http";

/** What is typed, or the files that are picked. */
export type Entered = string | File[];

export const initialOf = ({ isSent, example }: Input): string => (isSent ? asString(example) : "");

/** A list is typed as JSON or with commas. Undefined for a field that is empty. */
export function valueOf({ kind, style }: Input, entered: Entered): unknown {
  if (typeof entered !== "string" || entered === "") return undefined;
  if (kind === "text" && style !== "json") return entered;
  try {
    const value: unknown = JSON.parse(entered);
    if (typeof value === "object" || style === "json") return value;
  } catch {
    // Then it is meant as it is.
  }
  return kind === "list" ? entered.split(",").map((item) => item.trim()) : entered;
}

export function Field({ label, note, children }: { label: string; note?: string; children: React.ReactNode }) {
  return (
    <label>
      <span>
        {label} {note && <small>{note}</small>}
      </span>
      {children}
    </label>
  );
}

interface TextProps extends Omit<React.ComponentProps<"input">, "onChange"> {
  choices?: string[];
  onChange(text: string): void;
}

export function Text({ choices, onChange, ...props }: TextProps) {
  const list = React.useId();
  return (
    <>
      <input
        dir="ltr"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        list={choices && list}
        onChange={({ target }) => onChange(target.value)}
        {...props}
      />
      {choices && (
        <datalist id={list}>
          {choices.map((choice, at) => (
            <option key={at} value={choice} />
          ))}
        </datalist>
      )}
    </>
  );
}

export function Files({
  onChange,
  ...props
}: {
  multiple?: boolean;
  required?: boolean;
  onChange(files: File[]): void;
}) {
  return <input type="file" onChange={({ target }) => onChange([...target.files!])} {...props} />;
}

export function Select({ options, value, onChange }: { options: string[]; value: number; onChange(at: number): void }) {
  return (
    <select value={value} onChange={({ target }) => onChange(target.selectedIndex)}>
      {options.map((option, at) => (
        <option key={at} value={at}>
          {option}
        </option>
      ))}
    </select>
  );
}

export function Control({
  input,
  entered,
  onChange,
}: {
  input: Input;
  entered: Entered;
  onChange(entered: Entered): void;
}) {
  const { kind, isRequired, example, choices } = input;
  if (kind === "file" || kind === "files")
    return <Files multiple={kind === "files"} required={isRequired} onChange={onChange} />;
  // A one-line field would drop the breaks of an example that has them.
  if (asString(example).includes("\n"))
    return (
      <textarea
        dir="ltr"
        value={String(entered)}
        required={isRequired}
        onChange={({ target }) => onChange(target.value)}
      />
    );
  return (
    <Text
      value={String(entered)}
      placeholder={asString(example)}
      required={isRequired}
      choices={choices}
      onChange={onChange}
    />
  );
}

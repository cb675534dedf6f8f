// The large fields of nodes, as JSON in one file. On a node Gatsby would read them all in every build, and its
// cache would encode and compress each again.
import { closeSync, openSync, readFileSync, readSync, renameSync, writeFileSync } from "node:fs";

type Bulk = Record<string, string>;

/** By node, where each field starts and how many bytes it has. */
type Places = Map<string, Record<string, [number, number]>>;

let opened: { file: number; places: Places } | undefined;

/** Replaces all that `folder` holds with what `fill` adds. If that throws, the earlier fields stay. */
export function writeBulk(folder: string, fill: (add: (id: string, bulk: Bulk) => void) => void): void {
  const file = openSync(`${folder}/bulk.new`, "w");
  const places: Places = new Map();
  let end = 0;
  try {
    fill((id, bulk) => {
      const fields = Object.entries(bulk).map(([name, json]) => ({ name, bytes: Buffer.from(json) }));
      writeFileSync(file, Buffer.concat(fields.map(({ bytes }) => bytes)));
      const placed = fields.map(({ name, bytes: { length } }) => [name, [(end += length) - length, length]]);
      places.set(id, Object.fromEntries(placed));
    });
  } finally {
    closeSync(file);
  }
  if (opened) closeSync(opened.file);
  opened = undefined;
  renameSync(`${folder}/bulk.new`, `${folder}/bulk`);
  writeFileSync(`${folder}/places.json`, JSON.stringify([...places]));
  opened = { file: openSync(`${folder}/bulk`, "r"), places };
}

/** Null for a field that the node lacks. Gatsby's workers call this too, once all is written. */
export function readBulk<Value>(folder: string, id: string, name: string): Value {
  opened ??= {
    places: new Map(JSON.parse(readFileSync(`${folder}/places.json`, "utf8"))),
    file: openSync(`${folder}/bulk`, "r"),
  };
  const [start, length] = opened.places.get(id)?.[name] ?? [0, 0];
  const bytes = Buffer.allocUnsafe(length);
  return JSON.parse(bytes.toString("utf8", 0, readSync(opened.file, bytes, 0, length, start)) || "null");
}

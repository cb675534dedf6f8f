import { listOperations } from "../openapi/contents";
import { Api } from "../openapi/described";
import { operationsOf } from "../openapi/spec/operations";
import { Spec } from "../openapi/spec/spec";
import type { MakerInput } from "../types";

/** The operations of a spec, each with the `path` of its page below the reference. Faults are left to the build. */
export function operationsIn(path: string, read: MakerInput["read"]): ReturnType<typeof listOperations> {
  const spec = new Spec(path, { read, warn: () => {} });
  return listOperations(operationsOf(spec), new Api(spec, {}));
}

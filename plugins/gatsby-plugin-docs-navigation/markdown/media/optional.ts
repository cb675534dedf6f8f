import type { Place } from "../../base/problems";
import type { Context } from "../types";

/** A library that is loaded only for a page that needs it. A site that has not installed it yet still builds. */
export async function optional<T>(
  name: string,
  loading: Promise<T>,
  place: Place,
  { problems }: Context,
): Promise<T | undefined> {
  try {
    return await loading;
  } catch {
    return void problems.advise(
      place,
      `This shows as it was written, because the package "${name}" cannot be loaded.`,
      "Install the plugin's dependencies.",
    );
  }
}

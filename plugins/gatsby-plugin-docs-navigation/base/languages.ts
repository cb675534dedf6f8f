const RIGHT_TO_LEFT = /^(Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;

/** By the script that the tag names or implies, so "az-Arab" is right to left and "ku-Latn" is not. */
export function isRightToLeft(language: string): boolean {
  try {
    return RIGHT_TO_LEFT.test(new Intl.Locale(language).maximize().script ?? "");
  } catch {
    return false; // No tag that anyone knows.
  }
}

// Who could read what. The login is set on Mintlify's servers, so the only sign of one is that something is `public`.
import { asList, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf } from "../../old/data";
import type { Listed } from "../../old/specs";

/** Why a page was not for everyone. `above` are the parts of the navigation that hold it, from the top. */
export type Barrier = (fields: Fields, above: Fields[]) => string | undefined;

const markOf = (fields: Fields) => fields.public ?? fields.isPublic;

/** What an operation has in place of frontmatter. */
export const fieldsIn = ({ operation: { fields } }: Listed): Fields => ({
  groups: valueAt(fields, "x-mint.groups"),
  ...fieldsOf(valueAt(fields, "x-mint.metadata")),
});

/** `all` are the site's pages, operations and parts of the navigation. */
export function barrierOf(all: Fields[]): Barrier {
  const hasLogin = all.some((each) => markOf(each) === true);
  return (fields, above) => {
    const mark = [...above, fields].map(markOf).findLast((each) => each !== undefined);
    // Then the groups only chose who could send requests.
    const isForForm = mark === true && fields.playground === "auth";
    if (asList(fields.groups).length > 0 && !isForForm) return "only some groups of readers could see it";
    return hasLogin && mark !== true ? 'it needed a login, since other pages are "public" and it is not' : undefined;
  };
}

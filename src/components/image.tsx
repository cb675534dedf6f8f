import type { ComponentProps } from "react";

export const Image = ({ alt = "", ...props }: ComponentProps<"img">) => <img alt={alt} {...props} />;

export const ThemedImage = ({
  sources,
  ...props
}: ComponentProps<"img"> & { sources: { light: string; dark: string } }) => (
  <>
    <Image {...props} className="only-light" src={sources.light} />
    <Image {...props} className="only-dark" src={sources.dark} />
  </>
);

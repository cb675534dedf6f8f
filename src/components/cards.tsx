import { Link, useWords, type Card as CardData } from "gatsby-plugin-docs-navigation";
import { createContext, use, type ReactNode } from "react";

export function CardGrid({ children }: { children?: ReactNode }) {
  return <div className="cards">{children}</div>;
}

interface CardProps {
  title?: ReactNode;
  href?: string;
  description?: string;
  children?: ReactNode;
}

export function Card({ title, href, description, children }: CardProps) {
  return (
    <div className="card">
      {title && <p className="card-title">{href ? <Link href={href}>{title}</Link> : title}</p>}
      {description && <p className="card-summary">{description}</p>}
      {children}
    </div>
  );
}

export function Cards({ cards }: { cards: CardData[] }) {
  const t = useWords();
  return (
    <CardGrid>
      {cards.map(({ label, url, description, count }, index) => (
        <Card
          key={index}
          title={label}
          href={url}
          description={description || (count ? t(count === 1 ? "1 item" : "{count} items", { count }) : "")}
        />
      ))}
    </CardGrid>
  );
}

export const PageCards = createContext<CardData[]>([]);

/** The pages of the current folder. */
export function DocCardList() {
  return <Cards cards={use(PageCards)} />;
}

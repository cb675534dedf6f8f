import { useTheme, useWords } from "gatsby-plugin-docs-navigation";
import { Icon } from "./icon";

const THEMES = { system: "System", light: "Light", dark: "Dark" };

export function ThemePicker() {
  const t = useWords();
  const [theme, choose] = useTheme();
  return (
    <div className="icon-button theme">
      <Icon name="system" />
      <Icon name="light" />
      <Icon name="dark" />
      <select aria-label={t("Theme")} value={theme} onChange={(event) => choose(event.target.value)}>
        {Object.entries(THEMES).map(([value, label]) => (
          <option key={value} value={value}>
            {t(label)}
          </option>
        ))}
      </select>
    </div>
  );
}

import { useTheme } from "gatsby-plugin-docs-navigation";
import { Icon } from "./icon";

const THEMES = { system: "System", light: "Light", dark: "Dark" };

export function ThemePicker() {
  const [theme, choose] = useTheme();
  return (
    <div className="icon-button theme">
      <Icon name="system" />
      <Icon name="light" />
      <Icon name="dark" />
      <select aria-label="Theme" value={theme} onChange={(event) => choose(event.target.value)}>
        {Object.entries(THEMES).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

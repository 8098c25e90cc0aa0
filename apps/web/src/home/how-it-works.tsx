import { GitPullRequestArrow, Sparkles, UsersRound } from "lucide-react";
import { useT } from "../language/language.ts";

const STEPS = [
  ["draw", UsersRound],
  ["suggest", Sparkles],
  ["review", GitPullRequestArrow],
] as const;

export function HowItWorks() {
  const t = useT();
  return (
    <section className="home-section stack">
      <h2>{t("home.how")}</h2>
      <ul className="plain-list home-steps">
        {STEPS.map(([step, Icon]) => (
          <li key={step}>
            <h3>
              <Icon aria-hidden size={19} />
              {t(`home.how.${step}`)}
            </h3>
            <p className="muted">{t(`home.how.${step}.hint`)}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}

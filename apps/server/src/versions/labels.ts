import type { Edit } from "@wardroom/schema/plan/change";
import type { PlanState } from "@wardroom/schema/plan/plan-state";
import type { Version } from "@wardroom/schema/version";

type Labels = Version["labels"];

/** The names and colours that people have given districts, as a version stores them. */
export function labelsOf({ labels }: PlanState): Labels {
  return [...labels]
    .filter(([, { name, color }]) => name || color)
    .map(([district, { name, color }]) => ({ district, ...(name && { name }), ...(color && { color }) }))
    .sort((a, b) => a.district - b.district);
}

export function editsBetweenLabels(from: Labels, to: Labels): Edit[] {
  const districts = new Set([...from, ...to].map(({ district }) => district));
  return [...districts].flatMap((district): Edit[] => {
    const [was, is] = [from, to].map((labels) => labels.find((label) => label.district === district));
    if (was?.name === is?.name && was?.color === is?.color) return [];
    return [{ kind: "label", district, name: is?.name ?? null, color: is?.color ?? null }];
  });
}

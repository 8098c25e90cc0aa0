import coreMessages from "./es/core.json" with { type: "json" };
import editorMessages from "./es/editor.json" with { type: "json" };
import exactMessages from "./es/exact.json" with { type: "json" };
import importMessages from "./es/import.json" with { type: "json" };
import peopleMessages from "./es/people.json" with { type: "json" };
import proceedingMessages from "./es/proceeding.json" with { type: "json" };
import reviewMessages from "./es/review.json" with { type: "json" };
import searchMessages from "./es/search.json" with { type: "json" };
import serverMessages from "./es/server.json" with { type: "json" };
import shellMessages from "./es/shell.json" with { type: "json" };

export default {
  ...coreMessages,
  ...searchMessages,
  ...exactMessages,
  ...importMessages,
  ...serverMessages,
  ...peopleMessages,
  ...editorMessages,
  ...reviewMessages,
  ...proceedingMessages,
  ...shellMessages,
};

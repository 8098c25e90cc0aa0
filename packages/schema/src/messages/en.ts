import coreMessages from "./en/core.json" with { type: "json" };
import editorMessages from "./en/editor.json" with { type: "json" };
import exactMessages from "./en/exact.json" with { type: "json" };
import importMessages from "./en/import.json" with { type: "json" };
import peopleMessages from "./en/people.json" with { type: "json" };
import proceedingMessages from "./en/proceeding.json" with { type: "json" };
import reviewMessages from "./en/review.json" with { type: "json" };
import searchMessages from "./en/search.json" with { type: "json" };
import serverMessages from "./en/server.json" with { type: "json" };
import shellMessages from "./en/shell.json" with { type: "json" };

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

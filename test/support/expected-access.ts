/**
 * Who may get past the door of each route. This is written apart from the routes' own `access`, so that a slip in one
 * shows against the other. A read under a plan, a proceeding or anything in one needs no line: it is for whoever can
 * see that. Every other route must be listed.
 */
export const EXPECTED = {
  anyone: `
    GET health, GET ready, GET metrics, GET openapi.json, GET site, GET me, GET public-plans, GET proceedings,
    GET regions, GET regions/{id}, GET regions/{id}/data, GET regions/{id}/overlays, GET regions/{id}/map.svg,
    GET invites/{code}, GET rule-checks/{id},
    POST guests, POST accounts, POST sessions, DELETE sessions/current, POST password-resets`,
  /** A blocked person can still read. */
  named: `
    GET plans, GET news, POST news/seen, PATCH me, PUT me/password, POST first-organiser, POST reports, POST plans,
    POST invites/{code}/accept, POST rule-checks, POST regions/{id}/plan-previews,
    POST proceedings/{id}/threads, PUT proceedings/{id}/following, POST proceedings/{id}/plans,
    POST proceedings/{id}/communities, POST proceedings/{id}/communities/{communityId}/removal,
    POST proceedings/{id}/entries, POST proceedings/{id}/entries/{entryId}/removal, PUT proceedings/{id}/poll`,
  council: "POST proceedings/{id}/votes",
  staff: `
    GET people, GET moderation/queue, GET moderation/log, POST moderation/log,
    POST uploads, DELETE uploads/{id}, POST upload-surveys, POST regions, PATCH regions/{id},
    GET moderation/settings, PUT moderation/settings,
    POST proceedings, PATCH proceedings/{id}, POST proceedings/{id}/phase-ends, PUT proceedings/{id}/rules,
    POST proceedings/{id}/pools, POST proceedings/{id}/pools/{poolId}/stop, DELETE proceedings/{id}/pools/{poolId},
    PUT proceedings/{id}/entries/{entryId}/finalist, PUT proceedings/{id}/contest, POST proceedings/{id}/contest/closing,
    POST proceedings/{id}/rounds, POST proceedings/{id}/round-closings`,
  organiser: "PUT people/{id}/role, POST people/{id}/password-reset",

  viewer: "POST versions/{id}/forks, PUT plans/{id}/following, PUT threads/{id}/following",
  commenter: `
    PUT plans/{id}/meeting/seat, POST plans/{id}/revisions, POST plans/{id}/drafts, POST plans/{id}/suggestions,
    POST revisions/{id}/submit, POST revisions/{id}/withdraw,
    POST plans/{id}/threads, POST threads/{id}/comments, PUT threads/{id}/resolved,
    PATCH comments/{id}, PUT comments/{id}/support`,
  /** A commenter may stop only a search of their own. */
  editor: `
    POST plans/{id}/versions, POST versions/{id}/restore, POST revisions/{id}/stop,
    POST revisions/{id}/decline, POST revisions/{id}/merge, POST revisions/{id}/revert`,
  owner: `
    PATCH plans/{id}, POST plans/{id}/people/{personId}/revert,
    GET plans/{id}/invites, POST plans/{id}/invites, DELETE plans/{id}/invites/{inviteId},
    GET plans/{id}/members, PUT plans/{id}/members/{personId}, DELETE plans/{id}/members/{personId},
    POST plans/{id}/meeting, DELETE plans/{id}/meeting, PUT plans/{id}/meeting/brush,
    POST plans/{id}/tables, DELETE plans/{id}/tables`,
};

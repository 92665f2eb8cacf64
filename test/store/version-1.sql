-- A store as schema version 1 and settings format 1 wrote it. Every later release must open this unchanged.
CREATE TABLE facts (user TEXT NOT NULL, community TEXT NOT NULL, json TEXT NOT NULL, PRIMARY KEY (user, community)) WITHOUT ROWID;
CREATE INDEX facts_by_community ON facts (community);
CREATE TABLE settings (community TEXT PRIMARY KEY, json TEXT NOT NULL);
INSERT INTO facts VALUES ('terminal', 'terminal', '{"name":"Ada"}');
INSERT INTO settings VALUES ('slack:T1', '{"format":1,"rules":[{"number":2,"phrase":"ping","replies":["pong"]}],"lastNumber":2,"muted":["C1"],"pack":"8ball","prefixes":["!o"]}');
PRAGMA user_version = 1;

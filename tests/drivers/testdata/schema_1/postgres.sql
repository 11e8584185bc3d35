CREATE TABLE IF NOT EXISTS "fixture_schema" (version integer NOT NULL);
INSERT INTO "fixture_schema" SELECT 1 WHERE NOT EXISTS (SELECT 1 FROM "fixture_schema");
CREATE TABLE IF NOT EXISTS "fixture" (
  id text COLLATE "C" NOT NULL PRIMARY KEY,
  long_id text,
  railway text COLLATE "C" NOT NULL,
  version double precision NOT NULL,
  status text COLLATE "C" NOT NULL,
  phase text COLLATE "C",
  created_at bigint NOT NULL,
  updated_at bigint NOT NULL,
  wake_at bigint,
  due_at bigint,
  holder text,
  leased integer NOT NULL DEFAULT 0,
  revision integer NOT NULL DEFAULT 0,
  undoing integer NOT NULL DEFAULT 0,
  cancelled integer NOT NULL DEFAULT 0,
  halted integer NOT NULL DEFAULT 0,
  crashes integer NOT NULL DEFAULT 0,
  alone integer NOT NULL DEFAULT 0,
  messages integer NOT NULL DEFAULT 0,
  record text NOT NULL
);
CREATE INDEX IF NOT EXISTS "fixture_by_due" ON "fixture" (railway, due_at)
  WHERE due_at IS NOT NULL;
CREATE INDEX IF NOT EXISTS "fixture_by_status" ON "fixture" (railway, status, (id || ''));
CREATE INDEX IF NOT EXISTS "fixture_by_phase" ON "fixture" (phase, updated_at);
CREATE INDEX IF NOT EXISTS "fixture_by_age" ON "fixture" (created_at);
CREATE TABLE IF NOT EXISTS "fixture_items" (
  id text COLLATE "C" NOT NULL, seq integer NOT NULL, record text NOT NULL, PRIMARY KEY (id, seq)
);
CREATE TABLE IF NOT EXISTS "fixture_messages" (
  id text COLLATE "C" NOT NULL, name text COLLATE "C" NOT NULL, record text NOT NULL, PRIMARY KEY (id, name)
);
INSERT INTO fixture (id, long_id, railway, version, status, phase, created_at, updated_at, wake_at, due_at, holder, leased, revision, undoing, cancelled, halted, crashes, alone, messages, record)
  VALUES ('completed', NULL, 'order', 1, 'completed', 'approval', 1797872662189, 1797872662381, NULL, NULL, '9aa3087f-26ab-4084-a6c3-a0f836e6dc7f', 0, 4, 0, 0, 0, 0, 0, 1, '{"format":2,"railway":"order","version":1,"runId":"completed","phase":"approval","value":{"approval":"early"},"failures":[],"status":"completed"}');
INSERT INTO fixture (id, long_id, railway, version, status, phase, created_at, updated_at, wake_at, due_at, holder, leased, revision, undoing, cancelled, halted, crashes, alone, messages, record)
  VALUES ('"cfe560c1027ba81f1bc7e93b45790069ed3eda8e39ae110e9633b455576fa5d4', '"waiting\u0000xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"', 'order', 1, 'waiting', 'approval', 1797872662245, 1797872662386, NULL, NULL, '4093b600-e912-48ef-93d3-e137132ac15c', 0, 4, 0, 0, 0, 0, 0, 0, '{"format":2,"railway":"order","version":1,"runId":"waiting\u0000xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx","phase":"approval","value":{},"failures":[],"finished":[{"phase":"charge","input":{},"output":{}}],"status":"running"}');
INSERT INTO fixture (id, long_id, railway, version, status, phase, created_at, updated_at, wake_at, due_at, holder, leased, revision, undoing, cancelled, halted, crashes, alone, messages, record)
  VALUES ('mid-items', NULL, 'order', 1, 'running', 'parcels', 1797872662269, 1797872662326, NULL, 1763312662326, '54c99c45-1d77-4fd9-8779-b8c48cc2ab8a', 1, 2, 0, 0, 0, 0, 0, 1, '{"format":2,"railway":"order","version":1,"runId":"mid-items","phase":"parcels","value":{},"failures":[],"finished":[{"phase":"charge","input":{},"output":{}}],"status":"running"}');
INSERT INTO fixture_items (id, seq, record)
  VALUES ('mid-items', 0, '{"item":[0]}');
INSERT INTO fixture_messages (id, name, record)
  VALUES ('completed', 'approval', '"\"early\""');
INSERT INTO fixture_messages (id, name, record)
  VALUES ('mid-items', 'approval', '"\"early\""');

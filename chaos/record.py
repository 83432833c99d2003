"""Reading the stores directly, with none of the product's code in between."""

from collections import defaultdict

import psycopg
from redis import Redis

from chaos.ledger import Chart, Record, StoredAlert, StoredAnswer, StoredSurvey, StoredText
from chaos.site import Site

STREAM = "bv:turns"
JOBS = "rq:queue:betweenvisits"

# A row written twice looks like a row written once, so the database notes each write.
_WITNESS = """
CREATE SCHEMA chaos;
CREATE VIEW chaos.respondents AS
  SELECT patients.id AS patient_id, coalesce(caregivers.phone, patients.phone) AS phone
  FROM patients LEFT JOIN caregivers ON patient_id = patients.id;
CREATE TABLE chaos.writes (subject text, part text, at float8);
CREATE INDEX ON chaos.writes (subject);
CREATE FUNCTION chaos.note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
  INSERT INTO chaos.writes
  SELECT written ->> TG_ARGV[0], written ->> TG_ARGV[1], date_part('epoch', clock_timestamp())
  FROM to_jsonb(NEW) AS written;
  RETURN NULL;
END $$;
CREATE TRIGGER witness AFTER INSERT OR UPDATE ON answers
  FOR EACH ROW EXECUTE FUNCTION chaos.note('survey_id', 'item');
CREATE TRIGGER witness AFTER INSERT OR UPDATE ON scores
  FOR EACH ROW EXECUTE FUNCTION chaos.note('survey_id', 'scale');
CREATE TRIGGER witness AFTER INSERT ON messages
  FOR EACH ROW WHEN (NEW.status = 'received') EXECUTE FUNCTION chaos.note('id', 'status');
"""
_SURVEYS = """
SELECT phone, surveys.id, status, caregiver_name IS NOT NULL
FROM surveys JOIN chaos.respondents USING (patient_id)
ORDER BY surveys.created_at
"""
_ALERTS = """
SELECT respondents.phone, alerts.id, kind, date_part('epoch', alerts.created_at)
FROM alerts LEFT JOIN chaos.respondents USING (patient_id)
"""
_SENT = """
SELECT id, phone, status, error_code, due_at IS NOT NULL FROM messages WHERE status <> 'received'
"""
_BACKLOG = {
    "instructions": "SELECT count(*) FROM instructions",
    "surveys to score": "SELECT count(*) FROM surveys WHERE score_due_at IS NOT NULL",
}


def install_witness(site: Site) -> None:
    with psycopg.connect(site.database_url) as sql:
        sql.execute(_WITNESS)


def count_surveys(site: Site, patient_id: str) -> int:
    with psycopg.connect(site.database_url) as sql:
        return sql.execute("SELECT FROM surveys WHERE patient_id = %s", [patient_id]).rowcount


def read_record(site: Site) -> Record:
    record = Record(defaultdict(Chart), logs=site.logs(), crashed=site.crashed)
    with Redis.from_url(site.redis_url) as redis:
        record.backlog = {"turns": redis.xlen(STREAM), "jobs": redis.llen(JOBS)}
    with psycopg.connect(site.database_url) as sql:
        sql.isolation_level = psycopg.IsolationLevel.REPEATABLE_READ
        writes = defaultdict(list)
        for subject, part, at in sql.execute("SELECT subject, part, at FROM chaos.writes"):
            writes[subject, part].append(at)
        surveys = {}
        for phone, survey, status, by_caregiver in sql.execute(_SURVEYS):
            scored_at = writes[survey, "t"] + writes[survey, "total"]
            surveys[survey] = StoredSurvey(status, scored_at=scored_at, by_caregiver=by_caregiver)
            record.charts[phone].surveys.append(surveys[survey])
        for survey, item, choice, text in sql.execute(
            "SELECT survey_id, item, choice, text FROM answers"
        ):
            surveys[survey].answers[item] = StoredAnswer(choice, text, len(writes[survey, item]))
        for survey, scale, value in sql.execute("SELECT survey_id, scale, value FROM scores"):
            surveys[survey].scores[scale] = value
        for phone, *alert in sql.execute(_ALERTS):
            record.charts[phone].alerts.append(StoredAlert(*alert))
        for (phone,) in sql.execute("SELECT phone FROM lines WHERE opted_out"):
            record.charts[phone].opted_out = True
        for (sid,) in sql.execute("SELECT id FROM messages WHERE status = 'received'"):
            record.texts[sid] = writes[sid, "received"][0]
        record.sent = {id: StoredText(*text) for id, *text in sql.execute(_SENT)}
        record.parked_turns = sql.execute("SELECT FROM parked_turns").rowcount
        for name, query in _BACKLOG.items():
            [(record.backlog[name],)] = sql.execute(query)
    return record

"""Stream entries and jobs that no worker can make sense of."""

import json
from datetime import UTC, datetime
from uuid import uuid4

from redis import Redis
from rq import Queue
from rq.serializers import JSONSerializer

from chaos.record import JOBS, STREAM

SCORING = "betweenvisits.workers.surveys.jobs.score_and_alert"


def poison_stream(redis: Redis) -> int:
    """Returns how many entries were added."""
    answer = {"kind": "answer_given", "survey_id": "no-such-survey", "item": "PFA11", "position": 1}
    refused_by_sql = {
        "id": uuid4().hex,
        "phone": "+12015550150",
        "at": datetime.now(UTC).isoformat(),
        "events": [answer | {"choice": 1, "value": 5, "text": "1"}],
        "wake_at": None,
    }
    turns = [b"\xff\x00 is not JSON", b'{"format": 99}', json.dumps(refused_by_sql).encode()]
    for turn in turns:
        redis.xadd(STREAM, {"turn": turn, "state": b""})
    return len(turns)


def poison_queue(redis: Redis) -> None:
    queue = Queue(JOBS.rpartition(":")[2], connection=redis, serializer=JSONSerializer)
    queue.enqueue(f"{SCORING}_of_another_release")
    queue.enqueue(SCORING, "one argument", "too many")
    for field in ("data", "created_at"):
        job = queue.create_job(SCORING, args=("no-such-survey",))
        job.save()
        redis.hset(job.key, field, b"\xff unreadable")
        redis.rpush(JOBS, job.id)

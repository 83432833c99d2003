from sqlalchemy import select

from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.patients.record import get_patient
from betweenvisits.clinic.privacy.erasure import erase_patient
from betweenvisits.clinic.storage.schema import whole_schema


def erase(world, patient_id, actor=COMMAND_LINE):
    with world.clinic.write(actor) as tx:
        erase_patient(tx, patient_id, get_patient(tx, patient_id).external_id)


def places_holding(world, *needles):
    """Every table and Redis key in which any of these can be found, in any case."""
    held = {}
    with world.clinic.read() as tx:
        for table in whole_schema().sorted_tables:
            held[table.name] = repr([tuple(row) for row in tx.session.execute(select(table))])
    redis = world.services.redis
    readers = {
        b"string": redis.get,
        b"stream": redis.xrange,
        b"hash": redis.hgetall,
        b"set": redis.smembers,
        b"list": lambda key: redis.lrange(key, 0, -1),
        b"zset": lambda key: redis.zrange(key, 0, -1),
        b"none": lambda key: None,
    }
    for key in redis.scan_iter():
        held[key.decode()] = repr((key, readers[redis.type(key)](key)))
    return {
        place
        for place, content in held.items()
        if any(needle.lower() in content.lower() for needle in needles)
    }

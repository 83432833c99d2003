import socket
from types import SimpleNamespace

import pytest
from gunicorn.config import Config

from betweenvisits.bot.running import fair_shares


@pytest.fixture
def web(monkeypatch):
    """Two of gunicorn's workers on one port, unforked. They accept, and serve nothing."""
    options, server, pauses = fair_shares.fair_share_options(2), SimpleNamespace(WORKERS={}), []
    monkeypatch.setattr(fair_shares, "time", SimpleNamespace(sleep=pauses.append))

    def start(pid):
        worker = options["worker_class"](pid, 0, [], None, 1, Config(), None)
        worker.tmp.close()
        worker.enqueue_req = lambda connection: connection.sock.close()
        options["pre_fork"](server, worker)
        server.WORKERS[pid] = worker
        return worker

    def hangs_back(worker):
        pauses.clear()
        with socket.create_connection(listener.getsockname()):
            worker.accept(listener)
        return bool(pauses)

    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield SimpleNamespace(start=start, hangs_back=hangs_back, running=server.WORKERS)


def test_a_process_hangs_back_only_while_it_has_more_than_its_share(web):
    first, second = web.start(1), web.start(2)

    assert [web.hangs_back(first) for _ in range(3)] == [False, False, True]
    assert [web.hangs_back(second) for _ in range(2)] == [False, False]
    assert not web.hangs_back(first)


def test_a_new_process_takes_a_dead_ones_place_with_none_of_its_connections(web):
    first, second = web.start(1), web.start(2)
    for worker in (first, second) * 2:
        web.hangs_back(worker)
    del web.running[2]

    assert web.start(3).place == second.place
    assert web.hangs_back(first)

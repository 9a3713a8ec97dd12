# SPDX-License-Identifier: MIT
"""The example of a sweep on a cluster, run on one that keeps to this machine's loopback."""

import importlib
from pathlib import Path

import pytest

Client = pytest.importorskip("distributed").Client

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"


def test_a_cluster_gives_what_one_process_does(monkeypatch, tmp_path):
    monkeypatch.syspath_prepend(EXAMPLES)
    monkeypatch.chdir(tmp_path)
    example = importlib.import_module("dask_sweep")
    joint, rows = example.flange(), example.grid(3)
    with example.local_cluster(workers=2) as cluster, Client(cluster) as client:
        addresses = [cluster.scheduler_address, *client.scheduler_info()["workers"]]
        found = example.sweep(client, joint, rows, rows_in_a_part=2)
    assert len(addresses) == 3 and all("//127.0.0.1:" in address for address in addresses)
    for name, expected in joint.sweep(rows, example.RESULTS).items():
        assert found[name] == pytest.approx(expected, rel=1e-12)
